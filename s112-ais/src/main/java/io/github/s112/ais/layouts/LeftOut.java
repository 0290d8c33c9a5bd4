package io.github.s112.ais.layouts;

/**
 * The reasons why a value of a message is left out of its feature. Each text is written after the value's name, as in
 * "air gap: no attribute in S-112".
 */
public final class LeftOut {
    public static final String RESERVED = ": reserved code";
    public static final String OUT_OF_RANGE = ": outside S-112's range";
    public static final String OVER_RANGE = ": over-range code";
    public static final String NO_PLACE = ": no attribute in S-112";
    public static final String NOT_OBSERVED = ": not an observation";

    private LeftOut() {}
}
