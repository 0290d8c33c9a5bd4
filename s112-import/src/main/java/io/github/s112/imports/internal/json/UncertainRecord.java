package io.github.s112.imports.internal.json;

/** Thrown for a record from which its decoder lost what is needed to be sure of it. */
final class UncertainRecord extends Exception {
    private static final long serialVersionUID = 1L;

    UncertainRecord(String cause) {
        super(cause, null, false, false);
    }
}
