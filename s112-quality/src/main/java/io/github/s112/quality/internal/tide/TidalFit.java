package io.github.s112.quality.internal.tide;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Fits a tide to changes of level by least squares. The fit is repeated, with less weight on the changes that the
 * previous fit did not explain.
 */
public final class TidalFit {
    static {
        // Hipparchus gets its module name only from its file name. A published module must not require such a name, so
        // access to Hipparchus is added here at run time.
        try {
            TidalFit.class
                    .getModule()
                    .addReads(Class.forName("org.hipparchus.linear.RealMatrix").getModule());
        } catch (ClassNotFoundException e) {
            throw new NoClassDefFoundError(e.getMessage());
        }
    }

    /** A series that is shorter than a lunar day does not show the tide. */
    private static final int MIN_SPAN_MINUTES = 25 * 60;

    /** A gap between changes adds at most this much to the length of the series. */
    private static final int MAX_GAP_MINUTES = 6 * 60;

    /** No tide is fitted to fewer changes than this. */
    private static final int MIN_CHANGES = 20;

    /** How many times the tide is fitted. Each round takes its weights from the misses of the round before. */
    private static final int FIT_ROUNDS = 4;

    /** Keeps a constituent small if gaps leave it undetermined. The weight is about a hundredth of one change's. */
    private static final double DAMPING_WEIGHT = 0.01;

    /**
     * The usual miss is taken from this quantile of the misses. A sensor that is stuck for most of the time must not
     * make every true change look like an outlier.
     */
    private static final double MISS_QUANTILE = 0.75;

    /** The usual miss is this many times that quantile. A change with the usual miss gets half the full weight. */
    private static final double MISS_FACTOR = 1.5;

    /** The usual miss is at least this. The weights divide by it, so it must not be zero. */
    private static final int MIN_USUAL_MISS_CM = 1;

    private final List<Change> changes;
    private final double[] speeds;
    private final double origin;

    /** For each change, the rise that each cosine and each sine would cause if its amplitude were 1. */
    private final double[][] terms;

    private TidalFit(List<Change> changes, double[] speeds) {
        this.changes = changes;
        this.speeds = speeds;
        origin = changes.get(0).from();
        terms = changes.stream().map(this::terms).toArray(double[][]::new);
    }

    /**
     * Returns the tide for the time of the changes and a margin on each side. Returns null if the changes are too few,
     * cover too short a time, or are too far apart to show a tide.
     */
    public static @Nullable Tide of(List<Change> changes) {
        if (changes.size() < MIN_CHANGES) {
            return null;
        }
        double span = changes.get(0).to() - changes.get(0).from();
        double[] steps = new double[changes.size() - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = changes.get(i + 1).from() - changes.get(i).from();
            span += Math.min(steps[i], MAX_GAP_MINUTES);
        }
        if (span < MIN_SPAN_MINUTES) {
            return null;
        }
        double[] speeds = Constituents.within(span, Quantiles.median(steps));
        return speeds.length == 0 ? null : new TidalFit(changes, speeds).fit();
    }

    private double[] terms(Change change) {
        double[] row = new double[2 * speeds.length];
        for (int k = 0; k < speeds.length; k++) {
            double middle = speeds[k] * ((change.from() + change.to()) / 2 - origin);
            double size = 2 * Math.sin(speeds[k] * (change.to() - change.from()) / 2);
            row[2 * k] = -size * Math.sin(middle);
            row[2 * k + 1] = size * Math.cos(middle);
        }
        return row;
    }

    private Tide fit() {
        double[] amplitudes = new double[2 * speeds.length];
        for (int round = 0; round < FIT_ROUNDS; round++) {
            amplitudes = solve(weights(amplitudes));
        }
        return new Tide(
                speeds, amplitudes, origin, changes.get(changes.size() - 1).to());
    }

    /** Returns a Cauchy weight for each change. A change that is far from the fitted tide gets almost no weight. */
    private double[] weights(double[] amplitudes) {
        double[] misses = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            double miss = changes.get(i).centimetres();
            for (int k = 0; k < amplitudes.length; k++) {
                miss -= terms[i][k] * amplitudes[k];
            }
            misses[i] = Math.abs(miss);
        }
        double usual = Math.max(MIN_USUAL_MISS_CM, MISS_FACTOR * Quantiles.of(misses, MISS_QUANTILE));
        return Arrays.stream(misses)
                .map(miss -> 1 / (1 + miss * miss / (usual * usual)))
                .toArray();
    }

    private double[] solve(double[] weights) {
        int size = 2 * speeds.length;
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        for (int i = 0; i < terms.length; i++) {
            double[] row = terms[i];
            for (int j = 0; j < size; j++) {
                double weighted = weights[i] * row[j];
                double[] sums = normal[j];
                for (int k = 0; k <= j; k++) {
                    sums[k] += weighted * row[k];
                }
                right[j] += weighted * changes.get(i).centimetres();
            }
        }
        for (int j = 0; j < size; j++) {
            normal[j][j] += DAMPING_WEIGHT;
            for (int k = 0; k < j; k++) {
                normal[k][j] = normal[j][k];
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }
}
