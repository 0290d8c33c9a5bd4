package io.github.s112.convert.internal.settings;

import io.github.s112.io.options.ValueForm;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.util.List;

/** A box in WGS 84. If its west side lies east of its east side, it crosses the 180th meridian. */
public record Box(Position southWest, Position northEast) {
    public static Box of(double west, double south, double east, double north) {
        if (south > north) {
            throw new IllegalArgumentException(
                    "south, " + south + ", is north of " + north + "; the order is west, south, east, north");
        }
        return new Box(
                Position.of(BigDecimal.valueOf(south), BigDecimal.valueOf(west)),
                Position.of(BigDecimal.valueOf(north), BigDecimal.valueOf(east)));
    }

    static Box parse(String text) {
        List<BigDecimal> sides = ValueForm.numbers(text, 4, "west,south,east,north in degrees");
        return of(
                sides.get(0).doubleValue(),
                sides.get(1).doubleValue(),
                sides.get(2).doubleValue(),
                sides.get(3).doubleValue());
    }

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
