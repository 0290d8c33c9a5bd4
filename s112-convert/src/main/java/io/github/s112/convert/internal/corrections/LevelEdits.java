package io.github.s112.convert.internal.corrections;

import io.github.s112.model.Attribute;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.model.values.TakenOffset;
import java.util.List;

/**
 * The changes that corrections make to one feature's level, and how they are undone. A level that someone edited by
 * hand keeps its value through all of them.
 */
final class LevelEdits {
    private LevelEdits() {}

    /** Puts back a reported level that someone has emptied. Without it, the correction would count a second time. */
    static void restoreReportedLevel(AttributeValues values) {
        if (values.has(Attribute.LEVEL_CORRECTION)
                && values.has(Attribute.WATER_LEVEL_INC_TIDE)
                && !values.has(Attribute.REPORTED_WATER_LEVEL)) {
            LevelSums.explainLevel(values);
        }
    }

    /** Takes back what earlier corrections did to a level. It returns the feature to what it would be without them. */
    static void undo(AttributeValues values) {
        restoreReportedLevel(values);
        boolean wasClaim = LevelFlags.isCorrectedClaim(values);
        if (LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)) {
            boolean mayComeBack = LevelFlags.isWithheld(values) || TakenOffset.isNoted(values);
            if (LevelFlags.isFlagged(values) && mayComeBack && !values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
                workOutLevel(values);
            }
            values.clear(Attribute.WATER_LEVEL_QUALITY);
            values.clear(Attribute.WATER_LEVEL_QUALITY_TEST);
        }
        if (LevelSums.isEditedByHand(values)) {
            return;
        }
        setCorrection(values, 0);
        values.clear(Attribute.CORRECTION_REASON);
        if (wasClaim && values.has(Attribute.WATER_LEVEL_INC_TIDE) && values.get(Attribute.CHART_DATUM_HEIGHT) == 0) {
            List.of(
                            Attribute.REPORTED_WATER_LEVEL,
                            Attribute.REPORTED_WATER_LEVEL_TYPE,
                            Attribute.VERTICAL_DATUM,
                            Attribute.CHART_DATUM_HEIGHT)
                    .forEach(values::clear);
        }
    }

    /** Sets the millimetres to add. If the feature comes from a dataset, its level on chart datum follows. */
    static void setCorrection(AttributeValues values, int millimetres) {
        if (millimetres == values.get(Attribute.LEVEL_CORRECTION)) {
            return;
        }
        boolean isWorkedOut = values.has(Attribute.WATER_LEVEL_INC_TIDE)
                && (values.has(Attribute.REPORTED_WATER_LEVEL) || values.has(Attribute.CHART_DATUM_HEIGHT));
        // Such a level looks withheld, but only the earlier correction kept it off chart datum.
        boolean wasOutOfRange = LevelFlags.isWithheld(values)
                && !LevelFlags.isFlagged(values)
                && LevelSums.roundedSum(values).isEmpty();
        if (isWorkedOut) {
            LevelSums.explainLevel(values);
        }
        values.put(Attribute.LEVEL_CORRECTION, millimetres);
        if (isWorkedOut || wasOutOfRange) {
            workOutLevel(values);
        }
    }

    private static void workOutLevel(AttributeValues values) {
        values.clear(Attribute.WATER_LEVEL_INC_TIDE);
        LevelSums.roundedSum(values).ifPresent(level -> values.put(Attribute.WATER_LEVEL_INC_TIDE, level));
    }

    /**
     * Flags a level as withheld by the operator, and returns whether it must still be taken off chart datum.
     *
     * <p>Undoing the operator's flag brings the level back. So a level that its publisher, a test or a person has
     * already kept off does not get that flag.
     */
    static boolean withhold(AttributeValues values) {
        if (LevelSums.isEditedByHand(values)) {
            LevelSums.explainLevel(values);
            values.clear(Attribute.WATER_LEVEL_INC_TIDE);
            values.put(Attribute.WATER_LEVEL_QUALITY, WaterLevelQuality.BAD.code());
            values.clear(Attribute.WATER_LEVEL_QUALITY_TEST);
        }
        boolean isKeptOff = LevelFlags.isWithheld(values)
                || (LevelFlags.isFlagged(values) && !values.has(Attribute.WATER_LEVEL_INC_TIDE));
        if (!isKeptOff && !LevelFlags.isFlaggedBy(values, QualityCheck.PUBLISHER)) {
            flag(values, WaterLevelQuality.BAD);
        }
        return !isKeptOff;
    }

    /** Marks a level as sound, and returns whether it could. A publisher's doubt and a person's own flag stay. */
    static boolean accept(AttributeValues values) {
        boolean isFlagged = LevelFlags.isFlagged(values);
        if (!LevelFlags.isMeasured(values)
                || LevelFlags.isFlaggedBy(values, QualityCheck.PUBLISHER)
                || (isFlagged && !values.has(Attribute.WATER_LEVEL_QUALITY_TEST))) {
            return false;
        }
        if (isFlagged && (LevelFlags.isWithheld(values) || TakenOffset.isNoted(values))) {
            workOutLevel(values);
        }
        flag(values, WaterLevelQuality.GOOD);
        return true;
    }

    private static void flag(AttributeValues values, WaterLevelQuality quality) {
        values.put(Attribute.WATER_LEVEL_QUALITY, quality.code());
        values.put(Attribute.WATER_LEVEL_QUALITY_TEST, QualityCheck.OPERATOR.code());
    }
}
