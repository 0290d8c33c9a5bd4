package io.github.s112.imports.internal.json;

import io.github.s112.io.json.JsonRecord;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds sentences and decoders' records wherever a logger or a service has put them in its own JSON. */
final class Wrappers {
    private static final Pattern SENTENCE =
            Pattern.compile("![A-Z]{2}VD[MO],\\d|\\$[A-Z]{4,6},[^*]{0,200}\\*[0-9A-F]{2}");

    private Wrappers() {}

    static boolean holdsSentence(String text) {
        return (text.indexOf('!') >= 0 || text.indexOf('$') >= 0)
                && SENTENCE.matcher(text).find();
    }

    /**
     * Returns the lines of a record's own sentences. If several keys have sentences, only the first key is used,
     * because the others hold copies.
     */
    static List<String> sentences(JsonRecord record) {
        List<String> named = lines(record.get(record.key("nmea", "lines")));
        if (!named.isEmpty()) {
            return named;
        }
        List<Object> holders = new ArrayList<>();
        record.forEachExceptBooleansAndShortIntegers((key, value) -> {
            if (value instanceof String text
                    ? holdsSentence(text)
                    : !(value instanceof BigDecimal || value instanceof Boolean)
                            && value instanceof List<?>
                            && lines(value).stream().anyMatch(Wrappers::holdsSentence)) {
                holders.add(value);
            }
        });
        return holders.isEmpty() ? List.of() : lines(holders.get(0));
    }

    private static List<String> lines(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().flatMap(item -> lines(item).stream()).toList();
        }
        return value instanceof String text ? text.lines().toList() : List.of();
    }

    /** Returns the nested records that hold AIS. If one record of a list holds AIS, the whole list is included. */
    static List<JsonRecord> inner(JsonRecord record) {
        List<JsonRecord> found = new ArrayList<>();
        record.forEachExceptBooleansAndShortIntegers((key, value) -> {
            // Rule out the common types first, because "instanceof List" is slow for a value that is not a list.
            if (value instanceof BigDecimal || value instanceof String || value instanceof Boolean) {
                return;
            }
            List<JsonRecord> records = value instanceof JsonRecord one
                    ? List.of(one)
                    : value instanceof List<?> list && list.stream().anyMatch(JsonRecord.class::isInstance)
                            ? record.records(key)
                            : List.of();
            if (records.stream().anyMatch(Wrappers::holdsAis)) {
                found.addAll(records);
            }
        });
        return found;
    }

    /** Returns whether a record is a decoded message, or has sentences or such a record in it. */
    static boolean holdsAis(JsonRecord record) {
        return (record.has("mmsi") && record.has(record.key("msg_type", "messagetype", "dac", "type")))
                || AisStream.is(record)
                || !sentences(record).isEmpty()
                || !inner(record).isEmpty();
    }
}
