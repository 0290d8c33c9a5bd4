package io.github.s112.ais.layouts;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a message or of a report within one, in order. */
public final class Layout {
    /** The most bits that can be read at once. */
    private static final int MAX_BITS_AT_ONCE = 31;

    private final String name;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final int length;
    private final List<Field> inOrder;

    /** The same fields, for look-up by name, which decoding does many times for each message. */
    private final Map<String, Field> byName;

    /** The bits of this layout with every field set to "not available". */
    private final Bits blank;

    /** Lays fields end to end. Their widths must add up to the length that the specification gives. */
    Layout(String name, int length, Field... inOrder) {
        this(name, length, List.of(), inOrder);
    }

    Layout(String name, int length, List<Field> first, Field... rest) {
        this.name = name;
        this.length = length;
        List<Field> all = new ArrayList<>(first);
        Collections.addAll(all, rest);
        int offset = 0;
        for (Field field : all) {
            if (!field.isSpare()) {
                fields.put(field.name(), new Field(field.name(), offset, field.coding()));
            }
            offset += field.coding().width();
        }
        if (offset != length) {
            throw new IllegalArgumentException(name + " has " + offset + " bits, not " + length);
        }
        this.inOrder = List.copyOf(fields.values());
        byName = new HashMap<>(256);
        byName.putAll(fields);
        blank = Bits.zeros(length);
        for (Field field : this.inOrder) {
            if (!field.coding().isText()) {
                field.put(blank, 0, field.coding().notAvailable());
            }
        }
    }

    public String name() {
        return name;
    }

    public int length() {
        return length;
    }

    public Collection<Field> fields() {
        return inOrder;
    }

    public @Nullable Field find(String field) {
        return byName.get(field);
    }

    public Field field(String field) {
        return Objects.requireNonNull(byName.get(field), field);
    }

    /** Writes "not available" into every field, and zeros into texts and spare bits. */
    public void putBlank(Bits bits, int start) {
        for (int at = 0; at < length; at += MAX_BITS_AT_ONCE) {
            int width = Math.min(MAX_BITS_AT_ONCE, length - at);
            bits.put(start + at, width, blank.unsigned(at, width));
        }
    }

    public Fields at(Bits bits, int start) {
        return new Fields(this, bits, start, bits.length());
    }

    /** Returns the fields of a binary message's application data, read with this layout. */
    public Fields of(AisMessage message) {
        return new Fields(this, message.bits(), message.dataStart(), message.dataStart() + message.dataLength());
    }
}
