package io.github.s112.quality.series;

import java.util.stream.IntStream;

/**
 * A quick change in the height of the levels, which the tide does not explain.
 *
 * @param first the index of the first level that the change affects
 * @param settled the index of the first level at the new height; it equals {@code first} if the change came at once
 * @param size in centimetres, and negative for a fall
 */
record Jump(int first, int settled, double size) {
    /** Two jumps cancel if their sum is smaller than this share of the first. */
    private static final double CANCEL_SHARE = 0.3;

    /** A jump lasts if the levels on its two sides still differ by more than this share of it. */
    private static final double LASTING_SHARE = 0.55;

    /** They must also differ by more than this, which the weather often does. */
    private static final int MIN_LASTING_CM = 25;

    /** Returns whether this jump undoes a change of the given size. */
    boolean cancels(double change) {
        return Math.abs(change + size) < CANCEL_SHARE * Math.abs(change);
    }

    /**
     * Returns whether the levels are still at their new height over each of some spans of minutes.
     *
     * @param from the index of the earliest level to look at
     * @param to the index of the latest level to look at
     */
    boolean lasts(Levels levels, int from, int to, int... spans) {
        return IntStream.of(spans)
                .mapToDouble(span -> levels.medianAfter(settled, span, to) - levels.medianBefore(first - 1, span, from))
                .allMatch(change -> change / size > LASTING_SHARE && Math.abs(change) > MIN_LASTING_CM);
    }
}
