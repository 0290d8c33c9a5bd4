package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds large spikes that come several at a time. Such spikes hide each other from a test that looks at only two
 * neighbours. So this test compares each level with the line that most levels around it follow. In a tsunami, most
 * levels follow no line.
 */
final class BurstCheck {
    /** A spike must be further than this from the line. The limit grows by as much for each hour between readings. */
    private static final int MIN_SPIKE_CM = 100;

    /** The line is fitted to at most this many readings on each side of a level. */
    private static final int WINDOW_READINGS = 8;

    /** Only this many readings on each side of a jump of more than {@link #MIN_SPIKE_CM} are tested. */
    private static final int NEAR_JUMP_READINGS = WINDOW_READINGS / 2;

    /** A level is not tested if the line would have fewer readings than this. */
    private static final int MIN_READINGS = 7;

    /** If a tide was fitted, the line uses readings up to this long before and after a level. */
    private static final int REACH_WITH_TIDE_MINUTES = WINDOW_READINGS * Stretch.MINUTES_PER_HOUR;

    /** The reach if no tide was fitted. The residuals then follow a straight line for a shorter time. */
    private static final int REACH_WITHOUT_TIDE_MINUTES = Stretch.MINUTES_PER_HOUR;

    /** A spike must be more than this many times the median distance of the readings from the line. */
    private static final int NOISE_FACTOR = 12;

    /** A reading is back on the line if the spike is more than this many times as far from the line. */
    private static final int RETURN_FACTOR = 8;

    private final Levels levels;

    private BurstCheck(Levels levels) {
        this.levels = levels;
    }

    static void run(Levels levels) {
        BurstCheck check = new BurstCheck(levels);
        BitSet nearJumps = new BitSet();
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(levels.residual(i) - levels.residual(i - 1)) > MIN_SPIKE_CM) {
                nearJumps.set(Math.max(0, i - NEAR_JUMP_READINGS), Math.min(levels.size(), i + NEAR_JUMP_READINGS));
            }
        }
        nearJumps.stream().filter(check::standsOut).forEach(index -> levels.flag(index, index, Outcome.GROSS_SPIKE));
    }

    private boolean standsOut(int index) {
        int reach = levels.hasTide() ? REACH_WITH_TIDE_MINUTES : REACH_WITHOUT_TIDE_MINUTES;
        int from = Math.max(index - WINDOW_READINGS, levels.indexAt(levels.minute(index) - reach));
        int to = Math.min(index + WINDOW_READINGS + 1, levels.indexAt(levels.minute(index) + reach + 1));
        if (to - from < MIN_READINGS) {
            return false;
        }
        double[] offs = distancesFromLine(from, to);
        double off = offs[index - from];
        double noise = Quantiles.median(Arrays.stream(offs).map(Math::abs).toArray());
        // In an hourly series, the crest of a hurricane's surge is a single reading. So the limit grows with the time
        // between readings.
        double hoursApart =
                (levels.minute(to - 1) - levels.minute(from)) / (double) Stretch.MINUTES_PER_HOUR / (to - from - 1);
        return Math.abs(off) > Math.max(MIN_SPIKE_CM * (1 + hoursApart), NOISE_FACTOR * noise)
                && returnsTo(offs, off, 0, index - from)
                && returnsTo(offs, off, index - from + 1, offs.length)
                && !levels.swingsBack(index, off);
    }

    /** Returns whether any reading in a range of indexes is back on the line. After a step, none is. */
    private static boolean returnsTo(double[] offs, double off, int from, int to) {
        return Arrays.stream(offs, from, to).anyMatch(other -> Math.abs(other) < Math.abs(off) / RETURN_FACTOR);
    }

    /**
     * Returns how far each level in a range is from a line that is fitted by Siegel's repeated medians. Up to half of
     * the levels can be wrong without moving that line.
     */
    private double[] distancesFromLine(int from, int to) {
        double slope = Quantiles.median(IntStream.range(from, to)
                .mapToDouble(one -> Quantiles.median(IntStream.range(from, to)
                        .filter(other -> other != one)
                        .mapToDouble(other -> (levels.residual(other) - levels.residual(one))
                                / (levels.minute(other) - levels.minute(one)))
                        .toArray()))
                .toArray());
        double[] heights = IntStream.range(from, to)
                .mapToDouble(i -> levels.residual(i) - slope * (levels.minute(i) - levels.minute(from)))
                .toArray();
        double middle = Quantiles.median(heights);
        return Arrays.stream(heights).map(height -> height - middle).toArray();
    }
}
