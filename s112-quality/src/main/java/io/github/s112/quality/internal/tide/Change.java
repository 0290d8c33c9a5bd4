package io.github.s112.quality.internal.tide;

import java.util.ArrayList;
import java.util.List;

/**
 * How far the water moved in about an hour. Changes show the tide, while a surge or a shift of datum hardly shows in them.
 *
 * @param from the minute at which it began
 * @param to the minute at which it ended
 * @param centimetres the rise
 */
public record Change(double from, double to, double centimetres) {
    private static final int HALF_HOUR = 30;
    private static final int SHORTEST = 45;
    private static final int LONGEST = 190;

    /** Returns the change from each half hour's mean, in order. The means smooth out waves and seiches. */
    public static List<Change> of(int[] minutes, int[] levels) {
        double[] times = new double[minutes.length];
        double[] means = new double[minutes.length];
        int count = 0;
        for (int from = 0, to = 0; from < minutes.length; from = to, count++) {
            for (; to < minutes.length && minutes[to] - minutes[from] < HALF_HOUR; to++) {
                times[count] += minutes[to];
                means[count] += levels[to];
            }
            times[count] /= to - from;
            means[count] /= to - from;
        }
        List<Change> changes = new ArrayList<>();
        for (int from = 0, to = 0; from < count; from++) {
            while (to < count && times[to] - times[from] < SHORTEST) {
                to++;
            }
            if (to < count && times[to] - times[from] <= LONGEST) {
                changes.add(new Change(times[from], times[to], means[to] - means[from]));
            }
        }
        return changes;
    }
}
