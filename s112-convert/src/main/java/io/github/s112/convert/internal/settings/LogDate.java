package io.github.s112.convert.internal.settings;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.values.StampCalendar;
import java.time.LocalDate;
import java.time.YearMonth;

/** The date on which a log with no clock was recorded: around {@code day}, or in its month if {@code wholeMonth}. */
public record LogDate(LocalDate day, boolean wholeMonth) {
    private static final int MIDDLE_OF_A_MONTH = 16;

    public LogDate {
        if (day.getYear() <= 1701 || day.getYear() >= 2990) {
            throw new IllegalArgumentException("the year of " + day + " is not one that a log can have");
        }
    }

    public static LogDate of(YearMonth month) {
        return new LogDate(month.atDay(MIDDLE_OF_A_MONTH), true);
    }

    static LogDate parse(String text) {
        return text.length() == "2015-07".length()
                ? of(YearMonth.parse(text))
                : new LogDate(LocalDate.parse(text), false);
    }

    /** Returns the middle of the day, in minutes since 1970. */
    public int noon() {
        return (int) day.toEpochDay() * StampCalendar.DAY + StampCalendar.DAY / 2;
    }

    /** Returns the option that gives this date, for a message. */
    public Message asOption() {
        String text = wholeMonth ? YearMonth.from(day).toString() : day.toString();
        return OptionName.DATE.with(text, (wholeMonth ? "YearMonth" : "LocalDate") + ".parse(\"" + text + "\")");
    }
}
