package io.github.s112.model;

import io.github.s112.model.messages.BadValue;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The values that an attribute may take, for code that handles millions of them. Most programs need only {@link
 * Attribute#type()}, {@link Attribute#range()} and {@link Attribute#listedValues()}.
 *
 * <p>Every value except free text is held as a whole number of <em>steps</em>, from {@link #min()} to {@link #max()}. A
 * number is held in units of its last decimal place, so a level of 3.45 m is 345 steps. A listed value is held as its
 * code, and a time as minutes since 1970. A domain is immutable.
 */
public final class ValueDomain {
    /** How a value is held and spelt. */
    public enum Kind {
        /** A decimal number, held in units of its last place. */
        REAL(ValueType.REAL),
        /** A whole number. */
        INTEGER(ValueType.INTEGER),
        /** Text made of digits, held as its number. */
        DIGITS(ValueType.TEXT),
        /** Text from a fixed set, held as its index in {@link ValueDomain#choices()}. */
        CHOICE(ValueType.TEXT),
        /** Free text of at most {@link ValueDomain#max()} characters. It has no steps. */
        TEXT(ValueType.TEXT),
        /** A listed value, held as its code. */
        LISTED(ValueType.ENUMERATION),
        /** True, held as 1. False is left out. */
        FLAG(ValueType.BOOLEAN),
        /** A whole minute. */
        DATE_TIME(ValueType.DATE_TIME);

        final ValueType type;

        Kind(ValueType type) {
            this.type = type;
        }
    }

    /**
     * A value that the draft lists but that stands for no reading. It is read as absent and never written.
     *
     * @param code the catalogue code
     * @param label the catalogue's text
     */
    public record Unused(int code, String label) implements Coded {
        @Override
        public String definition() {
            return "Stands for no reading; the attribute is left out instead.";
        }
    }

    private final String code;
    private final DomainDefinition definition;
    private final @Nullable Coded[] byCode;

    ValueDomain(String code, DomainDefinition definition) {
        this.code = code;
        this.definition = definition;
        byCode = new Coded[definition.listed.isEmpty() ? 0 : definition.listed.lastKey() + 1];
        definition.listed.forEach((number, value) -> byCode[number] = value);
    }

    /** Returns how a value is held and spelt. */
    public Kind kind() {
        return definition.kind;
    }

    /** Returns the unit, which may be {@link Unit#NONE}. */
    public Unit unit() {
        return definition.unit;
    }

    /** Returns the least value in steps. */
    public int min() {
        return definition.min;
    }

    /** Returns the greatest value in steps; for free text, the most characters. */
    public int max() {
        return definition.max;
    }

    /** Returns the number of decimal places. */
    public int precision() {
        return definition.precision;
    }

    /** Returns the width to which a value of the kind {@link Kind#DIGITS} is padded with leading zeros. */
    public int width() {
        return definition.width;
    }

    /** Returns whether the values are reals or integers. */
    public boolean isNumber() {
        return kind() == Kind.REAL || kind() == Kind.INTEGER;
    }

    /** Returns whether a value of zero steps means "no value", and so is not written. */
    public boolean omitsZero() {
        return definition.omitsZero;
    }

    /**
     * Returns whether a value is an open end of the range, as in "126 knots or more". The lowest value can likewise
     * mean "or less".
     */
    public boolean isLimit(int steps) {
        return (definition.topIsLimit && steps == max()) || (definition.bottomIsLimit && steps == min());
    }

    /** Returns all that the catalogue lists, by rising code, {@link Unused} values included. */
    public Collection<Coded> catalogueValues() {
        return Collections.unmodifiableCollection(definition.listed.values());
    }

    /** Returns the catalogue's value with a code, or null if there is none. */
    public @Nullable Coded listedValue(int code) {
        return code >= 0 && code < byCode.length ? byCode[code] : null;
    }

    /** Returns the allowed words if the kind is {@link Kind#CHOICE}, and otherwise an empty list. */
    public List<String> choices() {
        return Collections.unmodifiableList(definition.choices);
    }

    /**
     * Returns the pattern that a value must match, in XML Schema's syntax. Only the kinds {@link Kind#DIGITS} and
     * {@link Kind#CHOICE} have a pattern.
     */
    public Optional<String> pattern() {
        if (kind() == Kind.CHOICE) {
            return Optional.of(String.join("|", choices()));
        }
        if (kind() != Kind.DIGITS) {
            return Optional.empty();
        }
        if (min() == max()) {
            return Optional.of(ValueText.padded(min(), width()));
        }
        if (width() > 1) {
            return Optional.of("[0-9]{" + width() + "}");
        }
        return Optional.of(max() < 10 ? "[0-" + max() + "]" : "[0-9]{1,3}|10[01][0-9]|102[0-3]");
    }

    /** Returns steps as a number in the attribute's unit. A reported level in whole centimetres has two decimals. */
    public BigDecimal decimal(int steps) {
        int digits = steps;
        int scale = precision();
        for (; scale > definition.usualPrecision && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(digits, scale);
    }

    /** Spells steps as a dataset does, the same in any locale. Numbers have no trailing zeros. */
    public String format(int steps) {
        return switch (kind()) {
            case REAL, INTEGER -> decimal(steps).stripTrailingZeros().toPlainString();
            case DIGITS -> ValueText.padded(steps, width());
            case CHOICE -> definition.choices.get(steps);
            case LISTED -> Objects.requireNonNull(listedValue(steps)).label();
            case FLAG -> Boolean.toString(steps != 0);
            case DATE_TIME -> Instant.ofEpochSecond(steps * 60L).toString();
            case TEXT -> throw new IllegalArgumentException("free text is not held as a number");
        };
    }

    /** Rounds a number to steps, half away from zero. The result is empty if it is out of range. */
    public OptionalInt round(BigDecimal value) {
        // Check the magnitude first, because rescaling 1E+999999999 or 1E-999999999 would never finish.
        long magnitude = (long) value.precision() - value.scale();
        if (magnitude > 10 && value.signum() != 0) {
            return OptionalInt.empty();
        }
        long rounded = magnitude < -10 || value.signum() == 0
                ? 0
                : value.setScale(precision(), RoundingMode.HALF_UP)
                        .scaleByPowerOfTen(precision())
                        .longValue();
        if (rounded == 360 && max() == 359 && value.compareTo(BigDecimal.valueOf(360)) < 0) {
            rounded = 0; // 359.6 degrees is north. 360 itself is the wire code for "not available".
        }
        return rounded < min() || rounded > max() ? OptionalInt.empty() : OptionalInt.of((int) rounded);
    }

    /** Rounds a number to steps, or throws {@link IllegalArgumentException} if it is out of range. */
    public int steps(BigDecimal value) {
        OptionalInt steps = round(value);
        if (steps.isEmpty()) {
            String allowed = min() == max()
                    ? "must be " + format(min())
                    : "is outside " + format(min()) + " to " + format(max()) + " " + unit().symbol();
            throw refusal(value.toString(), allowed.strip());
        }
        return steps.getAsInt();
    }

    /** Rounds a time to the minute, or throws {@link IllegalArgumentException} if it is out of range. */
    public int steps(Instant time) {
        long minutes = Math.floorDiv(time.getEpochSecond() + 30, 60);
        if (minutes < min() || minutes > max()) {
            throw new BadValue(code + " " + time + " is outside the years 1700 to 2999");
        }
        return (int) minutes;
    }

    /**
     * Returns the steps that a dataset's text stands for; empty for the label of an {@link Unused} value.
     *
     * @throws IllegalArgumentException with the cause, if the text is no such value or the domain is free text
     */
    public OptionalInt parse(String text) {
        return new ValueParser(this, text.strip()).steps();
    }

    /**
     * Returns free text without the spaces around it, or throws {@link IllegalArgumentException} if it does not fit.
     */
    public String checkedText(String text) {
        String stripped = text.strip();
        int length = 0;
        for (int i = 0; i < stripped.length(); ) {
            int character = stripped.codePointAt(i);
            if (!ValueText.isPrintable(character) || ++length > max()) {
                throw refusal(stripped, "must be at most " + max() + " characters, with no control character");
            }
            i += Character.charCount(character);
        }
        return stripped;
    }

    boolean isRequired() {
        return definition.required;
    }

    BadValue refusal(String text, String why) {
        return new BadValue(code + " " + ValueText.quoted(text) + " " + why);
    }
}
