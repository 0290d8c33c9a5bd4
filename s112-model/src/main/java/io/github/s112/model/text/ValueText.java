package io.github.s112.model.text;

import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Domain;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The spelling of values in every format, the same in any locale. */
public final class ValueText {
    private static final int LONGEST_NUMBER = 100;
    private static final int LONGEST_QUOTE = 80;

    private ValueText() {}

    /** Spells a value of any domain but free text. Numbers have no trailing zeros. */
    public static String format(Domain domain, int steps) {
        return switch (domain.kind()) {
            case REAL, INTEGER -> domain.decimal(steps).stripTrailingZeros().toPlainString();
            case DIGITS -> padded(steps, domain.width());
            case CHOICE -> domain.choices().get(steps);
            case LISTED -> Objects.requireNonNull(domain.listedValue(steps)).label();
            case FLAG -> Boolean.toString(steps != 0);
            case DATE_TIME -> Instant.ofEpochSecond(steps * 60L).toString();
            case TEXT -> throw new IllegalArgumentException("free text is not held as a number");
        };
    }

    public static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** Quotes a user's text for a message: cut short, and with nothing in it that a terminal would act on. */
    public static String quoted(String text) {
        return "\"" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** Replaces control characters and broken surrogate pairs with question marks. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints().forEach(c -> clean.appendCodePoint(isPrintable(c) ? c : '?'));
        return clean.toString();
    }

    private static boolean isPrintable(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
    }

    public static String checkedName(String name) {
        int longest = Domain.of(Attribute.STATION_NAME).max();
        int length = 0;
        for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            if (!isPrintable(name.codePointAt(i)) || ++length > longest) {
                throw refusal(
                        Attribute.STATION_NAME,
                        name,
                        "must be at most " + longest + " characters, with no control character");
            }
        }
        return name;
    }

    public static void parse(AttributeValues values, Attribute attribute, String text) {
        Domain domain = Domain.of(attribute);
        switch (domain.kind()) {
            case REAL, INTEGER -> values.set(attribute, number(attribute, text));
            case DIGITS -> values.set(attribute, digits(attribute, text));
            case TEXT -> values.name(text);
            case DATE_TIME -> values.set(attribute, time(attribute, text));
            case FLAG -> values.put(attribute, flag(attribute, text));
            case CHOICE -> values.put(attribute, choice(attribute, text));
            case LISTED -> {
                Coded value = listed(attribute, text);
                if (value instanceof Domain.Unused) {
                    values.clear(attribute);
                } else {
                    values.put(attribute, value.code());
                }
            }
        }
    }

    private static BigDecimal number(Attribute attribute, String text) {
        try {
            if (text.length() <= LONGEST_NUMBER) {
                return new BigDecimal(text);
            }
        } catch (NumberFormatException e) {
            throw refusal(attribute, text, "is not a number");
        }
        throw refusal(attribute, text, "is too long for a number");
    }

    private static BigDecimal digits(Attribute attribute, String text) {
        boolean mmsi = attribute == Attribute.SOURCE_ID;
        if (text.isEmpty()
                || (mmsi ? text.length() != 9 : text.length() > 9)
                || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw refusal(attribute, text, mmsi ? "is not nine digits" : "is not a whole number");
        }
        return new BigDecimal(text);
    }

    private static Instant time(Attribute attribute, String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw refusal(attribute, text, "is not a time with its zone, such as 2026-03-21T03:06:00Z");
        }
    }

    private static int flag(Attribute attribute, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> 1;
            case "false", "0" -> 0;
            default -> throw refusal(attribute, text, "is neither true nor false");
        };
    }

    private static int choice(Attribute attribute, String text) {
        List<String> choices = Domain.of(attribute).choices();
        int index = choices.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw refusal(attribute, text, "is not one of " + String.join(", ", choices));
        }
        return index;
    }

    /** Finds a listed value by label. A bare number is refused: it could be a wire code or a catalogue code. */
    public static Coded listed(Attribute attribute, String label) {
        Collection<Coded> listed = Domain.of(attribute).listedValues();
        for (Coded value : listed) {
            if (value.label().equalsIgnoreCase(label)) {
                return value;
            }
        }
        if (attribute == Attribute.VERTICAL_DATUM) {
            return VerticalDatum.named(label)
                    .orElseThrow(() ->
                            refusal(attribute, label, "is not a known datum, such as CD, LAT, MLLW, MSL or unknown"));
        }
        throw refusal(
                attribute,
                label,
                listed.stream()
                        .filter(value -> !(value instanceof Domain.Unused))
                        .map(Coded::label)
                        .collect(Collectors.joining("; ", "is not one of: ", "")));
    }

    public static IllegalArgumentException outOfRange(Attribute attribute, String value) {
        Domain domain = Domain.of(attribute);
        String allowed = domain.min() == domain.max()
                ? "must be " + format(domain, domain.min())
                : "is outside " + format(domain, domain.min()) + " to " + format(domain, domain.max()) + " "
                        + domain.unit().symbol();
        return refusal(attribute, value, allowed.strip());
    }

    private static IllegalArgumentException refusal(Attribute attribute, String text, String why) {
        return new IllegalArgumentException(attribute.code() + " " + quoted(text) + " " + why);
    }
}
