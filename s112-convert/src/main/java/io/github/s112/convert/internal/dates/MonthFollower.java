package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.LogDate;
import io.github.s112.model.values.StampCalendar;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Dates the stamps of a log that has no clock, starting from a given month. The month changes only when that puts a
 * stamp within two days of an earlier report. For example, day 1 after 31 July is 1 August.
 */
final class MonthFollower {
    private static final int SHORT_STEP = 2 * StampCalendar.DAY;

    private final YearMonth start;
    private final LogDate given;
    private final Map<Integer, Integer> lastOfSource = new HashMap<>();
    private @Nullable Integer previous;
    private @Nullable Integer furthest;
    private boolean wentBack;

    MonthFollower(YearMonth start, LogDate given) {
        this.start = start;
        this.given = given;
    }

    /** Returns the time of the next report, in minutes since 1970. It is empty if the month has no such day. */
    OptionalInt next(int source, Stamp stamp) {
        // The previous report may come from a station with a wrong clock. So also try the last report of this source.
        OptionalInt time = nearbyTime(previous, stamp);
        time = time.isPresent() ? time : nearbyTime(lastOfSource.get(source), stamp);
        time = time.isPresent()
                ? time
                : stamp.in(furthest == null ? start : YearMonth.from(StampCalendar.date(furthest)));
        if (time.isEmpty()) {
            return time;
        }
        int reached = furthest == null ? time.getAsInt() : Math.max(furthest, time.getAsInt());
        furthest = reached;
        // A stamp that seems to go far back may instead follow a gap in the log over the end of the month. If the user
        // gave a day, that day decides between the two.
        if (!given.wholeMonth() && reached - time.getAsInt() > SHORT_STEP) {
            time = OptionalInt.of(
                    Math.max(time.getAsInt(), stamp.nearest(given.noon()).orElseThrow()));
        }
        previous = time.getAsInt();
        Integer before = lastOfSource.put(source, previous);
        wentBack |= before != null && before - previous > SHORT_STEP;
        return time;
    }

    boolean wentBack() {
        return wentBack;
    }

    static OptionalInt nearbyTime(@Nullable Integer from, Stamp stamp) {
        OptionalInt time = from == null ? OptionalInt.empty() : stamp.nearest(from);
        return from != null && time.isPresent() && Math.abs(time.getAsInt() - from) <= SHORT_STEP
                ? time
                : OptionalInt.empty();
    }
}
