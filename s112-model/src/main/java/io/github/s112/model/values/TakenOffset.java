package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;

/**
 * Prevents an offset or a correction from being applied twice.
 *
 * <p> The draft profile and FI 31 hold only the level on chart datum. If that
 * level differs from the level that the station sent, their writers add a notice or a mark. Their readers then record
 * that the offset was already applied.
 */
public final class TakenOffset {
    /** The notice that a dataset carries. Never reword it, because readers recognise it by its exact words. */
    public static final String NOTICE =
            "Water levels were put on chart datum with a station list. Its offsets must not be taken again.";

    private TakenOffset() {}

    /** Returns whether an offset was taken from a feature's level, in this run or an earlier one. */
    private static boolean wasTakenFrom(AttributeValues values) {
        if (!values.has(Attribute.WATER_LEVEL_INC_TIDE) || !values.has(Attribute.REPORTED_WATER_LEVEL)) {
            return values.has(Attribute.WATER_LEVEL_INC_TIDE) && hasOffset(values);
        }
        return values.get(Attribute.WATER_LEVEL_INC_TIDE)
                        != LevelSums.centimetres(values.get(Attribute.REPORTED_WATER_LEVEL))
                || hasOffset(values)
                || (values.verticalDatum() == VerticalDatum.CHART_DATUM && !values.has(Attribute.CHART_DATUM_HEIGHT));
    }

    private static boolean hasOffset(AttributeValues values) {
        return values.has(Attribute.CHART_DATUM_HEIGHT) && values.get(Attribute.CHART_DATUM_HEIGHT) != 0;
    }

    /**
     * Returns whether a feature that is written alone needs the mark. Without the mark, a level that came on another
     * datum would look like an FI 31 level that only claims chart datum. The station list that was used might then give
     * that level an offset.
     */
    public static boolean needsMark(AttributeValues values, boolean listWasUsed) {
        return wasTakenFrom(values)
                || values.has(Attribute.LEVEL_CORRECTION)
                || values.has(Attribute.TIME_CORRECTION)
                || (listWasUsed
                        && values.has(Attribute.WATER_LEVEL_INC_TIDE)
                        && values.has(Attribute.REPORTED_WATER_LEVEL));
    }

    /**
     * Records that a level was read from an input with the notice or the mark. The level then counts as reported on
     * chart datum, and its offset is not known.
     */
    public static void note(AttributeValues values) {
        if (values.has(Attribute.WATER_LEVEL_INC_TIDE) && !values.has(Attribute.REPORTED_WATER_LEVEL)) {
            values.put(Attribute.REPORTED_WATER_LEVEL, 10 * values.get(Attribute.WATER_LEVEL_INC_TIDE));
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
            values.put(Attribute.VERTICAL_DATUM, VerticalDatum.CHART_DATUM.code());
        }
    }

    /** Returns whether {@link #note} was called for a level, in this run or in the run that wrote its dataset. */
    public static boolean isNoted(AttributeValues values) {
        // A level from a table has a description, and any other level that a run put on chart datum has an offset.
        return values.has(Attribute.REPORTED_WATER_LEVEL)
                && values.verticalDatum() == VerticalDatum.CHART_DATUM
                && !values.has(Attribute.CHART_DATUM_HEIGHT)
                && !values.has(Attribute.DATA_DESCRIPTION)
                && (values.has(Attribute.WATER_LEVEL_INC_TIDE) || LevelFlags.isFlaggedByTestOrOperator(values));
    }
}
