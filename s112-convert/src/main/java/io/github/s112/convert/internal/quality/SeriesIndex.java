package io.github.s112.convert.internal.quality;

import io.github.s112.model.Attribute;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sorts measured levels into series. The levels of a series have the same station, datum and type, and are either all
 * dated or all undated.
 */
final class SeriesIndex {
    private final StationIndex stations = new StationIndex();
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final UntestedLevels untested = new UntestedLevels();
    private int seriesSoFar;

    private record Key(StationIndex.Entry station, VerticalDatum datum, int type, boolean dated) {}

    /** A level in its series. If the level has no date, its minute is counted within the month. */
    record Sample(int series, int minute, int centimetres) {}

    /**
     * Adds a feature's level to its series and returns the sample. Returns null if the level was not measured, or
     * cannot be tested.
     */
    @Nullable
    Sample add(AttributeValues values) {
        if (!isTestable(values)) {
            return null;
        }
        StationIndex.Entry station = stations.stationIfRoom(values);
        return untested.admits(values, station) ? sample(values, Objects.requireNonNull(station)) : null;
    }

    /** Returns again what {@link #add} returned for a feature. */
    @Nullable
    Sample find(AttributeValues values) {
        StationIndex.Entry station = isTestable(values) ? stations.known(values) : null;
        return station == null || station.isMoving() ? null : sample(values, station);
    }

    private Sample sample(AttributeValues values, StationIndex.Entry station) {
        // Test the level on chart datum where there is one, because that is the value that a user adds to a charted
        // depth. The tests then also find an offset that is wrong for only some of the levels.
        OptionalInt onChartDatum = values.has(Attribute.WATER_LEVEL_INC_TIDE)
                ? OptionalInt.of(values.get(Attribute.WATER_LEVEL_INC_TIDE))
                : LevelFlags.withheld(values);
        boolean isDated = values.has(Attribute.OBSERVATION_TIME);

        Key key = onChartDatum.isPresent()
                ? new Key(station, VerticalDatum.CHART_DATUM, WaterLevelType.HEIGHT.code(), isDated)
                : new Key(station, values.verticalDatum(), values.get(Attribute.REPORTED_WATER_LEVEL_TYPE), isDated);
        int series = numbers.computeIfAbsent(key, unused -> 2 * seriesSoFar++ + (isDated ? 1 : 0));
        return new Sample(
                series, values.minute(), onChartDatum.orElse(LevelSums.centimetres(LevelSums.corrected(values))));
    }

    private static boolean isTestable(AttributeValues values) {
        // A level that an operator withheld is known to be wrong, so the tests must not learn from it.
        return LevelFlags.isMeasured(values)
                && LevelSums.isCorrectedInRange(values)
                && !(LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR) && LevelFlags.isFlagged(values));
    }

    /** The number of a dated series is odd. */
    static boolean isDated(int series) {
        return series % 2 == 1;
    }

    /** Forgets all series except the given ones, and then the stations that have no series left. */
    void keepOnly(Set<Integer> series) {
        numbers.values().removeIf(number -> !series.contains(number));
        Set<StationIndex.Entry> kept =
                numbers.keySet().stream().map(Key::station).collect(Collectors.toSet());
        stations.forget(station -> !kept.contains(station));
    }

    List<UntestedLevels.Group> untested() {
        return untested.groups();
    }
}
