package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Change;
import io.github.s112.quality.internal.tide.Quantiles;
import io.github.s112.quality.internal.tide.Tide;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The levels that one test looks at, by index. */
final class Levels {
    /** The noise at a level is judged from this many on each side. */
    private static final int NOISE_WINDOW = 24;

    private final int[] minutes;
    private final int[] levels;
    private final double[] residuals;
    private final int resolution;
    private final @Nullable Tide tide;
    private final ObjIntConsumer<Outcome> flags;

    Levels(int[] minutes, int[] levels, int resolution, @Nullable Tide tide, ObjIntConsumer<Outcome> flags) {
        this.minutes = minutes;
        this.levels = levels;
        this.resolution = resolution;
        this.tide = tide;
        this.flags = flags;
        residuals = new double[levels.length];
        Arrays.setAll(residuals, i -> levels[i] - (tide == null ? 0 : tide.at(minutes[i])));
    }

    int size() {
        return levels.length;
    }

    int minute(int index) {
        return minutes[index];
    }

    int level(int index) {
        return levels[index];
    }

    /** Returns the level less the tide, or the level itself if no tide was fitted. */
    double residual(int index) {
        return residuals[index];
    }

    /** Returns the step in which the levels come. */
    int resolution() {
        return resolution;
    }

    @Nullable
    Tide tide() {
        return tide;
    }

    List<Change> changes() {
        return Change.of(minutes, levels);
    }

    /** Returns the index of the first level at or after a minute, or the size if there is none. */
    int indexAt(double minute) {
        int found = Arrays.binarySearch(minutes, (int) Math.ceil(minute));
        return found >= 0 ? found : -found - 1;
    }

    /** Returns the median residual from one minute until before another. */
    double medianBetween(double from, double to) {
        return Quantiles.median(Arrays.copyOfRange(residuals, indexAt(from), indexAt(to)));
    }

    /**
     * Returns the usual size of some measure before and after the levels from one index to another, whichever is greater. So the
     * first waves of a tsunami are judged by those that follow, and not by the calm before them.
     *
     * @param measure is given each index but the first and the last
     */
    double noise(int from, int to, IntToDoubleFunction measure) {
        return Math.max(usual(from - NOISE_WINDOW, from, measure), usual(to + 1, to + 1 + NOISE_WINDOW, measure));
    }

    private double usual(int from, int to, IntToDoubleFunction measure) {
        double[] sizes = IntStream.range(Math.max(1, from), Math.min(size() - 1, to))
                .mapToDouble(i -> Math.abs(measure.applyAsDouble(i)))
                .toArray();
        // Three quarters of normal noise lie within 1.15 standard deviations.
        return sizes.length < 4 ? 0 : Quantiles.of(sizes, 0.75) / 1.15;
    }

    /** Returns whether the water near a level also swings the other way from it, as in a tsunami or a seiche. A fault seldom does. */
    boolean swingsBack(int index, double excursion) {
        int from = indexAt(minutes[index] - 2.0 * Stretch.HOUR);
        int to = indexAt(minutes[index] + 2.0 * Stretch.HOUR + 1);
        double base = residuals[index] - excursion;
        double middle = medianBetween(minutes[index] - 12.0 * Stretch.HOUR, minutes[index] + 12.0 * Stretch.HOUR);
        double side = Math.signum(excursion);
        double beyond =
                (side > 0 ? Math.min(base, middle) : Math.max(base, middle)) - 0.25 * (residuals[index] - middle);
        return tide != null
                && IntStream.range(from, to)
                                .filter(i -> side * (beyond - residuals[i]) > 0)
                                .count()
                        >= 2;
    }

    /** Flags the levels from one index to another, both included. A level keeps its first flag. */
    void flag(int from, int to, Outcome outcome) {
        for (int i = from; i <= to; i++) {
            flags.accept(outcome, i);
        }
    }
}
