package io.github.s112.gis.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the high and low waters in a line of levels. They are picked from the readings, and nothing is predicted.
 * Highs and lows alternate. Where the readings cannot show one, the result says so.
 */
final class Tides {
    /** The water must turn by this much, or the turn may be only the noise of the sensor. */
    private static final int MIN_TURN_CM = 10;

    /** A rise or fall that takes no longer than this is a ripple on a larger one. */
    private static final int RIPPLE_MINUTES = 90;

    /** The longest that the small rise or fall in the middle of a double low or high water may take. */
    private static final int DOUBLE_MINUTES = 210;

    /** A gap of this length hides at most 1% of the tide's amplitude, so it does not hide a turn. */
    private static final int BRIDGED_MINUTES = 30;

    /** A longer gap may hide a turn of which the readings show no sign. */
    private static final int LONG_GAP_MINUTES = 180;

    /** Levels are averaged over this long on both sides, and then once more. That lowers a tide by only 2%. */
    private static final int SMOOTHING_MINUTES = 30;

    /** A turn needs readings for this long on both sides. */
    private static final int COVER_MINUTES = 60;

    /** Readings that are further apart than these do not show the height of a turn. */
    private static final int MAX_INTERVAL_MINUTES = 60;

    private static final int MAX_THINNED_SPAN_MINUTES = 128;

    private final Series levels;

    /** The levels with short waves, such as a seiche, averaged out. They show when the tide turns, but not how high. */
    private final int[] smoothed;

    /** The page's script knows these by their order. */
    enum Kind {
        HIGH,
        LOW,
        MISSING_HIGH,
        MISSING_LOW,
        /** A long gap, which may hide any number of turns. */
        GAP
    }

    /**
     * A high or low water, or a time in which one is missing.
     *
     * @param from the minute of the turn, or the last minute with a level before the gap
     * @param to the same minute, or the first minute with a level after the gap
     * @param level the level of the turn in centimetres, or 0 if the turn is missing
     */
    record Turn(Kind kind, int from, int to, int level) {}

    private Tides(Series levels) {
        this.levels = levels;
        smoothed = averaged(
                averaged(IntStream.range(0, levels.size()).map(levels::value).toArray()));
    }

    private int[] averaged(int[] values) {
        int[] means = new int[values.length];
        long sum = 0;
        for (int point = 0, from = 0, to = 0; point < values.length; point++) {
            for (; to < values.length && minutesBetween(point, to) <= SMOOTHING_MINUTES; to++) {
                sum += values[to];
            }
            for (; minutesBetween(from, point) > SMOOTHING_MINUTES; from++) {
                sum -= values[from];
            }
            means[point] = (int) Math.round((double) sum / (to - from));
        }
        return means;
    }

    /**
     * Returns the turns of sorted levels in the order of time. The list is empty if no high or low water can be given.
     *
     * @param start the first minute of the chart, which may have a flagged level; {@code end} is its last minute
     */
    static List<Turn> of(Series levels, int start, int end) {
        if (levels.span() > MAX_THINNED_SPAN_MINUTES) {
            return List.of();
        }
        Tides tides = new Tides(levels);
        List<Turn> turns = new ArrayList<>();
        tides.addIfLongGap(start, levels.minute(0), turns);
        int first = 0;
        for (int next = 1; next < levels.size(); next++) {
            if (tides.isLongGap(levels.minute(next - 1), levels.minute(next))) {
                tides.addStretch(first, next - 1, turns);
                tides.addIfLongGap(levels.minute(next - 1), levels.minute(next), turns);
                first = next;
            }
        }
        tides.addStretch(first, levels.size() - 1, turns);
        tides.addIfLongGap(levels.minute(levels.size() - 1), end, turns);
        return turns.stream().anyMatch(turn -> turn.kind() == Kind.HIGH || turn.kind() == Kind.LOW) ? turns : List.of();
    }

    private boolean isLongGap(int from, int to) {
        return to - from > Math.max(LONG_GAP_MINUTES, 2 * levels.span());
    }

    private void addIfLongGap(int from, int to, List<Turn> turns) {
        if (isLongGap(from, to)) {
            turns.add(new Turn(Kind.GAP, from, to, 0));
        }
    }

    /** Adds the turns between two points that have no long gap between them. */
    private void addStretch(int first, int last, List<Turn> turns) {
        List<Integer> corners = corners(first, last);
        // The first and the last corner are only where the readings start and end.
        for (int i = 1; i < corners.size() - 1; i++) {
            int point = corners.get(i);
            if (minutesBetween(first, point) >= COVER_MINUTES && minutesBetween(point, last) >= COVER_MINUTES) {
                turns.add(turn(point, corners.get(i - 1), corners.get(i + 1)));
            }
        }
    }

