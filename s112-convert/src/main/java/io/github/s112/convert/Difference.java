package io.github.s112.convert;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/**
 * One way in which a station's features differ between two inputs, for a span of time. {@code toString()} gives a line
 * such as "East Quay: 13 levels from 09:00 to 11:00 withheld (2026-03-10)". Only this library implements it, and
 * methods may be added.
 */
public interface Difference {
    /** Returns the station's name, MMSI, site and position, as far as they are known. */
    String station();

    /**
     * Returns what happened, which is one of {@code added}, {@code removed}, {@code changed}, {@code withheld}, {@code
     * off-chart-datum}, {@code on-chart-datum}, {@code shifted}, {@code flagged}, {@code renamed}, {@code moved} and
     * {@code other}.
     */
    String kind();

    /** Returns how many features differ in this way. */
    long count();

    /** Returns the time of the first of them, or empty if they have no date. */
    Optional<Instant> first();

    /** Returns the time of the last of them, or empty if they have no date. */
    Optional<Instant> last();

    /** Returns the largest change of a level in metres, new less old. It is empty unless the kind is changed. */
    Optional<BigDecimal> largestChange();
}
