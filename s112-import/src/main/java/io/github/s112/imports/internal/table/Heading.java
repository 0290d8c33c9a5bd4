package io.github.s112.imports.internal.table;

import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.internal.CellText;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column's heading: what the column holds, and what the heading adds about unit, datum, zone or order of dates. */
record Heading(
        String text,
        @Nullable Role role,
        @Nullable Attribute attribute,
        TableOptions.@Nullable LevelUnit unit,
        @Nullable VerticalDatum datum,
        @Nullable ZoneId zone,
        TableOptions.@Nullable DateOrder order) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern ZONE =
            Pattern.compile("(?<![a-z])(?:utc|gmt)(?![a-z])\\s*(?:([+-])\\s*(\\d{1,2})(?::?(\\d\\d))?(?![\\d.,]))?");
    private static final Pattern ORDER = Pattern.compile("(dd|mm|yy)(?:yy)?[-/.](?:dd|mm)[-/.](?:dd|yy)");
    private static final Set<String> FILLERS =
            Set.of("in", "above", "deg", "degrees", "decimal", "north", "east", "wgs84", "utc", "gmt", "local");
    private static final Set<String> COMPUTED = Set.of(
            "predicted", "prediction", "predictions", "forecast", "model", "modelled", "modeled", "astronomical");

    static Heading of(String text) {
        String lower = text.length() > LONGEST
                ? ""
                : text.toLowerCase(Locale.ROOT).replace('ı', 'i').replace('−', '-');
        List<String> outside =
                words(ZONE.matcher(BRACKETS.matcher(lower).replaceAll(" ")).replaceAll(" utc "));
        Attribute attribute = CellText.attribute(String.join("", outside));
        List<String> core = new ArrayList<>(outside);
        Role role = Role.of(String.join("", core));
        while (role == null && attribute == null && core.size() > 1 && isQualifier(core.get(core.size() - 1))) {
            core.remove(core.size() - 1);
            role = Role.of(String.join("", core));
            attribute = CellText.attribute(String.join("", core));
        }
        if (role == null && attribute == null && core.size() > 1 && FILLERS.contains(core.get(0))) {
            role = Role.of(String.join("", core.subList(1, core.size())));
        }
        List<String> all = words(lower);
        if (role == Role.LEVEL && all.stream().anyMatch(COMPUTED::contains)) {
            role = Role.PREDICTION;
        }
        Matcher order = ORDER.matcher(lower);
        return new Heading(
                text,
                role,
                role == null ? attribute : null,
                only(all.stream().map(Heading::unit)),
                datum(all),
                zone(lower),
                !order.find()
                        ? null
                        : switch (order.group(1)) {
                            case "dd" -> TableOptions.DateOrder.DMY;
                            case "mm" -> TableOptions.DateOrder.MDY;
                            default -> TableOptions.DateOrder.YMD;
                        });
    }

    Heading as(@Nullable Role newRole, @Nullable Attribute newAttribute) {
        return new Heading(text, newRole, newAttribute, unit, datum, zone, order);
    }

    boolean isKnown() {
        return role != null || attribute != null;
    }

    private static List<String> words(String lower) {
        return Pattern.compile("[\\p{L}\\p{N}]+")
                .matcher(lower)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static boolean isQualifier(String word) {
        return FILLERS.contains(word) || unit(word) != null || namedDatum(word) != null;
    }

    static TableOptions.@Nullable LevelUnit unit(String word) {
        return switch (word.toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "metre")) {
            case "m", "metre" -> TableOptions.LevelUnit.M;
            case "cm", "centimetre" -> TableOptions.LevelUnit.CM;
            case "mm", "millimetre" -> TableOptions.LevelUnit.MM;
            case "ft", "feet", "foot" -> TableOptions.LevelUnit.FT;
            default -> null;
        };
    }

    private static @Nullable VerticalDatum namedDatum(String word) {
        return Character.isDigit(word.charAt(0))
                ? null
                : VerticalDatum.named(word)
                        .filter(datum -> datum != VerticalDatum.GAUGE && datum != VerticalDatum.POOL)
                        .orElse(null);
    }

    /** Takes the longest run of words that ends the heading and names a datum; "above CD + 2" names none. */
    private static @Nullable VerticalDatum datum(List<String> all) {
        List<String> words = all.stream()
                .filter(word -> unit(word) == null && !word.equals("in"))
                .toList();
        for (int from = 1; from < words.size(); from++) {
            VerticalDatum datum = namedDatum(String.join("", words.subList(from, words.size())));
            if (datum != null) {
                return words.contains("below") ? null : datum;
            }
        }
        return null;
    }

    static @Nullable ZoneId zone(String lower) {
        Matcher zone = ZONE.matcher(lower);
        if (!zone.find()
                || lower.substring(zone.end()).matches("\\s*[-+0-9].*")
                || lower.matches(".*(bst|dst|summer).*")) {
            return null;
        }
        int seconds = zone.group(1) == null
                ? 0
                : Integer.parseInt(zone.group(2)) * 3600
                        + (zone.group(3) == null ? 0 : Integer.parseInt(zone.group(3)) * 60);
        return seconds > 18 * 3600 ? null : ZoneOffset.ofTotalSeconds("-".equals(zone.group(1)) ? -seconds : seconds);
    }

    private static <T> @Nullable T only(Stream<@Nullable T> found) {
        List<T> distinct = found.filter(Objects::nonNull).distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : null;
    }
}