    /** Returns the points at which the water changes its direction. They are high and low in turn. */
    private List<Integer> corners(int first, int last) {
        List<Integer> corners = new ArrayList<>();
        int highest = first;
        int lowest = first;
        int direction = 0;
        for (int point = first + 1; point <= last; point++) {
            int level = smoothed[point];
            highest = level > smoothed[highest] ? point : highest;
            lowest = level < smoothed[lowest] ? point : lowest;
            if (direction >= 0 && smoothed[highest] - level >= MIN_TURN_CM) {
                addCorner(corners, highest);
                direction = -1;
                lowest = point;
            } else if (direction <= 0 && level - smoothed[lowest] >= MIN_TURN_CM) {
                addCorner(corners, lowest);
                direction = 1;
                highest = point;
            }
        }
        addCorner(corners, direction > 0 ? highest : lowest);
        return corners;
    }

    /**
     * Adds a corner, and takes out each short swing that then lies within the swings before and after it. So the lower
     * low of a double low water remains, and the higher high of a double high water.
     */
    private void addCorner(List<Integer> corners, int point) {
        corners.add(point);
        for (int n = corners.size(); n >= 4; n = corners.size()) {
            int before = swing(corners.get(n - 4), corners.get(n - 3));
            int middle = swing(corners.get(n - 3), corners.get(n - 2));
            int after = swing(corners.get(n - 2), corners.get(n - 1));
            int minutes = minutesBetween(corners.get(n - 3), corners.get(n - 2));
            boolean isNoTide =
                    minutes <= RIPPLE_MINUTES || (minutes <= DOUBLE_MINUTES && 2 * middle <= Math.max(before, after));
            if (!isNoTide || middle > Math.min(before, after)) {
                return;
            }
            corners.subList(n - 3, n - 1).clear();
        }
    }

    /** Returns the turn at a corner. Its level is that of the most extreme reading that is nearest to this corner. */
    private Turn turn(int corner, int previous, int next) {
        boolean isHigh = smoothed[corner] > smoothed[previous];
        for (int point = previous; point < next; point++) {
            if (mayHideTurn(point, corner, Math.max(swing(previous, corner), swing(corner, next)))) {
                return new Turn(
                        isHigh ? Kind.MISSING_HIGH : Kind.MISSING_LOW,
                        levels.minute(point),
                        levels.minute(point + 1),
                        0);
            }
        }
        IntPredicate isNear = point -> swing(point, corner) == 0
                || (minutesBetween(previous, point) > minutesBetween(point, corner)
                        && minutesBetween(corner, point) <= minutesBetween(point, next));
        int[] near = IntStream.range(previous, next).filter(isNear).toArray();
        IntSummaryStatistics range = IntStream.of(near).map(levels::value).summaryStatistics();
        int level = isHigh ? range.getMax() : range.getMin();
        // If the water stands at this level for a while, the turn is the middle one of those readings.
        int[] standing =
                IntStream.of(near).filter(point -> levels.value(point) == level).toArray();
        int last = standing[standing.length - 1];
        while (last + 1 < next && levels.value(last + 1) == level) {
            last++;
        }
        double middle = (levels.minute(standing[0]) + levels.minute(last)) / 2.0;
        int minute = IntStream.of(standing)
                .mapToObj(levels::minute)
                .min(Comparator.comparingDouble(each -> Math.abs(each - middle)))
                .orElseThrow();
        return new Turn(isHigh ? Kind.HIGH : Kind.LOW, minute, minute, level);
    }

    /**
     * Returns whether a gap follows a point, and the true turn may lie in it. That is so if the water is at the
     * corner's level on one side of the gap. It is also so if the water is in that third of its range on both sides,
     * because the gap may then hide one half of a double turn.
     */
    private boolean mayHideTurn(int point, int corner, int range) {
        int minutes = minutesBetween(point, point + 1);
        if (minutes <= Math.max(BRIDGED_MINUTES, 2 * levels.span())
                || minutes <= Math.min(levels.usualStepNear(point), MAX_INTERVAL_MINUTES) * 3 / 2) {
            return false;
        }
        int before = swing(point, corner);
        int after = swing(point + 1, corner);
        return Math.min(before, after) < MIN_TURN_CM || 3 * Math.max(before, after) < range;
    }

    private int swing(int point, int other) {
        return Math.abs(smoothed[point] - smoothed[other]);
    }

    private int minutesBetween(int earlier, int later) {
        return levels.minute(later) - levels.minute(earlier);
    }
}
