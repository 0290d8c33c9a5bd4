package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.xml.XmlDocument;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A test of a row in two languages, so that a QML style and its SLD select the same rows.
 *
 * @param expression the test as a QGIS expression
 * @param filter writes the test as an OGC filter
 */
record Condition(String expression, Consumer<XmlDocument> filter) {
    static Condition isEmpty(String column) {
        return new Condition(
                column + " IS NULL",
                xml -> xml.open("ogc:PropertyIsNull")
                        .leaf("ogc:PropertyName", column)
                        .close());
    }

    static Condition isFilled(String column) {
        return new Condition(column + " IS NOT NULL", xml -> {
            isEmpty(column).filter().accept(xml.open("ogc:Not"));
            xml.close();
        });
    }

    static Condition is(String column, String word) {
        return comparison(column + " = '" + word + "'", "EqualTo", column, word);
    }

    static Condition isNot(String column, String word) {
        return comparison(column + " <> '" + word + "'", "NotEqualTo", column, word);
    }

    static Condition atLeast(String column, BigDecimal limit) {
        String number = limit.toPlainString();
        return comparison(column + " >= " + number, "GreaterThanOrEqualTo", column, number);
    }

    static Condition below(String column, BigDecimal limit) {
        String number = limit.toPlainString();
        return comparison(column + " < " + number, "LessThan", column, number);
    }

    Condition and(Condition other) {
        return joined("And", List.of(this, other));
    }

    Condition or(Condition other) {
        return joined("Or", List.of(this, other));
    }

    private static Condition comparison(String expression, String operator, String column, String literal) {
        return new Condition(
                expression,
                xml -> xml.open("ogc:PropertyIs" + operator)
                        .leaf("ogc:PropertyName", column)
                        .leaf("ogc:Literal", literal)
                        .close());
    }

    private static Condition joined(String operator, List<Condition> parts) {
        return new Condition(
                parts.stream().map(Condition::expression).collect(Collectors.joining(" " + operator + " ", "(", ")")),
                xml -> {
                    xml.open("ogc:" + operator);
                    parts.forEach(part -> part.filter().accept(xml));
                    xml.close();
                });
    }
}
