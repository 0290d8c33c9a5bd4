package io.github.s112.quality.internal.tide;

/** A fitted tide about its mean. It is tabulated once, as it is asked for at many times. */
public final class Tide {
    private static final int STEP = 5;

    /** How far the table reaches beyond what was fitted. */
    private static final int MARGIN = 12 * 60;

    private final double start;
    private final double[] heights;

    /** Takes the amplitudes of the cosine and the sine of each speed, whose phases count from the first minute. */
    Tide(double[] speeds, double[] amplitudes, double first, double last) {
        start = first - MARGIN;
        heights = new double[(int) (last + MARGIN - start) / STEP + 2];
        for (int k = 0; k < speeds.length; k++) {
            double before = wave(speeds[k] * (-MARGIN - STEP), amplitudes[2 * k], amplitudes[2 * k + 1]);
            double now = wave(speeds[k] * -MARGIN, amplitudes[2 * k], amplitudes[2 * k + 1]);
            // Each height of a wave follows from the two before it.
            double factor = 2 * Math.cos(speeds[k] * STEP);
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
        double place = Math.max(0, Math.min(heights.length - 1.001, (minute - start) / STEP));
        int index = (int) place;
        return heights[index] + (place - index) * (heights[index + 1] - heights[index]);
    }

    /** Returns the tide's rise during a change, if the clock that timed that was some minutes ahead. */
    public double rise(Change change, int ahead) {
        return at(change.to() - ahead) - at(change.from() - ahead);
    }
}
