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
 * The time stamp that a report carries. It has no year, and usually no month. The methods find the full time that the
 * stamp stands for, in minutes since 1970.
 *
 * @param month 1 to 12 if the message gives the month, otherwise 0
 * @param minute the minutes since midnight
 */
public record Stamp(int month, int day, int minute) {
    /** A stamp agrees with a clock if it is at most this many minutes behind the clock, or a third as many ahead. */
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

    /** Returns the latest time that matches this stamp and is at most a day after the clock, in minutes since 1970. */
    public OptionalInt byClock(Instant clock) {
        return latest(minutes(clock) + StampCalendar.DAY);
    }

    /**
     * Returns the time that matches this stamp and is at most three hours behind the clock, or one hour ahead. The
     * result is empty if there is no such time, which means that the stamp does not agree with the clock.
     */
    public OptionalInt around(Instant clock) {
        OptionalInt time = latest(minutes(clock) + BORNE_OUT / 3);
        return time.isPresent() && time.getAsInt() >= minutes(clock) - BORNE_OUT ? time : OptionalInt.empty();
    }

    public boolean agreesWith(ClockReading clock) {
        return around(clock.time()).isPresent();
    }

    /** Returns the time that matches this stamp and is nearest to the given time. Both are in minutes since 1970. */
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
