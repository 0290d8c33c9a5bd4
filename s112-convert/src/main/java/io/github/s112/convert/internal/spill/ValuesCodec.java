package io.github.s112.convert.internal.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns a feature's values into bytes and back. */
public final class ValuesCodec {
    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private static final short END = -1;
    private static final boolean[] IS_TEXT = new boolean[ATTRIBUTES.length];

    static {
        for (Attribute attribute : ATTRIBUTES) {
            IS_TEXT[attribute.ordinal()] = isText(attribute);
        }
    }

    /** More than any values take: a number for each attribute, and its steps or its longest text. */
    public static final int MOST_BYTES = Short.BYTES
            + Arrays.stream(ATTRIBUTES)
                    .mapToInt(each -> Short.BYTES
                            + Integer.BYTES
                            + (isText(each) ? 4 * each.domain().max() : 0))
                    .sum();

    private ValuesCodec() {}

    private static boolean isText(Attribute attribute) {
        return attribute.domain().kind() == ValueDomain.Kind.TEXT;
    }

    public static void write(AttributeValues values, ByteBuffer out) {
        for (int i = values.next(AttributeSet.ALL, 0); i >= 0; i = values.next(AttributeSet.ALL, i + 1)) {
            out.putShort((short) i);
            if (IS_TEXT[i]) {
                writeText(values.text(ATTRIBUTES[i]), out);
            } else {
                out.putInt(values.at(i));
            }
        }
        out.putShort(END);
    }

    public static AttributeValues read(ByteBuffer in) {
        AttributeValues values = new AttributeValues();
        for (int i = in.getShort(); i != END; i = in.getShort()) {
            if (IS_TEXT[i]) {
                values.putText(ATTRIBUTES[i], readText(in));
            } else {
                values.put(ATTRIBUTES[i], in.getInt());
            }
        }
        return values;
    }

    static void writeText(@Nullable String text, ByteBuffer out) {
        if (text == null) {
            out.putInt(END);
            return;
        }
        byte[] bytes = text.getBytes(UTF_8);
        out.putInt(bytes.length).put(bytes);
    }

    static @Nullable String readText(ByteBuffer in) {
        int length = in.getInt();
        if (length == END) {
            return null;
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
