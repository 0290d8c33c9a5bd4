package io.github.s112.convert.internal.quality;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.S112Exception;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Sorts measured levels into series: those of one station, on one datum, that are all dated or all undated. */
final class SeriesIndex {
    private final StationIndex stations = new StationIndex();
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final BitSet dated = new BitSet();

    private record Key(int station, VerticalDatum datum, int type, boolean dated) {}

    /** A level in its series. An undated one has the minute of its month. */
    record Sample(int series, int minute, int centimetres) {}

    /** Returns a feature's level, or null if it has none that was measured, or is of one station too many. */
    @Nullable
    Sample sample(AttributeValues values) throws S112Exception {
        if (!isMeasured(values) || stations.stations().size() == StationIndex.MAX_STATIONS) {
            return null;
        }
        // What a user adds to a depth is what is tested, so a wrong offset for some of the levels shows too.
        OptionalInt onChartDatum = values.has(Attribute.WATER_LEVEL_INC_TIDE)
                ? OptionalInt.of(values.get(Attribute.WATER_LEVEL_INC_TIDE))
                : LevelFlags.withheld(values);
        boolean isDated = values.has(Attribute.OBSERVATION_TIME);
        int station = stations.stationOf(values).number();
        Key key = onChartDatum.isPresent()
                ? new Key(station, VerticalDatum.CHART_DATUM, WaterLevelType.HEIGHT.code(), isDated)
                : new Key(station, values.verticalDatum(), values.get(Attribute.REPORTED_WATER_LEVEL_TYPE), isDated);
        int series = numbers.computeIfAbsent(key, unused -> numbers.size());
        dated.set(series, isDated);
        return new Sample(series, values.minute(), onChartDatum.orElse(values.get(Attribute.REPORTED_WATER_LEVEL)));
    }

    static boolean hasLevel(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE) || values.has(Attribute.REPORTED_WATER_LEVEL);
    }

    private static boolean isMeasured(AttributeValues values) {
        return hasLevel(values)
                && (!values.has(Attribute.DATA_DESCRIPTION)
                        || ((DataDescription) values.listed(Attribute.DATA_DESCRIPTION)).isObservation());
    }

    boolean isDated(int series) {
        return dated.get(series);
    }
}
