package io.github.s112.quality;

import java.time.Instant;

/**
 * One reading of a station's series.
 *
 * @param time when it was measured, between the years 1700 and 2990; the tests use its minute
 * @param metres its height, within 10 km of whatever datum the whole series is on; the tests use its nearest centimetre
 */
public record Level(Instant time, double metres) {
    private static final Instant EARLIEST = Instant.parse("1700-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2990-01-01T00:00:00Z");
    private static final double HIGHEST = 10_000;

    /** Throws {@link IllegalArgumentException} if the time or the height is out of range. Leave a missing level out of the series. */
    public Level {
        if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            throw new IllegalArgumentException(time + " is not between the years 1700 and 2990");
        }
        if (!(Math.abs(metres) <= HIGHEST)) {
            throw new IllegalArgumentException(metres + " is not a water level in metres");
        }
    }
}
