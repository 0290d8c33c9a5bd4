package io.github.s112.convert.internal.sites;

import io.github.s112.model.reports.Report;
import java.time.Instant;

/**
 * The time at which a report was heard, packed into one number for sorting. The high bits hold the clock's seconds
 * since 1970, and the low 30 bits hold the report's sequence number. In a file with no clock the seconds are always 0,
 * so only the order of the reports counts.
 */
record Moment(long packed) {
    private static final int ORDER_BITS = 30;

    static Moment of(Report report) {
        Instant clock = report.reception().clock();
        return new Moment((clock == null ? 0 : clock.getEpochSecond() << ORDER_BITS)
                | (report.sequence() & ((1L << ORDER_BITS) - 1)));
    }

    long secondsFrom(Moment other) {
        return Math.abs((packed >> ORDER_BITS) - (other.packed >> ORDER_BITS));
    }

    Moment minusSeconds(long seconds) {
        return new Moment(packed - (seconds << ORDER_BITS));
    }
}
