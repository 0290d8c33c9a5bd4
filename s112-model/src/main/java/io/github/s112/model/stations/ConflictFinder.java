package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.model.values.StampCalendar;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds conflicts: two measured levels that are over 0.1 m apart, although they have the same station, minute and
 * datum. This class keeps every level, so it can also find gross spikes, in whatever order the levels arrive.
 */
public final class ConflictFinder {
    private static final int TOLERATED_CENTIMETRES = 10;
    private static final long REMEMBERED_SECONDS = 2 * 86_400;

    private final StationIndex stations = new StationIndex();
    private final UntestedLevels untested = new UntestedLevels();

    /** The levels of each station, at the station's number. */
    private final List<List<Kind>> byStation = new ArrayList<>();

    private long period;

    /**
     * A group of levels that can be compared. They have the same datum, and either all of them have a date or none has.
     */
    private record Kind(VerticalDatum datum, boolean dated, LevelSeries levels) {}

    /** How a level compares with the earlier levels of its station, minute and datum. */
    public enum Agreement {
        /** There is no other level, or rounding explains the difference. */
        AGREES,
        /** The levels differ, by 0.1 m at most. */
        DIFFERS,
        CONFLICTS
    }

    /** Returns the levels that were not compared with any others. */
    public List<UntestedLevels.Group> untested() {
        return untested.groups();
    }

    /** Adds a feature's level, and returns whether it conflicts with an earlier one. */
    public boolean add(AttributeValues values) {
        return compare(values) == Agreement.CONFLICTS;
    }

    /** Adds a feature's level, and returns how it compares with the earlier ones. */
    public Agreement compare(AttributeValues values) {
        boolean onChartDatum = values.has(Attribute.WATER_LEVEL_INC_TIDE);
        if (!onChartDatum && !isMeasuredHeight(values)) {
            return Agreement.AGREES;
        }
        StationIndex.Entry station = stations.stationIfRoom(values);
        if (station != null && station.number() == byStation.size()) {
            byStation.add(new ArrayList<>(1));
        }
        if (!untested.admits(values, station)) {
            return Agreement.AGREES;
        }
        boolean dated = values.has(Attribute.OBSERVATION_TIME);
        VerticalDatum datum = onChartDatum ? VerticalDatum.CHART_DATUM : values.verticalDatum();
        LevelSeries levels =
                series(byStation.get(Objects.requireNonNull(station).number()), datum, dated);
        levels.roundingCentimetres = Math.max(levels.roundingCentimetres, roundingCentimetres(values));
        int apart = levels.add(
                values.minute(),
                onChartDatum ? values.get(Attribute.WATER_LEVEL_INC_TIDE) : centimetresReported(values),
                period);
        // Two unknown datums need not be the same one.
        if (datum == VerticalDatum.UNKNOWN || apart <= levels.roundingCentimetres) {
            return Agreement.AGREES;
        }
        return apart > TOLERATED_CENTIMETRES ? Agreement.CONFLICTS : Agreement.DIFFERS;
    }

    /** Returns how far rounding can put this level from another copy of it. FI 11 gives levels in steps of 0.1 m. */
    private static int roundingCentimetres(AttributeValues values) {
        if (values.sourceFormat() == SourceFormat.OLD_MET_HYDRO) {
            return 5;
        }
        return values.get(Attribute.REPORTED_WATER_LEVEL) % 10 != 0 || LevelSums.sum(values) % 10 != 0 ? 1 : 0;
    }

    private static int centimetresReported(AttributeValues values) {
        return LevelSums.centimetres(LevelSums.corrected(values));
    }

    private static LevelSeries series(List<Kind> kinds, VerticalDatum datum, boolean dated) {
        for (Kind kind : kinds) {
            if (kind.datum() == datum && kind.dated() == dated) {
                return kind.levels();
            }
        }
        LevelSeries levels = new LevelSeries();
        kinds.add(new Kind(datum, dated, levels));
        return levels;
    }

    /**
     * Returns whether the reported level is a measured height that can be compared. A level that is reported on chart
     * datum but has no {@code waterLevelIncTide} was withheld, so it no longer counts as evidence.
     */
    private static boolean isMeasuredHeight(AttributeValues values) {
        return values.has(Attribute.REPORTED_WATER_LEVEL)
                && LevelSums.isCorrectedInRange(values)
                && values.get(Attribute.REPORTED_WATER_LEVEL_TYPE) == WaterLevelType.HEIGHT.code()
                && values.verticalDatum() != VerticalDatum.CHART_DATUM
                && !LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)
                && (!values.has(Attribute.DATA_DESCRIPTION)
                        || ((DataDescription) values.listed(Attribute.DATA_DESCRIPTION)).isObservation());
    }

    /** The number of gross spikes at one station, and a description of the first spike. */
    public record GrossSpikes(StationIndex.Entry station, int count, String first) {}

    /** Returns the stations with levels that lie over a metre from both their neighbours within 15 minutes. */
    public List<GrossSpikes> grossSpikes() {
        Map<StationIndex.Entry, GrossSpikes> found = new LinkedHashMap<>();
        for (StationIndex.Entry station : stations.stations()) {
            for (Kind kind : byStation.get(station.number())) {
                kind.levels()
                        .findGrossSpikes((minute, centimetres) -> found.compute(
                                station,
                                (unused, earlier) -> earlier != null
                                        ? new GrossSpikes(station, earlier.count() + 1, earlier.first())
                                        : new GrossSpikes(
                                                station,
                                                1,
                                                BigDecimal.valueOf(centimetres, 2) + " m at "
                                                        + StampCalendar.text(minute, kind.dated()))));
            }
        }
        return List.copyOf(found.values());
    }

    /**
     * Starts a period of a live feed. A day's levels are forgotten if no level was added to that day for two days. A
     * station with no levels left is forgotten too.
     */
    public void startPeriod(Instant start) {
        period = start.getEpochSecond();
        for (List<Kind> kinds : byStation) {
            kinds.forEach(kind -> kind.levels().forgetBefore(period - REMEMBERED_SECONDS));
            kinds.removeIf(kind -> kind.levels().isEmpty());
        }
        stations.forget(station -> byStation.get(station.number()).isEmpty());
        byStation.removeIf(List::isEmpty);
    }
}
