package io.github.s112.io.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds one record from the object at the parser's current position. */
final class JsonTree {
    /** Room for a decoder's record, so that its map need not grow. */
    private static final int USUAL_KEYS = 64;

    private final JsonParser parser;
    private final long linesBefore;
    private int values;

    /** Reads the features of a collection from the parser, so that they need not be held. */
    @FunctionalInterface
    interface Features {
        void stream(JsonRecord collection) throws IOException;
    }

    JsonTree(JsonParser parser, long linesBefore) {
        this.parser = parser;
        this.linesBefore = linesBefore;
    }

    /**
     * Reads the current object. If {@code features} is null, a list named "features" is read like any other value, and
     * is not streamed.
     */
    JsonRecord record(@Nullable Features features) throws IOException {
        JsonRecord record = new JsonRecord(
                values == 0 ? new LinkedHashMap<>(USUAL_KEYS) : new LinkedHashMap<>(),
                linesBefore + parser.currentTokenLocation().getLineNr());
        for (String name; (name = parser.nextFieldName()) != null; ) {
            String key = key(name);
            if (parser.nextToken() == JsonToken.START_ARRAY && features != null && key.equals("features")) {
                record.fields().put(key, List.of());
                features.stream(record);
                continue;
            }
            Object value = value();
            // AIS-catcher repeats two keys in one object. For the version, its own comes first and the site's comes
            // second. For the station id, the gauge's id is the one whose value is text.
            if (value != null && record.fields().putIfAbsent(key, value) != null) {
                record.fields().put(key.equals("station_id") && value instanceof String ? key : "second " + key, value);
            }
        }
        return record;
    }

    static String key(String name) {
        return isKey(name) ? name : name.strip().toLowerCase(Locale.ROOT);
    }

    /** Returns true if a name certainly has no capital letter and no space. Most names pass this quick test. */
    private static boolean isKey(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ((c < '_' || c > 'z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    @Nullable
    Object value() throws IOException {
        if (++values > JsonScanner.MAX_VALUES) {
            throw new JsonParseException(
                    parser, "one record holds more than the limit of " + JsonScanner.MAX_VALUES + " values");
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() < 18) {
            return BigDecimal.valueOf(parser.getLongValue());
        }
        if (token == JsonToken.START_OBJECT) {
            return record(null);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(Objects.requireNonNullElse(value(), ""));
            }
            return items;
        }
        if (token.isNumeric()) {
            try {
                return parser.isNaN() ? null : parser.getDecimalValue();
            } catch (NumberFormatException e) {
                throw new JsonParseException(parser, "a number's exponent is out of range", e);
            }
        }
        return token.isBoolean() ? parser.getBooleanValue() : token == JsonToken.VALUE_NULL ? null : parser.getText();
    }
}
