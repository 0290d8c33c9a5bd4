package io.github.s112.quality;

import java.time.Instant;

/**
 * One reading of a station's series.
 *
 * @param time when it was measured, between the years 1700 and 2990; the tests use its minute
 * @param metres its height, within 10 km of whatever datum the whole series is on; the tests use its nearest centimetre
 */
public record Level(Instant time, double metres) {
    /** The earliest time that is accepted. */
    private static final Instant EARLIEST = Instant.parse("1700-01-01T00:00:00Z");

    /** The latest time that is accepted. */
    private static final Instant LATEST = Instant.parse("2990-01-01T00:00:00Z");

    /** A height further than this above or below the datum is refused. */
    private static final double MAX_HEIGHT_METRES = 10_000;

    /**
     * Checks the time and the height. If a level is missing, leave it out of the series.
     *
     * @throws IllegalArgumentException if the time or the height is out of range
     */
    public Level {
        if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw new IllegalArgumentException(time + " is not between the years 1700 and 2990");
        }
        if (!(Math.abs(metres) <= MAX_HEIGHT_METRES)) {
            throw new IllegalArgumentException(metres + " is not a water level in metres");
        }
    }
}
