package io.github.s112.convert.internal.settings;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which features the user wants. */
public final class Filter {

    public final Set<Integer> sources = new HashSet<>();
    public @Nullable Instant since;
    public @Nullable Instant until;
    public boolean withWaterLevel;
    private @Nullable Box box;

    private record Box(Position southWest, Position northEast) {
        boolean holds(Position place) {
            boolean eastOfWest = place.longitude() >= southWest.longitude();
            boolean westOfEast = place.longitude() <= northEast.longitude();
            return place.latitude() >= southWest.latitude()
                    && place.latitude() <= northEast.latitude()
                    && (southWest.longitude() <= northEast.longitude()
                            ? eastOfWest && westOfEast
                            : eastOfWest || westOfEast);
        }
    }

    public void box(double west, double south, double east, double north) {
        if (south > north) {
            throw new IllegalArgumentException(
                    "south, " + south + ", is north of " + north + "; the order is west, south, east, north");
        }
        box = new Box(
                Position.of(BigDecimal.valueOf(south), BigDecimal.valueOf(west)),
                Position.of(BigDecimal.valueOf(north), BigDecimal.valueOf(east)));
    }

    public boolean acceptsSource(int mmsi) {
        return sources.isEmpty() || sources.contains(mmsi);
    }

    /** Returns whether a station at this place may pass the filter. An unknown place (null) always passes. */
    public boolean acceptsPlace(@Nullable Position place) {
        return box == null || place == null || box.holds(place);
    }

    /** Returns whether a feature passes the filter. {@code written} holds the attributes of the output profile. */
    public boolean accepts(AttributeValues values, AttributeSet written) {
        long seconds = values.get(Attribute.OBSERVATION_TIME) * 60L;
        boolean dated = values.has(Attribute.OBSERVATION_TIME);
        return (box == null || box.holds(Position.of(values)))
                && (since == null || (dated && seconds >= since.getEpochSecond()))
                && (until == null || (dated && seconds <= until.getEpochSecond()))
                && (!withWaterLevel || hasLevel(values, written));
    }

    private static boolean hasLevel(AttributeValues values, AttributeSet written) {
        return values.has(Attribute.WATER_LEVEL_INC_TIDE)
                || (written.contains(Attribute.REPORTED_WATER_LEVEL) && values.has(Attribute.REPORTED_WATER_LEVEL));
    }
}
