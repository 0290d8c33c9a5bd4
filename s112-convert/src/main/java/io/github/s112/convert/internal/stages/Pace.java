package io.github.s112.convert.internal.stages;

/** Where reports come from, and so whether they may wait for what comes after them. */
public enum Pace {
    /** Files. Reports wait for a clock, a location or a name, and keep their order. */
    FILES(false, false),
    /** A listener's journal. Reports wait likewise, until the end of their period. */
    PERIODS(true, false),
    /** The same journal, but only a report that has no place yet waits, at the cost of order and of later names. */
    MESSAGES(true, true),
    /** Lines that a program pushes, which wait as little. */
    PUSHED(false, true);

    final boolean journalled;
    final boolean atOnce;

    Pace(boolean journalled, boolean atOnce) {
        this.journalled = journalled;
        this.atOnce = atOnce;
    }
}
