package io.github.s112.model;

/** The way in which a water level or the air pressure is changing. */
public enum Trend implements Coded {
    /** Neither rising nor falling. */
    STEADY(1, "steady", "Neither rising nor falling."),
    /** Falling. */
    DECREASING(2, "decreasing", "Falling."),
    /** Rising. */
    INCREASING(3, "increasing", "Rising.");

    private final int code;
    private final String label;
    private final String definition;

    Trend(int code, String label, String definition) {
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
