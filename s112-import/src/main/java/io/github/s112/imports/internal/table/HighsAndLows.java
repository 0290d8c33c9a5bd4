package io.github.s112.imports.internal.table;

import java.time.Instant;

/** Finds out whether a table has only high and low waters. Most such tables are predictions, and many do not say so. */
final class HighsAndLows {
    private static final int MIN_ROWS = 6;

    /** Turns of the tide are at least this far apart. */
    private static final int MIN_STEP_SECONDS = 3 * 3600;

    /** This share of the rows must be turns, which leaves room for gaps and double tides. */
    private static final double MIN_TURN_SHARE = 0.8;

    private long rows;
    private long turns;
    private long lastSecond;
    private long lastStep;
    private double lastLevel;
    private double lastRise;

    void add(Instant time, double level) {
        long step = Math.abs(time.getEpochSecond() - lastSecond);
        double rise = level - lastLevel;
        // Readings every six hours go up and down too, but at equal steps.
        turns += step >= MIN_STEP_SECONDS && step != lastStep && rise * lastRise < 0 ? 1 : 0;
        rows++;
        lastSecond = time.getEpochSecond();
        lastStep = step;
        lastLevel = level;
        lastRise = rise;
    }

    boolean areAllThereIs() {
        return rows >= MIN_ROWS && turns >= MIN_TURN_SHARE * (rows - 2);
    }
}
