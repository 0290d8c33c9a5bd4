package io.github.s112.ais;

/** How to read DAC 366 FI 33, which carries no version number although its versions differ. */
public enum EnvironmentalVersion {
    /**
     * Takes the not-available codes of every version as such, as real traffic mixes them, and datum 2 as a local river
     * datum. Where a report does not reveal its version, it is read by version 1.1.
     */
    TOLERANT,
    /** Strictly by version 1.1, of 12 January 2009. */
    V1_1,
    /** Strictly by version 1.5, of 12 April 2011. */
    V1_5
}
