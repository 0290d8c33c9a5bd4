package io.github.s112.model.reports;

import java.time.Instant;

/** The time that one of a log's clocks showed. A log may have several clocks, and any of them may be wrong. */
public record ClockReading(Kind kind, Instant time) {
    /** Clocks that are further apart than this would give a report different dates. */
    public static final long DISAGREEMENT_SECONDS = 86_400;

    /** The clocks of a log. */
    public enum Kind {
        GNSS("GNSS or Gatehouse sentences"),
        BASE_STATIONS("base stations"),
        RECEIVE_TIME("receive times");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        /** Returns the name of the clock for use in messages. The name is a plural, such as "base stations". */
        public String title() {
            return title;
        }
    }

    public boolean disagreesWith(ClockReading other) {
        return Math.abs(time.getEpochSecond() - other.time.getEpochSecond()) > DISAGREEMENT_SECONDS;
    }
}
