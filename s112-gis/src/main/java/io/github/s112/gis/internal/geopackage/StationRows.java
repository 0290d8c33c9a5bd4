package io.github.s112.gis.internal.geopackage;

import io.github.s112.model.Attribute;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows of the stations layer. It finds the level that each station's label shows, and the stations that
 * are one gauge heard through several MMSIs.
 */
final class StationRows {
    private static final int UNDATED = Integer.MIN_VALUE;
    private static final int MINUTES_PER_DAY = 24 * 60;

    /** If two days of the month are further apart than this, we take it that a month ended between them. */
    private static final int HALF_MONTH_MINUTES = 15 * MINUTES_PER_DAY;

    private final List<Row> rows = new ArrayList<>();

    /** One station. */
    static final class Row {
        private final StationSummaries.Summary summary;

        /** The observation whose level the label shows. A level on chart datum is preferred to any other. */
        private @Nullable AttributeValues shown;

        private @Nullable Row sameGaugeAs;

        private Row(StationSummaries.Summary summary) {
            this.summary = summary;
        }

        StationSummaries.Summary summary() {
            return summary;
        }

        int fid() {
            return summary.station().number() + 1;
        }

        /** Returns the latest reported level in metres, but only if the station has no usable level on chart datum. */
        Optional<Double> reportedLevel() {
            return reported().map(values -> Double.valueOf(values.text(Attribute.REPORTED_WATER_LEVEL)));
        }

        Optional<Instant> reportedTime() {
            return reported()
                    .filter(values -> minute(values) != UNDATED)
                    .map(values -> values.instant(Attribute.OBSERVATION_TIME));
        }

        /** Returns what kind of level was reported, such as "depth, datum: unknown, predicted". */
        Optional<String> reportedKind() {
            return reported().map(StationRows::kind);
        }

        /** Returns the day of the month and the time of the level in the label, if that level has no date. */
        Optional<String> undatedTime() {
            return Optional.ofNullable(shown)
                    .filter(values -> minute(values) == UNDATED)
                    .map(values -> String.format(
                            Locale.ROOT,
                            "day %d %02d:%02d",
                            values.get(Attribute.UTC_DAY),
                            values.get(Attribute.UTC_HOUR),
                            values.get(Attribute.UTC_MINUTE)));
        }

        /** Returns the fid of the station that carries the label for this gauge, if that is another station. */
        Optional<Integer> sameGaugeAs() {
            return Optional.ofNullable(sameGaugeAs).map(Row::fid);
        }

        private Optional<AttributeValues> reported() {
            return Optional.ofNullable(shown).filter(values -> !isOnChartDatum(values));
        }

        private Position place() {
            return summary.station().place();
        }
    }

    /** Adds an observation of a station, and returns the station's fid. The values must not change afterwards. */
    int add(StationSummaries.Summary summary, AttributeValues values) {
        if (summary.station().number() == rows.size()) {
            rows.add(new Row(summary));
        }
        Row row = rows.get(summary.station().number());
        boolean hasLevel = isOnChartDatum(values) || values.has(Attribute.REPORTED_WATER_LEVEL);
        if (hasLevel
                && !LevelFlags.isFlagged(values)
                && !summary.station().isMoving()
                && (row.shown == null || replaces(values, row.shown))) {
            row.shown = values;
        }
        return row.fid();
    }

    /** Among levels without a date, the one that was read last counts as the latest, as in the station's summary. */
    private static boolean replaces(AttributeValues next, AttributeValues shown) {
        return isOnChartDatum(next) == isOnChartDatum(shown) ? minute(next) >= minute(shown) : isOnChartDatum(next);
    }

