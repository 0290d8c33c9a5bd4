package io.github.s112.quality.internal.tide;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;

/**
 * A least-squares fit that a few wild values do not move. The fit is repeated, with less weight on the values that the
 * previous fit did not explain.
 */
public final class RobustFit {
    static {
        // Hipparchus gets its module name only from its file name. A published module must not require such a name, so
        // access to Hipparchus is added here at run time.
        try {
            RobustFit.class
                    .getModule()
                    .addReads(Class.forName("org.hipparchus.linear.RealMatrix").getModule());
        } catch (ClassNotFoundException e) {
            throw new NoClassDefFoundError(e.getMessage());
        }
    }

    /** How many times the values are fitted. Each round takes its weights from the misses of the round before. */
    private static final int FIT_ROUNDS = 4;

    /**
     * Keeps a factor of unknown size small if the values leave it undetermined. The weight is about a hundredth of one
     * value's.
     */
    private static final double DAMPING_WEIGHT = 0.01;

    /**
     * The usual miss is taken from this quantile of the misses. A sensor that is stuck for most of the time must not
     * make every true value look like an outlier.
     */
    private static final double MISS_QUANTILE = 0.75;

    /** The usual miss is this many times that quantile. A value with the usual miss gets half the full weight. */
    private static final double MISS_FACTOR = 1.5;

    /** The usual miss is at least this. The weights divide by it, so it must not be zero. */
    private static final int MIN_USUAL_MISS_CM = 1;

    private final double[] factors;
    private final double usualMiss;
    private final double[][] normal;

    /**
     * Finds the factors by which the terms of each row best add up to the row's value.
     *
     * @param values one for each row of terms, in centimetres
     * @param likelySizes how large each factor is likely to be, or infinity if nothing is known. Where the values
     *     cannot tell two factors apart, the one that is likely to be larger gets more.
     */
    public RobustFit(double[][] terms, double[] values, double[] likelySizes) {
        double[] found = new double[likelySizes.length];
        normal = new double[found.length][found.length];
        for (int round = 0; round < FIT_ROUNDS; round++) {
            double[] misses = misses(terms, values, found);
            double usual = usual(misses);
            double[] right = new double[found.length];
            for (int j = 0; j < found.length; j++) {
                Arrays.fill(normal[j], 0);
                normal[j][j] = Double.isFinite(likelySizes[j]) ? Math.pow(usual / likelySizes[j], 2) : DAMPING_WEIGHT;
            }
            for (int i = 0; i < terms.length; i++) {
                // This is a Cauchy weight. A value that is far from the fit gets almost no weight.
                addRow(terms[i], values[i], 1 / (1 + misses[i] * misses[i] / (usual * usual)), right);
            }
            for (int j = 0; j < found.length; j++) {
                for (int k = 0; k < j; k++) {
                    normal[k][j] = normal[j][k];
                }
            }
            found = solver().solve(new ArrayRealVector(right, false)).toArray();
        }
        factors = found;
        usualMiss = usual(misses(terms, values, found));
    }

    /** Fits values when nothing is known of the factors' sizes. There must be at least one row. */
    public static RobustFit of(double[][] terms, double[] values) {
        double[] unknown = new double[terms[0].length];
        Arrays.fill(unknown, Double.POSITIVE_INFINITY);
        return new RobustFit(terms, values, unknown);
    }

    private static double[] misses(double[][] terms, double[] values, double[] factors) {
        double[] misses = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            double miss = values[i];
            for (int k = 0; k < factors.length; k++) {
                miss -= terms[i][k] * factors[k];
            }
            misses[i] = Math.abs(miss);
        }
        return misses;
    }

    /** Returns the usual size of some misses, none of which is negative. */
    public static double usual(double[] misses) {
        return Math.max(MIN_USUAL_MISS_CM, MISS_FACTOR * Quantiles.of(misses, MISS_QUANTILE));
    }

    private void addRow(double[] row, double value, double weight, double[] right) {
        for (int j = 0; j < row.length; j++) {
            double weighted = weight * row[j];
            double[] sums = normal[j];
            for (int k = 0; k <= j; k++) {
                sums[k] += weighted * row[k];
            }
            right[j] += weighted * value;
        }
    }

    private DecompositionSolver solver() {
        return new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false)).getSolver();
    }

    public double[] factors() {
        return factors.clone();
    }

    /** Returns how far the values usually are from the fit, in centimetres. */
    public double usualMiss() {
        return usualMiss;
    }

    /** Returns the covariance of the factors, which says how uncertain they are. */
    double[][] covariance() {
        return solver().getInverse().scalarMultiply(usualMiss * usualMiss).getData();
    }
}
