package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * The arithmetic of a feature's level. For example, a gauge reports 3.804 m, an operator adds 0.05 m, and chart datum
 * lies 0.806 m above the gauge's zero. The sum is 3.048 m, and {@code waterLevelIncTide} is 3.05 m.
 *
 * <p>{@code reportedWaterLevel}, {@code levelCorrection} and {@code chartDatumHeight} are held in millimetres, and
 * {@code waterLevelIncTide} in centimetres.
 */
public final class LevelSums {
    /**
     * How far {@code waterLevelIncTide} may be from the sum. Releases before 1.2.0 rounded both it and the reported
     * level to the centimetre, and each rounding may be 5 mm.
     */
    public static final int ROUNDING_MILLIMETRES = 10;

    private LevelSums() {}

    /** Rounds millimetres to centimetres, half away from zero. */
    public static int centimetres(int millimetres) {
        return (millimetres + Integer.signum(millimetres) * 5) / 10;
    }

    /** Returns the reported level plus any correction, in millimetres. */
    public static int corrected(AttributeValues values) {
        return values.get(Attribute.REPORTED_WATER_LEVEL) + values.get(Attribute.LEVEL_CORRECTION);
    }

    /** Returns whether the corrected level is one that could have been reported. Only absurd values are not. */
    public static boolean isCorrectedInRange(AttributeValues values) {
        return Math.abs(corrected(values))
                <= Attribute.REPORTED_WATER_LEVEL.domain().max();
    }

    /** Returns the reported level plus any correction, less any offset, in millimetres. */
    public static int sum(AttributeValues values) {
        return corrected(values) - values.get(Attribute.CHART_DATUM_HEIGHT);
    }

    /** Returns the sum in centimetres, or empty if {@code waterLevelIncTide} cannot hold it. */
    public static OptionalInt roundedSum(AttributeValues values) {
        int level = centimetres(sum(values));
        ValueDomain allowed = Attribute.WATER_LEVEL_INC_TIDE.domain();
        return level < allowed.min() || level > allowed.max() ? OptionalInt.empty() : OptionalInt.of(level);
    }

    /** Returns whether {@code waterLevelIncTide} equals the sum, apart from rounding. */
    public static boolean levelFitsSum(AttributeValues values) {
        return Math.abs(sum(values) - 10 * values.get(Attribute.WATER_LEVEL_INC_TIDE)) <= ROUNDING_MILLIMETRES;
    }

    /** Returns whether someone changed {@code waterLevelIncTide} after it was worked out. */
    public static boolean isEditedByHand(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE)
                && values.has(Attribute.REPORTED_WATER_LEVEL)
                && values.has(Attribute.CHART_DATUM_HEIGHT)
                && !levelFitsSum(values);
    }

    /** Returns {@code waterLevelIncTide} in millimetres, with the millimetres that its rounding took away. */
    public static int exactLevel(AttributeValues values) {
        int level = values.get(Attribute.WATER_LEVEL_INC_TIDE);
        return values.has(Attribute.REPORTED_WATER_LEVEL) && centimetres(sum(values)) == level
                ? sum(values)
                : 10 * level;
    }

    /** Returns the level as the source gave it, in millimetres. */
    public static int asSent(AttributeValues values) {
        return values.has(Attribute.REPORTED_WATER_LEVEL)
                ? values.get(Attribute.REPORTED_WATER_LEVEL)
                : 10 * values.get(Attribute.WATER_LEVEL_INC_TIDE)
                        + values.get(Attribute.CHART_DATUM_HEIGHT)
                        - values.get(Attribute.LEVEL_CORRECTION);
    }

    /**
     * Makes the reported level and the offset explain {@code waterLevelIncTide}, which must have a value. An FI 31 has
     * neither at first, and release 1.0.0 recorded no offset. A level that was edited by hand gets the offset that
     * leads to it.
     */
    public static void explainLevel(AttributeValues values) {
        boolean hasOffset = values.has(Attribute.CHART_DATUM_HEIGHT);
        if (!values.has(Attribute.REPORTED_WATER_LEVEL)) {
            values.trySet(Attribute.REPORTED_WATER_LEVEL, BigDecimal.valueOf(asSent(values), 3));
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
            if (!hasOffset) {
                values.put(Attribute.VERTICAL_DATUM, VerticalDatum.CHART_DATUM.code());
            }
        }
        if (!hasOffset || !levelFitsSum(values)) {
            values.trySet(
                    Attribute.CHART_DATUM_HEIGHT,
                    BigDecimal.valueOf(corrected(values) - 10L * values.get(Attribute.WATER_LEVEL_INC_TIDE), 3));
        }
    }
}
