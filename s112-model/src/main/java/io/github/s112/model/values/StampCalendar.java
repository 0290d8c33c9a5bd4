package io.github.s112.model.values;

import io.github.s112.model.text.ValueText;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the dates that a time stamp can stand for. Times are in minutes since 1970, and a month of 0 is any month. */
public final class StampCalendar {
    public static final int DAY = 1440;

    /**
     * A time that is fewer than this many days from a target is surely the nearest time with its stamp. The reason is
     * that no month is shorter than 28 days.
     */
    private static final int SURELY_NEAREST_DAYS = 13;

    /** The month that was needed last. Nearly every report needs the same one. Any thread may replace it. */
    private static MonthOfDays lastMonth = new MonthOfDays(0, 0);

    /** A month, by the number of its first day since 1970. */
    private record MonthOfDays(int firstDay, int length) {
        int time(int day, int minute) {
            return (firstDay + day - 1) * DAY + minute;
        }
    }

    private StampCalendar() {}

    /** Returns the latest time that has the given month, day and minute of the day, and is not after a limit. */
    public static OptionalInt latest(int month, int day, int minute, int limit) {
        // Nearly every report is of the limit's own month, and this is on the hot path.
        int time = monthOf(limit).time(day, minute);
        if (month == 0 && time <= limit) {
            return OptionalInt.of(time);
        }
        return candidates(month, day, minute, date(limit))
                .filter(each -> each <= limit)
                .max();
    }

    /**
     * Returns the time nearest to {@code to} that has the given month, day and minute of the day. If two times are
     * equally near, returns the earlier one.
     */
    public static OptionalInt nearest(int month, int day, int minute, int to) {
        MonthOfDays own = monthOf(to);
        if (month == 0 && day <= own.length && Math.abs(own.firstDay + day - 1 - day(to)) < SURELY_NEAREST_DAYS) {
            return OptionalInt.of(own.time(day, minute));
        }
        return candidates(month, day, minute, date(to))
                .reduce((one, other) -> Math.abs(other - to) < Math.abs(one - to) ? other : one);
    }

    /** Returns the day of a minute. Both are counted from 1970. */
    public static int day(int time) {
        return Math.floorDiv(time, DAY);
    }

    public static LocalDate date(int time) {
        return LocalDate.ofEpochDay(Math.floorDiv(time, DAY));
    }

    /** Returns the day of the month, from 1, of a time. */
    public static int dayOfMonth(int time) {
        return day(time) - monthOf(time).firstDay + 1;
    }

    private static MonthOfDays monthOf(int time) {
        MonthOfDays month = lastMonth;
        if (day(time) < month.firstDay || day(time) >= month.firstDay + month.length) {
            LocalDate date = date(time);
            month = new MonthOfDays(day(time) - date.getDayOfMonth() + 1, date.lengthOfMonth());
            lastMonth = month;
        }
        return month;
    }

    /** Returns the times near a date that have the given day and minute. The month must match too, unless it is 0. */
    private static IntStream candidates(int month, int day, int minute, LocalDate around) {
        YearMonth middle = YearMonth.from(around);
        return IntStream.rangeClosed(month == 0 ? -2 : -4, 2)
                .mapToObj(step -> month == 0
                        ? middle.plusMonths(step)
                        : middle.plusYears(step).withMonth(month))
                .filter(each -> each.isValidDay(day))
                .mapToInt(each -> (int) each.atDay(day).toEpochDay() * DAY + minute);
    }

    /**
     * Formats a minute for a message. It counts from 1970 if {@code dated} is true, and otherwise lies in an unknown
     * month.
     */
    public static String text(int minute, boolean dated) {
        String clock = ValueText.padded(Math.floorMod(minute, DAY) / 60, 2) + ":"
                + ValueText.padded(Math.floorMod(minute, 60), 2);
        return dated
                ? LocalDate.ofEpochDay(Math.floorDiv(minute, DAY)) + " " + clock + " UTC"
                : "day " + minute / DAY + ", " + clock + " UTC";
    }
}
