package io.github.s112.convert;

/** What each dataset of a split output holds. */
public enum Split {
    /** One feature, as clause 4.4.1 of the draft has it. */
    MESSAGE,
    /** One station: a source at a place. */
    STATION,
    /** One UTC day. */
    DAY,
    /** One UTC month. Features with no date share one dataset. */
    MONTH
}
