package io.github.s112.convert.internal.summary;

/** How a report's time stamp compares with the time at which the report was received. */
public enum Timeliness {
    /** The report is neither stale nor ahead, or there is no clock to compare it with. */
    IN_TIME,
    /** The report arrived over a day after its stamp, or later than its site's timeout allows. */
    STALE,
    /** The report arrived over an hour before the time in its stamp. */
    AHEAD
}
