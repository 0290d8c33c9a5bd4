package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tests water behind a lock, a sill or a barrier. Such water may jump and stand still, so a jump shows a fault only if
 * it leaves the heights at which the water usually is.
 */
final class ControlledWaterCheck {
    /** The usual heights lie between this quantile of the levels and its opposite. */
    private static final double LOWEST_USUAL_QUANTILE = 0.02;

    /** A level is flagged only if it is more than this far outside the usual heights. */
    private static final int MARGIN_CM = 50;

    /** The water reached a level by a jump if it moved more than this since the reading before. */
    private static final int JUMP_CM = 50;

    /** The water may move this much further for each hour between the two readings. */
    private static final int GRADUAL_CM_PER_HOUR = 100;

    private ControlledWaterCheck() {}

    static void run(Levels levels) {
        double[] heights =
                IntStream.range(0, levels.size()).mapToDouble(levels::level).toArray();
        double lowest = Quantiles.of(heights, LOWEST_USUAL_QUANTILE) - MARGIN_CM;
        double highest = Quantiles.of(heights, 1 - LOWEST_USUAL_QUANTILE) + MARGIN_CM;
        IntPredicate isOutside = i -> i < heights.length && (heights[i] < lowest || heights[i] > highest);
        for (int first = 0, last = 0; first < heights.length; first = ++last) {
            if (isOutside.test(first)) {
                while (isOutside.test(last + 1)) {
                    last++;
                }
                if (isJump(levels, first) || isJump(levels, last + 1)) {
                    levels.flag(first, last, Outcome.RANGE);
                }
            }
        }
    }

    private static boolean isJump(Levels levels, int index) {
        return index > 0
                && index < levels.size()
                && Math.abs(levels.level(index) - levels.level(index - 1))
                        > JUMP_CM + GRADUAL_CM_PER_HOUR * (double) levels.interval(index) / Stretch.MINUTES_PER_HOUR;
    }
}
