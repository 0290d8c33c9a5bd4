package io.github.s112.quality.series;

/**
 * Finds levels that keep jumping between two heights, as when two sensors send as one. Each level then hides its
 * neighbours from the test for spikes. Nothing shows for certain which height is right, so the whole spell is flagged.
 */
final class AlternationCheck {
    /** A smaller change between two readings is not a jump. */
    private static final int MIN_JUMP_CM = 30;

    /** A spell has at least this many jumps, each of which undoes the one before it. */
    private static final int MIN_JUMPS = 12;

    /** The jumps of a spell differ from its first jump by less than this share of it. Real waves vary more. */
    private static final double SIZE_TOLERANCE_SHARE = 0.25;

    /** Two jumps of a spell are at most this far apart. */
    private static final int MAX_PAUSE_MINUTES = 3 * Stretch.MINUTES_PER_HOUR;

    /** The height of the water outside a spell is the median residual over this time. */
    private static final int OUTSIDE_MINUTES = 3 * Stretch.MINUTES_PER_HOUR;

    private final Levels levels;

    private AlternationCheck(Levels levels) {
        this.levels = levels;
    }

    static void run(Levels levels) {
        AlternationCheck check = new AlternationCheck(levels);
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(check.change(i)) > MIN_JUMP_CM + levels.resolution()) {
                i = check.flagSpellFrom(i);
            }
        }
    }

    private double change(int index) {
        return levels.residual(index) - levels.residual(index - 1);
    }

    /** Flags the spell that begins with the jump to an index, if there is one. Returns the index of its last jump. */
    private int flagSpellFrom(int first) {
        double size = Math.abs(change(first));
        int last = first;
        int jumps = 1;
        for (int i = first + 1; i < levels.size() && levels.minute(i) - levels.minute(last) <= MAX_PAUSE_MINUTES; i++) {
            if (Math.abs(change(i) + Math.signum(change(last)) * size) < SIZE_TOLERANCE_SHARE * size) {
                last = i;
                jumps++;
            } else if (Math.abs(change(i)) > SIZE_TOLERANCE_SHARE * size) {
                break;
            }
        }
        if (jumps < MIN_JUMPS) {
            return first;
        }
        // A seiche swings to both sides of the water before it. A fault leaves one of its two heights at that water.
        double before = levels.medianBefore(first - 1, OUTSIDE_MINUTES, 0);
        if (Math.abs(levels.residual(first - 1) - before) < SIZE_TOLERANCE_SHARE * size) {
            levels.flag(first, jumps % 2 == 0 ? last - 1 : last, Outcome.ALTERNATING);
        }
        return last;
    }
}
