package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The values that an attribute may take. Each but free text is held as an int, from {@code min} to {@code max}: a
 * number in steps of 10<sup>-precision</sup>, a listed value by its code, a time in minutes since 1970.
 *
 * <p>A domain changes only while the attribute table is being built.
 */
public final class Domain {
    /** How a value is held and spelt, and the S-100 value type that stands for it. */
    public enum Kind {
        REAL("real"),
        INTEGER("integer"),
        /** Text made of digits, held as its number. */
        DIGITS("text"),
        /** Text from a fixed set, held as its index in {@link Domain#choices()}. */
        CHOICE("text"),
        /** Free text of at most {@link Domain#max()} characters. */
        TEXT("text"),
        LISTED("enumeration"),
        /** True, held as 1. False is left out. */
        FLAG("boolean"),
        DATE_TIME("dateTime");

        private final String valueType;

        Kind(String valueType) {
            this.valueType = valueType;
        }

        public String valueType() {
            return valueType;
        }
    }

    /** A value that the draft lists but that stands for no reading. It is read as absent and never written. */
    public record Unused(int code, String label) implements Coded {
        @Override
        public String definition() {
            return "Stands for no reading; the attribute is left out instead.";
        }
    }

    private static final Domain[] BY_ORDINAL = new Domain[Long.SIZE];

    private final Kind kind;
    private final Unit unit;
    private final int min;
    private final int max;
    private final int precision;
    private int width;
    private boolean required;
    private boolean topIsLimit;
    private boolean bottomIsLimit;
    private final SortedMap<Integer, Coded> listed = new TreeMap<>();
    private final List<String> choices = new ArrayList<>();

    private Domain(Kind kind, Unit unit, int min, int max, int precision) {
        this.kind = kind;
        this.unit = unit;
        this.min = min;
        this.max = max;
        this.precision = precision;
    }

    public static Domain of(Attribute attribute) {
        return BY_ORDINAL[attribute.ordinal()];
    }

    /** Called by the attribute table, which would otherwise have to show this class in its public methods. */
    public static void register(int ordinal, Domain domain) {
        BY_ORDINAL[ordinal] = domain;
    }

    /** A real number whose step is the last place of {@code max}. */
    public static Domain real(Unit unit, String min, String max) {
        BigDecimal top = new BigDecimal(max);
        return new Domain(
                Kind.REAL,
                unit,
                new BigDecimal(min).unscaledValue().intValueExact(),
                top.unscaledValue().intValueExact(),
                top.scale());
    }

    public static Domain integer(Unit unit, int min, int max) {
        return new Domain(Kind.INTEGER, unit, min, max, 0);
    }

    public static Domain digits(int min, int max, int width) {
        Domain domain = new Domain(Kind.DIGITS, Unit.NONE, min, max, 0);
        domain.width = width;
        return domain;
    }

    public static Domain freeText(int maxLength) {
        return new Domain(Kind.TEXT, Unit.NONE, 0, maxLength, 0);
    }

    public static Domain flag() {
        return new Domain(Kind.FLAG, Unit.NONE, 0, 1, 0);
    }

    /** A whole minute of the years 1700 to 2999. */
    public static Domain dateTime() {
        return new Domain(
                Kind.DATE_TIME,
                Unit.NONE,
                (int) LocalDate.of(1700, 1, 1).toEpochDay() * 1440,
                (int) LocalDate.of(3000, 1, 1).toEpochDay() * 1440 - 1,
                0);
    }

    public static Domain oneOf(Enum<?>[] values) {
        Domain domain = new Domain(Kind.CHOICE, Unit.NONE, 0, values.length - 1, 0);
        for (Enum<?> value : values) {
            domain.choices.add(value.toString());
        }
        return domain;
    }

    public static Domain listed(Coded[] values) {
        Domain domain = new Domain(Kind.LISTED, Unit.NONE, values[0].code(), values[values.length - 1].code(), 0);
        for (Coded value : values) {
            domain.listed.put(value.code(), value);
        }
        return domain;
    }

    public Domain unused(int code, String label) {
        listed.put(code, new Unused(code, label));
        return this;
    }

    public Domain required() {
        required = true;
        return this;
    }

    public Domain topIsLimit() {
        topIsLimit = true;
        return this;
    }

    public Domain bottomIsLimit() {
        bottomIsLimit = true;
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public Unit unit() {
        return unit;
    }

    public int min() {
        return min;
    }

    public int max() {
        return max;
    }

    /** Returns the number of decimal places. */
    public int precision() {
        return precision;
    }

    /** Returns how many digits text of digits is padded to with zeros. */
    public int width() {
        return width;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isNumber() {
        return kind == Kind.REAL || kind == Kind.INTEGER;
    }

    /** Returns whether a value stands for itself "or more", or "or less". */
    public boolean isLimit(int steps) {
        return (topIsLimit && steps == max) || (bottomIsLimit && steps == min);
    }

    /** Returns the catalogue's listed values by rising code, {@link Unused} ones included. */
    public Collection<Coded> listedValues() {
        return Collections.unmodifiableCollection(listed.values());
    }

    public @Nullable Coded listedValue(int code) {
        return listed.get(code);
    }

    public List<String> choices() {
        return Collections.unmodifiableList(choices);
    }

    public BigDecimal decimal(int steps) {
        return BigDecimal.valueOf(steps, precision);
    }

    /** Returns the pattern that text of digits or of a fixed set must match, in XML Schema's syntax. */
    public Optional<String> pattern() {
        if (kind == Kind.CHOICE) {
            return Optional.of(String.join("|", choices));
        }
        if (kind != Kind.DIGITS) {
            return Optional.empty();
        }
        if (min == max) {
            return Optional.of(ValueText.padded(min, width));
        }
        if (width > 1) {
            return Optional.of("[0-9]{" + width + "}");
        }
        return Optional.of(max < 10 ? "[0-" + max + "]" : "[0-9]{1,3}|10[01][0-9]|102[0-3]");
    }
}
