package io.github.s112.quality.series;

import io.github.s112.quality.internal.tide.Change;
import io.github.s112.quality.internal.tide.Quantiles;
import io.github.s112.quality.internal.tide.ReferenceTide;
import io.github.s112.quality.internal.tide.RobustFit;
import io.github.s112.quality.internal.tide.Tide;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Compares the levels of one day with a reference. It finds three numbers. The <em>offset</em> is how much higher the
 * levels are. The <em>gain</em> is how many times as large their tide is. The <em>lag</em> is how much later it comes.
 */
final class DayFit {
    /** The levels of a day are off if they are more than this above or below the reference. */
    static final int OFFSET_LIMIT_CM = 100;

    /** The tide of a day is off if its size is wrong by more than this share. */
    private static final double GAIN_LIMIT = 0.35;

    /** In a large tide a smaller share already makes levels a metre wrong. The limit then falls, but not below this. */
    private static final double MIN_GAIN_LIMIT = 0.15;

    /** The tide of a day is off if it is early or late by more than this. */
    private static final int LAG_LIMIT_MINUTES = 35;

    /** In a large tide the limit for the lag falls in the same way, but not below this. */
    private static final int MIN_LAG_LIMIT_MINUTES = 20;

    /** A day is sound if it is within this share of each limit. */
    static final double SOUND_SHARE = 0.55;

    /**
     * A tide with a smaller standard deviation than this shows neither gain nor lag, because the weather hides them.
     */
    private static final int MIN_DEVIATION_CM = 25;

    /** Water with a smaller tide than this may be a lake or a river. */
    private static final int MIN_TIDAL_DEVIATION_CM = 3;

    /** Some hours of a day are off if they are this far from the reference, apart from the day's offset. */
    private static final int PART_LIMIT_CM = 70;

    /** In a large tide that limit is this share of the tide's standard deviation, as no reference is better. */
    private static final double PART_LIMIT_SHARE = 0.25;

    /** That limit is also at least this many times what sound levels miss the reference by. */
    private static final int PART_LIMIT_FACTOR = 2;

    /** Gain and lag need at least this many hourly changes. */
    private static final int MIN_CHANGES = 6;

    /** Gain and lag need readings that span at least this time. */
    private static final int MIN_SPAN_MINUTES = 10 * Stretch.MINUTES_PER_HOUR;

    /** This many standard errors of the reference widen the limits. The two are added as independent errors. */
    private static final double ERROR_FACTOR = 1.5;

    /** The reference's error is averaged over this many times of the day. */
    private static final int ERROR_SAMPLES = 4;

    /** A fault is plain if the gain and the lag leave less than this share of the day's misses unexplained. */
    private static final double PLAIN_FAULT_SHARE = 0.25;

    /** Two changes that are further apart than this do not show how the rate of the tide changes. */
    private static final int MAX_NEIGHBOUR_MINUTES = 4 * Stretch.MINUTES_PER_HOUR;

    /**
     * What a reference says about the levels of a day.
     *
     * @param levels one for each level of the day, in centimetres
     * @param error the standard error of the reference's tide, in centimetres
     * @param largeMiss how far sound levels are from the reference at its worst hours, or 0 if that is not known
     * @param isTidal false if the station's water is not known to follow the reference's tide
     */
    record Expected(List<Integer> levels, double error, double largeMiss, boolean isTidal, boolean isPredicted) {
        /** Returns what a station's earlier tide says. {@code heights} is that tide's table for these minutes. */
        static Expected of(ReferenceTide reference, Tide heights, int[] minutes) {
            double variance = IntStream.range(0, ERROR_SAMPLES)
                    .mapToDouble(i -> Math.pow(reference.errorAt(minutes[i * minutes.length / ERROR_SAMPLES]), 2))
                    .average()
                    .orElseThrow();
            return new Expected(
                    IntStream.of(minutes)
                            .mapToObj(minute -> (int) Math.round(reference.mean() + heights.at(minute)))
                            .toList(),
                    Math.sqrt(variance),
                    reference.largeMiss(),
                    reference.explainsLevels() && reference.deviation() >= MIN_TIDAL_DEVIATION_CM,
                    false);
        }
    }

    final int firstMinute;
    final int lastMinute;
    final double offset;
    final boolean isTidal;
    final boolean isPredicted;

    /** The limit for single hours of the day, in centimetres. */
    final double partLimit;

    /** How far the day's worst hours are off, as a share of that limit. */
    final double partError;

    private final List<Change> measured;

    /** For each measured change, the rise of the reference and the change of that rise in each minute. */
    private final double[][] terms;

    private double gain = 1;
    private double lag;

    /** The usual speed of the tide's phase, in radians a minute. */
    private double speed;

    /** How far gain and lag are off, as a share of their limits. It is NaN if the day cannot show them. */
    private double tideError = Double.NaN;

    private boolean isExplained;

