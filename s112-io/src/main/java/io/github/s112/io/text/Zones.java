package io.github.s112.io.text;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Time zones as people write them: abbreviations, and offsets from UTC. */
public final class Zones {
    /** UTC or an offset from it, in lower case. */
    public static final Pattern UTC_OFFSET =
            Pattern.compile("(?<![a-z])(?:utc|gmt)(?![a-z])\\s*(?:([+-])\\s*(\\d{1,2})(?::?(\\d\\d))?(?![\\d.,]))?");

    /**
     * The abbreviations that mean the same offset everywhere. CET is not included, because many people also write CET
     * in summer.
     */
    private static final Map<String, String> ANYWHERE = offsets(
            "CEST +02 EEST +03 WEST +01 EDT -04 MDT -06 PDT -07 AKST -09 AKDT -08 HST -10 JST +09 AWST +08 AEST +10 AEDT +11 NZST +12 NZDT +13");

    private static final Map<String, String> NORTH_AMERICA = offsets(
            "NST -03:30 NDT -02:30 AST -04 ADT -03 EST -05 CST -06 CDT -05 MST -07 PST -08 HAST -10 HADT -09 CHST +10");

    private Zones() {}

    private static Map<String, String> offsets(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }

    /** Returns the offset that a name stands for, or else the name. */
    public static String anywhere(String name) {
        return ANYWHERE.getOrDefault(name.toUpperCase(Locale.ROOT), name);
    }

    /** Returns the offset that a name stands for in Canada and the United States, or else the name. */
    public static String inNorthAmerica(String name) {
        return NORTH_AMERICA.getOrDefault(name.toUpperCase(Locale.ROOT), name);
    }

    /** Returns the offset that a text in lower case names, or null if it names none or speaks of summer time. */
    public static @Nullable ZoneId offsetIn(String lower) {
        Matcher zone = UTC_OFFSET.matcher(lower);
        if (!zone.find()
                || lower.substring(zone.end()).matches("\\s*[-+0-9].*")
                || lower.matches(".*(bst|dst|summer).*")) {
            return null;
        }
        int seconds = zone.group(1) == null
                ? 0
                : Integer.parseInt(zone.group(2)) * 3600
                        + (zone.group(3) == null ? 0 : Integer.parseInt(zone.group(3)) * 60);
        boolean hasTooManyMinutes = zone.group(3) != null && Integer.parseInt(zone.group(3)) > 59;
        return (seconds > 18 * 3600 || hasTooManyMinutes)
                ? null
                : ZoneOffset.ofTotalSeconds("-".equals(zone.group(1)) ? -seconds : seconds);
    }
}
