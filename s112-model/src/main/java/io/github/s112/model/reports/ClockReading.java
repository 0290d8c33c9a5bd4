package io.github.s112.model.reports;

import java.time.Instant;

/** What one of a log's clocks said. A log may have several, and each is only a witness. */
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

        /** Returns what a message calls the clock, in the plural. */
        public String title() {
            return title;
        }
    }

    public boolean disagreesWith(ClockReading other) {
        return Math.abs(time.getEpochSecond() - other.time.getEpochSecond()) > DISAGREEMENT_SECONDS;
    }
}
