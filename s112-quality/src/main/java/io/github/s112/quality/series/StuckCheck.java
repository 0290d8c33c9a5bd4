package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds runs of equal levels that come from a stuck sensor, and runs of nearly equal levels from a frozen sensor that
 * still has some noise. Equal levels alone prove nothing, because they are normal at slack water.
 */
final class StuckCheck {
    /** A shorter run is never flagged, because equal levels are normal at slack water. */
    private static final int MIN_RUN_MINUTES = 50;

    /** A run with fewer readings than this is never flagged. */
    private static final int MIN_RUN_READINGS = 4;

    /** A longer gap between two readings ends a run, even if their levels are equal. */
    private static final int MAX_GAP_MINUTES = 3 * Stretch.MINUTES_PER_HOUR;

    /** A longer run covers a whole tide. If it is not found stuck, its levels are marked as not evaluated. */
    private static final int WHOLE_TIDE_MINUTES = 13 * Stretch.MINUTES_PER_HOUR;

    /** Only at this resolution or a finer one can a run be flagged for its length alone. */
    private static final int FINE_RESOLUTION_CM = 2;

    /** In a series that seldom repeats a level, a run of at least this length is stuck if it has enough readings. */
    private static final int UNUSUAL_RUN_MINUTES = 90;

    /** The fewest readings that a run needs for the rule of {@link #UNUSUAL_RUN_MINUTES}. */
    private static final int UNUSUAL_RUN_READINGS = 7;

    /** A run counts as a repeat if it is longer than this and has more readings than {@link #REPEAT_READINGS}. */
    private static final int REPEAT_MINUTES = UNUSUAL_RUN_MINUTES / 3;

    /** A run with at most this many readings does not count as a repeat. */
    private static final int REPEAT_READINGS = 2;

    /** A series needs this many runs to show that it seldom repeats. A single reading counts as a run here. */
    private static final int MIN_RUNS = 20;

    /** A series that seldom repeats may have one repeat for each this many runs. */
    private static final int RUNS_PER_REPEAT = 100;

    /** This many repeats are allowed in addition to those of {@link #RUNS_PER_REPEAT}. */
    private static final int EXTRA_REPEATS = 1;

    /** To show that a run is stuck, the fitted tide must move more than this during the run, plus an allowance. */
    private static final int TIDE_MOVED_CM = 15;

    /** The allowance that is added to {@link #TIDE_MOVED_CM}, as a multiple of the resolution of the levels. */
    private static final int TIDE_MOVED_RESOLUTIONS = 2;

    /** No weather cancels a movement of the tide as large as this, however badly the tide fits the levels nearby. */
    private static final int SURE_TIDE_MOVED_CM = 150;

    /** A tide that moves less must move more than this many times its usual error near the run. */
    private static final int MISS_FACTOR = 3;

    /** The usual error of the fitted tide is this quantile of its errors. */
    private static final double MISS_QUANTILE = 0.75;

    /** The errors of the fitted tide are measured for this long before and after a run. */
    private static final int MISS_WINDOW_MINUTES = Stretch.MINUTES_PER_DAY;

    /** Each error is measured over the length of the run, but this is the longest length that is used. */
    private static final int MAX_MISS_SPAN_MINUTES = 6 * Stretch.MINUTES_PER_HOUR;

    /** How far the water may move beyond what is expected, both at the start of a run and during it. */
    private static final int SURGE_CM = 50;

    /** After the jump that ends a run, this many readings must stay away from the stuck level. */
    private static final int AFTER_JUMP_READINGS = 3;

    /** A jump counts only if the run lasted at least this many times the interval in which the jump happened. */
    private static final int MIN_RUN_INTERVALS = 6;

    /** The jump must be at least this many times the resolution, and this many times the usual change after it. */
    private static final int JUMP_FACTOR = 3;

    /** The range of the water over this time before a run limits the size of the jump that ends the run. */
    private static final int RANGE_WINDOW_MINUTES = Stretch.MINUTES_PER_DAY;

    /** The levels of a frozen sensor differ by at most this. Noise of 1 cm seldom spans more in two hours. */
    private static final int FROZEN_SPREAD_CM = 5;

    /** A shorter run of nearly equal levels is never flagged. */
    private static final int MIN_FROZEN_MINUTES = 2 * Stretch.MINUTES_PER_HOUR;

