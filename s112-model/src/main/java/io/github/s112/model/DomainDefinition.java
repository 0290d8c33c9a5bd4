package io.github.s112.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Describes the allowed values of one attribute. It changes only while the attribute table is being built. */
final class DomainDefinition {
    final ValueDomain.Kind kind;
    final Unit unit;
    final int min;
    final int max;
    final int precision;
    final SortedMap<Integer, Coded> listed = new TreeMap<>();
    final List<String> choices = new ArrayList<>();
    int width;
    int usualPrecision;
    boolean required;
    boolean omitsZero;
    boolean topIsLimit;
    boolean bottomIsLimit;

    private DomainDefinition(ValueDomain.Kind kind, Unit unit, int min, int max, int precision) {
        this.kind = kind;
        this.unit = unit;
        this.min = min;
        this.max = max;
        this.precision = precision;
        usualPrecision = precision;
    }

    /** A real number with as many decimal places as {@code max} has. For example, "30.00" gives steps of 0.01. */
    static DomainDefinition real(Unit unit, String min, String max) {
        BigDecimal top = new BigDecimal(max);
        return new DomainDefinition(
                ValueDomain.Kind.REAL,
                unit,
                new BigDecimal(min).unscaledValue().intValueExact(),
                top.unscaledValue().intValueExact(),
                top.scale());
    }

    static DomainDefinition integer(Unit unit, int min, int max) {
        return new DomainDefinition(ValueDomain.Kind.INTEGER, unit, min, max, 0);
    }

    static DomainDefinition digits(int min, int max, int width) {
        DomainDefinition digits = new DomainDefinition(ValueDomain.Kind.DIGITS, Unit.NONE, min, max, 0);
        digits.width = width;
        return digits;
    }

    static DomainDefinition freeText(int maxLength) {
        return new DomainDefinition(ValueDomain.Kind.TEXT, Unit.NONE, 0, maxLength, 0);
    }

    static DomainDefinition flag() {
        return new DomainDefinition(ValueDomain.Kind.FLAG, Unit.NONE, 0, 1, 0).omitsZero();
    }

    /** A whole minute of the years 1700 to 2999. */
    static DomainDefinition dateTime() {
        return new DomainDefinition(
                ValueDomain.Kind.DATE_TIME,
                Unit.NONE,
                (int) LocalDate.of(1700, 1, 1).toEpochDay() * 1440,
                (int) LocalDate.of(3000, 1, 1).toEpochDay() * 1440 - 1,
                0);
    }

    static DomainDefinition oneOf(Enum<?>[] values) {
        DomainDefinition choice = new DomainDefinition(ValueDomain.Kind.CHOICE, Unit.NONE, 0, values.length - 1, 0);
        for (Enum<?> value : values) {
            choice.choices.add(value.toString());
        }
        return choice;
    }

    static DomainDefinition listed(Coded[] values) {
        DomainDefinition list = new DomainDefinition(
                ValueDomain.Kind.LISTED, Unit.NONE, values[0].code(), values[values.length - 1].code(), 0);
        for (Coded value : values) {
            list.listed.put(value.code(), value);
        }
        return list;
    }

    DomainDefinition unused(int code, String label) {
        listed.put(code, new ValueDomain.Unused(code, label));
        return this;
    }

    /** Says that most values have fewer decimal places than are allowed, and should be given with only that many. */
    DomainDefinition usualPrecision(int places) {
        usualPrecision = places;
        return this;
    }

    DomainDefinition required() {
        required = true;
        return this;
    }

    DomainDefinition omitsZero() {
        omitsZero = true;
        return this;
    }

    DomainDefinition topIsLimit() {
        topIsLimit = true;
        return this;
    }

    DomainDefinition bottomIsLimit() {
        bottomIsLimit = true;
        return this;
    }
}
