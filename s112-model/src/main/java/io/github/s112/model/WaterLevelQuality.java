package io.github.s112.model;

/** How far a level can be trusted. The codes are QARTOD's. */
public enum WaterLevelQuality implements Coded {
    /** It passed its tests. */
    GOOD(1, "good", "It passed its tests."),
    /** It was not tested. */
    NOT_EVALUATED(2, "not evaluated", "It was not tested."),
    /** There is reason to doubt it. */
    SUSPECT(3, "suspect", "There is reason to doubt it."),
    /** It is known to be wrong. */
    BAD(4, "bad", "It is known to be wrong.");

    private final int code;
    private final String label;
    private final String definition;

    WaterLevelQuality(int code, String label, String definition) {
        this.code = code;
        this.label = label;
        this.definition = definition;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String definition() {
        return definition;
    }
}
