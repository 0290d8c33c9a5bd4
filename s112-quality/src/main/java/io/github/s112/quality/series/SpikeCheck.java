package io.github.s112.quality.series;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds single levels that stand out from the line between their neighbours, by far more than the noise around them. */
final class SpikeCheck {
    private static final int SMALLEST = 10;
    private static final int GROSS = 100;
    private static final int NOISES = 6;
    private static final int SPARSE = 30;

    /** A line that could show nothing smaller than this is of no use. */
    private static final int COARSEST = 250;

    /** Where a spike of this size could hide, a level counts as not tested. */
    private static final int UNTESTED = 110;

    private static final int NEAR_A_LEAP = 12;

    private final Levels levels;

    /** Each level's neighbours among those not yet flagged; -1 and the size stand for none. */
    private final int[] before;

    private final int[] after;

    /** Two levels, and the line through them as seen at a third. */
    private record Line(int near, int far, boolean isBetween) {}

    private record Candidate(int index, double size) {}

    private SpikeCheck(Levels levels) {
        this.levels = levels;
        before = IntStream.range(-1, levels.size() - 1).toArray();
        after = IntStream.rangeClosed(1, levels.size()).toArray();
    }

    static void run(Levels levels) {
        new SpikeCheck(levels).flagSpikes();
    }

