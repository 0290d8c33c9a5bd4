package io.github.s112.quality.internal.tide;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.jspecify.annotations.Nullable;

/** Fits a tide to changes of level by least squares, again and again with less weight on those that it does not explain. */
public final class TidalFit {
    static {
        // Hipparchus has only the module name that its file name gives it, which a published module must not require.
        try {
            TidalFit.class
                    .getModule()
                    .addReads(Class.forName("org.hipparchus.linear.RealMatrix").getModule());
        } catch (ClassNotFoundException e) {
            throw new NoClassDefFoundError(e.getMessage());
        }
    }

    /** Less than a lunar day does not show the tide. */
    private static final int SHORTEST_SPAN = 25 * 60;

    private static final int FEWEST_CHANGES = 20;
    private static final int ROUNDS = 4;

    /** Holds down constituents that gaps leave undetermined. It weighs about a hundredth of one change. */
    private static final double DAMPING = 0.01;

    private final List<Change> changes;
    private final double[] speeds;
    private final double origin;

    /** For each change, what a unit of each cosine and sine would add to it. */
    private final double[][] terms;

    private TidalFit(List<Change> changes, double[] speeds) {
        this.changes = changes;
        this.speeds = speeds;
        origin = changes.get(0).from();
        terms = changes.stream().map(this::terms).toArray(double[][]::new);
    }

    /** Returns the tide, for the changes' span and a margin; or null if they are too few, or too far apart to follow one. */
    public static @Nullable Tide of(List<Change> changes) {
        if (changes.size() < FEWEST_CHANGES) {
            return null;
        }
        double span = changes.get(0).to() - changes.get(0).from();
        double[] steps = new double[changes.size() - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = changes.get(i + 1).from() - changes.get(i).from();
            span += Math.min(steps[i], 6 * 60);
        }
        if (span < SHORTEST_SPAN) {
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
        for (int round = 0; round < ROUNDS; round++) {
            amplitudes = solve(weights(amplitudes));
        }
        return new Tide(
                speeds, amplitudes, origin, changes.get(changes.size() - 1).to());
    }

    /** Cauchy's weights, which leave a change almost none once it is far out. */
    private double[] weights(double[] amplitudes) {
        double[] misses = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            double miss = changes.get(i).centimetres();
            for (int k = 0; k < amplitudes.length; k++) {
                miss -= terms[i][k] * amplitudes[k];
            }
            misses[i] = Math.abs(miss);
        }
        // A sensor that is stuck for most of the time must not make every true change look far out.
        double usual = Math.max(1, 1.5 * Quantiles.of(misses, 0.75));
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
            normal[j][j] += DAMPING;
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
