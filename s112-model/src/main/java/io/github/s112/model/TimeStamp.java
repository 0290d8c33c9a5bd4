package io.github.s112.model;

import io.github.s112.model.messages.BadValue;
import java.time.Instant;
import java.time.LocalDate;

/**
 * The time that a message carries: no month and no year.
 *
 * @param day the UTC day of the month, 1 to 31
 * @param hour the UTC hour, 0 to 23
 * @param minute the minute, 0 to 59
 */
public record TimeStamp(int day, int hour, int minute) {
    /** Refuses parts that are out of range with an {@link IllegalArgumentException}. */
    public TimeStamp {
        if (day < 1 || day > 31 || hour < 0 || hour > 23 || minute < 0 || minute > 59) {
            throw new BadValue("day " + day + ", hour " + hour + ", minute " + minute + " is not a time stamp");
        }
    }

    /** Returns the UTC day, hour and minute of a time. Its seconds are dropped. */
    public static TimeStamp of(Instant time) {
        long minutes = Math.floorDiv(time.getEpochSecond(), 60);
        int ofDay = Math.floorMod(minutes, 1440);
        return new TimeStamp(
                LocalDate.ofEpochDay(Math.floorDiv(minutes, 1440)).getDayOfMonth(), ofDay / 60, ofDay % 60);
    }
}
