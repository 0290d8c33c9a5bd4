package io.github.s112.quality.series;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds single levels that are much further from the line between their neighbours than noise can explain. */
final class SpikeCheck {
    /** A spike must be more than this far from its line, plus the resolution of the levels. */
    private static final int MIN_SPIKE_CM = 10;

    /** A spike of at least this size is flagged as bad. A smaller one is only suspect. */
    static final int GROSS_SPIKE_CM = 100;

    /** A spike must be more than this many times the noise, so that rough water is not flagged. */
    private static final int NOISE_FACTOR = 6;

    /** Readings at least this far apart are sparse. The crest of a real surge can look sharp in such readings. */
    private static final int SPARSE_MINUTES = 30;

    /** If the line between a level's neighbours has a spike threshold below this, no other line is tried. */
    private static final int GOOD_THRESHOLD_CM = 3 * MIN_SPIKE_CM;

    /** A line is of no use if its spike threshold is above this. The same limit applies to the noise near a leap. */
    private static final int MAX_THRESHOLD_CM = 250;

    /** A level is not evaluated if its spike threshold is above this, because a spike of about a metre could hide. */
    private static final int UNTESTED_THRESHOLD_CM = 110;

    /** A larger change between two readings that are not sparse is a leap. A tsunami or a fault can cause a leap. */
    private static final int LEAP_CM = 100;

    /** The search for rough water covers this many readings on each side of a leap. */
    private static final int NEAR_LEAP_READINGS = 12;

    /** How far the water may bend away from a line whose two levels are each one hour away, if a tide was fitted. */
    private static final int BEND_WITH_TIDE_CM = 70;

    /** The allowed bend if no tide was fitted. It is larger, because the residuals then still contain the tide. */
    private static final int BEND_WITHOUT_TIDE_CM = 150;

    /**
     * A spike must differ from both levels of its line by more than this share of the threshold. The edge of a step
     * does not.
     */
    private static final double MIN_SIDE_SHARE = 0.5;

    private final Levels levels;

    /**
     * The index of each level's nearest neighbour that is not yet flagged. If there is no such neighbour, {@code
     * before} holds -1 and {@code after} holds the number of levels.
     */
    private final int[] before;

    private final int[] after;

    /**
     * A straight line through two levels, by which a third level is judged. {@code isBetween} is true if the third
     * level lies between the two in time.
     */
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

