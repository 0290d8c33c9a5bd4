package io.github.s112.model;

/** What is falling at the station. */
public enum PrecipitationType implements Coded {
    /** Liquid drops. */
    RAIN(2, "rain", "Liquid drops."),
    /** Precipitation with thunder and lightning. */
    THUNDERSTORM(3, "thunderstorm", "Precipitation with thunder and lightning."),
    /** Drops that turn to ice where they land. */
    FREEZING_RAIN(4, "freezing rain", "Drops that turn to ice where they land."),
    /** Rain together with snow, or ice pellets. */
    MIXED_OR_ICE(5, "mixed/ice", "Rain together with snow, or ice pellets."),
    /** Flakes of ice crystals. */
    SNOW(6, "snow", "Flakes of ice crystals.");

    private final int code;
    private final String label;
    private final String definition;

    PrecipitationType(int code, String label, String definition) {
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
