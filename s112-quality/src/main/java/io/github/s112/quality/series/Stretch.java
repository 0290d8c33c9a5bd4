package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import io.github.s112.quality.internal.tide.TidalFit;
import io.github.s112.quality.internal.tide.Tide;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some weeks of one station's levels, in rising time with one to a minute, and what the tests have made of them so far. */
final class Stretch {
    static final int HOUR = 60;
    static final int DAY = 24 * HOUR;

    private final int[] minutes;
    private final int[] levels;
    private final Outcome[] outcomes;
    private final int resolution;
    private @Nullable Tide tide;

    /** Takes outcomes that are {@code GOOD} unless a level is already in doubt, and fills them in. */
    Stretch(int[] minutes, int[] levels, Outcome[] outcomes) {
        this.minutes = minutes;
        this.levels = levels;
        this.outcomes = outcomes;
        resolution = resolution(levels);
    }

    /** Finds the step in which levels come, from the gaps between those that occur. FI 11's 10 cm is the coarsest. */
    private static int resolution(int[] levels) {
        int[] sorted = levels.clone();
        Arrays.sort(sorted);
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .toArray();
        if (gaps.length == 0) {
            // Zero is what a dead sensor sends, whatever its steps.

            return sorted.length > 0 && (sorted[0] % 10 != 0 || sorted[0] == 0) ? 1 : 10;
        }
        return (int) Math.min(10, Quantiles.of(gaps, 0.25));
    }

    /** Runs the tests. Each sees only the levels that the earlier ones let pass. Without sure times, no tide is fitted. */
    void test(boolean timesAreSure) {
        if (timesAreSure) {
            fitTide();
        }
        Levels all = unflagged();
        StuckCheck.run(all);
        if (timesAreSure && unflagged().size() < 0.99 * all.size()) {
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
