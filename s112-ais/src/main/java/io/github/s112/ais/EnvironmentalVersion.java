package io.github.s112.ais;

/** How to read DAC 366 FI 33, which carries no version number although its versions differ. */
public enum EnvironmentalVersion {
    /**
     * Accepts the "not available" codes of every version, because real traffic mixes them. Datum 2 is read as a local
     * river datum. A report that does not reveal its version is read as version 1.1.
     */
    TOLERANT,
    /** Strictly by version 1.1, of 12 January 2009. */
    V1_1,
    /** Strictly by version 1.5, of 12 April 2011. */
    V1_5
}
