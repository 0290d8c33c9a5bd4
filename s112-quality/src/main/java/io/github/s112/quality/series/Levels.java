package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Change;
import io.github.s112.quality.internal.tide.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The levels that one test looks at, by index. */
final class Levels {
    /** The noise at a level is measured over this many readings on each side. */
    private static final int NOISE_WINDOW_READINGS = 24;

    /** With fewer readings than this on one side, the noise of that side counts as 0. */
    private static final int MIN_NOISE_READINGS = 4;

    /** Noise is measured at this quantile, which a few wild values do not move. */
    private static final double NOISE_QUANTILE = 0.75;

    /** Three quarters of normally distributed noise lie within this many standard deviations. */
    static final double NOISE_QUANTILE_SIGMAS = 1.15;

    /** A swing in the opposite direction is looked for this long before and after a level. */
    private static final double SWING_WINDOW_MINUTES = 2.0 * Stretch.MINUTES_PER_HOUR;

    /** The normal height of the water is the median residual over this time before and after a level. */
    private static final double SWING_MEDIAN_MINUTES = 12.0 * Stretch.MINUTES_PER_HOUR;

    /** The opposite swing must be larger than this share of the level's own distance from the normal height. */
    private static final double MIN_SWING_SHARE = 0.25;

    /** At least this many readings must show the opposite swing. */
    private static final int MIN_SWING_READINGS = 2;

    private final Readings readings;
    private final int[] places;
    private final int[] minutes;
    private final int[] levels;
    private final double[] residuals;
    private final boolean hasTide;

    /**
     * Creates a view of some readings.
     *
     * @param places which of the readings are in the view
     * @param tide the height of the tide for each of all the readings, or null if no tide is known
     */
    Levels(Readings readings, int[] places, double @Nullable [] tide) {
        this.readings = readings;
        this.places = places;
        hasTide = tide != null;
        minutes = new int[places.length];
        levels = new int[places.length];
        residuals = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            minutes[i] = readings.minutes[places[i]];
            levels[i] = readings.levels[places[i]];
            residuals[i] = levels[i] - (tide == null ? 0 : tide[places[i]]);
        }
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

    /** Returns the residual: the level minus the tide, or the level itself if no tide was fitted. */
    double residual(int index) {
        return residuals[index];
    }

    /** Returns the resolution of the levels in centimetres, such as 10 for levels that are rounded to 0.1 m. */
    int resolution() {
        return readings.resolution;
    }

    boolean hasTide() {
        return hasTide;
    }

    /** Returns whether an operator accepted the level as sound. */
    boolean isAccepted(int index) {
        return readings.accepted.get(places[index]);
    }

    /** Returns the minutes since the previous level. */
    int interval(int index) {
        return minutes[index] - minutes[index - 1];
    }

    List<Change> changes() {
        return Change.of(minutes, levels);
    }

    /** Returns the index of the first level at or after a minute, or the size if there is none. */
    int indexAt(double minute) {
        int found = Arrays.binarySearch(minutes, (int) Math.ceil(minute));
        return found >= 0 ? found : -found - 1;
    }

    /** Returns the median residual from the minute {@code from}, included, to the minute {@code to}, excluded. */
    double medianBetween(double from, double to) {
        return Quantiles.median(Arrays.copyOfRange(residuals, indexAt(from), indexAt(to)));
    }

    /** Returns the median residual from an index on, for at most some minutes and up to the index {@code last}. */
    double medianAfter(int index, int minutesOn, int last) {
        int end = Math.min(last + 1, indexAt(minutes[index] + (double) minutesOn));
        return Quantiles.median(Arrays.copyOfRange(residuals, index, Math.max(index + 1, end)));
    }

    /** Returns the median residual up to an index, for at most some minutes and from the index {@code first}. */
    double medianBefore(int index, int minutesBack, int first) {
        int start = Math.max(first, indexAt(minutes[index] - (double) minutesBack + 1));
        return Quantiles.median(Arrays.copyOfRange(residuals, Math.min(index, start), index + 1));
    }

    /**
     * Returns the noise around the levels from one index to another. The usual size of a measure is found before these
     * levels and after them, and the greater of the two is the noise. So the first waves of a tsunami are judged by the
     * waves that follow, and not by the calm water before them.
     *
     * @param measure gives the value at an index; it is never called for the first or the last level of the series
     */
    double noise(int from, int to, IntToDoubleFunction measure) {
        return Math.max(
                usual(from - NOISE_WINDOW_READINGS, from, measure),
                usual(to + 1, to + 1 + NOISE_WINDOW_READINGS, measure));
    }

    private double usual(int from, int to, IntToDoubleFunction measure) {
        double[] sizes = IntStream.range(Math.max(1, from), Math.min(size() - 1, to))
                .mapToDouble(measure)
                .toArray();
        return sizes.length < MIN_NOISE_READINGS ? 0 : deviation(sizes);
    }

    /** Returns the standard deviation of values about zero. A few wild values do not move it. */
    static double deviation(double[] values) {
        return Quantiles.of(Arrays.stream(values).map(Math::abs).toArray(), NOISE_QUANTILE) / NOISE_QUANTILE_SIGMAS;
    }

    /**
     * Returns whether the water near a level also swings in the opposite direction. A tsunami or a seiche does so, but
     * a fault seldom does. The answer is always false if no tide was fitted.
     */
    boolean swingsBack(int index, double excursion) {
        int from = indexAt(minutes[index] - SWING_WINDOW_MINUTES);
        int to = indexAt(minutes[index] + SWING_WINDOW_MINUTES + 1);
        double base = residuals[index] - excursion;
        double middle = medianBetween(minutes[index] - SWING_MEDIAN_MINUTES, minutes[index] + SWING_MEDIAN_MINUTES);
        double side = Math.signum(excursion);
        double beyond = (side > 0 ? Math.min(base, middle) : Math.max(base, middle))
                - MIN_SWING_SHARE * (residuals[index] - middle);
        return hasTide
                && IntStream.range(from, to)
                                .filter(i -> side * (beyond - residuals[i]) > 0)
                                .count()
                        >= MIN_SWING_READINGS;
    }

    /** Flags the levels from one index to another, both included. A level keeps its first flag. */
    void flag(int from, int to, Outcome outcome) {
        flag(from, to, outcome, null);
    }

    /** Flags levels in the same way, and records the change of zero that is the cause. */
    void flag(int from, int to, Outcome outcome, @Nullable ZeroChange change) {
        for (int i = from; i <= to; i++) {
            readings.flag(places[i], outcome, change);
        }
    }
}
