package io.github.s112.convert.internal.summary;

/** How a report's time stamp stands to the time at which it was received. */
public enum Timeliness {
    /** Nothing speaks against the stamp, or there is no clock. */
    IN_TIME,
    /** It came over a day after its stamp, or after its site's timeout. */
    STALE,
    /** It came over an hour before its stamp. */
    AHEAD
}
