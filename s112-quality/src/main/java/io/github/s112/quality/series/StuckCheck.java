package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Finds runs of equal levels that the water did not make. Equal levels alone prove nothing: they are normal at slack water. */
final class StuckCheck {
    private static final int SHORTEST = 50;
    private static final int UNUSUAL = 90;
    private static final int TIDE_MOVED = 15;
    private static final int SURGE = 50;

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
                    && levels.minute(last + 1) - levels.minute(last) <= 3 * Stretch.HOUR) {
                last++;
            }
            runs.add(new Run(first, last, levels.minute(last) - levels.minute(first)));
        }
    }

    static void run(Levels levels) {
        new StuckCheck(levels).flagRuns();
    }

    /** A level that stands still through a whole tide may be a lake's, or a dead sensor's. Nothing tells which. */
    static void markUntested(Levels levels) {
        new StuckCheck(levels)
                .runs.stream()
                        .filter(run -> run.minutes() > 13 * Stretch.HOUR)
                        .forEach(run -> levels.flag(run.first(), run.last(), Outcome.NOT_EVALUATED));
    }

    /** The first level of a run was still measured, unless the series leaps to it. */
    private boolean wasMeasured(int first) {
        return first == 0 || Math.abs(levels.residual(first) - levels.residual(first - 1)) <= SURGE;
    }

    private void flagRuns() {
        boolean seldomRepeats = seldomRepeats();
        for (Run run : runs) {
            if (run.minutes() >= SHORTEST
                    && run.count() >= 4
                    && (tideMoved(run)
                            || endsInAJump(run)
                            || (seldomRepeats && run.minutes() >= UNUSUAL && run.count() >= 7)
                            || (levels.resolution() <= 2 && run.minutes() > 25 * Stretch.HOUR))) {
                levels.flag(run.first() + (wasMeasured(run.first()) ? 1 : 0), run.last(), Outcome.STUCK);
            }
        }
    }

    /** Returns whether all runs are short, but for one in a hundred and one more. */
    private boolean seldomRepeats() {
        long longer = runs.stream()
                .filter(run -> run.count() > 2 && run.minutes() > UNUSUAL / 3)
                .count();
        return levels.resolution() <= 2 && runs.size() >= 20 && longer <= 1 + runs.size() / 100;
    }

    private boolean tideMoved(Run run) {
        DoubleSummaryStatistics residuals = IntStream.rangeClosed(run.first(), run.last())
                .mapToDouble(levels::residual)
                .summaryStatistics();
        double moved = residuals.getMax() - residuals.getMin();
        return moved > TIDE_MOVED + 2 * levels.resolution() && moved > 3 * missedNearby(run);
    }

    /** Returns by how much the fit usually misses the movement of the water in so long a time, in the days around a run. */
    private double missedNearby(Run run) {
        int apart =
                levels.indexAt(levels.minute(run.first()) + Math.min(run.minutes(), 6 * Stretch.HOUR)) - run.first();
        int from = levels.indexAt(levels.minute(run.first()) - Stretch.DAY);
        int to = levels.indexAt(levels.minute(run.last()) + Stretch.DAY) - apart;
        return Quantiles.of(
                IntStream.range(from, to)
                        .filter(i -> i + apart <= run.first() || i > run.last())
                        .mapToDouble(i -> Math.abs(levels.residual(i + apart) - levels.residual(i)))
                        .toArray(),
                0.75);
    }

    /** A sensor that comes free jumps to where the water has gone, and stays there. This shows even in a weak tide. */
    private boolean endsInAJump(Run run) {
        int last = run.last();
        if (last + 4 >= levels.size()) {
            return false;
        }
        double interval = levels.minute(last + 1) - levels.minute(last);
        double side = Math.signum(levels.level(last + 1) - levels.level(last));
        double jump = Double.MAX_VALUE;
        double[] rates = new double[3];
        for (int i = 0; i < rates.length; i++) {
            jump = Math.min(jump, side * (levels.level(last + 1 + i) - levels.level(last)));
            rates[i] = Math.abs(levels.level(last + 2 + i) - levels.level(last + 1 + i))
                    / (double) (levels.minute(last + 2 + i) - levels.minute(last + 1 + i));
        }
        return 6 * interval <= run.minutes()
                && jump >= 3 * Math.max(levels.resolution(), interval * Quantiles.median(rates))
                && jump <= reach(run);
    }

    /** Returns how far the water can have gone during a run, by its range on the day before. A longer jump is a fault of its own. */
    private int reach(Run run) {
        IntSummaryStatistics before = IntStream.rangeClosed(
                        levels.indexAt(levels.minute(run.first()) - Stretch.DAY), run.first())
                .map(levels::level)
                .summaryStatistics();
        return before.getMax() - before.getMin() + SURGE;
    }
}
