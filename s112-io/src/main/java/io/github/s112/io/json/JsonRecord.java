package io.github.s112.io.json;

import io.github.s112.io.text.Numbers;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object, with the line on which it starts. Keys are in lower case. A value is a String, a BigDecimal, a
 * Boolean, a List or a JsonRecord; null is left out. Getters throw {@link IllegalArgumentException} for a wrong type.
 */
public record JsonRecord(Map<String, Object> fields, long line) {
    /**
     * Passes each field to an action, in order, but may skip booleans and integers of up to nine characters. Most
     * fields in the record of an AIS decoder are of those two kinds.
     */
    public void forEachExceptBooleansAndShortIntegers(BiConsumer<String, Object> action) {
        if (fields instanceof KeyedValues keyed) {
            keyed.forEachExceptBooleansAndShortIntegers(action);
        } else {
            fields.forEach(action);
        }
    }

    public boolean has(String key) {
        return fields.containsKey(key);
    }

    @Nullable
    public Object get(String key) {
        return fields.get(key);
    }

    /** Returns the first of the given keys that the record has. If it has none of them, returns the last key. */
    public String key(String... keys) {
        int first = 0;
        while (first < keys.length - 1 && !has(keys[first])) {
            first++;
        }
        return keys[first];
    }

    /** Returns any simple value as text; empty if there is none. */
    public String text(String key) {
        Object value = get(key);
        if (value instanceof String text) {
            return text.strip();
        }
        if (value instanceof List || value instanceof JsonRecord) {
            throw new BadValue(key + " is not a simple value");
        }
        return value == null ? "" : value.toString().strip();
    }

    public double number(String key) {
        Object value = get(key);
        if (value == null) {
            throw new BadValue("it has no " + key);
        }
        return value instanceof Boolean flag
                ? (flag ? 1 : 0)
                : value instanceof BigDecimal number
                        ? number.doubleValue()
                        : Numbers.parse(key, text(key)).doubleValue();
    }

    public int whole(String key, int max) {
        double number = number(key);
        if (number < 0 || number > max || number != Math.rint(number) || (max > 3 && get(key) instanceof Boolean)) {
            throw new BadValue(key + " " + ValueText.quoted(text(key)) + " is not a whole number from 0 to " + max);
        }
        return (int) number;
    }

    public List<?> list(String key) {
        return get(key) instanceof List<?> list ? list : List.of();
    }

    public JsonRecord record(String key) {
        return get(key) instanceof JsonRecord record ? record : new JsonRecord(Map.of(), line);
    }

    public List<JsonRecord> records(String key) {
        return list(key).stream()
                .map(item -> item instanceof JsonRecord record ? record : new JsonRecord(Map.of(), line))
                .toList();
    }
}
