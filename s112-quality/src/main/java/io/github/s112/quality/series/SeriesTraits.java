package io.github.s112.quality.series;

import io.github.s112.model.StationKind;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a series besides its levels.
 *
 * @param isDated false if the times have no month, so that no tide can be fitted to them
 * @param kind the kind of station, or null if the user did not give one
 */
public record SeriesTraits(
        boolean isDated, boolean isOnChartDatum, @Nullable StationKind kind) {
    /** Returns whether the water can be expected to follow the same tide, about the same mean, from week to week. */
    boolean followsTide() {
        return isDated && kind != StationKind.CONTROLLED && kind != StationKind.RIVER;
    }
}
