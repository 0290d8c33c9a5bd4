package io.github.s112.quality.series;

import io.github.s112.model.QualityCheck;
import io.github.s112.model.WaterLevelQuality;
import org.jspecify.annotations.Nullable;

/** The result of the tests for one level. */
public enum Outcome {
    GOOD(WaterLevelQuality.GOOD, null),
    NOT_EVALUATED(WaterLevelQuality.NOT_EVALUATED, null),
    CONFLICT(WaterLevelQuality.SUSPECT, QualityCheck.CONFLICT),
    RANGE(WaterLevelQuality.BAD, QualityCheck.RANGE),
    SPIKE(WaterLevelQuality.SUSPECT, QualityCheck.SPIKE),
    GROSS_SPIKE(WaterLevelQuality.BAD, QualityCheck.SPIKE),
    STUCK(WaterLevelQuality.SUSPECT, QualityCheck.STUCK),
    /** The first level after a jump that is not followed by a jump back. */
    LASTING_STEP(WaterLevelQuality.SUSPECT, QualityCheck.STEP),
    BETWEEN_STEPS(WaterLevelQuality.SUSPECT, QualityCheck.STEP),
    CLOCK(WaterLevelQuality.SUSPECT, QualityCheck.CLOCK),
    SCALE(WaterLevelQuality.SUSPECT, QualityCheck.SCALE);

    private final WaterLevelQuality quality;
    private final @Nullable QualityCheck test;

    Outcome(WaterLevelQuality quality, @Nullable QualityCheck test) {
        this.quality = quality;
        this.test = test;
    }

    public WaterLevelQuality quality() {
        return quality;
    }

    /** Returns the test that raised a flag, or null if none was raised. */
    public @Nullable QualityCheck test() {
        return test;
    }
}
