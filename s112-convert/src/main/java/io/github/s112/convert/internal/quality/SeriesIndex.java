package io.github.s112.convert.internal.quality;

import io.github.s112.convert.internal.levels.ChartDatumRule;
import io.github.s112.convert.internal.levels.OutcomeRecording;
import io.github.s112.convert.internal.levels.SentLevel;
import io.github.s112.convert.internal.predictions.PredictionMatching;
import io.github.s112.convert.internal.reference.SeriesKey;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.StationKind;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.quality.series.SeriesTraits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sorts measured levels into series, and finds the prediction for each. The levels of a series have the same station,
 * datum, type and kind of water, and are either all dated or all undated.
 */
final class SeriesIndex {
    /** A place is a stray one only if a station within this distance has the same MMSI. */
    private static final int STRAY_METRES = 1000;

    /** That station must have at least this many levels for each level from the stray place. */
    private static final int STRAY_FACTOR = 20;

    private final StageContext context;
    private final PredictionMatching predictions;
    private final StationIndex stations = new StationIndex();
    private final Map<Key, Series> byKey = new HashMap<>();
    private final Map<Integer, Series> byNumber = new HashMap<>();
    private final Map<Integer, List<Series>> longOnesByMmsi = new HashMap<>();
    private final UntestedLevels untested = new UntestedLevels();
    private int seriesSoFar;

    private record Key(
            StationIndex.Entry station,
            VerticalDatum datum,
            int type,
            boolean isDated,
            @Nullable StationKind kind) {}

    /** One series of levels. */
    static final class Series {
        final int number;
        private final Key key;
        private long levels;

        private Series(int number, Key key) {
            this.number = number;
            this.key = key;
        }

        SeriesTraits traits() {
            return new SeriesTraits(key.isDated(), key.datum() == VerticalDatum.CHART_DATUM, key.kind());
        }

        SeriesKey storedKey() {
            return new SeriesKey(key.station().identity(), key.datum(), key.type(), key.kind());
        }
    }

    /**
     * Takes what a report adds to a series. Levels are in centimetres. An undated minute is counted within the month.
     */
    interface Samples {
        void level(Series series, int minute, int centimetres, boolean isAccepted) throws IOException;

        void prediction(Series series, int minute, int centimetres) throws IOException;
    }

    SeriesIndex(StageContext context, PredictionMatching predictions) {
        this.context = context;
        this.predictions = predictions;
    }

