package io.github.s112.convert.internal.settings;

/**
 * Carries an exception from the calling program's own code, such as its listener for rejections, out of a run. Without
 * this wrapper, a reader could treat the exception as a bad record and continue.
 */
public final class CallersFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException thrown;

    public CallersFailure(RuntimeException thrown) {
        super(null, thrown, false, false);
        this.thrown = thrown;
    }

    public RuntimeException thrown() {
        return thrown;
    }
}
