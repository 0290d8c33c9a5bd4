package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds large spikes that come several at a time. Such spikes hide each other from a test that looks at two neighbours, so these
 * are judged by the line that most levels around them follow. In a tsunami, most levels follow no line.
 */
final class BurstCheck {
    private static final int SMALLEST = 100;
    private static final int WINDOW = 8;
    private static final int FEWEST = 7;
    private static final int NOISES = 12;

    private final Levels levels;

    private BurstCheck(Levels levels) {
        this.levels = levels;
    }

    static void run(Levels levels) {
        BurstCheck check = new BurstCheck(levels);
        BitSet nearJumps = new BitSet();
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(levels.residual(i) - levels.residual(i - 1)) > SMALLEST) {
                nearJumps.set(Math.max(0, i - WINDOW / 2), Math.min(levels.size(), i + WINDOW / 2));
            }
        }
        nearJumps.stream().filter(check::standsOut).forEach(index -> levels.flag(index, index, Outcome.GROSS_SPIKE));
    }

    private boolean standsOut(int index) {
        // Where no tide was taken out, the water follows a line for a shorter time.
        int reach = levels.tide() == null ? Stretch.HOUR : WINDOW * Stretch.HOUR;
        int from = Math.max(index - WINDOW, levels.indexAt(levels.minute(index) - reach));
        int to = Math.min(index + WINDOW + 1, levels.indexAt(levels.minute(index) + reach + 1));
        if (to - from < FEWEST) {
            return false;
        }
        double[] offs = offLine(from, to);
        double off = offs[index - from];
        double noise = Quantiles.median(Arrays.stream(offs).map(Math::abs).toArray());
        // The crest of a hurricane's surge is a single reading in an hourly series.
        double hoursApart = (levels.minute(to - 1) - levels.minute(from)) / 60.0 / (to - from - 1);
        return Math.abs(off) > Math.max(SMALLEST * (1 + hoursApart), NOISES * noise)
                && returnsTo(offs, off, 0, index - from)
                && returnsTo(offs, off, index - from + 1, offs.length)
                && !levels.swingsBack(index, off);
    }

    /** Returns whether the water is back on the line in a range. After a step, it is not. */
    private static boolean returnsTo(double[] offs, double off, int from, int to) {
        return Arrays.stream(offs, from, to).anyMatch(other -> Math.abs(other) < Math.abs(off) / 8);
    }

    /** Returns how far each level in a range is from Siegel's line of repeated medians, which up to half of them cannot move. */
    private double[] offLine(int from, int to) {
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
