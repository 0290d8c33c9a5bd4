package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Interval;
import io.github.s112.catalogue.types.SimpleAttribute;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import org.jspecify.annotations.Nullable;

/** Checks a simple attribute's value against its type and constraints. */
final class ValueChecks {
    private static final int LONGEST_NUMBER = 1000;
    private static final int MOST_LISTED = 12;
    private static final Map<String, String> EXAMPLES = Map.of(
            "date",
            "2026-03-21",
            "time",
            "03:06:00Z",
            "dateTime",
            "2026-03-21T03:06:00Z",
            "gYear",
            "2026",
            "gYearMonth",
            "2026-03",
            "gMonthDay",
            "--03-21",
            "gMonth",
            "--03",
            "gDay",
            "---21");
    private static final Pattern TRUNCATED =
            Pattern.compile("(\\d{4}|----)(0[1-9]|1[0-2]|--)(0[1-9]|[12]\\d|3[01]|--)");
    private final Edition edition;
    private final DatatypeFactory calendars = DatatypeFactory.newDefaultInstance();
    /** The last date or time that passed its check. Consecutive features often have the same one. */
    private String soundTime = "";

    private String soundTimeType = "";

    ValueChecks(Edition edition) {
        this.edition = edition;
    }

    /** Returns what is wrong with a value that is not nil, or null. */
    @Nullable
    Fault check(Node node, SimpleAttribute type, Set<Integer> permitted) {
        if (type.valueType().equals("S100_TruncatedDate")) {
            return truncatedDate(node);
        }
        if (node.first != null) {
            return new Fault(
                            Check.STRUCTURE,
                            node.name + " holds the element " + node.first.name + " where its value should be.")
                    .found(node.first.name);
        }
        String text = node.text;
        return switch (type.valueType()) {
            case "real", "integer" -> number(node, type);
            case "enumeration", "S100_CodeList" -> listed(node, type, permitted);
            case "boolean" ->
                text.equals("true") || text.equals("false") || text.equals("1") || text.equals("0")
                        ? null
                        : wrongFormat(node, "a boolean", "true or false");
            case "date", "time", "dateTime" -> calendar(node, type.valueType());
            case "URI", "URL", "URN" ->
                isAddress(text, type.valueType())
                        ? text(node, type)
                        : wrongFormat(
                                node,
                                "a " + type.valueType(),
                                type.valueType().equals("URN")
                                        ? "such as urn:mrn:iho:..."
                                        : "an address with no spaces, such as https://example.org/page");
            case "text" -> text(node, type);
            // The catalogue has a warning for a type that S-100 does not have.
            default -> null;
        };
    }

    private static Fault wrongFormat(Node node, String kind, String allowed) {
        return fault(Check.FORMAT, node, "is not " + kind).allowed(allowed);
    }

    static Fault fault(Check check, Node node, String what) {
        return new Fault(check, node.name + " " + ValueText.quoted(node.text) + " " + what + ".").found(node.text);
    }

