package io.github.s112.convert.internal.sites;

import io.github.s112.model.reports.Report;
import java.time.Instant;

/**
 * When something was heard: a clock's second, with the report's place in the run below it. In a file with no clock all
 * seconds are 0, so that order alone counts.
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
