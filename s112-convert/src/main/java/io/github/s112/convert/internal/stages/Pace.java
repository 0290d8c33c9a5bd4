package io.github.s112.convert.internal.stages;

/** Where the reports come from. This decides whether a report may wait for later input. */
public enum Pace {
    /** Files. Reports wait for a clock, a location or a name, and keep their order. */
    FILES(false, false),
    /** A listener's journal. Reports wait as they do for files, but only until the end of their period. */
    PERIODS(true, false),
    /**
     * A listener's journal, where each report is passed on at once unless it has no position yet. The output may be out
     * of order, and a report does not get a name that arrives after it.
     */
    MESSAGES(true, true),
    /** Lines that a program pushes. As with {@link #MESSAGES}, a report waits only if it has no position yet. */
    PUSHED(false, true);

    final boolean journalled;
    final boolean atOnce;

    Pace(boolean journalled, boolean atOnce) {
        this.journalled = journalled;
        this.atOnce = atOnce;
    }
}
