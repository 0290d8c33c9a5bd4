package io.github.s112.ais.layouts;

/** What the bits of a field stand for. */
public enum CodeStatus {
    EXACT,
    AT_LEAST,
    AT_MOST,
    NOT_AVAILABLE,
    RESERVED
}
