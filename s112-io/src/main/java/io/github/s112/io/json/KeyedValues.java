package io.github.s112.io.json;

import java.util.AbstractMap;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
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

    /** Keys in order, and the place of each. */
    static final class Keys {
        private final String[] inOrder;
        private final Map<String, Integer> places;

        Keys(String[] inOrder) {
            this.inOrder = inOrder;
            // The map is larger than necessary, because most look-ups are for keys that it does not have.
            places = new HashMap<>(4 * inOrder.length);
            for (int i = 0; i < inOrder.length; i++) {
                places.put(inOrder[i], i);
            }
        }
    }

    KeyedValues(Keys keys, @Nullable Object[] values, BitSet otherValues) {
        this.otherValues = otherValues;
        this.keys = keys;
        this.values = values;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Integer place = keys.places.get(key);
        return place == null ? null : values[place];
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
