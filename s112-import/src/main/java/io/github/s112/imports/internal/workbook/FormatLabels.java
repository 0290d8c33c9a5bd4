package io.github.s112.imports.internal.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The unit and the time zone that a number format shows beside a value. For example, {@code 0.0" ft"} and
 * {@code 0.0\ \f\t} both show 4.2 as "4.2 ft". The syntax is that of ECMA-376, part 1, clause 18.8.31.
 */
final class FormatLabels {
    static final String METRES = "m";

    /** Matches a quoted text, a bracket, a character with its prefix, the word General, an exponent, or a character. */
    private static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*\"|\\[[^]\\[]*]|[\\\\_*].|general|e[-+]|.");

    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) *(-?\\d{1,15}(?:\\.\\d{1,15})?)]");

    /** Matches a word or a sign for feet or inches. A rate such as cm/s is one word, because it is not a length. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}/]+|['′’\"″”]");

    private static final Pattern ZONE =
            Pattern.compile("(?<![a-zA-Z])((?:UTC|GMT)[-+:\\d]*|(?!FEET|FOOT)[A-Z]{2,3}T)(?![a-zA-Z])");

    private final List<Section> sections = new ArrayList<>();

    /** What is shown beside a value. The unit is a symbol such as "ft". A text is empty if the format shows none. */
    record Label(String unit, String zone) {
        static final Label NONE = new Label("", "");
    }

    /** One of the parts between semicolons. It may have a condition such as {@code [<100]}. */
    private record Section(Label label, @Nullable Predicate<BigDecimal> condition) {}

    /** Reads a format. In the format of a date or a time, bare letters such as mm are codes and are not shown. */
    FormatLabels(String format, boolean isDateOrTime) {
        StringBuilder shown = new StringBuilder();
        Predicate<BigDecimal> condition = null;
        for (Matcher tokens = TOKEN.matcher(format + ";"); tokens.find(); ) {
            String token = tokens.group();
            Matcher comparison = CONDITION.matcher(token);
            if (token.equals(";")) {
                sections.add(new Section(label(shown.toString(), isDateOrTime), condition));
                shown.setLength(0);
                condition = null;
            } else if (comparison.matches()) {
                condition = condition(comparison.group(1), new BigDecimal(comparison.group(2)));
            } else {
                shown.append(shownText(token, isDateOrTime));
            }
        }
    }

    /** Returns the text that a token shows. A space stands for a code, so that the words around it stay apart. */
    private static String shownText(String token, boolean isDateOrTime) {
        if (token.length() == 1) {
            return (isDateOrTime ? "ymdhsYMDHS0" : "0#?").contains(token) ? " " : token;
        }
        if (token.startsWith("\"")) {
            return token.substring(1, token.length() - 1);
        }
        if (token.startsWith("[$")) {
            // This is a currency symbol with a language, as in [$ft-409].
            return token.substring(2).replaceFirst("[-\\]].*", "");
        }
        return token.startsWith("\\") ? token.substring(1) : " ";
    }

    private static Predicate<BigDecimal> condition(String operator, BigDecimal limit) {
        return value -> {
            int order = value.compareTo(limit);
            return operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
        };
    }

    private static Label label(String shown, boolean isDateOrTime) {
        Matcher zone = ZONE.matcher(shown);
        // Before a plain number, capitals such as LAT are a caption and not a time zone.
        boolean hasZone = zone.find() && (isDateOrTime || shown.startsWith(" "));
        return new Label(isDateOrTime ? "" : unitsIn(shown), hasZone ? zone.group(1) : "");
    }

    /** Returns the symbols of the units of length in a text, with spaces between them. */
    private static String unitsIn(String shown) {
        if (shown.contains("°")) {
            // After degrees, the signs for feet and inches mean minutes and seconds.
            return "";
        }
        return WORD.matcher(shown)
                .results()
                .map(MatchResult::group)
                .map(FormatLabels::symbol)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** Returns the symbol of a unit of length. Units that we cannot convert count too, so their levels are rejected. */
    static @Nullable String symbol(String word) {
        return switch (word.toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "metre")) {
            case "m", "metre" -> METRES;
            case "dm", "decimetre" -> "dm";
            case "cm", "centimetre" -> "cm";
            case "mm", "millimetre" -> "mm";
            case "ft", "feet", "foot", "'", "′", "’" -> "ft";
            case "in", "inch", "inches", "\"", "″", "”" -> "in";
            default -> null;
        };
    }

    /** Returns the label of a value. Without conditions, the sections are for positive, negative and zero values. */
    Label of(BigDecimal value) {
        if (sections.stream().noneMatch(section -> section.condition() != null)) {
            int index = value.signum() > 0 ? 0 : value.signum() < 0 ? 1 : 2;
            return sections.isEmpty()
                    ? Label.NONE
                    : sections.get(index < sections.size() ? index : 0).label();
        }
        return sections.stream()
                .filter(section ->
                        section.condition() == null || section.condition().test(value))
                .findFirst()
                .orElse(sections.get(0))
                .label();
    }
}
