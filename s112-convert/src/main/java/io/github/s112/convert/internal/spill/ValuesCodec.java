package io.github.s112.convert.internal.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns a feature's values into bytes and back. The attributes are written in groups of 32. Each group has one int with
 * a bit for each attribute that has a value, and then the steps of those attributes. Then come the free texts, and
 * last the place that stands for a station that has moved.
 */
public final class ValuesCodec {
    private static final int NO_TEXT = -1;

    private static final int GROUP_COUNT = (AttributeValues.COUNT + Integer.SIZE - 1) / Integer.SIZE;
    private static final Attribute[] TEXTS = AttributeSet.TEXTS.toList().toArray(new Attribute[0]);

    /** An upper bound for the bytes of one feature: its numbers, and each text at its longest, with its length. */
    public static final int MOST_BYTES = (GROUP_COUNT + AttributeValues.COUNT + 3) * Integer.BYTES
            + Arrays.stream(TEXTS)
                    .mapToInt(each -> Integer.BYTES + 4 * each.domain().max())
                    .sum();

    private ValuesCodec() {}

    public static void write(AttributeValues values, ByteBuffer out) {
        for (int first = 0; first < AttributeValues.COUNT; first += Integer.SIZE) {
            int present = values.presenceBits(AttributeSet.ALL, first);
            out.putInt(present);
            for (int left = present; left != 0; left &= left - 1) {
                out.putInt(values.at(first + Integer.numberOfTrailingZeros(left)));
            }
        }
        for (Attribute text : TEXTS) {
            if (values.has(text)) {
                writeText(values.text(text), out);
            }
        }
        Position place = values.stationPlace();
        out.put((byte) (place == null ? 0 : 1));
        if (place != null) {
            out.putInt(place.latitude()).putInt(place.longitude());
        }
    }

    public static AttributeValues read(ByteBuffer in) {
        AttributeValues values = new AttributeValues();
        for (int first = 0; first < AttributeValues.COUNT; first += Integer.SIZE) {
            int present = in.getInt();
            values.markAsPresent(first, present);
            for (int left = present; left != 0; left &= left - 1) {
                values.putUnmarked(first + Integer.numberOfTrailingZeros(left), in.getInt());
            }
        }
        for (Attribute text : TEXTS) {
            if (values.has(text)) {
                values.putText(text, readText(in));
            }
        }
        if (in.get() != 0) {
            values.stationPlace(new Position(in.getInt(), in.getInt()));
        }
        return values;
    }

    static void writeText(@Nullable String text, ByteBuffer out) {
        if (text == null) {
            out.putInt(NO_TEXT);
            return;
        }
        byte[] bytes = text.getBytes(UTF_8);
        out.putInt(bytes.length).put(bytes);
    }

    static @Nullable String readText(ByteBuffer in) {
        int length = in.getInt();
        if (length == NO_TEXT) {
            return null;
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
