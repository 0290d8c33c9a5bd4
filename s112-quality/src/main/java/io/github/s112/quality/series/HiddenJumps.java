package io.github.s112.quality.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds jumps that cannot be seen between two close readings. Such a jump takes up to an hour, as when a sensor slides
 * down its pole, or it happens during a gap. A storm can move the water as fast. So these jumps must be larger than
 * sudden ones, and they count only if the levels stay at their new height for days.
 */
final class HiddenJumps {
    /** A jump takes at most this long, unless it lies in a gap. */
    private static final int MAX_JUMP_MINUTES = Stretch.MINUTES_PER_HOUR;

    /** A smaller change is never a jump. */
    private static final int MIN_JUMP_CM = 35;

    /** Wind can raise the sea by the smallest jump within an hour. So a change that takes that long must be larger. */
    private static final int MIN_SLOW_JUMP_CM = 55;

    /** A change is quick if it comes between two readings that are at most this far apart. */
    private static final int QUICK_MINUTES = 30;

    /** A change of this size is large enough in any weather, and across any gap. */
    static final int LARGE_JUMP_CM = 100;

    /** A smaller change must be this many times what the water usually does in the same time. */
    private static final int NOISE_FACTOR = 6;

    /** Across a longer gap, the weather may have changed the level by anything up to a large jump. */
    private static final int LONG_GAP_MINUTES = 6 * Stretch.MINUTES_PER_HOUR;

    /** A change across a long gap must be this many times the usual change across the other gaps near it. */
    private static final int GAP_FACTOR = 4;

    /** The usual change across gaps is known only if there are this many of them. */
    private static final int MIN_OTHER_GAPS = 3;

    /** In this time before a jump and after it, the water must be steady. A surge is still rising or falling then. */
    private static final int STEADY_MINUTES = 2 * Stretch.MINUTES_PER_HOUR;

    /** Steady water moves by less than this share of the jump. */
    private static final double STEADY_SHARE = 0.35;

    /** The usual movement of the water is measured over this time before and after a jump. */
    private static final int NOISE_MINUTES = 2 * Stretch.MINUTES_PER_DAY;

    /** The levels must stay at their new height over each of these spans. */
    static final int[] LASTING_MINUTES = {
        3 * Stretch.MINUTES_PER_HOUR, Stretch.LUNAR_DAY_MINUTES, Stretch.LONGEST_SURGE_MINUTES
    };

    private final Levels levels;

    private HiddenJumps(Levels levels) {
        this.levels = levels;
    }

    /**
     * Returns the jumps that last, in order of time.
     *
     * @param sudden the sudden jumps in the same levels, which are not returned again
     */
    static List<Jump> in(Levels levels, List<Jump> sudden) {
        HiddenJumps search = new HiddenJumps(levels);
        NavigableMap<Integer, Jump> all = new TreeMap<>();
        sudden.forEach(jump -> all.put(jump.first(), jump));
        List<Jump> found = levels.hasTide() ? search.candidates(new TreeSet<>(all.keySet())) : List.of();
        found.forEach(jump -> all.put(jump.first(), jump));
        return found.stream().filter(jump -> search.lasts(jump, all)).toList();
    }

    private List<Jump> candidates(NavigableSet<Integer> sudden) {
        List<Jump> found = new ArrayList<>();
        for (int from = 0, to = 1; from + 1 < levels.size(); from++) {
            to = endOfJump(from, to);
            if (Math.abs(change(from, to)) > MIN_JUMP_CM || levels.interval(from + 1) > LONG_GAP_MINUTES) {
                // Move on while the hour takes in more of the same change.
                while (to + 1 < levels.size()
                        && from + 1 < to
                        && change(from + 1, endOfJump(from + 1, to)) / change(from, to) > 1) {
                    from++;
                    to = endOfJump(from, to);
                }
                Jump jump = sudden.subSet(from, false, to, true).isEmpty() ? measured(from, to) : null;
                if (jump != null) {
                    found.add(jump);
                    from = to - 1;
                }
            }
        }
        return found;
    }

    /** Returns the last index within an hour of {@code from}, or the next index. The search starts at a guess. */
    private int endOfJump(int from, int guess) {
        int to = Math.max(guess, from + 1);
        while (to + 1 < levels.size() && levels.minute(to + 1) - levels.minute(from) <= MAX_JUMP_MINUTES) {
            to++;
        }
        return to;
    }

