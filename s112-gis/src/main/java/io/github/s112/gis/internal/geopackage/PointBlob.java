package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.formats.PointLayer;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A point in GeoPackage's binary form: a header, then well-known binary. */
final class PointBlob {
    private static final int POINT = 1;
    private static final int MULTI_POINT = 4;

    /** The types of well-known binary, with their curved and multiple forms. */
    private static final Set<Integer> LINES = Set.of(2, 5, 8, 9, 11);

    private static final Set<Integer> POLYGONS = Set.of(3, 6, 10, 12);

    private PointBlob() {}

    static byte[] of(Position place) {
        return ByteBuffer.allocate(29)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, 1})
                .putInt(4326)
                .put((byte) 1)
                .putInt(POINT)
                .putDouble(place.longitude() / 1e6)
                .putDouble(place.latitude() / 1e6)
                .array();
    }

    /**
     * Returns the position of a point whose coordinates are in degrees, or null for an empty geometry. Throws
     * {@link IllegalArgumentException} for any other geometry.
     */
    static @Nullable Position read(byte[] blob) {
        PointLayer.Shape shape = shape(blob);
        if (!shape.otherKind().isEmpty()) {
            throw new BadValue("its geometry is " + shape.otherKind() + ", not one point");
        }
        return shape.x().isEmpty() ? null : Position.of(new BigDecimal(shape.y()), new BigDecimal(shape.x()));
    }

    /** Returns the kind of a geometry. For a point, the result has the coordinates without any conversion. */
    static PointLayer.Shape shape(byte[] blob) {
        try {
            if ((blob[3] & 0x10) != 0) {
                return PointLayer.Shape.NONE;
            }
            int envelope = new int[] {0, 32, 48, 48, 64}[blob[3] >> 1 & 7];
            ByteBuffer wkb = ByteBuffer.wrap(blob).position(8 + envelope);
            int type = type(wkb);
            if (type == MULTI_POINT && wkb.getInt() == 1) {
                type = type(wkb);
            }
            if (type != POINT) {
                return PointLayer.Shape.other(
                        LINES.contains(type) ? "a line" : POLYGONS.contains(type) ? "a polygon" : "a collection");
            }
            double x = wkb.getDouble();
            double y = wkb.getDouble();
            return Double.isFinite(x + y)
                    ? PointLayer.Shape.point(BigDecimal.valueOf(x), BigDecimal.valueOf(y))
                    : PointLayer.Shape.NONE;
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            return PointLayer.Shape.other("damaged");
        }
    }

    /** Reads a geometry's type without its thousands, which only say whether a height or a measure follows x and y. */
    private static int type(ByteBuffer wkb) {
        return wkb.order(wkb.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .getInt()
                % 1000;
    }
}
