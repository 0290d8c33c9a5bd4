package io.github.s112.model;

/** One of the listed values of an enumerated attribute. */
public interface Coded {
    /** Returns the catalogue code. For the draft's attributes it is the FI 31 wire code plus one. */
    int code();

    /** Returns the text that a dataset holds for this value. */
    String label();

    /** Returns what the value means. */
    String definition();
}
