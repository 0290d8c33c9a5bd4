package io.github.s112.quality.internal.tide;

/**
 * A fitted tide, as heights above its mean. The heights are computed once and kept in a table, because the tests ask
 * for them often.
 */
public final class Tide {
    /** The time between two heights in the table. Heights between them are interpolated. */
    private static final int STEP_MINUTES = 5;

    /** How far the table reaches before and after the time that was fitted. */
    private static final int MARGIN_MINUTES = 12 * 60;

    /**
     * Subtracted from the table's length to stay just before the last entry, because interpolation needs a next entry.
     */
    private static final double END_CLEARANCE_STEPS = 1.001;

    private final double start;
    private final double[] heights;

    /**
     * Builds the table from a cosine amplitude and a sine amplitude for each speed. The phases count from the minute
     * {@code origin}. The table covers the minutes from {@code first} to {@code last}.
     */
    Tide(double[] speeds, double[] amplitudes, double origin, double first, double last) {
        start = first - MARGIN_MINUTES;
        heights = new double[(int) (last + MARGIN_MINUTES - start) / STEP_MINUTES + 2];
        for (int k = 0; k < speeds.length; k++) {
            double before = wave(speeds[k] * (start - origin - STEP_MINUTES), amplitudes[2 * k], amplitudes[2 * k + 1]);
            double now = wave(speeds[k] * (start - origin), amplitudes[2 * k], amplitudes[2 * k + 1]);
            // Each height of a wave follows from the two before it.
            double factor = 2 * Math.cos(speeds[k] * STEP_MINUTES);
            for (int i = 0; i < heights.length; i++) {
                heights[i] += now;
                double next = factor * now - before;
                before = now;
                now = next;
            }
        }
    }

    private static double wave(double phase, double cosine, double sine) {
        return cosine * Math.cos(phase) + sine * Math.sin(phase);
    }

    /** Returns the height at a minute. Beyond the margin it is the height at the margin. */
    public double at(double minute) {
        double place = Math.max(0, Math.min(heights.length - END_CLEARANCE_STEPS, (minute - start) / STEP_MINUTES));
        int index = (int) place;
        return heights[index] + (place - index) * (heights[index + 1] - heights[index]);
    }

    /** Returns the tide's rise during a change, supposing that the station's clock was {@code ahead} minutes ahead. */
    public double rise(Change change, int ahead) {
        return at(change.to() - ahead) - at(change.from() - ahead);
    }
}
