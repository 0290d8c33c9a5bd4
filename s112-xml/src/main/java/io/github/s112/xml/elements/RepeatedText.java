package io.github.s112.xml.elements;

import io.github.s112.io.bytes.ByteOutput;
import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the text that was printed for some attributes, so that it can be copied when their values come again. For
 * example, all features of a station begin with the same seven lines.
 */
final class RepeatedText {
    private static final int SLOT_BITS = 12;

    private final int first;
    private final int count;
    private final Printer printer;
    private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];

    /** Prints a text that depends only on the attributes of the range. It must not make the output drain. */
    @FunctionalInterface
    interface Printer {
        void print(AttributeValues values, ByteOutput out) throws IOException;
    }

    @SuppressWarnings("ArrayRecordComponent") // An entry is never compared or handed out.
    private record Entry(int presence, int[] steps, byte[] text) {}

    /** The attributes from {@code first} to {@code last} must be among the first 32, and must not be texts. */
    RepeatedText(Attribute first, Attribute last, Printer printer) {
        this.first = first.ordinal();
        count = last.ordinal() - first.ordinal() + 1;
        this.printer = printer;
    }

    void print(AttributeValues values, ByteOutput out) throws IOException {
        int presence = values.presenceBits(AttributeSet.ALL, 0) >>> first & ((1 << count) - 1);
        int hash = presence;
        for (int i = 0; i < count; i++) {
            hash = 31 * hash + values.at(first + i);
        }
        int slot = (hash * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        Entry entry = entries[slot];
        if (entry != null && entry.presence == presence && hasSteps(values, entry.steps)) {
            out.put(entry.text);
            return;
        }
        int start = out.position();
        printer.print(values, out);
        int[] steps = new int[count];
        Arrays.setAll(steps, i -> values.at(first + i));
        entries[slot] = new Entry(presence, steps, out.printedSince(start));
    }

    private boolean hasSteps(AttributeValues values, int[] steps) {
        for (int i = 0; i < count; i++) {
            if (values.at(first + i) != steps[i]) {
                return false;
            }
        }
        return true;
    }
}
