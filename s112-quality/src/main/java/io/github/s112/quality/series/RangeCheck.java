package io.github.s112.quality.series;

import java.util.stream.IntStream;

/** Finds levels far from the tide. A surge is as far, but gets there by degrees, and a tsunami swings both ways. */
final class RangeCheck {
    private static final int FAR = 250;

    /** No tide is this far from its mean. */
    private static final int LARGEST_TIDE = 900;

    /** No surge is this high. */
    private static final int IMPOSSIBLE = 1200;

    private static final int NORM_SPAN = 5 * Stretch.DAY;

    private final Levels levels;
    private final double[] excursions;
    private final int unknownTide;

    private RangeCheck(Levels levels) {
        this.levels = levels;
        unknownTide = levels.tide() == null ? LARGEST_TIDE : 0;
        excursions = new double[levels.size()];
        double overall = levels.medianBetween(levels.minute(0), levels.minute(levels.size() - 1) + 1);
        double[] norms = {};
        long normsUntil = Long.MIN_VALUE;
        for (int i = 0; i < excursions.length; i++) {
            excursions[i] = levels.residual(i) - overall;
            if (isFar(i)) {
                if (levels.minute(i) > normsUntil) {
                    norms = localNorms(levels.minute(i));
                    normsUntil = (long) levels.minute(i) + Stretch.HOUR;
                }
                for (double norm : norms) {
                    excursions[i] = Math.abs(levels.residual(i) - norm) < Math.abs(excursions[i])
                            ? levels.residual(i) - norm
                            : excursions[i];
                }
            }
        }
    }

    /** After a step, or in a river's flood, the norm is where the water stood in the days before a minute, or in those after it. */
    private double[] localNorms(int minute) {
        return IntStream.of(minute - NORM_SPAN, minute)
                .filter(from -> levels.indexAt(from + NORM_SPAN) - levels.indexAt(from) > 0
                        && levels.minute(levels.indexAt(from + NORM_SPAN) - 1) - levels.minute(levels.indexAt(from))
                                > NORM_SPAN / 2)
                .mapToDouble(from -> levels.medianBetween(from, from + NORM_SPAN))
                .toArray();
    }

    static void run(Levels levels) {
        if (levels.size() >= 3) {
            new RangeCheck(levels).flagRuns();
        }
    }

    private boolean isFar(int index) {
        return Math.abs(excursions[index]) > FAR + unknownTide;
    }

    private void flagRuns() {
        for (int first = 0, last = 0; first < levels.size(); first = ++last) {
            if (isFar(first)) {
                int farthest = first;
                while (last + 1 < levels.size() && isFar(last + 1)) {
                    last++;
                    farthest = Math.abs(excursions[last]) > Math.abs(excursions[farthest]) ? last : farthest;
                }
                if (Math.abs(excursions[farthest]) > IMPOSSIBLE + unknownTide
                        || !(isGradual(first, last) || levels.swingsBack(farthest, excursions[farthest]))) {
                    levels.flag(first, last, Outcome.RANGE);
                }
            }
        }
    }

    /** Returns whether the run has a neighbour in time, and the water came from or went to each such by degrees. */
    private boolean isGradual(int first, int last) {
        boolean hasBefore = first > 0 && levels.minute(first) - levels.minute(first - 1) <= 3 * Stretch.HOUR;
        boolean hasAfter =
                last + 1 < levels.size() && levels.minute(last + 1) - levels.minute(last) <= 3 * Stretch.HOUR;
        return (hasBefore || hasAfter)
                && (!hasBefore || isNear(first, first - 1))
                && (!hasAfter || isNear(last, last + 1));
    }

    private boolean isNear(int inside, int outside) {
        double hours = Math.abs(levels.minute(inside) - levels.minute(outside)) / 60.0;
        return Math.abs(levels.residual(inside) - levels.residual(outside))
                < Math.min(50 + 200 * hours, 0.7 * Math.abs(excursions[inside]));
    }
}
