package io.github.s112.convert;

/** Whether each station's levels are tested, and what becomes of those that fail. No value is ever changed. */
public enum Quality {
    /** Tests nothing, so that features pass as a stream. A spike of over a metre still gets a warning. */
    OFF,
    /** Gives each level a {@code waterLevelQuality}, and each suspect or bad one a {@code waterLevelQualityTest}. */
    FLAG,
    /** Flags as {@link #FLAG} does, and keeps suspect and bad levels only in {@code reportedWaterLevel}. */
    WITHHOLD
}
