package io.github.s112.imports.internal.json;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.TimeText;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Finds the time at which a JSON record's message was received. The keys of known decoders are tried first, and then
 * any key whose name suggests a time.
 */
final class RecordTimes {
    private static final Pattern TIME_KEY =
            Pattern.compile(".*(?:time|stamp|receiv|date|heard|created).*|t|ts|toa|utc|epoch|at|start of the line");

    /** Keys that do not give the receive time. They include AIS-catcher's keys, which may give the time of a replay. */
    private static final Pattern OTHER_KEY = Pattern.compile(
            ".*(?:start_|end_|expir|monotonic|uptime|encode|forecast|observ|timeout|zone|receiver|update).*|rxu?x?time");

    /** Remembers for each key whether it names a receive time. All records have the same few keys. */
    private static final Map<String, Boolean> TIME_KEYS = new ConcurrentHashMap<>();

    private static final int MOST_KEYS = 1000;

    private RecordTimes() {}

    /** Returns the receive time from the key of a known decoder. */
    static long stated(JsonRecord record) {
        boolean fix = record.text("class").equals("TPV") && record.has("mode") && record.number("mode") >= 2;
        return seconds(record.text(record.key("receivetime", "toa", fix ? "time" : "tagblock_timestamp")));
    }

    /** Returns the time at which AIS-catcher read the message, whether from the air or from a file. */
    static long read(JsonRecord record) {
        return seconds(record.text(record.key("rxuxtime", "rxtime")));
    }

    private static long seconds(String text) {
        if (text.isEmpty()) {
            return AisMessage.NO_CLOCK;
        }
        if (text.matches("\\d{14}|\\d{4}-.*")) {
            return TimeText.parse(text).instant(null, ZoneOffset.UTC).getEpochSecond();
        }
        double seconds = Numbers.parse("the receive time", text).doubleValue();
        seconds /= seconds > 1e11 ? 1000 : 1;
        return seconds >= 365 * 86_400 && seconds < 4.1e9 ? (long) seconds : AisMessage.NO_CLOCK;
    }

    /** Returns the values that may be the receive time. They are joined with spaces, as on a line of a log. */
    static String beside(JsonRecord record) {
        StringBuilder text = new StringBuilder();
        record.forEachExceptBooleansAndShortIntegers((key, value) -> {
            if (value instanceof JsonRecord inner && key.startsWith("meta")) {
                text.append(beside(inner));
            } else if (mayBeTime(value) && isTimeKey(key) && !isFromTheMessage(record, key)) {
                text.append(value instanceof BigDecimal number ? number.toPlainString() : value)
                        .append(' ');
            }
        });
        return text.toString();
    }

    private static boolean isTimeKey(String key) {
        if (TIME_KEYS.size() > MOST_KEYS) {
            TIME_KEYS.clear();
        }
        return TIME_KEYS.computeIfAbsent(
                key,
                unused -> TIME_KEY.matcher(key).matches()
                        && !OTHER_KEY.matcher(key).matches());
    }

    private static boolean mayBeTime(Object value) {
        return value instanceof String text
                ? text.length() >= 5 && text.length() <= 120 && !Sentences.mayHoldAis(text)
                : value instanceof BigDecimal number
                        && number.precision() - number.scale() >= 10
                        && number.precision() - number.scale() <= 19
                        && number.scale() < 20;
    }

    /**
     * Returns whether a key holds a time from inside the message, and so not the receive time. Decoders use the key
     * "timestamp" for a base station's own clock, and for a report's day and hour.
     */
    private static boolean isFromTheMessage(JsonRecord record, String key) {
        return key.equals("timestamp")
                && (startsWithDay(record.text(key))
                        || String.valueOf(record.get(record.key("msg_type", "type", "id")))
                                .matches("4|11"));
    }

    /** Returns whether a text starts as 14T09:37Z does. */
    private static boolean startsWithDay(String text) {
        return text.startsWith("T", 2) && ValueText.digits(text, 0, 2) >= 0;
    }
}
