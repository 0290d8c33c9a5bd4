package io.github.s112.quality.internal.tide;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a tide to the changes of level in some days or weeks. The tide is good only for that same time. */
public final class TidalFit {
    /** A series that is shorter than a lunar day does not show the tide. */
    private static final int MIN_SPAN_MINUTES = 25 * 60;

    /** A gap between changes adds at most this much to the length of the series. */
    private static final int MAX_GAP_MINUTES = 6 * 60;

    /** No tide is fitted to fewer changes than this. */
    private static final int MIN_CHANGES = 20;

    private TidalFit() {}

    /**
     * Returns the tide for the time of the changes and a margin on each side. Returns null if the changes are too few,
     * cover too short a time, or are too far apart to show a tide.
     */
    public static @Nullable Tide of(List<Change> changes) {
        if (changes.size() < MIN_CHANGES) {
            return null;
        }
        double origin = changes.get(0).from();
        double span = changes.get(0).to() - origin;
        double[] steps = new double[changes.size() - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = changes.get(i + 1).from() - changes.get(i).from();
            span += Math.min(steps[i], MAX_GAP_MINUTES);
        }
        double[] speeds = Constituents.within(span, Quantiles.median(steps));
        if (span < MIN_SPAN_MINUTES || speeds.length == 0) {
            return null;
        }
        RobustFit fit = RobustFit.of(
                changes.stream().map(change -> change.terms(speeds, origin)).toArray(double[][]::new),
                changes.stream().mapToDouble(Change::centimetres).toArray());
        return new Tide(
                speeds,
                fit.factors(),
                origin,
                origin,
                changes.get(changes.size() - 1).to());
    }
}
