package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.LogDate;
import io.github.s112.model.values.StampCalendar;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Dates the stamps of a log that has no clock, starting from a given month. The month changes only when that puts a
 * stamp within two days of an earlier report. For example, day 1 after 31 July is 1 August.
 */
final class MonthFollower {
    private static final int SHORT_STEP = 2 * StampCalendar.DAY;

    /** Stands for the time of a report that has not come yet. */
    private static final int NONE = Integer.MIN_VALUE;

    private final YearMonth start;
    private final LogDate given;
    private final Map<Integer, Latest> ofSource = new HashMap<>();
    private int previous = NONE;
    private int furthest = NONE;
    private boolean wentBack;

    /** The time of a source's last report. */
    private static final class Latest {
        int time = NONE;
    }

    MonthFollower(YearMonth start, LogDate given) {
        this.start = start;
        this.given = given;
    }

    /** Returns the time of the next report, in minutes since 1970. It is empty if the month has no such day. */
    OptionalInt next(int source, Stamp stamp) {
        Latest own = ofSource.computeIfAbsent(source, unused -> new Latest());
        // The previous report may come from a station with a wrong clock. So also try the last report of this source.
        OptionalInt time = nearbyTime(previous, stamp);
        time = time.isPresent() ? time : nearbyTime(own.time, stamp);
        time = time.isPresent()
                ? time
                : stamp.in(furthest == NONE ? start : YearMonth.from(StampCalendar.date(furthest)));
        if (time.isEmpty()) {
            return time;
        }
        int reached = Math.max(furthest, time.getAsInt());
        furthest = reached;
        // A stamp that seems to go far back may instead follow a gap in the log over the end of the month. If the user
        // gave a day, that day decides between the two.
        if (!given.wholeMonth() && reached - time.getAsInt() > SHORT_STEP) {
            time = OptionalInt.of(
                    Math.max(time.getAsInt(), stamp.nearest(given.noon()).orElseThrow()));
        }
        previous = time.getAsInt();
        wentBack |= own.time != NONE && own.time - previous > SHORT_STEP;
        own.time = previous;
        return time;
    }

    boolean wentBack() {
        return wentBack;
    }

    static OptionalInt nearbyTime(int from, Stamp stamp) {
        OptionalInt time = from == NONE ? OptionalInt.empty() : stamp.nearest(from);
        return time.isPresent() && Math.abs(time.getAsInt() - from) <= SHORT_STEP ? time : OptionalInt.empty();
    }
}
