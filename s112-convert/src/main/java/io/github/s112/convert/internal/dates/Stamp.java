package io.github.s112.convert.internal.dates;

import io.github.s112.model.Attribute;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A report's own time, in the form in which dates are looked for.
 *
 * @param month 1 to 12 if the message gives it, else 0
 * @param minute the minutes from midnight
 */
public record Stamp(int month, int day, int minute) {
    /** A report is stamped at most this many minutes before it is received, or a third as many after, if all is well. */
    private static final int BORNE_OUT = 180;

    /** Returns a report's stamp, or null if it has none. */
    public static @Nullable Stamp of(Report report) {
        AttributeValues values = report.values();
        Month month = report.details().month();
        return values.hasTimeStamp()
                ? new Stamp(month == null ? 0 : month.getValue(), values.get(Attribute.UTC_DAY), values.minuteOfDay())
                : null;
    }

    static int minutes(Instant time) {
        return (int) Math.floorDiv(time.getEpochSecond(), 60);
    }

    /** Returns the latest such time that is at most a day after a clock, in minutes since 1970. */
    public OptionalInt byClock(Instant clock) {
        return latest(minutes(clock) + StampCalendar.DAY);
    }

    /** Returns the time just around a clock that has this stamp; empty if the stamp does not bear the clock out. */
    public OptionalInt around(Instant clock) {
        OptionalInt time = latest(minutes(clock) + BORNE_OUT / 3);
        return time.isPresent() && time.getAsInt() >= minutes(clock) - BORNE_OUT ? time : OptionalInt.empty();
    }

    public boolean bearsOut(ClockReading clock) {
        return around(clock.time()).isPresent();
    }

    /** Returns the one of such times that is nearest to another. */
    public OptionalInt nearest(int time) {
        return StampCalendar.nearest(month, day, minute, time);
    }

    private OptionalInt latest(int limit) {
        return StampCalendar.latest(month, day, minute, limit);
    }

    OptionalInt in(YearMonth other) {
        return other.isValidDay(day)
                ? OptionalInt.of((int) other.atDay(day).toEpochDay() * StampCalendar.DAY + minute)
                : OptionalInt.empty();
    }
}