    private double change(int from, int to) {
        return levels.residual(to) - levels.residual(from);
    }

    /** Returns the jump between two indexes, or null if the change could be real water. */
    private @Nullable Jump measured(int from, int to) {
        int minutes = levels.minute(to) - levels.minute(from);
        boolean isLongGap = minutes > LONG_GAP_MINUTES;
        int span = isLongGap ? Stretch.LUNAR_DAY_MINUTES : MAX_JUMP_MINUTES;
        double before = levels.medianBefore(from, span, 0);
        double after = levels.medianAfter(to, span, levels.size() - 1);
        double size = Math.abs(after - before);
        if (isLongGap) {
            return size > LARGE_JUMP_CM && size > GAP_FACTOR * changeInOtherGaps(to)
                    ? new Jump(to, to, after - before)
                    : null;
        }
        boolean isQuick = IntStream.range(from, to)
                .anyMatch(i -> levels.interval(i + 1) <= QUICK_MINUTES && Math.abs(change(i, i + 1)) > MIN_JUMP_CM);
        boolean isJump = size > (isQuick ? MIN_JUMP_CM : MIN_SLOW_JUMP_CM)
                && isSteady(from, -1, before, size)
                && isSteady(to, 1, after, size)
                && (size > LARGE_JUMP_CM || size > NOISE_FACTOR * usualChange(from, minutes));
        if (!isJump) {
            return null;
        }
        int first = to;
        while (first - 1 > from && (levels.residual(first - 1) - before) / (after - before) > STEADY_SHARE / 2) {
            first--;
        }
        return new Jump(first, to, after - before);
    }

    /**
     * Returns how much the residual usually changes across the other long gaps near an index, or 0 if they are few. If
     * a gauge is silent every night, the fitted tide can be far off, and every gap then looks like a jump.
     */
    private double changeInOtherGaps(int index) {
        double[] changes = IntStream.range(
                        Math.max(1, levels.indexAt(levels.minute(index) - (double) Stretch.LONGEST_SURGE_MINUTES)),
                        levels.indexAt(levels.minute(index) + (double) Stretch.LONGEST_SURGE_MINUTES))
                .filter(i -> i != index && levels.interval(i) > LONG_GAP_MINUTES)
                .mapToDouble(i -> change(i - 1, i))
                .toArray();
        return changes.length < MIN_OTHER_GAPS ? 0 : Levels.deviation(changes);
    }

    /**
     * Returns whether the water has the same height two hours further on in a direction. It has if no reading is there.
     */
    private boolean isSteady(int index, int direction, double height, double size) {
        double middle = levels.minute(index) + (double) direction * STEADY_MINUTES;
        double from = middle - MAX_JUMP_MINUTES / 2.0;
        double to = middle + MAX_JUMP_MINUTES / 2.0;
        return levels.indexAt(from) == levels.indexAt(to)
                || Math.abs(levels.medianBetween(from, to) - height) < STEADY_SHARE * size;
    }

    /** Returns the standard deviation of the changes over some minutes, in the days around an index. */
    private double usualChange(int index, int minutes) {
        int first = levels.indexAt(levels.minute(index) - (double) NOISE_MINUTES);
        int end = levels.indexAt(levels.minute(index) + (double) NOISE_MINUTES);
        return Levels.deviation(IntStream.range(first, end)
                .mapToDouble(i ->
                        change(i, Math.min(levels.size() - 1, levels.indexAt(levels.minute(i) + (double) minutes))))
                .toArray());
    }

    /** Returns whether a jump lasts for days. A large jump also counts if it lasts until another jump undoes it. */
    private boolean lasts(Jump jump, NavigableMap<Integer, Jump> all) {
        Map.Entry<Integer, Jump> before = all.lowerEntry(jump.first());
        Map.Entry<Integer, Jump> after = all.higherEntry(jump.first());
        boolean isLarge = Math.abs(jump.size()) > LARGE_JUMP_CM;
        int from = isLarge && before != null && before.getValue().cancels(jump.size())
                ? before.getValue().settled()
                : 0;
        int to = isLarge && after != null && after.getValue().cancels(jump.size())
                ? after.getKey() - 1
                : levels.size() - 1;
        return jump.lasts(levels, from, to, LASTING_MINUTES);
    }
}
