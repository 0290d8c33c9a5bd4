package io.github.s112.quality.internal.tide;

import java.util.ArrayList;
import java.util.List;

/** The speeds of the tide's constituents, which are sums of a few astronomical ones. */
final class Constituents {
    /**
     * The four basic speeds. They are the turning of the earth relative to the moon, and the orbits of the moon, the
     * sun and the moon's perigee.
     */
    private static final double[] ASTRONOMICAL_DEGREES_PER_HOUR = {14.4920521, 0.5490165, 0.0410686, 0.0046418};

    /** Two constituents can be told apart once one has gained this part of a turn on the other. */
    private static final double MIN_SEPARATION_TURNS = 0.5;

    /**
     * Samples can follow a constituent only if it advances less than half a turn between them. This is just below that.
     */
    private static final double MAX_RADIANS_PER_SAMPLE = 0.9 * Math.PI;

    /** Converts a speed per hour to a speed per minute. */
    private static final int MINUTES_PER_HOUR = 60;

    /**
     * For each constituent, the multiple of each astronomical speed that it contains. The larger constituents come
     * first, because the earlier one is kept when two speeds are too close to tell apart.
     */
    private static final int[][] MULTIPLES = {
        {2, 0, 0, 0}, // M2
        {1, 1, 0, 0}, // K1
        {4, 0, 0, 0}, // M4
        {6, 0, 0, 0}, // M6
        {8, 0, 0, 0}, // M8
        {10, 0, 0, 0}, // M10
        {2, 2, -2, 0}, // S2
        {1, -1, 0, 0}, // O1
        {2, -1, 0, 1}, // N2
        {4, 2, -2, 0}, // MS4
        {6, 2, -2, 0}, // 2MS6
        {3, 1, 0, 0}, // MK3
        {3, -1, 0, 0}, // MO3
        {5, 1, 0, 0}, // 2MK5
        {5, -1, 0, 0}, // 2MO5
        {8, 2, -2, 0}, // 3MS8
        {10, 2, -2, 0}, // 4MS10
        {2, -2, 2, 0}, // MU2
        {2, 1, 0, -1}, // L2
        {1, -2, 0, 1}, // Q1
        {4, -1, 0, 1}, // MN4
        {6, -1, 0, 1}, // 2MN6
        {2, 2, 0, 0}, // K2
        {1, 1, -2, 0}, // P1
        {2, -1, 2, -1}, // NU2
        {2, 4, -4, 0}, // 2SM2
        {4, -2, 2, 0}, // 3MS4
        {4, 4, -4, 0}, // S4
        {6, 4, -4, 0}, // 2SM6
        {6, -2, 2, 0}, // 4MS6
        {8, 4, -4, 0}, // 2(MS)8
        {8, -1, 0, 1}, // 3MN8
        {2, -3, 2, 1}, // MNS2
        {2, 3, -2, -1}, // MSN2
        {1, 2, 0, -1}, // J1
        {1, 0, 0, 1}, // NO1
        {1, 3, 0, 0}, // OO1
        {3, 0, 0, 0}, // M3
        {3, 3, -2, 0}, // SK3
        {4, 1, -2, 1}, // SN4
        {6, 1, -2, 1}, // MSN6
        {8, 1, -2, 1}, // 2MSN8
        {7, 1, 0, 0}, // 3MK7
        {12, 2, -2, 0} // 5MS12
    };

    private Constituents() {}

    /**
     * Returns the speeds of the constituents that can be fitted, in radians a minute.
     *
     * @param span the length of the series in minutes; a longer series can tell closer speeds apart
     * @param interval the minutes between samples; a constituent that is too fast for the samples is left out
     */
    static double[] within(double span, double interval) {
        double nearest = 2 * Math.PI * MIN_SEPARATION_TURNS / span;
        List<Double> speeds = new ArrayList<>();
        for (int[] multiples : MULTIPLES) {
            double speed = speed(multiples);
            if (speed * interval < MAX_RADIANS_PER_SAMPLE
                    && speeds.stream().allMatch(other -> Math.abs(other - speed) >= nearest)) {
                speeds.add(speed);
            }
        }
        return speeds.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the speed, in radians a minute, of a constituent with the given multiples of the four basic speeds. */
    static double speed(int... multiples) {
        double degrees = 0;
        for (int i = 0; i < multiples.length; i++) {
            degrees += multiples[i] * ASTRONOMICAL_DEGREES_PER_HOUR[i];
        }
        return Math.toRadians(degrees) / MINUTES_PER_HOUR;
    }
}
