package io.github.s112.quality.series;

import java.util.stream.IntStream;

/**
 * Finds bores, so that later tests do not take them for faults. A bore is a sudden rise that comes with tide after
 * tide. The water then falls gradually, and is no higher before the next bore. The levels around a bore are not
 * evaluated.
 */
final class BoreCheck {
    /** A smaller rise between two readings is not taken for a fault, so it need not be found here. */
    private static final int MIN_RISE_CM = 25;

    /** A rise is sudden if it is this many times as fast as the water moved just before it. */
    private static final int SUDDEN_FACTOR = 3;

    /** A bore comes within this time of a whole number of tides after another bore. */
    private static final int TOLERANCE_MINUTES = 90;

    /** Two bores are at most this many tides apart. */
    private static final int MAX_TIDES = 4;

    /** The fitted tide cannot follow the water within this time of a bore. */
    private static final int UNTESTED_MINUTES = 40;

    private BoreCheck() {}

    static void run(Levels levels) {
        int[] sudden = IntStream.range(2, levels.size())
                .filter(i -> isSudden(levels, i))
                .toArray();
        for (int i = 1; i < sudden.length; i++) {
            boolean fallsBack = i + 1 < sudden.length
                    && rise(levels, sudden[i + 1]) < 0
                    && levels.minute(sudden[i + 1]) - levels.minute(sudden[i]) <= UNTESTED_MINUTES;
            if (!fallsBack && areBores(levels, sudden[i - 1], sudden[i])) {
                for (int index : new int[] {sudden[i - 1], sudden[i]}) {
                    levels.flag(
                            levels.indexAt(levels.minute(index) - UNTESTED_MINUTES),
                            levels.indexAt(levels.minute(index) + UNTESTED_MINUTES + 1) - 1,
                            Outcome.NOT_EVALUATED);
                }
            }
        }
    }

    private static int rise(Levels levels, int index) {
        return levels.level(index) - levels.level(index - 1);
    }

    /** Returns whether the water rises or falls suddenly. The fall after a spike counts, though it follows a rise. */
    private static boolean isSudden(Levels levels, int index) {
        int rise = rise(levels, index);
        return Math.abs(rise) > MIN_RISE_CM
                && levels.interval(index) <= UNTESTED_MINUTES
                && (Math.abs(rise) > SUDDEN_FACTOR * Math.abs(rise(levels, index - 1))
                        || (rise < 0 && Math.abs(rise + rise(levels, index - 1)) < -rise / 2));
    }

    private static boolean areBores(Levels levels, int one, int next) {
        int apart = levels.minute(next) - levels.minute(one);
        long tides = Math.round(apart / (double) Stretch.TIDE_MINUTES);
        int smaller = Math.min(rise(levels, one), rise(levels, next));
        if (smaller < 0
                || tides < 1
                || tides > MAX_TIDES
                || Math.abs(apart - tides * Stretch.TIDE_MINUTES) > TOLERANCE_MINUTES) {
            return false;
        }
        // After a change of zero the water stays higher, on both sides of the next jump.
        double before = levels.medianBefore(one - 1, Stretch.TIDE_MINUTES, 0);
        double between = levels.medianBefore(next - 1, Stretch.TIDE_MINUTES, one);
        double after = levels.medianAfter(next, Stretch.TIDE_MINUTES, levels.size() - 1);
        return 2 * (between - before) < smaller && 2 * (after - between) < smaller;
    }
}
