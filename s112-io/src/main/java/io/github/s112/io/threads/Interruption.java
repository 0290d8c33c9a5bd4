package io.github.s112.io.threads;

import java.io.InterruptedIOException;

/** Ends work whose thread was interrupted. The thread stays marked as interrupted, for its own callers to see. */
public final class Interruption {
    private Interruption() {}

    /** Throws if the current thread was interrupted. */
    public static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw failure();
        }
    }

    /**
     * Marks the thread as interrupted again, and returns the exception to throw in place of an
     * {@link InterruptedException}.
     */
    public static InterruptedIOException failure() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("the run was interrupted");
    }
}
