package io.github.s112.model;

/** What raised a level's quality flag. */
public enum QualityCheck implements Coded {
    /** The source's own flag, or one whose meaning is not known. */
    PUBLISHER(1, "publisher", "The source's own flag, or one whose meaning is not known."),
    /** Another level for the same station and minute differs by over 0.1 m. */
    CONFLICT(2, "conflict", "Another level for the same station and minute differs by over 0.1 m."),
    /** The level is far from the tide, and the water did not get there by degrees. */
    RANGE(3, "range", "The level is far from the tide, and the water did not get there by degrees."),
    /** The level stands out from those before and after it. */
    SPIKE(4, "spike", "The level stands out from those before and after it."),
    /** The level repeats an earlier one while the water should have moved. */
    STUCK(5, "stuck", "The level repeats an earlier one while the water should have moved."),
    /** The level follows a sudden jump, or lies between one and the jump back. */
    STEP(6, "step", "The level follows a sudden jump, or lies between one and the jump back."),
    /** The levels around it follow the tide of another hour. */
    CLOCK(7, "clock", "The levels around it follow the tide of another hour."),
    /** The levels around it follow the tide in another unit, or upside down. */
    SCALE(8, "scale", "The levels around it follow the tide in another unit, or upside down."),
    /** An operator withheld the level, or accepted it as sound. */
    OPERATOR(9, "operator", "An operator withheld the level, or accepted it as sound."),
    /** For days, the levels differ from the predictions, or from the station's earlier tide. */
    REFERENCE(10, "reference", "For days, the levels differ from the predictions, or from the station's earlier tide."),
    /** The gauge has run dry, so the real water is lower than the level. */
    DRY(11, "dry", "The gauge has run dry, so the real water is lower than the level.");

    private final int code;
    private final String label;
    private final String definition;

    QualityCheck(int code, String label, String definition) {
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
