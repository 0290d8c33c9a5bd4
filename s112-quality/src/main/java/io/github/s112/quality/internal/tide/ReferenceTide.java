package io.github.s112.quality.internal.tide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tide that is fitted to some days of levels, and then predicts the months and years after them.
 *
 * <p>A few days cannot tell all constituents apart. So each constituent has a likely size, and the fit also says how
 * uncertain its prediction is at a given time.
 */
public final class ReferenceTide {
    /**
     * A constituent of the tide.
     *
     * @param speed in radians a minute
     * @param share its likely amplitude, as a share of the amplitude of the whole tide
     * @param nodeShare how much it varies in the 18.6 years in which the moon's node goes round
     * @param nodeSense 1 if that variation turns the same way as the node, and -1 if it turns the other way
     */
    private record Wave(double speed, double share, double nodeShare, int nodeSense) {
        Wave(double speed, double share) {
            this(speed, share, 0, 0);
        }
    }

    /**
     * The shares are near those of the equilibrium tide, but larger for constituents that grow in shallow water. The
     * variations with the node are the first terms of the usual nodal corrections.
     */
    private static final List<Wave> WAVES = List.of(
            new Wave(Constituents.speed(2, 0, 0, 0), 1, -0.037, 1), // M2
            new Wave(Constituents.speed(2, 2, -2, 0), 0.35), // S2
            new Wave(Constituents.speed(2, -1, 0, 1), 0.18, -0.037, 1), // N2
            new Wave(Constituents.speed(2, 2, 0, 0), 0.08, 0.298, -1), // K2
            new Wave(Constituents.speed(2, -2, 2, 0), 0.05), // MU2
            new Wave(Constituents.speed(2, 1, 0, -1), 0.05), // L2
            new Wave(Constituents.speed(2, -1, 2, -1), 0.03), // NU2
            new Wave(Constituents.speed(2, -2, 0, 2), 0.02), // 2N2
            new Wave(Constituents.speed(2, 1, -2, 1), 0.02), // LAMBDA2
            new Wave(Constituents.speed(2, 4, -4, 0), 0.02), // 2SM2
            new Wave(Constituents.speed(1, 1, 0, 0), 0.4, 0.136, -1), // K1
            new Wave(Constituents.speed(1, -1, 0, 0), 0.3, 0.189, 1), // O1
            new Wave(Constituents.speed(1, 1, -2, 0), 0.12), // P1
            new Wave(Constituents.speed(1, -2, 0, 1), 0.05, 0.189, 1), // Q1
            new Wave(Constituents.speed(4, 0, 0, 0), 0.1), // M4
            new Wave(Constituents.speed(4, 2, -2, 0), 0.06), // MS4
            new Wave(Constituents.speed(4, -1, 0, 1), 0.04), // MN4
            new Wave(Constituents.speed(6, 0, 0, 0), 0.04), // M6
            new Wave(Constituents.speed(6, 2, -2, 0), 0.04), // 2MS6
            new Wave(Constituents.speed(3, 1, 0, 0), 0.03), // MK3
            new Wave(Constituents.speed(3, -1, 0, 0), 0.03)); // MO3

    private static final double[] SPEEDS =
            WAVES.stream().mapToDouble(Wave::speed).toArray();

    /** The longitude of the moon's node at the start of 1970. */
    private static final double NODE_IN_1970_DEGREES = 345.285;

    /** The speed of the moon's node, which moves backwards. */
    private static final double NODE_DEGREES_PER_MINUTE = -0.00220641 / 60;

    /** The amplitude of the whole tide is half the distance between this quantile of the levels and its opposite. */
    private static final double LOW_WATER_QUANTILE = 0.05;

    /** The amplitude of the whole tide is taken to be at least this. */
    private static final int MIN_AMPLITUDE_CM = 10;

    /** The levels follow a tide if the fit leaves less than this share of their hourly changes unexplained. */
    private static final double MAX_UNEXPLAINED_SHARE = 0.5;

    /** The days of one cycle of spring and neap tides. A fit to fewer days has not seen the whole range of the tide. */
    private static final double SPRING_NEAP_DAYS = 15;

    /** With this, the error of a fit to five days is five times as large. It was chosen on a record with storms. */
    private static final double YOUNG_FIT_POWER = 1.5;

    /**
     * The fit takes its misses to be independent, but weather lasts for days. So a young fit is less certain than it
     * says, and its error is multiplied by this.
     */
    private final double errorFactor;

    private final double origin;
    private final double[] amplitudes;
    private final double[][] covariance;
    private final double mean;
    private final double largeMiss;
    private final double deviation;
    private final boolean explainsLevels;

