package io.github.s112.convert.internal.output;

/** What each dataset of a split output holds. */
public enum Grouping {
    MESSAGE,
    STATION,
    DAY
}
