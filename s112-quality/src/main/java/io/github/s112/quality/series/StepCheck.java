package io.github.s112.quality.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts the jumps in a series. If a jump back follows within hours, the levels between the two are flagged.  The jumps
 * that last are returned to the caller.
 */
final class StepCheck {
    /**
     * Jumps that are hours apart are paired only if the first is larger than this. Smaller jumps may match by chance.
     */
    private static final int LARGE_JUMP_CM = 40;

    /** Up to this many levels between a jump and the jump back are flagged as a spike, and not as a step. */
    private static final int MAX_SPIKE_READINGS = 3;

    /** A small jump is paired with a jump back only if the levels between them span less than this time. */
    private static final int SMALL_PAIR_MINUTES = Stretch.MINUTES_PER_HOUR / 2;

    /** The time limit for pairing a large jump with a jump back. */
    private static final int LARGE_PAIR_MINUTES = 6 * Stretch.MINUTES_PER_HOUR;

    private final Levels levels;
    private final boolean isRiver;

    private StepCheck(Levels levels, boolean isRiver) {
        this.levels = levels;
        this.isRiver = isRiver;
    }

    /**
     * Flags the jumps that do not last, and returns the others in order of time. In a river, a rise that does not last
     * is real water.
     */
    static List<Jump> run(Levels levels, boolean isRiver, boolean findsHiddenJumps) {
        StepCheck check = new StepCheck(levels, isRiver);
        List<Jump> sudden = SuddenJumps.in(levels);
        List<Jump> single = check.withoutPairs(sudden);
        List<Jump> hidden = findsHiddenJumps ? HiddenJumps.in(levels, sudden) : List.of();
        List<Jump> all = Stream.concat(single.stream(), hidden.stream())
                .sorted(Comparator.comparingInt(Jump::first))
                .toList();
        Set<Jump> lasting = new HashSet<>(hidden);
        for (int i = 0; i < all.size(); i++) {
            if (!lasting.contains(all.get(i)) && check.lastsOrFlag(all, i)) {
                lasting.add(all.get(i));
            }
        }
        return all.stream().filter(lasting::contains).toList();
    }

    /** Flags the levels between each jump and its jump back. Returns the other jumps, and what is left of each pair. */
    private List<Jump> withoutPairs(List<Jump> jumps) {
        List<Jump> left = new ArrayList<>();
        for (int i = 0; i < jumps.size(); i++) {
            Jump jump = jumps.get(i);
            if (i + 1 == jumps.size() || !isReversedBy(jump, jumps.get(i + 1))) {
                left.add(jump);
                continue;
            }
            Jump back = jumps.get(++i);
            Outcome spike = Math.abs(jump.size()) >= SpikeCheck.GROSS_SPIKE_CM ? Outcome.GROSS_SPIKE : Outcome.SPIKE;
            boolean isShort = back.first() - jump.first() <= MAX_SPIKE_READINGS;
            levels.flag(jump.first(), back.first() - 1, isShort ? spike : Outcome.BETWEEN_STEPS);
            if (Math.abs(jump.size() + back.size()) > LARGE_JUMP_CM) {
                left.add(new Jump(jump.first(), back.first(), jump.size() + back.size()));
            }
        }
        return left;
    }

    private boolean isReversedBy(Jump jump, Jump next) {
        int minutes = levels.minute(next.first() - 1) - levels.minute(jump.first());
        return jump.size() * next.size() < 0
                && minutes < (Math.abs(jump.size()) > LARGE_JUMP_CM ? LARGE_PAIR_MINUTES : SMALL_PAIR_MINUTES);
    }

    /** Returns whether a sudden jump lasts for a tide, or until the next jump. If not, its first level is flagged. */
    private boolean lastsOrFlag(List<Jump> jumps, int number) {
        Jump jump = jumps.get(number);
        int from = number == 0 ? 0 : jumps.get(number - 1).settled();
        int to = number + 1 == jumps.size()
                ? levels.size() - 1
                : jumps.get(number + 1).first() - 1;

        if (jump.lasts(levels, from, to, Stretch.MINUTES_PER_HOUR, Stretch.TIDE_MINUTES)) {
            return true;
        }
        if (!(isRiver && jump.size() > 0)) {
            levels.flag(jump.first(), jump.first(), Outcome.JUMP);
        }
        return false;
    }
}
