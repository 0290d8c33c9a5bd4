package io.github.s112.imports.internal.table;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles the hour that comes twice when the clocks go back. If a station's rows read 01:00, 01:30, 01:00, 01:30, then
 * the first two are summer time and the last two are winter time.
 *
 * <p>The rows may run forwards or backwards in time. They must go back exactly once, and by about as much as the
 * clocks. Otherwise nothing is settled, and the rows of that hour are rejected.
 */
final class RepeatedHours {
    /** Across the change, two rows may be this many times as far apart as the closest two. A row may be missing. */
    private static final int MOST_STEPS = 2;

    private final Map<Object, Series> byStation = new HashMap<>();
    private final List<List<Sample>> runs = new ArrayList<>();

    /** A row's time. {@code early} and {@code late} are its two meanings in seconds since 1970, and may be equal. */
    private record Sample(
            int row, long early, long late, @Nullable ZoneOffsetTransition change) {}

    private static final class Series {
        @Nullable
        Sample last;

        /** The rows of a repeated hour so far, after the row before them. It is null outside such an hour. */
        @Nullable
        List<Sample> run;
    }

    /** Notes a row. Rows are numbered from 0, in the order in which they come. */
    void add(int row, Object station, LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        if (change != null && change.isGap()) {
            return;
        }
        ZonedDateTime early = time.atZone(zone);
        Sample sample = new Sample(
                row, early.toEpochSecond(), early.withLaterOffsetAtOverlap().toEpochSecond(), change);
        Series series = byStation.computeIfAbsent(station, unused -> new Series());
        if (change != null && series.run == null) {
            series.run = new ArrayList<>(Stream.ofNullable(series.last).toList());
            runs.add(series.run);
        }
        if (series.run != null) {
            series.run.add(sample);
        }
        series.run = change == null ? null : series.run;
        series.last = sample;
    }

    /** Returns the offset from UTC of each row in a repeated hour that the order of the rows settles. */
    Map<Integer, ZoneOffset> settle() {
        Map<Integer, ZoneOffset> offsets = new HashMap<>();
        for (List<Sample> run : runs) {
            List<Sample> backwards = new ArrayList<>(run);
            Collections.reverse(backwards);
            Map<Integer, ZoneOffset> ifForwards = settle(run);
            Map<Integer, ZoneOffset> ifBackwards = settle(backwards);
            if (ifForwards.isEmpty() || ifBackwards.isEmpty()) {
                offsets.putAll(ifForwards);
                offsets.putAll(ifBackwards);
            }
        }
        return Map.copyOf(offsets);
    }

    /** Settles rows that are taken to run forwards in time. It returns nothing if they cannot. */
    private static Map<Integer, ZoneOffset> settle(List<Sample> run) {
        Map<Integer, ZoneOffset> offsets = new HashMap<>();
        long previous = Long.MIN_VALUE;
        long acrossChange = 0;
        long shortestOther = Long.MAX_VALUE;
        boolean isSameTimeTwice = false;
        for (Sample sample : run) {
            boolean goesBack = acrossChange == 0 && sample.early() <= previous;
            long time = acrossChange > 0 || goesBack ? sample.late() : sample.early();
            if (time <= previous) {
                return Map.of();
            }
            if (goesBack) {
                acrossChange = time - previous;
                isSameTimeTwice = sample.early() == previous;
            } else if (previous != Long.MIN_VALUE) {
                shortestOther = Math.min(shortestOther, time - previous);
            }
            ZoneOffsetTransition change = sample.change();
            if (change != null) {
                offsets.put(sample.row(), acrossChange > 0 ? change.getOffsetAfter() : change.getOffsetBefore());
            }
            previous = time;
        }
        // A time that comes twice in a row may be a line that was written twice, unless no two rows are closer
        // together.
        int mostSteps = isSameTimeTwice ? 1 : MOST_STEPS;
        boolean isSettled =
                acrossChange > 0 && shortestOther < Long.MAX_VALUE && acrossChange <= mostSteps * shortestOther;
        return isSettled ? offsets : Map.of();
    }
}
