package io.github.s112.model;

/** How a reported value came about. */
public enum DataDescription implements Coded {
    /** Measured, and not checked. */
    OBSERVED_RAW(1, "observed, raw", "Measured, and not checked."),
    /** Measured, and passed by quality control. */
    OBSERVED_CHECKED(2, "observed, checked", "Measured, and passed by quality control."),
    /** Measured; the source does not say whether it was checked. */
    OBSERVED(3, "observed", "Measured; the source does not say whether it was checked."),
    /** Computed from past records, with no live data. */
    PREDICTED(4, "predicted", "Computed from past records, with no live data."),
    /** A prediction for a later time, refined with live data. */
    FORECAST(5, "forecast", "A prediction for a later time, refined with live data."),
    /** An estimate for the present from a model. */
    NOWCAST(6, "nowcast", "An estimate for the present from a model."),
    /** The source says that it has no reading. */
    NO_DATA(7, "no data", "The source says that it has no reading."),
    /** The source says that it has no such sensor. */
    NO_SENSOR(8, "no sensor", "The source says that it has no such sensor."),
    /** The source gave a description that has no agreed meaning. */
    UNKNOWN(9, "unknown", "The source gave a description that has no agreed meaning."),
    /** The source estimated it, in place of a measurement. */
    ESTIMATED(10, "estimated", "The source estimated it, in place of a measurement."),
    /** The source sent it as a test. */
    TEST(11, "test", "The source sent it as a test.");

    private final int code;
    private final String label;
    private final String definition;

    DataDescription(int code, String label, String definition) {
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

    /**
     * Returns whether a value with this description was measured. Only such a value may fill an attribute of the draft.
     */
    public boolean isObservation() {
        return this == OBSERVED_RAW || this == OBSERVED_CHECKED || this == OBSERVED;
    }
}
