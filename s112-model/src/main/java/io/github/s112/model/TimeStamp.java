package io.github.s112.model;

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
            throw new IllegalArgumentException(
                    "day " + day + ", hour " + hour + ", minute " + minute + " is not a time stamp");
        }
    }
}
