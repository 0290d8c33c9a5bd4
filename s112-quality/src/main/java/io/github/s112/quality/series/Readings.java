package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The levels of a stretch, with their outcomes so far. They are in order of time, and there is at most one for each
 * minute.
 */
final class Readings {
    /** The finest resolution, because the tests use whole centimetres. */
    private static final int MIN_RESOLUTION_CM = 1;

    /** The coarsest resolution, which is that of FI 11 messages. */
    private static final int MAX_RESOLUTION_CM = 10;

    /** The resolution is this quantile of the gaps between the different heights that occur. */
    private static final double RESOLUTION_QUANTILE = 0.25;

    final int[] minutes;
    final int[] levels;
    final int resolution;

    /** The predicted level for each reading, or NaN. */
    final double[] predictions;

    /** The readings that an operator accepted as sound. No test flags them. */
    final BitSet accepted = new BitSet();

    private final Outcome[] outcomes;
    private final @Nullable ZeroChange[] changes;
    private int flagged;

    Readings(int[] minutes, int[] levels, Predictions predicted) {
        this.minutes = minutes;
        this.levels = levels;
        resolution = resolution(levels);
        predictions = new double[minutes.length];
        for (int i = 0; i < minutes.length; i++) {
            OptionalInt prediction = predicted.at(minutes[i]);
            predictions[i] = prediction.isPresent() ? prediction.getAsInt() : Double.NaN;
        }
        outcomes = new Outcome[minutes.length];
        Arrays.fill(outcomes, Outcome.GOOD);
        changes = new ZeroChange[minutes.length];
    }

    /** Estimates the resolution of the levels in centimetres, from the gaps between the heights that occur. */
    private static int resolution(int[] levels) {
        int[] sorted = levels.clone();
        Arrays.sort(sorted);
        double[] gaps = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .toArray();
        if (gaps.length == 0) {
            // All levels are equal. A dead sensor sends zero at any resolution, so zero is no sign of a coarse one.
            return sorted.length > 0 && (sorted[0] % MAX_RESOLUTION_CM != 0 || sorted[0] == 0)
                    ? MIN_RESOLUTION_CM
                    : MAX_RESOLUTION_CM;
        }
        return (int) Math.min(MAX_RESOLUTION_CM, Quantiles.of(gaps, RESOLUTION_QUANTILE));
    }

    /** Flags a reading, unless it was flagged or accepted before. */
    void flag(int place, Outcome outcome, @Nullable ZeroChange change) {
        if (outcomes[place] == Outcome.GOOD && !accepted.get(place)) {
            outcomes[place] = outcome;
            changes[place] = change;
            flagged++;
        }
    }

    int unflaggedCount() {
        return minutes.length - flagged;
    }

    /** Returns the places of the readings that have passed the tests so far. */
    int[] unflagged() {
        int[] places = new int[unflaggedCount()];
        for (int place = 0, count = 0; count < places.length; place++) {
            if (outcomes[place] == Outcome.GOOD) {
                places[count++] = place;
            }
        }
        return places;
    }

    LevelResult result(int place) {
        return new LevelResult(
                outcomes[place],
                changes[place],
                Double.isNaN(predictions[place]) ? OptionalInt.empty() : OptionalInt.of((int) predictions[place]));
    }
}
