package io.github.s112.model;

/** What a reported water level is measured from. */
public enum WaterLevelType implements Coded {
    /** A height of the surface above a vertical datum. */
    HEIGHT(1, "height", "A height of the surface above a vertical datum."),
    /** The depth of water at the sensor. It must never be added to a charted depth. */
    DEPTH(2, "depth", "The depth of water at the sensor. It must never be added to a charted depth.");

    private final int code;
    private final String label;
    private final String definition;

    WaterLevelType(int code, String label, String definition) {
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