    /** To show that a sensor is frozen, the tide must move more than this during the run. */
    private static final int FROZEN_TIDE_MOVED_CM = 35;

    /** A run of nearly equal levels is judged in parts of at most this length, so that the work stays small. */
    private static final int MAX_FROZEN_PART_MINUTES = Stretch.MINUTES_PER_DAY;

    private final Levels levels;
    private final List<Run> runs = new ArrayList<>();

    /** Equal levels, from one index to another, both included. */
    private record Run(int first, int last, int minutes) {
        int count() {
            return last - first + 1;
        }
    }

    private StuckCheck(Levels levels) {
        this.levels = levels;
        for (int first = 0, last = 0; first < levels.size(); first = ++last) {
            while (last + 1 < levels.size()
                    && levels.level(last + 1) == levels.level(first)
                    && levels.minute(last + 1) - levels.minute(last) <= MAX_GAP_MINUTES) {
                last++;
            }
            runs.add(new Run(first, last, levels.minute(last) - levels.minute(first)));
        }
    }

    static void run(Levels levels) {
        new StuckCheck(levels).flagRuns();
    }

    /** Flags only the runs of more than a day. Water behind a gate may stand still for any shorter time. */
    static void runOnControlledWater(Levels levels) {
        StuckCheck check = new StuckCheck(levels);
        check.runs.stream().filter(check::lastsOverADay).forEach(check::flag);
    }

    /** Flags the runs of nearly equal levels during which the tide moved. */
    static void runFrozen(Levels levels) {
        if (!levels.hasTide()) {
            return;
        }
        StuckCheck check = new StuckCheck(levels);
        int lastFlagged = -1;
        for (int first = 0; first < levels.size(); first++) {
            Run run = check.nearlyEqualFrom(first);
            boolean isLong = run.minutes() >= MIN_FROZEN_MINUTES && run.count() >= MIN_RUN_READINGS;
            if (isLong && check.tideMoved(run, FROZEN_TIDE_MOVED_CM + levels.resolution())) {
                check.flag(run);
                // One larger flicker of the noise ends a run, but not the spell.
                if (lastFlagged >= 0 && check.staysNear(lastFlagged, first)) {
                    levels.flag(lastFlagged, first, Outcome.STUCK);
                }
                lastFlagged = run.last();
            }
            // The next run overlaps this one, so that the end of a frozen spell is judged with the hours before it.
            first += isLong ? run.count() / 2 : 0;
        }
    }

    private boolean staysNear(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .allMatch(i -> Math.abs(levels.level(i) - levels.level(from)) <= 2 * FROZEN_SPREAD_CM);
    }

    private Run nearlyEqualFrom(int first) {
        int lowest = levels.level(first);
        int highest = lowest;
        int last = first;
        while (last + 1 < levels.size()
                && levels.interval(last + 1) <= MAX_GAP_MINUTES
                && levels.minute(last) - levels.minute(first) < MAX_FROZEN_PART_MINUTES) {
            lowest = Math.min(lowest, levels.level(last + 1));
            highest = Math.max(highest, levels.level(last + 1));
            if (highest - lowest > FROZEN_SPREAD_CM) {
                break;
            }
            last++;
        }
        return new Run(first, last, levels.minute(last) - levels.minute(first));
    }

    /**
     * Marks levels that stand still through a whole tide as not evaluated. They may come from a lake or from a dead
     * sensor, and nothing shows which.
     */
    static void markUntested(Levels levels) {
        new StuckCheck(levels)
                .runs.stream()
                        .filter(run -> run.minutes() > WHOLE_TIDE_MINUTES)
                        .forEach(run -> levels.flag(run.first(), run.last(), Outcome.NOT_EVALUATED));
    }

    /** Returns whether the first level of a run is a real measurement. It is, unless it follows a leap or a gap. */
    private boolean wasMeasured(int first) {
        return first == 0
                || (levels.interval(first) <= MAX_GAP_MINUTES
                        && Math.abs(levels.residual(first) - levels.residual(first - 1)) <= SURGE_CM);
    }

