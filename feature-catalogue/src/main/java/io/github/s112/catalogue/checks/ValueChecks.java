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
    private final DatatypeFactory calendars = DatatypeFactory.newDefaultInstance();
    /** The latest date or time that was sound. Many features in a row share theirs. */
    private String soundTime = "";

    private String soundTimeType = "";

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
                        : misformed(node, "a boolean", "true or false");
            case "date", "time", "dateTime" -> calendar(node, type.valueType());
            case "URI", "URL", "URN" ->
                isAddress(text, type.valueType())
                        ? text(node, type)
                        : misformed(
                                node,
                                "a " + type.valueType(),
                                type.valueType().equals("URN")
                                        ? "such as urn:mrn:iho:..."
                                        : "an address with no spaces, such as https://example.org/page");
            default -> text(node, type);
        };
    }

    private static Fault misformed(Node node, String kind, String allowed) {
        return fault(Check.FORMAT, node, "is not " + kind).allowed(allowed);
    }

    static Fault fault(Check check, Node node, String what) {
        return new Fault(check, node.name + " " + ValueText.quoted(node.text) + " " + what + ".").found(node.text);
    }

    /** Returns the decimal places of an xs:decimal, trailing zeros aside, or -1 if the text is none. */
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
                    ? misformed(node, "an integer", "digits, with or without a sign")
                    : misformed(node, "a real", "a decimal number with a point, and no exponent or unit");
        }
        Interval range = type.range();
        if (range != null && !range.holds(new BigDecimal(node.text))) {
            return fault(Check.VALUE, node, "is out of range").allowed(range.toString());
        }
        return places > type.precision()
                ? fault(Check.VALUE, node, "has too many decimal places")
                        .allowed("at most " + Counts.count(type.precision(), "decimal place"))
                        .remedy("Round the value.")
                : null;
    }

    private static @Nullable Fault text(Node node, SimpleAttribute type) {
        if (node.text.length() > type.length() && node.text.codePointCount(0, node.text.length()) > type.length()) {
            return fault(Check.VALUE, node, "is too long")
                    .allowed("at most " + Counts.count(type.length(), "character"));
        }
        Pattern pattern = type.pattern();
        try {
            return pattern == null || pattern.matcher(node.text).matches()
                    ? null
                    : fault(Check.VALUE, node, "does not match its pattern").allowed(pattern.pattern());
        } catch (StackOverflowError e) {
            return fault(Check.VALUE, node, "is too long to be matched against its pattern");
        }
    }

    private static boolean isAddress(String text, String valueType) {
        try {
            // The schemas make all three an xs:anyURI, which may be relative.
            URI address = new URI(text);
            return !valueType.equals("URN") || "urn".equalsIgnoreCase(address.getScheme());
        } catch (URISyntaxException e) {
            return false;
        }
    }

    @Nullable
    Fault calendar(Node node, String type) {
        if (node.text.equals(soundTime) && type.equals(soundTimeType)) {
            return null;
        }
        boolean sound;
        try {
            sound = node.text.length() < 100
                    && calendars
                            .newXMLGregorianCalendar(node.text)
                            .getXMLSchemaType()
                            .getLocalPart()
                            .equals(type);
        } catch (IllegalArgumentException | IllegalStateException e) {
            sound = false;
        }
        if (!sound) {
            return misformed(node, "a " + type, "such as " + EXAMPLES.get(type));
        }
        soundTime = node.text;
        soundTimeType = type;
        return null;
    }

    private @Nullable Fault truncatedDate(Node node) {
        Node part = node.first;
        if (part == null && TRUNCATED.matcher(node.text).matches()) {
            return null;
        }
        if (part == null
                || part.next != null
                || !EXAMPLES.containsKey(part.name)
                || part.name.toLowerCase(Locale.ROOT).endsWith("time")) {
            return misformed(
                    node, "a truncated date", "one element: date, gYear, gYearMonth, gMonth, gMonthDay or gDay");
        }
        return calendar(part, part.name);
    }

    private static @Nullable Fault listed(Node node, SimpleAttribute type, Set<Integer> permitted) {
        String codeText = node.attribute("", "code");
        boolean open = type.valueType().equals("S100_CodeList");
        if (open
                && (type.labels().isEmpty()
                        || node.attribute("", "otherValue") != null
                        || node.text.startsWith("other:")
                        || (codeText == null && node.text.equalsIgnoreCase("other")))) {
            return null;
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
            if (label == null && ofLabel == null) {
                return fault(
                                Check.VALUE,
                                node,
                                (codeText == null ? "" : "with code " + ValueText.quoted(codeText) + " ")
                                        + "is not a listed value")
                        .allowed(choices(type, permitted))
                        .suggest(Spelling.nearest(node.text, type.labels().values()));
            }
            if (codeText != null || !open) {
                return fault(
                                Check.CODE_AND_LABEL,
                                node,
                                codeText == null
                                        ? "has no code"
                                        : "does not go with code " + ValueText.quoted(codeText))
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
