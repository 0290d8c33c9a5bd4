package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.List;
import java.util.stream.IntStream;

/** Finds sudden jumps. The levels between a jump and the jump back are in doubt; of a jump that lasts, nothing tells which side is right. */
final class StepCheck {
    private static final int SMALLEST = 25;
    /** Jumps that lie hours apart are paired only if they are larger than this, as smaller ones may match by chance. */
    private static final int LARGE = 40;

    private static final int NOISES = 6;
    /** A wave shows in readings that are this many apart. */
    private static final int WAVE = 4;

    private static final int MOST_IN_A_SPIKE = 3;

    private final Levels levels;

    /** A jump to the level with an index, from the one before. */
    private record Jump(int index, double size) {}

    private StepCheck(Levels levels) {
        this.levels = levels;
    }

    static void run(Levels levels) {
        new StepCheck(levels).flagJumps();
    }

    private void flagJumps() {
        List<Jump> jumps = IntStream.range(1, levels.size())
                .filter(this::isJump)
                .mapToObj(i -> new Jump(i, jump(i)))
                .toList();
        for (int i = 0; i < jumps.size(); i++) {
            Jump jump = jumps.get(i);
            if (i + 1 < jumps.size() && takesBack(jump, jumps.get(i + 1))) {
                int last = jumps.get(++i).index() - 1;
                Outcome spike = Math.abs(jump.size()) >= 100 ? Outcome.GROSS_SPIKE : Outcome.SPIKE;
                levels.flag(jump.index(), last, last - jump.index() < MOST_IN_A_SPIKE ? spike : Outcome.BETWEEN_STEPS);
            } else {
                levels.flag(jump.index(), jump.index(), Outcome.LASTING_STEP);
            }
        }
    }

    private boolean takesBack(Jump jump, Jump next) {
        int minutes = levels.minute(next.index() - 1) - levels.minute(jump.index());
        boolean isLarge = Math.abs(jump.size()) > LARGE;
        boolean cancels = Math.abs(jump.size() + next.size()) < 0.3 * Math.abs(jump.size());
        int longest = !isLarge ? Stretch.HOUR / 2 : cancels ? 3 * Stretch.DAY : 6 * Stretch.HOUR;
        return jump.size() * next.size() < 0 && minutes < longest;
    }

    private double change(int index) {
        return levels.residual(index) - levels.residual(index - 1);
    }

    private int interval(int index) {
        return levels.minute(index) - levels.minute(index - 1);
    }

    /** Returns the change to a level, less what the trend around it accounts for. */
    private double jump(int index) {
        int from = Math.max(1, index - 2);
        int to = Math.min(levels.size() - 1, index + 2);
        double[] rates = IntStream.rangeClosed(from, to)
                .mapToDouble(i -> change(i) / interval(i))
                .toArray();
        double usual = Math.abs(levels.minute(to) - levels.minute(from - 1) - interval(index))
                / (double) Math.max(1, to - from);
        return change(index) - Quantiles.median(rates) * Math.min(interval(index), 3 * usual);
    }

    private boolean isJump(int index) {
        double hours = interval(index) / 60.0;
        double drift = levels.tide() == null
                ? 300 * Math.max(0, hours - 0.25)
                : Math.min(250, 150 * Math.max(0, hours - 0.25));
        double smallest = SMALLEST + levels.resolution() + drift;
        if (Math.abs(change(index)) < 0.25 * smallest || levels.size() < 5) {
            return false;
        }
        double size = Math.abs(jump(index));
        return size > smallest
                && isSudden(index, size)
                && size > NOISES * levels.noise(index, index, this::jump)
                && size > waves(index);
    }

    /** Returns how far the waves around a level could carry the water since the one before. Reports may have been lost in between. */
    private double waves(int index) {
        double changeOfRate = levels.noise(
                index,
                index + WAVE,
                i -> i <= WAVE ? 0 : change(i) / interval(i) - change(i - WAVE) / interval(i - WAVE));
        double height =
                levels.noise(index, index + WAVE, i -> i <= WAVE ? 0 : levels.residual(i) - levels.residual(i - WAVE));
        return 3 * Math.min(changeOfRate * interval(index), 2 * height);
    }

    /** A wave rises for several readings, while a fault comes all at once. */
    private boolean isSudden(int index, double size) {
        double side = Math.signum(jump(index));
        return IntStream.of(index - 1, index + 1)
                .filter(i -> i >= 1 && i < levels.size())
                .allMatch(i -> side * jump(i) < size / 2);
    }
}