    /** Compares levels in centimetres, of which there is at least one, with those of the reference. */
    DayFit(int[] minutes, int[] levels, Expected expected) {
        int[] reference = expected.levels().stream().mapToInt(Integer::intValue).toArray();
        firstMinute = minutes[0];
        lastMinute = minutes[minutes.length - 1];
        isTidal = expected.isTidal();
        isPredicted = expected.isPredicted();
        double[] residuals = new double[levels.length];
        Arrays.setAll(residuals, i -> levels[i] - reference[i]);
        offset = Quantiles.median(residuals);
        measured = Change.of(minutes, levels);
        terms = terms(Change.of(minutes, reference));
        double deviation = deviation(reference);
        partLimit = Math.hypot(
                Math.max(
                        Math.max(PART_LIMIT_CM, PART_LIMIT_SHARE * deviation),
                        PART_LIMIT_FACTOR * expected.largeMiss()),
                PART_LIMIT_FACTOR * expected.error());
        partError = Quantiles.largeDistance(residuals, offset) / partLimit;
        if (isTidal
                && deviation >= MIN_DEVIATION_CM
                && terms.length >= MIN_CHANGES
                && lastMinute - firstMinute >= MIN_SPAN_MINUTES) {
            fitTide(deviation, ERROR_FACTOR * expected.error() / deviation);
        }
    }

    private static double deviation(int[] levels) {
        double mean = IntStream.of(levels).average().orElseThrow();
        return Math.sqrt(IntStream.of(levels)
                .mapToDouble(level -> (level - mean) * (level - mean))
                .average()
                .orElseThrow());
    }

    private static double[][] terms(List<Change> changes) {
        double[][] terms = new double[changes.size()][];
        for (int i = 0; i < terms.length; i++) {
            Change own = changes.get(i);
            Change before = nearOrSame(own, changes.get(Math.max(0, i - 1)));
            Change after = nearOrSame(own, changes.get(Math.min(terms.length - 1, i + 1)));
            double minutes = after.middle() - before.middle();
            double bend = minutes == 0 ? 0 : (rate(after) - rate(before)) / minutes;
            terms[i] = new double[] {own.centimetres(), bend * (own.to() - own.from())};
        }
        return terms;
    }

    private static Change nearOrSame(Change own, Change other) {
        return Math.abs(other.middle() - own.middle()) <= MAX_NEIGHBOUR_MINUTES ? other : own;
    }

    private static double rate(Change change) {
        return change.centimetres() / (change.to() - change.from());
    }

    private void fitTide(double deviation, double allowance) {
        double[] misses = new double[terms.length];
        Arrays.setAll(misses, i -> measured.get(i).centimetres() - terms[i][0]);
        RobustFit fit = RobustFit.of(terms, misses);
        gain = 1 + fit.factors()[0];
        lag = -fit.factors()[1];
        speed = Math.sqrt(sumOfSquares(1) / Math.max(1, sumOfSquares(0)));
        double shareOfAMetre = OFFSET_LIMIT_CM / (Math.sqrt(2) * deviation);
        double gainLimit = Math.max(MIN_GAIN_LIMIT, Math.min(GAIN_LIMIT, shareOfAMetre));
        double turnLimit = Math.max(MIN_LAG_LIMIT_MINUTES * speed, Math.min(LAG_LIMIT_MINUTES * speed, shareOfAMetre));
        tideError = Math.max(
                Math.abs(gain - 1) / Math.hypot(gainLimit, allowance),
                speed == 0 ? 0 : Math.abs(lag) * speed / Math.hypot(turnLimit, allowance));
        isExplained = fit.usualMiss()
                < PLAIN_FAULT_SHARE
                        * RobustFit.usual(Arrays.stream(misses).map(Math::abs).toArray());
    }

    private double sumOfSquares(int term) {
        return Arrays.stream(terms).mapToDouble(row -> row[term] * row[term]).sum();
    }

    /** Returns how far gain and lag are off. It is 1 at their limit, and NaN if the day cannot show them. */
    double tideError() {
        return tideError;
    }

    /** Returns whether the day follows another tide so closely that no weather can be the cause. */
    boolean isPlainFault() {
        return tideError > 1 && isExplained;
    }

    /** Returns whether the day is well within the limits, so that the station's tide can be learned from it. */
    boolean isSound() {
        return !(tideError > SOUND_SHARE) && partError <= 1 && Math.abs(offset) <= SOUND_SHARE * OFFSET_LIMIT_CM;
    }

    /** Returns the fault that best describes the gain and the lag. */
    Outcome tideFault() {
        if (TideCheck.isScaleFactor(gain) && Math.abs(lag) * speed < GAIN_LIMIT * Math.abs(gain)) {
            return Outcome.SCALE;
        }
        // A wrong clock turns the tide, but keeps its size.
        boolean keepsSize = Math.abs(Math.hypot(gain, lag * speed) - 1) < GAIN_LIMIT;
        return keepsSize && Math.abs(lag) > MIN_LAG_LIMIT_MINUTES ? Outcome.CLOCK : Outcome.OTHER_TIDE;
    }

    List<Change> changes() {
        return measured;
    }

    /**
     * Returns how much better the gain and lag of a faulty day explain one of this day's changes than the reference
     * does.
     */
    double explainedBy(DayFit faulty, int change) {
        double rise = measured.get(change).centimetres();
        return Math.abs(rise - terms[change][0])
                - Math.abs(rise - faulty.gain * terms[change][0] + faulty.lag * terms[change][1]);
    }
}