    /** Fits the tide to levels in centimetres. They are in order of time, and there is at least one. */
    public ReferenceTide(int[] minutes, int[] levels) {
        origin = minutes[0];
        double days = (minutes[minutes.length - 1] - origin) / (24 * 60) + 1;
        errorFactor = Math.max(1, Math.pow(SPRING_NEAP_DAYS / days, YOUNG_FIT_POWER));
        double[] heights = Arrays.stream(levels).asDoubleStream().toArray();
        double amplitude = Math.max(
                MIN_AMPLITUDE_CM,
                (Quantiles.of(heights, 1 - LOW_WATER_QUANTILE) - Quantiles.of(heights, LOW_WATER_QUANTILE)) / 2);
        List<Change> changes = Change.of(minutes, levels);
        double[] rises = changes.stream().mapToDouble(Change::centimetres).toArray();
        RobustFit fit = new RobustFit(
                changes.stream().map(change -> change.terms(SPEEDS, origin)).toArray(double[][]::new),
                rises,
                IntStream.range(0, 2 * SPEEDS.length)
                        .mapToDouble(i -> amplitude * WAVES.get(i / 2).share())
                        .toArray());
        amplitudes = fit.factors();
        covariance = fit.covariance();
        explainsLevels = fit.usualMiss()
                < MAX_UNEXPLAINED_SHARE
                        * RobustFit.usual(Arrays.stream(rises).map(Math::abs).toArray());

        double[] fitted = Arrays.stream(minutes)
                .mapToDouble(minute -> sum(amplitudes, terms(minute)))
                .toArray();
        double[] residuals = IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i] - fitted[i])
                .toArray();
        mean = Quantiles.median(residuals);
        largeMiss = Quantiles.largeDistance(residuals, mean);
        deviation = Math.sqrt(
                Arrays.stream(fitted).map(height -> height * height).average().orElseThrow());
    }

    private double[] terms(double minute) {
        double[] terms = new double[amplitudes.length];
        for (int k = 0; k < SPEEDS.length; k++) {
            terms[2 * k] = Math.cos(SPEEDS[k] * (minute - origin));
            terms[2 * k + 1] = Math.sin(SPEEDS[k] * (minute - origin));
        }
        return terms;
    }

    private static double sum(double[] factors, double[] terms) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += factors[i] * terms[i];
        }
        return sum;
    }

    /** Returns the tide above its mean between two minutes, which are at most some months apart. */
    public Tide between(int first, int last) {
        double[] corrected = new double[amplitudes.length];
        for (int k = 0; k < SPEEDS.length; k++) {
            Wave wave = WAVES.get(k);
            double[] fitted = nodalCorrection(wave, origin);
            double[] wanted = nodalCorrection(wave, first);
            double factor = wanted[0] / fitted[0];
            double turn = wanted[1] - fitted[1];
            corrected[2 * k] = factor * (amplitudes[2 * k] * Math.cos(turn) + amplitudes[2 * k + 1] * Math.sin(turn));
            corrected[2 * k + 1] =
                    factor * (amplitudes[2 * k + 1] * Math.cos(turn) - amplitudes[2 * k] * Math.sin(turn));
        }
        return new Tide(SPEEDS, corrected, origin, first, last);
    }

    /** Returns the factor on a constituent's amplitude at a minute, and the radians that are added to its phase. */
    private static double[] nodalCorrection(Wave wave, double minute) {
        double node = wave.nodeSense() * Math.toRadians(NODE_IN_1970_DEGREES + NODE_DEGREES_PER_MINUTE * minute);
        double along = 1 + wave.nodeShare() * Math.cos(node);
        double across = wave.nodeShare() * Math.sin(node);
        return new double[] {Math.hypot(along, across), Math.atan2(across, along)};
    }

    /** Returns the standard error of the predicted tide at a minute, in centimetres. */
    public double errorAt(int minute) {
        double[] terms = terms(minute);
        return errorFactor
                * Math.sqrt(sum(
                        terms,
                        Arrays.stream(covariance)
                                .mapToDouble(row -> sum(row, terms))
                                .toArray()));
    }

    /** Returns the mean level in centimetres. */
    public double mean() {
        return mean;
    }

    /** Returns how far the levels that were fitted are from the tide at its worst hours, in centimetres. */
    public double largeMiss() {
        return largeMiss;
    }

    /** Returns the standard deviation of the tide about its mean, in centimetres. */
    public double deviation() {
        return deviation;
    }

    /**
     * Returns whether the tide explains most of the movement of the levels. It does not in a lake, or behind a sill.
     */
    public boolean explainsLevels() {
        return explainsLevels;
    }
}
