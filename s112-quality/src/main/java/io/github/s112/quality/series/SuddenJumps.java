package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Quantiles;
import java.util.List;
import java.util.stream.IntStream;

/** Finds jumps from one reading to the next that are too large and too sudden for real water. */
final class SuddenJumps {
    /** A jump must be larger than this, plus the resolution of the levels and the allowed drift. */
    private static final int MIN_JUMP_CM = 25;

    /** A jump must be more than this many times the noise, so that rough water is not flagged. */
    private static final int NOISE_FACTOR = 6;

    /** A series with fewer readings than this is not tested for steps. */
    private static final int MIN_READINGS = 5;

    /** The trend at a reading is the median rate of change there and at this many readings on each side. */
    private static final int TREND_READINGS = 2;

    /** Across a gap, the trend is continued for at most this many usual intervals between readings. */
    private static final int MAX_TREND_INTERVALS = 3;

    /** Drift is real movement of the water between two readings. It is allowed only for the time beyond this. */
    private static final double NO_DRIFT_HOURS = 0.25;

    /** The rate of drift that is allowed if a tide was fitted. */
    private static final int DRIFT_WITH_TIDE_CM_PER_HOUR = 150;

    /** The most drift that is allowed if a tide was fitted, however long the gap is. */
    private static final int MAX_DRIFT_WITH_TIDE_CM = 250;

    /** The rate of drift that is allowed if no tide was fitted. The residuals then still contain the tide. */
    private static final int DRIFT_WITHOUT_TIDE_CM_PER_HOUR = 300;

    /** A change below this share of the smallest jump is not examined further, whatever the trend is. */
    private static final double MIN_CHANGE_SHARE = 0.25;

    /** Waves are measured by comparing readings that are this many places apart. */
    private static final int WAVE_READINGS = 4;

    /** A jump must be more than this many times the movement that the waves around it usually cause. */
    private static final int WAVE_FACTOR = 3;

    /** The usual movement from waves is at most this many times their measured height, however long the gap is. */
    private static final int WAVE_HEIGHT_FACTOR = 2;

    /** A sudden jump is more than this many times any jump in the same direction just before or after it. */
    private static final int SUDDEN_FACTOR = 2;

    private final Levels levels;

    private SuddenJumps(Levels levels) {
        this.levels = levels;
    }

    /** Returns the jumps in order of time. */
    static List<Jump> in(Levels levels) {
        SuddenJumps search = new SuddenJumps(levels);
        return IntStream.range(1, levels.size())
                .filter(search::isJump)
                .mapToObj(i -> new Jump(i, i, search.jump(i)))
                .toList();
    }

    private double change(int index) {
        return levels.residual(index) - levels.residual(index - 1);
    }

    /** Returns the change from the previous level to this one, minus the part that the trend around it explains. */
    private double jump(int index) {
        int from = Math.max(1, index - TREND_READINGS);
        int to = Math.min(levels.size() - 1, index + TREND_READINGS);
        double[] rates = IntStream.rangeClosed(from, to)
                .mapToDouble(i -> change(i) / levels.interval(i))
                .toArray();
        double usual = Math.abs(levels.minute(to) - levels.minute(from - 1) - levels.interval(index))
                / (double) Math.max(1, to - from);
        return change(index) - Quantiles.median(rates) * Math.min(levels.interval(index), MAX_TREND_INTERVALS * usual);
    }

    private boolean isJump(int index) {
        double hours = levels.interval(index) / (double) Stretch.MINUTES_PER_HOUR;
        double drift = levels.hasTide()
                ? Math.min(MAX_DRIFT_WITH_TIDE_CM, DRIFT_WITH_TIDE_CM_PER_HOUR * Math.max(0, hours - NO_DRIFT_HOURS))
                : DRIFT_WITHOUT_TIDE_CM_PER_HOUR * Math.max(0, hours - NO_DRIFT_HOURS);
        double smallest = MIN_JUMP_CM + levels.resolution() + drift;
        if (Math.abs(change(index)) < MIN_CHANGE_SHARE * smallest || levels.size() < MIN_READINGS) {
            return false;
        }
        double size = Math.abs(jump(index));
        return size > smallest
                && isSudden(index, size)
                && size > NOISE_FACTOR * levels.noise(index, index, this::jump)
                && size > waves(index);
    }

    /**
     * Returns how far the waves around a level could have moved the water since the previous reading. That can be a
     * long time, if reports were lost.
     */
    private double waves(int index) {
        double changeOfRate = levels.noise(
                index,
                index + WAVE_READINGS,
                i -> i <= WAVE_READINGS
                        ? 0
                        : change(i) / levels.interval(i)
                                - change(i - WAVE_READINGS) / levels.interval(i - WAVE_READINGS));
        double height = levels.noise(
                index,
                index + WAVE_READINGS,
                i -> i <= WAVE_READINGS ? 0 : levels.residual(i) - levels.residual(i - WAVE_READINGS));
        return WAVE_FACTOR * Math.min(changeOfRate * levels.interval(index), WAVE_HEIGHT_FACTOR * height);
    }

    /** Returns whether a jump comes all at once, as a fault does. A wave rises over several readings. */
    private boolean isSudden(int index, double size) {
        double side = Math.signum(jump(index));
        return IntStream.of(index - 1, index + 1)
                .filter(i -> i >= 1 && i < levels.size())
                .allMatch(i -> side * jump(i) < size / SUDDEN_FACTOR);
    }
}