    private void flagRuns() {
        boolean seldomRepeats = seldomRepeats();
        for (Run run : runs) {
            if (run.minutes() >= MIN_RUN_MINUTES
                    && run.count() >= MIN_RUN_READINGS
                    && (tideMoved(run, TIDE_MOVED_CM + TIDE_MOVED_RESOLUTIONS * levels.resolution())
                            || endsInAJump(run)
                            || (seldomRepeats
                                    && run.minutes() >= UNUSUAL_RUN_MINUTES
                                    && run.count() >= UNUSUAL_RUN_READINGS)
                            || lastsOverADay(run))) {
                flag(run);
            }
        }
    }

    private boolean lastsOverADay(Run run) {
        return levels.resolution() <= FINE_RESOLUTION_CM && run.minutes() > Stretch.LUNAR_DAY_MINUTES;
    }

    private void flag(Run run) {
        levels.flag(run.first() + (wasMeasured(run.first()) ? 1 : 0), run.last(), Outcome.STUCK);
    }

    /** Returns whether the series has a fine resolution and almost all of its runs are short. */
    private boolean seldomRepeats() {
        long longer = runs.stream()
                .filter(run -> run.count() > REPEAT_READINGS && run.minutes() > REPEAT_MINUTES)
                .count();
        return levels.resolution() <= FINE_RESOLUTION_CM
                && runs.size() >= MIN_RUNS
                && longer <= EXTRA_REPEATS + runs.size() / RUNS_PER_REPEAT;
    }

    private boolean tideMoved(Run run, int centimetres) {
        DoubleSummaryStatistics residuals = IntStream.rangeClosed(run.first(), run.last())
                .mapToDouble(levels::residual)
                .summaryStatistics();
        double moved = residuals.getMax() - residuals.getMin();
        return moved > centimetres && (moved > SURE_TIDE_MOVED_CM || moved > MISS_FACTOR * missedNearby(run));
    }

    /**
     * Returns the usual error of the fitted tide in the days around a run. The error is the movement of the water that
     * the fit does not explain, over a time as long as the run.
     */
    private double missedNearby(Run run) {
        int apart = levels.indexAt(levels.minute(run.first()) + Math.min(run.minutes(), MAX_MISS_SPAN_MINUTES))
                - run.first();
        int from = levels.indexAt(levels.minute(run.first()) - MISS_WINDOW_MINUTES);
        int to = levels.indexAt(levels.minute(run.last()) + MISS_WINDOW_MINUTES) - apart;
        return Quantiles.of(
                IntStream.range(from, to)
                        .filter(i -> i + apart <= run.first() || i > run.last())
                        .mapToDouble(i -> Math.abs(levels.residual(i + apart) - levels.residual(i)))
                        .toArray(),
                MISS_QUANTILE);
    }

    /**
     * Returns whether a run ends in a jump. A sensor that comes free jumps to the present height of the water, and
     * stays there. This shows even where the tide is weak.
     */
    private boolean endsInAJump(Run run) {
        int last = run.last();
        if (last + AFTER_JUMP_READINGS + 1 >= levels.size()) {
            return false;
        }
        double interval = levels.minute(last + 1) - levels.minute(last);
        double side = Math.signum(levels.level(last + 1) - levels.level(last));
        double jump = Double.MAX_VALUE;
        double[] rates = new double[AFTER_JUMP_READINGS];
        for (int i = 0; i < rates.length; i++) {
            jump = Math.min(jump, side * (levels.level(last + 1 + i) - levels.level(last)));
            rates[i] = Math.abs(levels.level(last + 2 + i) - levels.level(last + 1 + i))
                    / (double) (levels.minute(last + 2 + i) - levels.minute(last + 1 + i));
        }
        return MIN_RUN_INTERVALS * interval <= run.minutes()
                && jump >= JUMP_FACTOR * Math.max(levels.resolution(), interval * Quantiles.median(rates))
                && jump <= reach(run);
    }

    /**
     * Returns how far the water can have moved during a run, judged by its range on the day before. A larger jump is a
     * separate fault.
     */
    private int reach(Run run) {
        IntSummaryStatistics before = IntStream.rangeClosed(
                        levels.indexAt(levels.minute(run.first()) - RANGE_WINDOW_MINUTES), run.first())
                .map(levels::level)
                .summaryStatistics();
        return before.getMax() - before.getMin() + SURGE_CM;
    }
}
