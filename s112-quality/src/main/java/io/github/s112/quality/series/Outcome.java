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
    /** The first level after a jump, when the levels that follow are not flagged. */
    JUMP(WaterLevelQuality.SUSPECT, QualityCheck.STEP),
    /** The first level after a jump from a height that cannot be on chart datum to one that can. */
    REPAIRED(WaterLevelQuality.SUSPECT, QualityCheck.STEP),
    ZERO_CHANGED(WaterLevelQuality.SUSPECT, QualityCheck.STEP),
    ZERO_FAR_OFF(WaterLevelQuality.BAD, QualityCheck.STEP),
    ALTERNATING(WaterLevelQuality.SUSPECT, QualityCheck.SPIKE),
    BETWEEN_STEPS(WaterLevelQuality.SUSPECT, QualityCheck.STEP),
    CLOCK(WaterLevelQuality.SUSPECT, QualityCheck.CLOCK),
    SCALE(WaterLevelQuality.SUSPECT, QualityCheck.SCALE),
    /** The levels are higher or lower than the reference for days. */
    OFFSET(WaterLevelQuality.SUSPECT, QualityCheck.REFERENCE),
    GROSS_OFFSET(WaterLevelQuality.BAD, QualityCheck.REFERENCE),
    /** The tide is larger or smaller than that of the reference, and no unit explains it. */
    OTHER_TIDE(WaterLevelQuality.SUSPECT, QualityCheck.REFERENCE),
    DRY(WaterLevelQuality.SUSPECT, QualityCheck.DRY),
    /** The level's time is well after the time at which it was received. */
    STAMPED_AHEAD(WaterLevelQuality.SUSPECT, QualityCheck.CLOCK),
    /** The level's position seems damaged, so that it was not compared with the other levels of its station. */
    STRAY(WaterLevelQuality.SUSPECT, QualityCheck.REFERENCE);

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
