package io.github.s112.model.values;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the dates that a time stamp can stand for. Times are in minutes since 1970, and a month of 0 is any month. */
public final class StampCalendar {
    public static final int DAY = 1440;

    private StampCalendar() {}

    /** Returns the latest such day and minute of the day that is not after a limit. */
    public static OptionalInt latest(int month, int day, int minute, int limit) {
        return candidates(month, day, minute, limit)
                .filter(time -> time <= limit)
                .max();
    }
    /** Returns the one of such times that is nearest to another. */
    public static OptionalInt nearest(int month, int day, int minute, int to) {
        return candidates(month, day, minute, to)
                .reduce((one, other) -> Math.abs(other - to) < Math.abs(one - to) ? other : one);
    }
    /** Returns the times around another that have a day and minute, and the month unless that is 0. */
    private static IntStream candidates(int month, int day, int minute, int around) {
        YearMonth middle = YearMonth.from(LocalDate.ofEpochDay(Math.floorDiv(around, DAY)));
        return IntStream.rangeClosed(month == 0 ? -2 : -4, 2)
                .mapToObj(step -> month == 0
                        ? middle.plusMonths(step)
                        : middle.plusYears(step).withMonth(month))
                .filter(each -> each.isValidDay(day))
                .mapToInt(each -> (int) each.atDay(day).toEpochDay() * DAY + minute);
    }
}
