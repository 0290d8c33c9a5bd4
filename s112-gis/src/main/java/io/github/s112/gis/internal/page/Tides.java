package io.github.s112.gis.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    /** A turn needs readings for this long on both sides. */
    private static final int COVER_MINUTES = 60;

    /** Readings that are further apart than these do not show the height of a turn. */
    private static final int MAX_INTERVAL_MINUTES = 60;

    private static final int MAX_THINNED_SPAN_MINUTES = 128;

    private final Series levels;
    private final int bridgedMinutes;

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
        bridgedMinutes = Math.max(BRIDGED_MINUTES, Math.max(levels.usualStep() * 3 / 2, 2 * levels.span()));
    }

    /** Returns the turns of sorted levels in the order of time. The list is empty if the levels show no turn at all. */
    static List<Turn> of(Series levels) {
        if (levels.usualStep() > MAX_INTERVAL_MINUTES || levels.span() > MAX_THINNED_SPAN_MINUTES) {
            return List.of();
        }
        Tides tides = new Tides(levels);
        List<Turn> turns = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= levels.size(); next++) {
            if (next == levels.size()) {
                tides.addStretch(first, next - 1, turns);
            } else if (tides.minutesBetween(next - 1, next) > Math.max(LONG_GAP_MINUTES, tides.bridgedMinutes)) {
                tides.addStretch(first, next - 1, turns);
                turns.add(new Turn(Kind.GAP, levels.minute(next - 1), levels.minute(next), 0));
                first = next;
            }
        }
        return turns.stream().allMatch(turn -> turn.kind() == Kind.GAP) ? List.of() : turns;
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
            int level = levels.value(point);
            highest = level > levels.value(highest) ? point : highest;
            lowest = level < levels.value(lowest) ? point : lowest;
            if (direction >= 0 && levels.value(highest) - level >= MIN_TURN_CM) {
                addCorner(corners, highest);
                direction = -1;
                lowest = point;
            } else if (direction <= 0 && level - levels.value(lowest) >= MIN_TURN_CM) {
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

    /** Returns the turn at a corner. It is missing if a gap lies where the water is close to the corner's level. */
    private Turn turn(int corner, int previous, int next) {
        boolean isHigh = levels.value(corner) > levels.value(previous);
        for (int point = previous; point < next; point++) {
            if (minutesBetween(point, point + 1) > bridgedMinutes
                    && Math.min(swing(point, corner), swing(point + 1, corner)) < MIN_TURN_CM) {
                return new Turn(
                        isHigh ? Kind.MISSING_HIGH : Kind.MISSING_LOW,
                        levels.minute(point),
                        levels.minute(point + 1),
                        0);
            }
        }
        // If the water stands at this level for a while, the turn is the middle one of those readings.
        int[] standing = IntStream.range(previous, next)
                .filter(point -> swing(point, corner) == 0)
                .toArray();
        double middle = (levels.minute(standing[0]) + levels.minute(standing[standing.length - 1])) / 2.0;
        int minute = IntStream.of(standing)
                .mapToObj(levels::minute)
                .min(Comparator.comparingDouble(each -> Math.abs(each - middle)))
                .orElseThrow();
        return new Turn(isHigh ? Kind.HIGH : Kind.LOW, minute, minute, levels.value(corner));
    }

    private int swing(int point, int other) {
        return Math.abs(levels.value(point) - levels.value(other));
    }

    private int minutesBetween(int earlier, int later) {
        return levels.minute(later) - levels.minute(earlier);
    }
}