    /** Marks the levels that have no two others near enough to be judged by, or that lie in water too rough to show a spike. */
    static void markUntested(Levels levels) {
        SpikeCheck check = new SpikeCheck(levels);
        for (int i = 0; i < levels.size(); i++) {
            Line line = check.line(i);
            if (line == null || check.smallest(i, line) > UNTESTED) {
                levels.flag(i, i, Outcome.NOT_EVALUATED);
            }
        }
        // Noise is slow to measure, so this looks only near large leaps.
        BitSet nearLeaps = new BitSet();
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(levels.residual(i) - levels.residual(i - 1)) > GROSS
                    && levels.minute(i) - levels.minute(i - 1) < SPARSE) {
                levels.flag(i - 1, i, Outcome.NOT_EVALUATED);
                nearLeaps.set(Math.max(0, i - NEAR_A_LEAP), Math.min(levels.size(), i + NEAR_A_LEAP));
            }
        }
        nearLeaps.stream()
                .filter(i -> NOISES * levels.noise(i, i, k -> check.offLine(k, k - 1, k + 1)) > COARSEST)
                .forEach(i -> levels.flag(i, i, Outcome.NOT_EVALUATED));
    }

    /** The largest goes first, and its neighbours are then judged without it, so that they are not blamed for it. */
    private void flagSpikes() {
        Queue<Candidate> candidates = new PriorityQueue<>(
                Comparator.comparingDouble(Candidate::size).reversed().thenComparingInt(Candidate::index));
        IntConsumer consider = index -> {
            double size = index >= 0 && index < levels.size() ? size(index) : 0;
            if (size > 0) {
                candidates.add(new Candidate(index, size));
            }
        };
        IntStream.range(0, levels.size()).forEach(consider);
        BitSet flagged = new BitSet();
        for (Candidate next; (next = candidates.poll()) != null; ) {
            int index = next.index();
            if (!flagged.get(index) && size(index) == next.size() && standsOut(index)) {
                flagged.set(index);
                levels.flag(index, index, next.size() >= GROSS ? Outcome.GROSS_SPIKE : Outcome.SPIKE);
                if (before[index] >= 0) {
                    after[before[index]] = after[index];
                }
                if (after[index] < levels.size()) {
                    before[after[index]] = before[index];
                }
                consider.accept(before[index]);
                consider.accept(after[index]);
            }
        }
    }

    /** Returns the line that judges a level best, or null if none is near enough. At an end or a gap, both its levels lie on one side. */
    private @Nullable Line line(int index) {
        int earlier = before[index];
        int later = after[index];
        boolean hasEarlier = earlier >= 0;
        boolean hasLater = later < levels.size();
        Line best = hasEarlier && hasLater ? new Line(earlier, later, true) : null;
        if (best != null && smallest(index, best) < 3 * SMALLEST) {
            return best;
        }
        if (hasEarlier && before[earlier] >= 0) {
            best = better(index, best, new Line(earlier, before[earlier], false));
        }
        if (hasLater && after[later] < levels.size()) {
            best = better(index, best, new Line(later, after[later], false));
        }
        return best != null && smallest(index, best) <= COARSEST ? best : null;
    }

    private Line better(int index, @Nullable Line one, Line other) {
        return one != null && smallest(index, one) <= smallest(index, other) ? one : other;
    }

    /** Returns the least that counts as a spike. The water may bend away from a line, and the more so the longer that is. */
    private double smallest(int index, Line line) {
        double near = Math.abs(levels.minute(index) - levels.minute(line.near())) / 60.0;
        double far = Math.abs(levels.minute(index) - levels.minute(line.far())) / 60.0;
        double bend = levels.tide() == null ? 150 : 70;
        return (SMALLEST + levels.resolution()) * leverage(index, line) + bend * near * far;
    }

    /** Returns how much more noise a line has at a level than one between its neighbours. */
    private double leverage(int index, Line line) {
        return line.isBetween() ? 1 : 1 + Math.abs(share(index, line.near(), line.far()));
    }

    private double share(int index, int near, int far) {
        return (levels.minute(index) - levels.minute(near)) / (double) (levels.minute(far) - levels.minute(near));
    }

    private double offLine(int index, int near, int far) {
        return levels.residual(index)
                - levels.residual(near)
                - share(index, near, far) * (levels.residual(far) - levels.residual(near));
    }

    /** Returns how far a level stands out, or 0 if that is too little. The edge of a step is off its line too, but level with one side. */
    private double size(int index) {
        Line line = line(index);
        if (line == null) {
            return 0;
        }
        double off = offLine(index, line.near(), line.far());
        double smallest = smallest(index, line);
        if (Math.abs(off) <= smallest) {
            return 0;
        }
        double side = Math.signum(off);
        double least = line.isBetween()
                ? Math.min(
                        fromSide(index, line.near(), before[line.near()], side),
                        fromSide(index, line.far(), after[line.far()], side))
                : Math.min(
                        side * (levels.residual(index) - levels.residual(line.near())),
                        side * (levels.residual(index) - levels.residual(line.far())));
        return least > 0.5 * smallest ? Math.min(Math.abs(off), least) : 0;
    }

    /** Returns how far a level is from the levels on one side. */
    private double fromSide(int index, int near, int far, double side) {
        double plain = side * (levels.residual(index) - levels.residual(near));
        if (far < 0 || far >= levels.size()) {
            return plain;
        }
        double offTrend = side * offLine(index, near, far);
        if (Math.abs(levels.minute(index) - levels.minute(near)) >= SPARSE) {
            // The crest of a surge is sharp in sparse readings, but the water was on its way there.
            return levels.tide() == null ? offTrend : Math.min(plain, offTrend);
        }
        // With no tide taken out, a fast one would hide a spike from the neighbour that it runs towards.
        return levels.tide() == null ? Math.max(plain, offTrend) : plain;
    }

    private boolean standsOut(int index) {
        Line line = Objects.requireNonNull(line(index));
        double off = offLine(index, line.near(), line.far());
        double noise = levels.noise(index - 1, index + 1, i -> offLine(i, i - 1, i + 1));

        return Math.abs(off) > NOISES * noise * leverage(index, line) * stretched(index, line);
    }

    /** Returns how much rougher the water is across this line than between the usual neighbours, where reports were lost. */
    private double stretched(int index, Line line) {
        double usual = levels.noise(
                index,
                index,
                i -> (levels.minute(i) - levels.minute(i - 1)) * (double) (levels.minute(i + 1) - levels.minute(i)));
        double own = Math.abs((levels.minute(index) - levels.minute(line.near()))
                * (double) (levels.minute(index) - levels.minute(line.far())));
        return usual == 0 || !line.isBetween() ? 1 : Math.sqrt(Math.max(1, own / (1.15 * usual)));
    }
}
