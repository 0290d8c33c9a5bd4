package io.github.s112.quality.series;

import java.util.stream.IntStream;

/**
 * Finds levels that are far from the tide. A surge and a tsunami can be as far, but are not faults. A surge is
 * recognised because it rises gradually, and a tsunami because it swings both up and down.
 */
final class RangeCheck {
    /** A level further than this from the tide is flagged, unless it looks like a surge or a tsunami. */
    static final int FAR_CM = 250;

    /** No tide is this far from its mean. If no tide was fitted, the limits are wider by this much. */
    static final int MAX_TIDE_CM = 900;

    /** No surge is this high, so a level further than this from the tide is always flagged. */
    static final int IMPOSSIBLE_CM = 1200;

    /** A local norm is the median residual over this time before a level, or over this time after it. */
    private static final int NORM_SPAN_MINUTES = 5 * Stretch.MINUTES_PER_DAY;

    /** A local norm is used only if its first and last readings are more than this far apart. */
    private static final int MIN_NORM_COVER_MINUTES = NORM_SPAN_MINUTES / 2;

    /** Local norms are used for this long before they are computed again. */
    private static final int NORM_REUSE_MINUTES = Stretch.MINUTES_PER_HOUR;

    /** A series with fewer readings than this is not tested for range. */
    private static final int MIN_READINGS = 3;

    /** A reading can show that the water moved gradually only if it is at most this long before or after a run. */
    private static final int MAX_GAP_MINUTES = 3 * Stretch.MINUTES_PER_HOUR;

    /** A gradual change between two readings is smaller than this, plus an allowance for the time between them. */
    private static final int GRADUAL_CM = 50;

    /** The allowance that is added to {@link #GRADUAL_CM} for each hour between the two readings. */
    private static final int GRADUAL_CM_PER_HOUR = 200;

    /** A gradual change is also smaller than this share of the level's distance from the norm. */
    private static final double MAX_GRADUAL_SHARE = 0.7;

    private final Levels levels;
    private final double[] excursions;
    private final int unknownTide;

    private RangeCheck(Levels levels) {
        this.levels = levels;
        unknownTide = levels.hasTide() ? 0 : MAX_TIDE_CM;
        excursions = new double[levels.size()];
        double overall = levels.medianBetween(levels.minute(0), levels.minute(levels.size() - 1) + 1);
        double[] norms = {};
        long normsUntil = Long.MIN_VALUE;
        for (int i = 0; i < excursions.length; i++) {
            excursions[i] = levels.residual(i) - overall;
            if (isFar(i)) {
                if (levels.minute(i) > normsUntil) {
                    norms = localNorms(levels.minute(i));
                    normsUntil = (long) levels.minute(i) + NORM_REUSE_MINUTES;
                }
                for (double norm : norms) {
                    excursions[i] = Math.abs(levels.residual(i) - norm) < Math.abs(excursions[i])
                            ? levels.residual(i) - norm
                            : excursions[i];
                }
            }
        }
    }

    /**
     * Returns the normal heights of the water in the days before a minute and in the days after it. After a step, or
     * while a river is in flood, these differ from the median of the whole stretch.
     */
    private double[] localNorms(int minute) {
        return IntStream.of(minute - NORM_SPAN_MINUTES, minute)
                .filter(from -> levels.indexAt(from + NORM_SPAN_MINUTES) - levels.indexAt(from) > 0
                        && levels.minute(levels.indexAt(from + NORM_SPAN_MINUTES) - 1)
                                        - levels.minute(levels.indexAt(from))
                                > MIN_NORM_COVER_MINUTES)
                .mapToDouble(from -> levels.medianBetween(from, from + NORM_SPAN_MINUTES))
                .toArray();
    }

    static void run(Levels levels) {
        if (levels.size() >= MIN_READINGS) {
            new RangeCheck(levels).flagRuns();
        }
    }

    private boolean isFar(int index) {
        return Math.abs(excursions[index]) > FAR_CM + unknownTide;
    }

    private void flagRuns() {
        for (int first = 0, last = 0; first < levels.size(); first = ++last) {
            if (isFar(first)) {
                int farthest = first;
                while (last + 1 < levels.size() && isFar(last + 1)) {
                    last++;
                    farthest = Math.abs(excursions[last]) > Math.abs(excursions[farthest]) ? last : farthest;
                }
                if (Math.abs(excursions[farthest]) > IMPOSSIBLE_CM + unknownTide
                        || !(isGradual(first, last) || levels.swingsBack(farthest, excursions[farthest]))) {
                    levels.flag(first, last, Outcome.RANGE);
                }
            }
        }
    }

    /**
     * Returns whether the water entered and left a run of far levels gradually. Only a side with a reading near enough
     * in time is checked, and there must be at least one such side.
     */
    private boolean isGradual(int first, int last) {
        boolean hasBefore = first > 0 && levels.minute(first) - levels.minute(first - 1) <= MAX_GAP_MINUTES;
        boolean hasAfter = last + 1 < levels.size() && levels.minute(last + 1) - levels.minute(last) <= MAX_GAP_MINUTES;
        return (hasBefore || hasAfter)
                && (!hasBefore || isNear(first, first - 1))
                && (!hasAfter || isNear(last, last + 1));
    }

    private boolean isNear(int inside, int outside) {
        double hours = Math.abs(levels.minute(inside) - levels.minute(outside)) / (double) Stretch.MINUTES_PER_HOUR;
        return Math.abs(levels.residual(inside) - levels.residual(outside))
                < Math.min(GRADUAL_CM + GRADUAL_CM_PER_HOUR * hours, MAX_GRADUAL_SHARE * Math.abs(excursions[inside]));
    }
}