    /** Returns all the rows. Call this once, after the last observation. */
    List<Row> finish() {
        Map<String, List<Row>> byName = new HashMap<>();
        for (Row row : rows) {
            String name = row.summary.station().name();
            if (name != null && !row.summary.station().isMoving()) {
                byName.computeIfAbsent(name.toUpperCase(Locale.ROOT), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        byName.values().forEach(StationRows::joinGauges);
        return rows;
    }

    /** Groups the stations of one name into gauges. They are sorted by latitude, so that only neighbours are tried. */
    private static void joinGauges(List<Row> namesakes) {
        namesakes.sort(Comparator.comparingInt(row -> row.place().latitude()));
        List<List<Row>> gauges = new ArrayList<>();
        int firstNearby = 0;
        for (Row row : namesakes) {
            double southernLimit = row.place().latitude() - Position.WANDER_METRES / Position.METRES_PER_STEP;
            while (firstNearby < gauges.size()
                    && gauges.get(firstNearby).get(0).place().latitude() < southernLimit) {
                firstNearby++;
            }
            gauges.subList(firstNearby, gauges.size()).stream()
                    .filter(gauge -> gauge.stream().allMatch(other -> mayShareLabel(row, other)))
                    .findFirst()
                    .ifPresentOrElse(gauge -> gauge.add(row), () -> gauges.add(new ArrayList<>(List.of(row))));
        }
        for (List<Row> gauge : gauges) {
            Row labelled = gauge.stream()
                    .reduce((best, next) -> isLater(next.shown, best.shown) ? next : best)
                    .orElseThrow();
            gauge.forEach(row -> row.sameGaugeAs = row.fid() == labelled.fid() ? null : labelled);
        }
    }

    /** Stations that disagree about the kind of level, or about the level at one time, each keep their own label. */
    private static boolean mayShareLabel(Row one, Row other) {
        if (!one.place().isNear(other.place())
                || one.summary
                        .station()
                        .sourceId()
                        .equals(other.summary.station().sourceId())) {
            return false;
        }
        AttributeValues first = one.shown;
        AttributeValues second = other.shown;
        if (first == null || second == null) {
            return first == null && second == null;
        }
        Attribute level = isOnChartDatum(first) ? Attribute.WATER_LEVEL_INC_TIDE : Attribute.REPORTED_WATER_LEVEL;
        return one.reportedKind().equals(other.reportedKind())
                && (isLater(first, second) || isLater(second, first) || first.get(level) == second.get(level));
    }

    private static boolean isLater(@Nullable AttributeValues one, @Nullable AttributeValues other) {
        if (one == null || other == null) {
            return false;
        }
        if (minute(one) != UNDATED || minute(other) != UNDATED) {
            return minute(one) > minute(other);
        }
        int ahead = minuteOfMonth(one) - minuteOfMonth(other);
        return Math.abs(ahead) > HALF_MONTH_MINUTES ? ahead < 0 : ahead > 0;
    }

    private static String kind(AttributeValues values) {
        List<String> words = new ArrayList<>();
        if (values.has(Attribute.REPORTED_WATER_LEVEL_TYPE)) {
            words.add(values.text(Attribute.REPORTED_WATER_LEVEL_TYPE));
        }
        words.add(
                "datum: " + (values.has(Attribute.VERTICAL_DATUM) ? values.text(Attribute.VERTICAL_DATUM) : "unknown"));
        if (values.has(Attribute.DATA_DESCRIPTION)) {
            words.add(values.text(Attribute.DATA_DESCRIPTION));
        }
        if (values.has(Attribute.LEVEL_CORRECTION)) {
            words.add("before the operator's correction");
        }
        return String.join(", ", words);
    }

    private static boolean isOnChartDatum(AttributeValues values) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE);
    }

    private static int minute(AttributeValues values) {
        return values.has(Attribute.OBSERVATION_TIME) ? values.get(Attribute.OBSERVATION_TIME) : UNDATED;
    }

    private static int minuteOfMonth(AttributeValues values) {
        return values.get(Attribute.UTC_DAY) * MINUTES_PER_DAY
                + values.get(Attribute.UTC_HOUR) * 60
                + values.get(Attribute.UTC_MINUTE);
    }
}
