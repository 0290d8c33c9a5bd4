package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelQuality;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads the quality flag of a level from a feature's values. */
public final class LevelFlags {
    private LevelFlags() {}

    /** Returns the level's flag, or null if it has none. */
    public static @Nullable WaterLevelQuality quality(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_QUALITY)
                ? (WaterLevelQuality) values.listed(Attribute.WATER_LEVEL_QUALITY)
                : null;
    }

    /** Returns whether the level is suspect or bad. */
    public static boolean isFlagged(AttributeValues values) {
        WaterLevelQuality quality = quality(values);
        return quality == WaterLevelQuality.SUSPECT || quality == WaterLevelQuality.BAD;
    }

    /**
     * Returns a withheld level in centimetres above chart datum, or empty if no level was withheld. A withheld level
     * has a reported level and an offset, but no {@code waterLevelIncTide}.
     */
    public static OptionalInt withheld(AttributeValues values) {
        return isWithheld(values) ? LevelSums.roundedSum(values) : OptionalInt.empty();
    }

    public static boolean isWithheld(AttributeValues values) {
        return !values.has(Attribute.WATER_LEVEL_INC_TIDE)
                && values.has(Attribute.REPORTED_WATER_LEVEL)
                && values.has(Attribute.CHART_DATUM_HEIGHT);
    }

    /** Returns whether a level is on chart datum, or would be if it had not been withheld. */
    public static boolean isOrWasOnChartDatum(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE) || isWithheld(values);
    }

    /** Returns whether the given test, or person, set the level's flag. */
    public static boolean isFlaggedBy(AttributeValues values, QualityCheck test) {
        return values.get(Attribute.WATER_LEVEL_QUALITY_TEST) == test.code();
    }

    /** Returns whether one of our tests, or a correction, has flagged the level as suspect or bad. */
    public static boolean isFlaggedByTestOrOperator(AttributeValues values) {
        return isFlagged(values)
                && values.has(Attribute.WATER_LEVEL_QUALITY_TEST)
                && !isFlaggedBy(values, QualityCheck.PUBLISHER);
    }

    /** Returns whether a feature has a level, on chart datum or not. */
    public static boolean hasLevel(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE) || values.has(Attribute.REPORTED_WATER_LEVEL);
    }

    /** Returns whether a level may be added to a charted depth: it is on chart datum, and neither suspect nor bad. */
    public static boolean isUsable(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE) && !isFlagged(values);
    }

    /** Turns an array of counts, indexed by the ordinal of each flag, into a map. */
    public static Map<WaterLevelQuality, Long> counts(long[] byOrdinal) {
        Map<WaterLevelQuality, Long> counts = new EnumMap<>(WaterLevelQuality.class);
        for (WaterLevelQuality flag : WaterLevelQuality.values()) {
            counts.put(flag, byOrdinal[flag.ordinal()]);
        }
        return Collections.unmodifiableMap(counts);
    }

    /** Returns whether an operator's correction has touched a feature. */
    public static boolean isCorrected(AttributeValues values) {
        return values.has(Attribute.CORRECTION_REASON)
                || values.has(Attribute.LEVEL_CORRECTION)
                || values.has(Attribute.TIME_CORRECTION)
                || isFlaggedBy(values, QualityCheck.OPERATOR);
    }

    /**
     * Returns whether a level only claims to be on chart datum, as in FI 31, and has a reported level just because a
     * correction touched it. A row of the station list may still give it another datum.
     */
    public static boolean isCorrectedClaim(AttributeValues values) {
        SourceFormat format = values.sourceFormat();
        boolean namesNoDatum = format == SourceFormat.MET_HYDRO
                || format == SourceFormat.OLD_MET_HYDRO
                || ((format == null || format == SourceFormat.TABLE) && !values.has(Attribute.DATA_DESCRIPTION));
        return namesNoDatum
                && isCorrected(values)
                && values.verticalDatum() == VerticalDatum.CHART_DATUM
                && !TakenOffset.isNoted(values);
    }

    /**
     * Returns whether a feature has a level that is a predicted tide. A forecast is not, as it includes the weather.
     */
    public static boolean isPredicted(AttributeValues values) {
        return hasLevel(values) && values.get(Attribute.DATA_DESCRIPTION) == DataDescription.PREDICTED.code();
    }

    /** Returns whether a feature has a level, and nothing says that the level is other than a measurement. */
    public static boolean isMeasured(AttributeValues values) {
        return hasLevel(values)
                && (!values.has(Attribute.DATA_DESCRIPTION)
                        || ((DataDescription) values.listed(Attribute.DATA_DESCRIPTION)).isObservation());
    }
}
