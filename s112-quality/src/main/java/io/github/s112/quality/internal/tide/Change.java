package io.github.s112.quality.internal.tide;

import java.util.ArrayList;
import java.util.List;

/**
 * How far the water moved in about an hour. Such changes show the tide well. A surge or a shift of datum hardly shows
 * in them.
 *
 * @param from the minute at which the change began
 * @param to the minute at which the change ended
 * @param centimetres the rise, which is negative if the water fell
 */
public record Change(double from, double to, double centimetres) {
    /** Levels are averaged over this time, which smooths out waves and seiches. */
    private static final int MEAN_MINUTES = 30;

    /** A change runs from one mean to the first mean that is at least this much later. */
    private static final int MIN_SPAN_MINUTES = 45;

    /** Two means that are further apart than this give no change. */
    private static final int MAX_SPAN_MINUTES = 190;

    /** Averages the levels of each half hour, and returns the changes between these means in order of time. */
    public static List<Change> of(int[] minutes, int[] levels) {
        double[] times = new double[minutes.length];
        double[] means = new double[minutes.length];
        int count = 0;
        for (int from = 0, to = 0; from < minutes.length; from = to, count++) {
            for (; to < minutes.length && minutes[to] - minutes[from] < MEAN_MINUTES; to++) {
                times[count] += minutes[to];
                means[count] += levels[to];
            }
            times[count] /= to - from;
            means[count] /= to - from;
        }
        List<Change> changes = new ArrayList<>();
        for (int from = 0, to = 0; from < count; from++) {
            while (to < count && times[to] - times[from] < MIN_SPAN_MINUTES) {
                to++;
            }
            if (to < count && times[to] - times[from] <= MAX_SPAN_MINUTES) {
                changes.add(new Change(times[from], times[to], means[to] - means[from]));
            }
        }
        return changes;
    }

    /**
     * Returns the rise that the cosine and the sine of each speed would cause in this time, if their amplitudes were 1.
     * The phases count from the minute {@code origin}.
     */
    double[] terms(double[] speeds, double origin) {
        double[] row = new double[2 * speeds.length];
        for (int k = 0; k < speeds.length; k++) {
            double middle = speeds[k] * (middle() - origin);
            double size = 2 * Math.sin(speeds[k] * (to - from) / 2);
            row[2 * k] = -size * Math.sin(middle);
            row[2 * k + 1] = size * Math.cos(middle);
        }
        return row;
    }

    /** Returns the minute halfway through the change. */
    public double middle() {
        return (from + to) / 2;
    }
}
