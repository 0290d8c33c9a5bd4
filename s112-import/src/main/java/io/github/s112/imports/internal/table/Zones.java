package io.github.s112.imports.internal.table;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Abbreviations of time zones. */
public final class Zones {
    /** Those that stand for one offset wherever they are used. CET is not one: many write it in summer too. */
    private static final Map<String, String> ANYWHERE = offsets(
            "CEST +02 EEST +03 WEST +01 EDT -04 MDT -06 PDT -07 AKST -09 AKDT -08 HST -10 JST +09 AWST +08 AEST +10 AEDT +11 NZST +12 NZDT +13");

    private static final Map<String, String> NORTH_AMERICA =
            offsets("NST -03:30 NDT -02:30 AST -04 ADT -03 EST -05 CST -06 CDT -05 MST -07 PST -08");

    private Zones() {}

    private static Map<String, String> offsets(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }

    /** Returns the offset that a name stands for, or else the name. */
    static String anywhere(String name) {
        return ANYWHERE.getOrDefault(name.toUpperCase(Locale.ROOT), name);
    }

    /** Returns the offset that a name stands for in Canada and the United States, or else the name. */
    public static String inNorthAmerica(String name) {
        return NORTH_AMERICA.getOrDefault(name.toUpperCase(Locale.ROOT), name);
    }
}
