package io.github.s112.ais.layouts;

/** Why a value of a message is not in its feature, as words to follow the value's name. */
public final class LeftOut {
    public static final String RESERVED = ": reserved code";
    public static final String OUT_OF_RANGE = ": outside S-112's range";
    public static final String OVER_RANGE = ": over-range code";
    public static final String NO_PLACE = ": no attribute in S-112";
    public static final String NOT_OBSERVED = ": not an observation";

    private LeftOut() {}
}
