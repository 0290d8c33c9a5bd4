package io.github.s112.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node in a tree of key sequences, which makes parsing faster. Each node stands for the keys that a record has had so
 * far, in order.
 *
 * <p>An AIS decoder writes the same keys in every record. So we ask the parser to confirm the key that came next last
 * time, which is several times as fast as reading an unknown key. Records with the same keys also share one index of
 * those keys, and need no map of their own. One tree serves one block of lines, on one thread.
 */
final class KeyOrder {
    private static final int MOST_KEYS = 128;
    private static final int MAX_SHORT_INTEGER_LENGTH = 9;

    private final @Nullable KeyOrder before;
    private final SerializedString name;
    private final String key;
    private final int count;
    private final Map<String, KeyOrder> following = new HashMap<>();
    private @Nullable KeyOrder usual;
    private KeyedValues.@Nullable Keys keys;

    /** Creates the root of a tree, which has no key. */
    KeyOrder() {
        this(null, "");
    }

    private KeyOrder(@Nullable KeyOrder before, String name) {
        this.before = before;
        this.name = new SerializedString(name);
        key = JsonTree.key(name);
        count = before == null ? 0 : before.count + 1;
    }

    /**
     * Reads the object that starts at the parser's current position. Returns null if a key occurs twice, or if there
     * are more than {@link #MOST_KEYS} keys.
     */
    @Nullable
    Map<String, Object> read(JsonParser parser, JsonTree tree) throws IOException {
        @Nullable Object[] values = new Object[MOST_KEYS / 2];
        BitSet otherValues = new BitSet();
        KeyOrder order = this;
        while (true) {
            KeyOrder next = order.usual;
            if (next == null) {
                parser.nextToken();
            }
            if (next == null || !parser.nextFieldName(next.name)) {
                if (parser.currentToken() == JsonToken.END_OBJECT) {
                    return new KeyedValues(order.keys(), values, otherValues);
                }
                next = order.followedBy(parser.currentName());
                if (next == null) {
                    return null;
                }
            }
            JsonToken token = parser.nextToken();
            values = order.count < values.length ? values : Arrays.copyOf(values, MOST_KEYS);
            if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= MAX_SHORT_INTEGER_LENGTH) {
                values[order.count] = BigDecimal.valueOf(parser.getIntValue());
            } else {
                values[order.count] = tree.value();
                otherValues.set(order.count, !token.isBoolean());
            }
            order = next;
        }
    }

    private @Nullable KeyOrder followedBy(String nextName) {
        KeyOrder next = following.get(nextName);
        if (next == null) {
            next = new KeyOrder(this, nextName);
            if (count == MOST_KEYS || has(next.key)) {
                return null;
            }
            following.put(nextName, next);
        }
        usual = next;
        return next;
    }

    private boolean has(String wanted) {
        return before != null && (key.equals(wanted) || before.has(wanted));
    }

    private KeyedValues.Keys keys() {
        if (keys == null) {
            String[] all = new String[count];
            for (KeyOrder order = this; order.before != null; order = order.before) {
                all[order.count - 1] = order.key;
            }
            keys = new KeyedValues.Keys(all);
        }
        return keys;
    }
}