    /**
     * Passes on the level and the prediction of a report. Returns false if it has no measured level that can be tested.
     *
     * @param isWritten false if the report only helps to test others
     */
    boolean add(Report report, boolean isWritten, Samples samples) throws IOException {
        AttributeValues values = report.values();
        if (LevelFlags.isPredicted(values)) {
            addPredictedRow(report, samples);
            return false;
        }
        StationIndex.Entry station = isTestable(values) ? stations.stationIfRoom(values) : null;
        if (!isTestable(values) || !untested.admits(values, station)) {
            return false;
        }
        StationMatch match = match(values);
        Series series = series(values, Objects.requireNonNull(station), match);
        if (++series.levels == STRAY_FACTOR) {
            longOnesByMmsi
                    .computeIfAbsent(values.get(Attribute.SOURCE_ID), unused -> new ArrayList<>())
                    .add(series);
        }
        samples.level(
                series, values.minute(), centimetres(values), LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR));
        OptionalInt given = predictions.isEmpty() || !series.key.isDated()
                ? OptionalInt.empty()
                : predictions.predict(values, station, match.rows(), isWritten);
        Integer beside = report.details().predictedCentimetres();
        if (given.isPresent()) {
            samples.prediction(series, values.minute(), given.getAsInt());
        } else if (beside != null && series.key.isDated()) {
            // The prediction is for the time that the row gives, whatever a correction did to the level's time.
            int shift = values.has(Attribute.TIME_CORRECTION) ? values.get(Attribute.TIME_CORRECTION) : 0;
            samples.prediction(series, values.minute() - shift, beside - PredictionMatching.offsetTakenFrom(values));
        }
        return true;
    }

    /** Adds a row that holds a prediction to the series that a measured level in its place would belong to. */
    private void addPredictedRow(Report report, Samples samples) throws IOException {
        AttributeValues values = report.values().copy();
        StationIndex.Entry station = stations.stationIfRoom(values);
        if (station == null
                || station.isMoving()
                || !values.has(Attribute.OBSERVATION_TIME)
                || LevelFlags.isFlagged(values)) {
            return;
        }
        values.put(Attribute.DATA_DESCRIPTION, DataDescription.OBSERVED.code());
        StationMatch match = match(values);
        SentLevel sent = SentLevel.of(
                new Report(report.kind(), values, report.file(), report.line(), report.reception(), report.details()));
        if (sent != null) {
            VerticalDatum named =
                    context.settings().get(ReadingOptions.CHART_DATUM).orElse(null);
            OutcomeRecording.record(ChartDatumRule.decide(sent, match, named), sent, values);
            samples.prediction(series(values, station, match), values.minute(), centimetres(values));
        }
    }

    /** Returns the series that a level was added to, or null if it was not added. */
    @Nullable
    Series find(AttributeValues values) {
        StationIndex.Entry station = isTestable(values) ? stations.known(values) : null;
        return station == null || station.isMoving() ? null : series(values, station, match(values));
    }

    Series series(int number) {
        return Objects.requireNonNull(byNumber.get(number));
    }

    private StationMatch match(AttributeValues values) {
        return context.stations().lists(values)
                ? context.stations().match(StationIdentity.of(values), values.datedMinute())
                : StationMatch.NONE;
    }

    private Series series(AttributeValues values, StationIndex.Entry station, StationMatch match) {
        // Test the level on chart datum where there is one, because that is the value that a user adds to a charted
        // depth. The tests then also find an offset that is wrong for only some of the levels.
        boolean isOnChartDatum = onChartDatum(values).isPresent();
        Key key = new Key(
                station,
                isOnChartDatum ? VerticalDatum.CHART_DATUM : values.verticalDatum(),
                isOnChartDatum ? WaterLevelType.HEIGHT.code() : values.get(Attribute.REPORTED_WATER_LEVEL_TYPE),
                values.has(Attribute.OBSERVATION_TIME),
                match.ranks().isEmpty() ? null : match.kind());
        return byKey.computeIfAbsent(key, unused -> {
            Series series = new Series(seriesSoFar++, key);
            byNumber.put(series.number, series);
            return series;
        });
    }

    private static OptionalInt onChartDatum(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE)
                ? OptionalInt.of(values.get(Attribute.WATER_LEVEL_INC_TIDE))
                : LevelFlags.withheld(values);
    }

    private static int centimetres(AttributeValues values) {
        return onChartDatum(values).orElseGet(() -> LevelSums.centimetres(LevelSums.corrected(values)));
    }

    private static boolean isTestable(AttributeValues values) {
        // A level that an operator withheld is known to be wrong, so the tests must not learn from it.
        return LevelFlags.isMeasured(values)
                && LevelSums.isCorrectedInRange(values)
                && !(LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR) && LevelFlags.isFlagged(values));
    }

    /**
     * Returns whether a level comes from a place that its MMSI has seldom sent, close to one that it has often sent.
     * The position was then probably damaged, and so the level has escaped the tests of its own station.
     */
    boolean isStray(AttributeValues values) {
        Series own = find(values);
        return own != null
                && own.key.station().identity().anonymous()
                && longOnesByMmsi.getOrDefault(values.get(Attribute.SOURCE_ID), List.of()).stream()
                        .anyMatch(other -> other.levels >= STRAY_FACTOR * own.levels
                                && other.key.station().identity().anonymous()
                                && other.key.station().number()
                                        != own.key.station().number()
                                && other.key
                                                .station()
                                                .place()
                                                .metresTo(own.key.station().place())
                                        < STRAY_METRES);
    }

    /** Forgets all series except the given ones, and then the stations that have no series left. */
    void keepOnly(Set<Series> kept) {
        byKey.values().retainAll(kept);
        byNumber.values().retainAll(kept);
        longOnesByMmsi.values().forEach(each -> each.retainAll(kept));
        Set<StationIndex.Entry> keptStations =
                byKey.keySet().stream().map(Key::station).collect(Collectors.toSet());
        stations.forget(station -> !keptStations.contains(station));
    }

    List<UntestedLevels.Group> untested() {
        return untested.groups();
    }
}
