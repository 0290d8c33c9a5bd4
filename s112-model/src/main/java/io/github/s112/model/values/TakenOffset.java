package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;

/**
 * Keeps an offset from counting twice. The draft profile and FI 31 have only the level on chart datum, so where that
 * differs from what the station sent, their writers say so and their readers take note.
 */
public final class TakenOffset {
    /** What a dataset says of itself. It must never be reworded, as readers know it by its words. */
    public static final String NOTICE =
            "Water levels were put on chart datum with a station list. Its offsets must not be taken again.";

    private TakenOffset() {}

    /** Returns whether an offset was taken from a feature's level, in this run or an earlier one. */
    private static boolean isIn(AttributeValues values) {
        if (!values.has(Attribute.WATER_LEVEL_INC_TIDE) || !values.has(Attribute.REPORTED_WATER_LEVEL)) {
            return values.has(Attribute.WATER_LEVEL_INC_TIDE) && hasOffset(values);
        }
        return values.get(Attribute.WATER_LEVEL_INC_TIDE) != values.get(Attribute.REPORTED_WATER_LEVEL)
                || hasOffset(values)
                || (values.verticalDatum() == VerticalDatum.CHART_DATUM && !values.has(Attribute.CHART_DATUM_HEIGHT));
    }

    private static boolean hasOffset(AttributeValues values) {
        return values.has(Attribute.CHART_DATUM_HEIGHT) && values.get(Attribute.CHART_DATUM_HEIGHT) != 0;
    }

    /**
     * Returns whether a feature that is written alone needs the mark. Without it, a level that came on a datum of its own would pass
     * for an FI 31's claim, and the list that was used might then give it an offset.
     */
    public static boolean needsMark(AttributeValues values, boolean listWasUsed) {
        return isIn(values)
                || (listWasUsed
                        && values.has(Attribute.WATER_LEVEL_INC_TIDE)
                        && values.has(Attribute.REPORTED_WATER_LEVEL));
    }

    /** Notes that a level was read from under such a notice: it is then reported on CD, by an offset that is not known. */
    public static void note(AttributeValues values) {
        if (values.has(Attribute.WATER_LEVEL_INC_TIDE) && !values.has(Attribute.REPORTED_WATER_LEVEL)) {
            values.put(Attribute.REPORTED_WATER_LEVEL, values.get(Attribute.WATER_LEVEL_INC_TIDE));
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
            values.put(Attribute.VERTICAL_DATUM, VerticalDatum.CHART_DATUM.code());
        }
    }
}
