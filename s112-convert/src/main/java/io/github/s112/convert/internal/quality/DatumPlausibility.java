package io.github.s112.convert.internal.quality;

import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.Attribute;
import io.github.s112.model.StationKind;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.StampCalendar;
import io.github.s112.quality.series.ChartDatumRange;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a tidal station whose levels are unlikely to be above chart datum. For example, levels above mean sea level
 * are negative at every low water. This only warns, because some real stations have unusual tides.
 */
public final class DatumPlausibility implements Stage {
    /** Only this many stations are checked, so that a log full of ships needs little memory. */
    private static final int MAX_STATIONS = 5000;

    /** A station's position counts to this many millionths of a degree, so that it may wander. */
    private static final int PLACE_STEP = 10_000;

    /** A large odd number, by which the parts of a station's key are mixed. */
    private static final long KEY_FACTOR = 0x9E3779B97F4A7C15L;

    /** A station's days are judged this many at a time. */
    private static final int JUDGED_DAYS = 30;

    /** Low waters that are too low show in this many days. */
    private static final int MIN_DAYS = 2;

    /** Low waters that are too high show only in this many days, because these must include a spring tide. */
    private static final int MIN_DAYS_FOR_TOO_HIGH = 15;

    /** A day shows a low water if its levels span at least this long. */
    private static final int MIN_DAY_MINUTES = 12 * 60;

    /** A station is tidal if on most days its levels span at least this much. */
    private static final int MIN_TIDAL_RANGE_CM = 50;

    /** The low waters are too low if this share of them is. One storm or one spike is then not enough. */
    private static final double LOW_SHARE = 0.25;

    /** The range of the tide is this quantile of the daily ranges, which is near that of a spring tide. */
    private static final double SPRING_SHARE = 0.8;

    private final StageContext context;
    private final ReportConsumer next;
    private final Map<Long, Days> stations = new LinkedHashMap<>();

    /** The extremes of one day's levels in centimetres, and of their minutes. */
    private record Day(IntSummaryStatistics levels, IntSummaryStatistics minutes) {}

    /** The days of one station that have not been judged, and the first fault that the others showed. */
    private static final class Days {
        final StationIdentity station;
        final NavigableMap<Integer, Day> byNumber = new TreeMap<>();

        @Nullable
        String fault;

        /** The day of the latest level, which is usually the day of the next one too. */
        @Nullable
        Day latest;

        Days(StationIdentity station) {
            this.station = station;
        }
    }

    public DatumPlausibility(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
    }

    @Override
    public void accept(Report report) throws IOException {
        AttributeValues values = report.values();
        if (LevelFlags.isUsable(values)) {
            add(values);
        }
        next.accept(report);
    }

    /** Returns one number for a station. Every level comes through here, so this is quicker than a look-up by place. */
    private static long keyOf(AttributeValues values) {
        long key = (long) values.get(Attribute.SOURCE_ID) << Integer.SIZE ^ Objects.hashCode(values.name());
        key = key * KEY_FACTOR + values.get(Attribute.SITE_ID);
        key = key * KEY_FACTOR + values.get(Attribute.LATITUDE) / PLACE_STEP;
        return key * KEY_FACTOR + values.get(Attribute.LONGITUDE) / PLACE_STEP;
    }

    private void add(AttributeValues values) {
        long key = keyOf(values);
        Days days = stations.size() < MAX_STATIONS
                ? stations.computeIfAbsent(key, unused -> new Days(StationIdentity.of(values)))
                : stations.get(key);
        if (days == null || days.fault != null) {
            return;
        }
        Day day = days.latest;
        if (day == null || StampCalendar.day(day.minutes().getMin()) != StampCalendar.day(values.minute())) {
            day = days.byNumber.computeIfAbsent(
                    StampCalendar.day(values.minute()),
                    unused -> new Day(new IntSummaryStatistics(), new IntSummaryStatistics()));
            days.latest = day;
        }
        day.levels().accept(values.get(Attribute.WATER_LEVEL_INC_TIDE));
        day.minutes().accept(values.minute());
        if (days.byNumber.size() > JUDGED_DAYS + MIN_DAYS_FOR_TOO_HIGH) {
            days.fault = fault(days);
            days.byNumber
                    .keySet()
                    .removeAll(
                            days.byNumber.keySet().stream().limit(JUDGED_DAYS).collect(Collectors.toSet()));
        }
    }

    /** Returns what is implausible in a station's days, or null. */
    private @Nullable String fault(Days days) {
        List<IntSummaryStatistics> whole = days.byNumber.values().stream()
                .filter(day -> day.minutes().getMax() - day.minutes().getMin() >= MIN_DAY_MINUTES)
                .map(Day::levels)
                .toList();
        StationKind kind = context.stations().list().lists(days.station.mmsi())
                ? context.stations().match(days.station).kind()
                : null;
        if (whole.size() < MIN_DAYS || kind == StationKind.CONTROLLED || kind == StationKind.RIVER) {
            return null;
        }
        int[] lows =
                whole.stream().mapToInt(IntSummaryStatistics::getMin).sorted().toArray();
        int[] ranges = whole.stream()
                .mapToInt(day -> day.getMax() - day.getMin())
                .sorted()
                .toArray();
        if (ranges[(ranges.length - 1) / 2] < MIN_TIDAL_RANGE_CM && kind == null) {
            return null;
        }
        int range = ranges[(int) (SPRING_SHARE * (ranges.length - 1))];
        int low = lows[Math.max(1, (int) (LOW_SHARE * lows.length))];
        boolean isTooHigh = whole.size() >= MIN_DAYS_FOR_TOO_HIGH
                && kind != StationKind.DRIES
                && ChartDatumRange.excess(lows[0], range) > 0;
        if (ChartDatumRange.excess(low, range) < 0) {
            return "its low waters reach " + metres(low) + " m on many days, with a range of " + metres(range) + " m";
        }
        return isTooHigh
                ? "its lowest water in " + whole.size() + " days is " + metres(lows[0]) + " m, with a range of "
                        + metres(range) + " m"
                : null;
    }

    private static String metres(int centimetres) {
        return BigDecimal.valueOf(centimetres, 2).toPlainString();
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        stations.forEach((key, days) -> {
            String fault = days.fault != null ? days.fault : fault(days);
            if (fault != null) {
                warnings.put(
                        List.of("not plausible", key),
                        WarningKind.LEVEL,
                        days.station + ": the levels are not plausible for chart datum, which is near the lowest tide: "
                                + fault
                                + ". Check the datum, and the size and sign of the offset. If the station is not in the open sea, give it its kind in the station list: dries, controlled or river.");
            }
        });
    }
}