    /**
     * Marks levels as not evaluated where a spike could not be seen. That is so if a level does not have two others
     * near enough in time, or if the water around it is too rough.
     */
    static void markUntested(Levels levels) {
        SpikeCheck check = new SpikeCheck(levels);
        for (int i = 0; i < levels.size(); i++) {
            Line line = check.line(i);
            if (line == null || check.smallest(i, line) > UNTESTED_THRESHOLD_CM) {
                levels.flag(i, i, Outcome.NOT_EVALUATED);
            }
        }
        // Noise is slow to measure, so this looks only near large leaps.
        BitSet nearLeaps = new BitSet();
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(levels.residual(i) - levels.residual(i - 1)) > LEAP_CM
                    && levels.minute(i) - levels.minute(i - 1) < SPARSE_MINUTES) {
                levels.flag(i - 1, i, Outcome.NOT_EVALUATED);
                nearLeaps.set(Math.max(0, i - NEAR_LEAP_READINGS), Math.min(levels.size(), i + NEAR_LEAP_READINGS));
            }
        }
        nearLeaps.stream()
                .filter(i -> NOISE_FACTOR * levels.noise(i, i, k -> check.distanceFromLine(k, k - 1, k + 1))
                        > MAX_THRESHOLD_CM)
                .forEach(i -> levels.flag(i, i, Outcome.NOT_EVALUATED));
    }

    /**
     * Flags the spikes, the largest first. The neighbours of a spike are then judged without it, so that the spike does
     * not make them look wrong too.
     */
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
                levels.flag(index, index, next.size() >= GROSS_SPIKE_CM ? Outcome.GROSS_SPIKE : Outcome.SPIKE);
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

    /**
     * Returns the best line to judge a level by, or null if no two levels are near enough. At an end of the series or
     * beside a gap, both levels of the line lie on the same side.
     */
    private @Nullable Line line(int index) {
        int earlier = before[index];
        int later = after[index];
        boolean hasEarlier = earlier >= 0;
        boolean hasLater = later < levels.size();
        Line best = hasEarlier && hasLater ? new Line(earlier, later, true) : null;
        if (best != null && smallest(index, best) < GOOD_THRESHOLD_CM) {
            return best;
        }
        if (hasEarlier && before[earlier] >= 0) {
            best = better(index, best, new Line(earlier, before[earlier], false));
        }
        if (hasLater && after[later] < levels.size()) {
            best = better(index, best, new Line(later, after[later], false));
        }
        return best != null && smallest(index, best) <= MAX_THRESHOLD_CM ? best : null;
    }

    private Line better(int index, @Nullable Line one, Line other) {
        return one != null && smallest(index, one) <= smallest(index, other) ? one : other;
    }

    /**
     * Returns the spike threshold in centimetres: the distance from the line above which a level can be a spike. Water
     * does not follow a straight line, so the threshold grows with the time to the two levels of the line.
     */
    private double smallest(int index, Line line) {
        double near = Math.abs(levels.minute(index) - levels.minute(line.near())) / (double) Stretch.MINUTES_PER_HOUR;
        double far = Math.abs(levels.minute(index) - levels.minute(line.far())) / (double) Stretch.MINUTES_PER_HOUR;
        double bend = levels.hasTide() ? BEND_WITH_TIDE_CM : BEND_WITHOUT_TIDE_CM;
        return (MIN_SPIKE_CM + levels.resolution()) * leverage(index, line) + bend * near * far;
    }

    /**
     * Returns the factor by which a line magnifies noise at a level. The factor is 1 if the level lies between the two
     * levels of the line, and larger if the line must be extended to reach the level.
     */
    private double leverage(int index, Line line) {
        return line.isBetween() ? 1 : 1 + Math.abs(share(index, line.near(), line.far()));
    }

    private double share(int index, int near, int far) {
        return (levels.minute(index) - levels.minute(near)) / (double) (levels.minute(far) - levels.minute(near));
    }

    private double distanceFromLine(int index, int near, int far) {
        return levels.residual(index)
                - levels.residual(near)
                - share(index, near, far) * (levels.residual(far) - levels.residual(near));
    }

    /**
     * Returns how far a level stands out, or 0 if that is too little for a spike. The edge of a step is also far from
     * its line. But it is close to the levels on one side, so it does not count.
     */
    private double size(int index) {
        Line line = line(index);
        if (line == null) {
            return 0;
        }
        double off = distanceFromLine(index, line.near(), line.far());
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
        return least > MIN_SIDE_SHARE * smallest ? Math.min(Math.abs(off), least) : 0;
    }

    /** Returns how far a level is from the levels on one side. */
    private double fromSide(int index, int near, int far, double side) {
        double plain = side * (levels.residual(index) - levels.residual(near));
        if (far < 0 || far >= levels.size()) {
            return plain;
        }
        double offTrend = side * distanceFromLine(index, near, far);
        if (Math.abs(levels.minute(index) - levels.minute(near)) >= SPARSE_MINUTES) {
            // In sparse readings the crest of a surge looks sharp. But the readings beside it already rise towards it.
            return levels.hasTide() ? Math.min(plain, offTrend) : offTrend;
        }
        // With no fitted tide, a fast tide can bring one neighbour to the height of the spike. So the distance from the
        // trend counts too.
        return levels.hasTide() ? plain : Math.max(plain, offTrend);
    }

    private boolean standsOut(int index) {
        Line line = Objects.requireNonNull(line(index));
        double off = distanceFromLine(index, line.near(), line.far());
        double noise = levels.noise(index - 1, index + 1, i -> distanceFromLine(i, i - 1, i + 1));

        return Math.abs(off) > NOISE_FACTOR * noise * leverage(index, line) * gapNoiseFactor(index, line);
    }

    /**
     * Returns the factor by which the noise limit grows where reports were lost. The line is then longer than usual, so
     * the water can stray further from it.
     */
    private double gapNoiseFactor(int index, Line line) {
        double usual = levels.noise(
                index,
                index,
                i -> (levels.minute(i) - levels.minute(i - 1)) * (double) (levels.minute(i + 1) - levels.minute(i)));
        double own = Math.abs((levels.minute(index) - levels.minute(line.near()))
                * (double) (levels.minute(index) - levels.minute(line.far())));
        return usual == 0 || !line.isBetween()
                ? 1
                : Math.sqrt(Math.max(1, own / (Levels.NOISE_QUANTILE_SIGMAS * usual)));
    }
}
