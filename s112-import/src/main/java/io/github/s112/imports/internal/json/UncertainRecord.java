package io.github.s112.imports.internal.json;

/** Thrown when a record cannot be read with certainty, because its decoder lost some information. */
final class UncertainRecord extends Exception {
    private static final long serialVersionUID = 1L;

    UncertainRecord(String cause) {
        super(cause, null, false, false);
    }
}
