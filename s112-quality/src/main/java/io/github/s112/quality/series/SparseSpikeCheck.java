package io.github.s112.quality.series;

/**
 * Finds spikes among readings that are two or three hours apart. A line between two such readings says little, so the
 * spike is measured from the fitted tide. The crest of a surge is not flagged, because its neighbours are raised too.
 */
final class SparseSpikeCheck {
    /** Readings that are closer together than this are left to the usual test for spikes. */
    private static final int MIN_INTERVAL_MINUTES = 90;

    /** A neighbour that is further away than this cannot show a spike. */
    private static final int MAX_INTERVAL_MINUTES = 190;

    /** A spike must be more than this far from the tide. */
    private static final int MIN_SPIKE_CM = 100;

    /** A spike must be more than this many times as far from the tide as each of its neighbours. */
    private static final int NEIGHBOUR_FACTOR = 4;

    /** A spike must be more than this many times the usual change of the residual between two readings. */
    private static final int NOISE_FACTOR = 6;

    /** The weather's effect on the tide is the median residual over this time before and after a level. */
    private static final double WEATHER_MINUTES = 12.0 * Stretch.MINUTES_PER_HOUR;

    private SparseSpikeCheck() {}

    static void run(Levels levels) {
        for (int i = 1; levels.hasTide() && i + 1 < levels.size(); i++) {
            int longest = Math.max(levels.interval(i), levels.interval(i + 1));
            if (longest >= MIN_INTERVAL_MINUTES && longest <= MAX_INTERVAL_MINUTES && standsOut(levels, i)) {
                levels.flag(i, i, Outcome.GROSS_SPIKE);
            }
        }
    }

    private static boolean standsOut(Levels levels, int index) {
        int minute = levels.minute(index);
        double weather = levels.medianBetween(minute - WEATHER_MINUTES, minute + WEATHER_MINUTES + 1);
        double size = Math.abs(levels.residual(index) - weather);
        return size > MIN_SPIKE_CM
                && size > NEIGHBOUR_FACTOR * Math.abs(levels.residual(index - 1) - weather)
                && size > NEIGHBOUR_FACTOR * Math.abs(levels.residual(index + 1) - weather)
                && size
                        > NOISE_FACTOR
                                * levels.noise(index, index + 1, i -> levels.residual(i) - levels.residual(i - 1));
    }
}