    /** Returns the decimal places of an xs:decimal without trailing zeros, or -1 if the text is not an xs:decimal. */
    static int places(String text) {
        int point = -1;
        int lastNotZero = -1;
        boolean digit = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digit = true;
                lastNotZero = c == '0' ? lastNotZero : i;
            } else if (c == '.' && point < 0) {
                point = i;
            } else if (i > 0 || (c != '-' && c != '+')) {
                return -1;
            }
        }
        return !digit || text.length() > LONGEST_NUMBER ? -1 : point < 0 ? 0 : Math.max(0, lastNotZero - point);
    }

    private static @Nullable Fault number(Node node, SimpleAttribute type) {
        boolean whole = type.valueType().equals("integer");
        int places = places(node.text);
        if (places < 0 || (whole && node.text.indexOf('.') >= 0)) {
            return whole
                    ? wrongFormat(node, "an integer", "digits, with or without a sign")
                    : wrongFormat(node, "a real", "a decimal number with a point, and no exponent or unit");
        }
        Interval range = type.range();
        if (range != null && !range.holds(new BigDecimal(node.text)) && !range.isEmpty()) {
            return fault(Check.VALUE, node, "is out of range").allowed(range.toString());
        }
        return places > type.precision()
                ? fault(Check.VALUE, node, "has too many decimal places")
                        .allowed("at most " + Counts.count(type.precision(), "decimal place"))
                        .remedy("Round the value.")
                : null;
    }

    private static @Nullable Fault text(Node node, SimpleAttribute type) {
        // Spaces around a text are part of it.
        String whole = node.padded != null ? node.padded : node.text;
        if (whole.length() > type.length() && whole.codePointCount(0, whole.length()) > type.length()) {
            return fault(
                            Check.VALUE,
                            node,
                            node.padded != null ? "is too long, with the spaces around it" : "is too long")
                    .allowed("at most " + Counts.count(type.length(), "character"));
        }
        Pattern pattern = type.pattern();
        try {
            return pattern == null || pattern.matcher(whole).matches()
                    ? null
                    : pattern.matcher(node.text).matches()
                            ? fault(Check.FORMAT, node, "has spaces around it").remedy("Take the spaces out.")
                            : fault(Check.VALUE, node, "does not match its pattern")
                                    .allowed(pattern.pattern())
                                    .remedy(
                                            lacksBrackets(pattern, whole)
                                                    ? "The catalogue's pattern probably lacks its brackets, as in ["
                                                            + pattern.pattern()
                                                            + "]. If so, the fault is in the catalogue: tell its maker."
                                                    : Check.VALUE.remedy());
        } catch (StackOverflowError e) {
            return fault(Check.VALUE, node, "is too long to be matched against its pattern");
        }
    }

    /** Returns whether a pattern such as A-Z is made of ranges, and would match a value if it stood in brackets. */
    private static boolean lacksBrackets(Pattern pattern, String value) {
        return pattern.pattern().matches("(a-z|A-Z|0-9)+") && value.matches("[" + pattern.pattern() + "]+");
    }

    private static boolean isAddress(String text, String valueType) {
        try {
            // The schemas make all three an xs:anyURI, which may be relative.
            URI address = new URI(text);
            return !valueType.equals("URN") || address.toString().matches("(?i)urn:[a-z0-9][-a-z0-9]{0,30}[a-z0-9]:.+");
        } catch (URISyntaxException e) {
            return false;
        }
    }

    @Nullable
    Fault calendar(Node node, String type) {
        if ((node.text.equals(soundTime) && type.equals(soundTimeType))
                || (type.equals("dateTime") && ValueText.plainTime(node.text) != null)) {
            return null;
        }
        boolean sound;
        try {
            sound = node.text.length() < 100
                    && !node.text.matches("-?0\\d{4}.*")
                    && calendars
                            .newXMLGregorianCalendar(node.text)
                            .getXMLSchemaType()
                            .getLocalPart()
                            .equals(type);
        } catch (IllegalArgumentException | IllegalStateException e) {
            sound = false;
        }
        if (!sound) {
            return wrongFormat(node, "a " + type, "such as " + EXAMPLES.get(type));
        }
        soundTime = node.text;
        soundTimeType = type;
        return null;
    }

    private @Nullable Fault truncatedDate(Node node) {
        Node part = node.first;
        if (part == null
                && edition == Edition.OLDER
                && TRUNCATED.matcher(node.text).matches()) {
            return isDay(node.text) ? null : wrongFormat(node, "a day of the calendar", "such as 20260321 or ----0321");
        }
        if (part == null
                || !node.text.isEmpty()
                || part.next != null
                || !EXAMPLES.containsKey(part.name)
                || part.name.toLowerCase(Locale.ROOT).endsWith("time")) {
            return wrongFormat(
                    node, "a truncated date", "one element: date, gYear, gYearMonth, gMonth, gMonthDay or gDay");
        }
        return calendar(part, part.name);
    }

    /**
     * Returns whether a truncated date of eight characters is possible. A missing year is replaced with the leap year
     * 2000, so that 29 February passes.
     */
    private static boolean isDay(String text) {
        try {
            return text.indexOf('-', 4) >= 0
                    || LocalDate.parse(text.replace("----", "2000"), DateTimeFormatter.BASIC_ISO_DATE)
                                    .getYear()
                            >= 0;
        } catch (DateTimeException e) {
            return false;
        }
    }

    private @Nullable Fault listed(Node node, SimpleAttribute type, Set<Integer> permitted) {
        String codeText = node.attribute("", "code");
        boolean open = type.valueType().equals("S100_CodeList");
        String otherValue = node.attribute("", "otherValue");
        boolean isOther = node.text.startsWith("other:") || node.text.equalsIgnoreCase("other");
        if (type.labels().isEmpty()
                || (open && (codeText == null ? isOther || otherValue != null : node.text.startsWith("other:")))) {
            return null;
        }
        if (codeText == null && edition == Edition.OLDER) {
            return olderListed(node, type, permitted);
        }
        int code = codeText == null ? -1 : code(codeText.strip());
        String label = type.labels().get(code);
        boolean matches =
                node.text.equals(label) || node.text.replaceAll("\\s+", " ").equals(label);
        if (!matches) {
            Integer ofLabel = type.labels().entrySet().stream()
                    .filter(each -> each.getValue().equals(node.text.replaceAll("\\s+", " ")))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
            if (open && codeText != null && (isOther || otherValue != null)) {
                // A product's schema may add a code of its own for "other".
                return isOther && label == null
                        ? null
                        : fault(Check.CODE_AND_LABEL, node, "does not go with code " + ValueText.quoted(codeText))
                                .aboutXmlAttribute("code")
                                .allowed(choices(type, permitted) + "; or an otherValue with no code");
            }
            if (label == null && ofLabel == null) {
                Fault unlisted = fault(
                                Check.VALUE,
                                node,
                                (codeText == null ? "" : "with code " + ValueText.quoted(codeText) + " ")
                                        + "is not a listed value")
                        .allowed(choices(type, permitted))
                        .suggest(Spelling.nearest(node.text, type.labels().values()));
                return codeText == null ? unlisted : unlisted.aboutXmlAttribute("code");
            }
            if (codeText != null || !open) {
                return fault(
                                Check.CODE_AND_LABEL,
                                node,
                                codeText == null
                                        ? "has no code"
                                        : "does not go with code " + ValueText.quoted(codeText))
                        .aboutXmlAttribute("code")
                        .allowed(Stream.of(
                                        label == null ? null : "code " + code + " is " + ValueText.quoted(label),
                                        ofLabel == null ? null : ValueText.quoted(node.text) + " is code " + ofLabel)
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining("; ")));
            }
            code = Objects.requireNonNull(ofLabel);
        }
        return permitted.isEmpty() || permitted.contains(code)
                ? null
                : fault(Check.VALUE, node, "is not among the values permitted here")
                        .allowed(choices(type, permitted));
    }

    /** Before Edition 5, a listed value is its label in any letter case, or its code. */
    private static @Nullable Fault olderListed(Node node, SimpleAttribute type, Set<Integer> permitted) {
        String text = node.text.replaceAll("\\s+", " ");
        return type.labels().entrySet().stream()
                        .anyMatch(each -> (each.getValue().equalsIgnoreCase(text) || each.getKey() == code(text))
                                && (permitted.isEmpty() || permitted.contains(each.getKey())))
                ? null
                : fault(Check.VALUE, node, "is not among the values permitted here")
                        .allowed(choices(type, permitted))
                        .suggest(Spelling.nearest(text, type.labels().values()));
    }

    static int code(String text) {
        return text.length() <= 9 && places(text) == 0 && text.indexOf('.') < 0 ? Integer.parseInt(text) : -1;
    }

    private static String choices(SimpleAttribute type, Set<Integer> permitted) {
        List<String> all = type.labels().entrySet().stream()
                .filter(each -> permitted.isEmpty() || permitted.contains(each.getKey()))
                .map(each -> each.getKey() + " " + each.getValue())
                .toList();
        return String.join("; ", all.subList(0, Math.min(all.size(), MOST_LISTED)))
                + (all.size() > MOST_LISTED ? "; and " + (all.size() - MOST_LISTED) + " more" : "");
    }
}
