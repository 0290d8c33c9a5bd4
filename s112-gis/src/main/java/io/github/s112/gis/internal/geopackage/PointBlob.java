package io.github.s112.gis.internal.geopackage;

import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A point in GeoPackage's binary form: a header, then well-known binary. */
final class PointBlob {
    private static final int POINT = 1;
    private static final int MULTI_POINT = 4;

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

    /** Returns the place, or null for an empty geometry. Any other geometry throws {@link IllegalArgumentException}. */
    static @Nullable Position read(byte[] blob) {
        try {
            if ((blob[3] & 0x10) != 0) {
                return null;
            }
            int envelope = new int[] {0, 32, 48, 48, 64}[blob[3] >> 1 & 7];
            ByteBuffer wkb = ByteBuffer.wrap(blob).position(8 + envelope);
            int type = type(wkb);
            if (type == MULTI_POINT && wkb.getInt() == 1) {
                type = type(wkb);
            }
            if (type != POINT) {
                throw new IllegalArgumentException("its geometry is not one point");
            }
            double x = wkb.getDouble();
            double y = wkb.getDouble();
            return Double.isFinite(x + y) ? Position.of(BigDecimal.valueOf(y), BigDecimal.valueOf(x)) : null;
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new IllegalArgumentException("its geometry is damaged", e);
        }
    }

    /** The thousands of a type say whether there is a height or a measure after x and y. */
    private static int type(ByteBuffer wkb) {
        return wkb.order(wkb.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .getInt()
                % 1000;
    }
}
