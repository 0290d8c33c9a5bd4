package io.github.s112.convert.internal.health;

import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeValues;
import org.jspecify.annotations.Nullable;

/**
 * How one station of a network did in the span that a report covers.
 *
 * @param coverage null if the station has too few reports to show how many levels to expect
 * @param lastUsable the latest usable level, which may be from before the span; or null
 */
public record StationState(
        StationIdentity station,
        boolean isAbsent,
        long usable,
        @Nullable LevelCoverage coverage,
        long suspect,
        long bad,
        @Nullable AttributeValues lastUsable) {
    /** Returns the usable levels as a share of those expected, from 0 to 100. */
    public double percent() {
        return coverage == null || coverage.expected() == 0 ? 0 : 100.0 * coverage.usable() / coverage.expected();
    }
}
