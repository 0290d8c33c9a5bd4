package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.text.Counts;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A WGS 84 position in millionths of a degree. */
public record Position(int latitude, int longitude) {
    /**
     * How far a position may be from a station and still belong to it. This is more than a buoy's swing, and less than
     * the distance between neighbouring stations that are 100 m apart.
     */
    public static final double WANDER_METRES = 70;

    /** The length of a millionth of a degree of latitude. */
    public static final double METRES_PER_STEP = 0.111195;

    public static Position of(AttributeValues values) {
        return new Position(values.get(Attribute.LATITUDE), values.get(Attribute.LONGITUDE));
    }

    public static Position of(BigDecimal latitude, BigDecimal longitude) {
        AttributeValues values = new AttributeValues();
        values.set(Attribute.LATITUDE, latitude);
        values.set(Attribute.LONGITUDE, longitude);
        return of(values);
    }

    public void putInto(AttributeValues values) {
        values.put(Attribute.LATITUDE, latitude);
        values.put(Attribute.LONGITUDE, longitude);
    }

    /**
     * Returns the distance in metres as if the earth were flat. That is exact enough for the short distances that rules
     * depend on, but rough for long distances.
     */
    public double metresTo(Position other) {
        double north = latitude - other.latitude;
        double east = Math.abs(longitude - other.longitude);
        if (north == 0 && east == 0) {
            return 0;
        }
        east = Math.min(east, 360e6 - east) * Math.cos(Math.toRadians((latitude + other.latitude) / 2e6));
        return Math.sqrt(north * north + east * east) * METRES_PER_STEP;
    }

    public boolean isNear(Position other) {
        return metresTo(other) <= WANDER_METRES;
    }

    /** Returns latitude and longitude in degrees, with a comma between them. */
    @Override
    public String toString() {
        return Attribute.LATITUDE.domain().format(latitude) + ","
                + Attribute.LONGITUDE.domain().format(longitude);
    }

    /** Formats a distance for a message: in metres below one kilometre, and otherwise in whole kilometres. */
    public static String distance(double metres) {
        return metres < 1000 ? Math.round(metres) + " m" : Counts.number(Math.round(metres / 1000)) + " km";
    }

    // equals and hashCode are written by hand. Java takes about 30 ms to set up the generated methods of a record, and
    // every run needs these two.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && latitude == that.latitude && longitude == that.longitude;
    }

    @Override
    public int hashCode() {
        return 31 * latitude + longitude;
    }
}
