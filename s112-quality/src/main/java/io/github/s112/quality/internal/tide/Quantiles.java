package io.github.s112.quality.internal.tide;

import java.util.Arrays;

/** Order statistics, which a few wild values do not move. */
public final class Quantiles {
    /** Half of the values lie below the median. */
    private static final double MEDIAN_SHARE = 0.5;

    /** This share of the values is nearer to their middle than a large distance. */
    private static final double LARGE_SHARE = 0.93;

    private Quantiles() {}

    /** Returns the value below which a share of the values lies; 0 if there are none. */
    public static double of(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public static double median(double[] values) {
        return of(values, MEDIAN_SHARE);
    }

    /**
     * Returns the distance from a middle that the furthest values have. In a day of levels, those of about two hours.
     */
    public static double largeDistance(double[] values, double middle) {
        return of(Arrays.stream(values).map(value -> Math.abs(value - middle)).toArray(), LARGE_SHARE);
    }
}
