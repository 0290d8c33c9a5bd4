package io.github.s112.model;

import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * Reads one value from the text that a dataset holds. Text that cannot be read causes an {@link
 * IllegalArgumentException}.
 */
record ValueParser(ValueDomain domain, String text) {
    private static final int LONGEST_NUMBER = 100;
    private static final int MMSI_DIGITS = 9;

    OptionalInt steps() {
        return switch (domain.kind()) {
            case REAL, INTEGER -> OptionalInt.of(domain.steps(number()));
            case DIGITS -> OptionalInt.of(domain.steps(digits()));
            case DATE_TIME -> OptionalInt.of(domain.steps(time()));
            case FLAG -> OptionalInt.of(flag());
            case CHOICE -> OptionalInt.of(choice());
            case LISTED -> {
                Coded value = listed();
                yield value instanceof ValueDomain.Unused ? OptionalInt.empty() : OptionalInt.of(value.code());
            }
            case TEXT -> throw domain.refusal(text, "is free text, which has no steps");
        };
    }

    private BigDecimal number() {
        if (text.length() > LONGEST_NUMBER) {
            throw domain.refusal(text, "is too long for a number");
        }
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw domain.refusal(text, "is not a number");
        }
    }

    private BigDecimal digits() {
        boolean mmsi = domain.width() == MMSI_DIGITS;
        if (text.isEmpty()
                || (mmsi ? text.length() != MMSI_DIGITS : text.length() > MMSI_DIGITS)
                || ValueText.digits(text, 0, text.length()) < 0) {
            throw domain.refusal(text, mmsi ? "is not nine digits" : "is not a whole number");
        }
        return new BigDecimal(text);
    }

    private Instant time() {
        LocalDateTime plain = ValueText.plainTime(text);
        if (plain != null) {
            return plain.toInstant(ZoneOffset.UTC);
        }
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw domain.refusal(text, "is not a time with its zone, such as 2026-03-21T03:06:00Z");
        }
    }

    private int flag() {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> 1;
            case "false", "0" -> 0;
            default -> throw domain.refusal(text, "is neither true nor false");
        };
    }

    private int choice() {
        int index = domain.choices().indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw domain.refusal(text, "is not one of " + String.join(", ", domain.choices()));
        }
        return index;
    }

    /** Finds a listed value by label. A bare number is refused: it could be a wire code or a catalogue code. */
    private Coded listed() {
        for (Coded value : domain.catalogueValues()) {
            if (value.label().equalsIgnoreCase(text)) {
                return value;
            }
        }
        if (domain.listedValue(domain.min()) instanceof VerticalDatum) {
            return VerticalDatum.named(text)
                    .orElseThrow(
                            () -> domain.refusal(text, "is not a known datum, such as CD, LAT, MLLW, MSL or unknown"));
        }
        throw domain.refusal(
                text,
                domain.catalogueValues().stream()
                        .filter(value -> !(value instanceof ValueDomain.Unused))
                        .map(Coded::label)
                        .collect(Collectors.joining("; ", "is not one of: ", "")));
    }
}
