package io.github.s112.convert.internal.complete;

import io.github.s112.model.Attribute;
import io.github.s112.model.internal.Place;
import io.github.s112.model.internal.Values;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which features the user wants. */
public final class Filter {
    private static final long LEVELS =
            Values.bit(Attribute.WATER_LEVEL_INC_TIDE) | Values.bit(Attribute.REPORTED_WATER_LEVEL);
    public final Set<Integer> sources = new HashSet<>();
    public @Nullable Instant since;
    public @Nullable Instant until;
    public boolean withWaterLevel;
    private @Nullable Box box;

    private record Box(Place southWest, Place northEast) {
        boolean holds(Place place) {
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
                Place.of(BigDecimal.valueOf(south), BigDecimal.valueOf(west)),
                Place.of(BigDecimal.valueOf(north), BigDecimal.valueOf(east)));
    }

    boolean acceptsSource(Values values) {
        return sources.isEmpty() || sources.contains(values.get(Attribute.SOURCE_ID));
    }

    /** {@code written} has a bit for each attribute of the profile. */
    boolean accepts(Values values, long written) {
        long seconds = values.get(Attribute.OBSERVATION_TIME) * 60L;
        boolean dated = values.has(Attribute.OBSERVATION_TIME);
        return (box == null || box.holds(Place.of(values)))
                && (since == null || (dated && seconds >= since.getEpochSecond()))
                && (until == null || (dated && seconds <= until.getEpochSecond()))
                && (!withWaterLevel || (values.present() & written & LEVELS) != 0);
    }
}
