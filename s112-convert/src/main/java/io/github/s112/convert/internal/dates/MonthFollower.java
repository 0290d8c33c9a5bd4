package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.model.values.StampCalendar;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Follows a log with no clock from a first month on. The month turns only where that makes a short step. */
final class MonthFollower {
    private static final int SHORT_STEP = 2 * StampCalendar.DAY;

    private final YearMonth start;
    private final Settings.LogDate given;
    private final Map<Integer, Integer> lastOfSource = new HashMap<>();
    private @Nullable Integer previous;
    private @Nullable Integer furthest;
    private boolean wentBack;

    MonthFollower(YearMonth start, Settings.LogDate given) {
        this.start = start;
        this.given = given;
    }

    /** Dates the next report; empty if its month has no such day. */
    OptionalInt next(int source, Stamp stamp) {
        // The report before may be from a station with a wrong clock, so the source's own last one is asked too.
        OptionalInt time = shortStep(previous, stamp);
        time = time.isPresent() ? time : shortStep(lastOfSource.get(source), stamp);
        time = time.isPresent()
                ? time
                : stamp.in(furthest == null ? start : YearMonth.from(StampCalendar.date(furthest)));
        if (time.isEmpty()) {
            return time;
        }
        int reached = furthest == null ? time.getAsInt() : Math.max(furthest, time.getAsInt());
        furthest = reached;
        // A long way back is as likely a gap over the end of the month, and a day that the user named can tell which.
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

    static OptionalInt shortStep(@Nullable Integer from, Stamp stamp) {
        OptionalInt time = from == null ? OptionalInt.empty() : stamp.nearest(from);
        return from != null && time.isPresent() && Math.abs(time.getAsInt() - from) <= SHORT_STEP
                ? time
                : OptionalInt.empty();
    }
}
