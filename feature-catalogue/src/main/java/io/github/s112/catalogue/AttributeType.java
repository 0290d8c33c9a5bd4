package io.github.s112.catalogue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A simple or a complex attribute.
 *
 * @param code the name of its element in a dataset
 * @param name its name for people to read
 * @param definition what it stands for
 * @param valueType S-100's name for the type, such as {@code real} or {@code enumeration}; or {@code complex}
 * @param unit the unit of a number
 * @param range the range of a number
 * @param precision the most decimal places of a real
 * @param listedValues the values of an enumeration or a code list
 * @param subAttributes the parts of a complex attribute
 */
public record AttributeType(
        String code,
        String name,
        String definition,
        String valueType,
        Optional<UnitOfMeasure> unit,
        Optional<Range> range,
        OptionalInt precision,
        List<ListedValue> listedValues,
        List<AttributeBinding> subAttributes) {
    /**
     * A unit.
     *
     * @param name such as {@code metre}
     * @param symbol such as {@code m}; empty if the catalogue gives none
     */
    public record UnitOfMeasure(String name, String symbol) {}

    /**
     * A range of numbers.
     *
     * @param lower the lower bound; empty if there is none
     * @param lowerIncluded whether that bound is itself allowed
     * @param upper the upper bound; empty if there is none
     * @param upperIncluded whether that bound is itself allowed
     */
    public record Range(
            Optional<BigDecimal> lower, boolean lowerIncluded, Optional<BigDecimal> upper, boolean upperIncluded) {}

    /**
     * One value of an enumeration or a code list.
     *
     * @param code its number
     * @param label the text that a dataset holds
     * @param definition what it means
     */
    public record ListedValue(int code, String label, String definition) {}
}
