package io.github.s112.model;

import io.github.s112.model.values.MinuteSpan;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the station list that holds for a span of time. For example, a gauge that was re-levelled on 15 June has one
 * row with its old offset, and one with its new offset from that day.
 *
 * <p>Rows succeed each other if they have the same MMSI, site and name. A row with no end holds until the next one
 * begins. A level that no row of its station covers stays off chart datum.
 *
 * @param validFrom the first time at which the row holds, or null if it has no start
 * @param validTo the last time at which the row holds, or null if it has no end
 * @param kind the kind of water at the station, which chooses its quality tests; null if it is not known
 */
public record DatedStation(
        Station station,
        @Nullable Instant validFrom,
        @Nullable Instant validTo,
        @Nullable StationKind kind) {
    /** Refuses a row that ends before it begins with an {@link IllegalArgumentException}. */
    public DatedStation {
        Objects.requireNonNull(station, "station");
        MinuteSpan.of(validFrom, validTo);
    }

    /** Creates a row that does not say what kind of water the station measures. */
    public DatedStation(Station station, @Nullable Instant validFrom, @Nullable Instant validTo) {
        this(station, validFrom, validTo, null);
    }

    /** Returns a row with no dates. */
    public static DatedStation always(Station station) {
        return new DatedStation(station, null, null);
    }
}
