package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import io.github.s112.quality.internal.tide.TidalFit;
import io.github.s112.quality.internal.tide.Tide;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some weeks of one station's levels, with their test outcomes so far. The levels are in order of time, and there is at
 * most one for each minute.
 */
final class Stretch {
    /** Converts hours to minutes, which are the unit of all times in the tests. */
    static final int MINUTES_PER_HOUR = 60;

    /** Converts days to minutes. */
    static final int MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR;

    /** The finest resolution, because the tests use whole centimetres. */
    private static final int MIN_RESOLUTION_CM = 1;

    /** The coarsest resolution, which is that of FI 11 messages. */
    private static final int MAX_RESOLUTION_CM = 10;

    /** The resolution is this quantile of the gaps between the different heights that occur. */
    private static final double RESOLUTION_QUANTILE = 0.25;

    /** The tide is fitted again if less than this share of the levels passes the test for a stuck sensor. */
    private static final double REFIT_BELOW_SHARE = 0.99;

    private final int[] minutes;
    private final int[] levels;
    private final Outcome[] outcomes;
    private final int resolution;
    private @Nullable Tide tide;

    /**
     * Creates a stretch whose tests write their results into {@code outcomes}. The caller sets each outcome to {@code
     * GOOD}, unless that level is already in doubt.
     */
    Stretch(int[] minutes, int[] levels, Outcome[] outcomes) {
        this.minutes = minutes;
        this.levels = levels;
        this.outcomes = outcomes;
        resolution = resolution(levels);
    }

    /** Estimates the resolution of the levels in centimetres, from the gaps between the heights that occur. */
    private static int resolution(int[] levels) {
        int[] sorted = levels.clone();
        Arrays.sort(sorted);
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .toArray();
        if (gaps.length == 0) {
            // All levels are equal. A dead sensor sends zero at any resolution, so zero is no sign of a coarse one.
            return sorted.length > 0 && (sorted[0] % MAX_RESOLUTION_CM != 0 || sorted[0] == 0)
                    ? MIN_RESOLUTION_CM
                    : MAX_RESOLUTION_CM;
        }
        return (int) Math.min(MAX_RESOLUTION_CM, Quantiles.of(gaps, RESOLUTION_QUANTILE));
    }

    /**
     * Runs the tests. Each test sees only the levels that passed the earlier tests. A tide is fitted only if {@code
     * timesAreSure} is true.
     */
    void test(boolean timesAreSure) {
        if (timesAreSure) {
            fitTide();
        }
        Levels all = unflagged();
        StuckCheck.run(all);
        if (timesAreSure && unflagged().size() < REFIT_BELOW_SHARE * all.size()) {
            fitTide();
        }
        if (TideCheck.run(unflagged())) {
            fitTide();
        }
        RangeCheck.run(unflagged());
        BurstCheck.run(unflagged());
        SpikeCheck.run(unflagged());
        Levels rest = unflagged();
        StepCheck.run(rest);
        SpikeCheck.markUntested(rest);
        StuckCheck.markUntested(rest);
    }

    private void fitTide() {
        tide = TidalFit.of(unflagged().changes());
    }

    private Levels unflagged() {
        int[] places = IntStream.range(0, outcomes.length)
                .filter(i -> outcomes[i] == Outcome.GOOD)
                .toArray();
        return new Levels(
                Arrays.stream(places).map(i -> minutes[i]).toArray(),
                Arrays.stream(places).map(i -> levels[i]).toArray(),
                resolution,
                tide,
                (outcome, index) -> {
                    if (outcomes[places[index]] == Outcome.GOOD) {
                        outcomes[places[index]] = outcome;
                    }
                });
    }
}
