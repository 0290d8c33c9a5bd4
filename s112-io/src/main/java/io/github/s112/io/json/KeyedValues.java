package io.github.s112.io.json;

import java.util.AbstractMap;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable map of a record's fields. The values are in an array, and the keys are shared with many other
 * records. A key whose value is null counts as absent.
 */
final class KeyedValues extends AbstractMap<String, Object> {
    private final Keys keys;
    private final @Nullable Object[] values;

    /** The indexes of the values that are neither booleans nor short integers. */
    private final BitSet otherValues;

    /** Keys in order, and the place of each. A record is asked for about a hundred keys, so look-ups must be quick. */
    static final class Keys {
        private final String[] inOrder;

        /** A hash table of the keys. Most slots are empty, because many look-ups are for keys that are not there. */
        private final @Nullable String[] slots;

        private final int[] places;

        Keys(String[] inOrder) {
            this.inOrder = inOrder;
            slots = new String[8 * Integer.highestOneBit(inOrder.length + 1)];
            places = new int[slots.length];
            for (int i = 0; i < inOrder.length; i++) {
                int slot = slotOf(inOrder[i]);
                slots[slot] = inOrder[i];
                places[slot] = i;
            }
        }

        /** Returns the slot that holds a key, or the empty one where it would go. */
        int slotOf(String key) {
            int slot = key.hashCode() & (slots.length - 1);
            while (slots[slot] != null && !key.equals(slots[slot])) {
                slot = (slot + 1) & (slots.length - 1);
            }
            return slot;
        }
    }

    KeyedValues(Keys keys, @Nullable Object[] values, BitSet otherValues) {
        this.otherValues = otherValues;
        this.keys = keys;
        this.values = values;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        if (!(key instanceof String name)) {
            return null;
        }
        int slot = keys.slotOf(name);
        return keys.slots[slot] == null ? null : values[keys.places[slot]];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Object> action) {
        for (int i = 0; i < keys.inOrder.length; i++) {
            if (values[i] != null) {
                action.accept(keys.inOrder[i], values[i]);
            }
        }
    }

    void forEachExceptBooleansAndShortIntegers(BiConsumer<String, Object> action) {
        for (int i = otherValues.nextSetBit(0); i >= 0; i = otherValues.nextSetBit(i + 1)) {
            if (values[i] != null) {
                action.accept(keys.inOrder[i], values[i]);
            }
        }
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        Map<String, Object> copy = new LinkedHashMap<>();
        forEach(copy::put);
        return Collections.unmodifiableMap(copy).entrySet();
    }
}
