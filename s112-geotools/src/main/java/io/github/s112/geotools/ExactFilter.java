package io.github.s112.geotools;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.PropertyIsBetween;
import org.geotools.api.filter.PropertyIsEqualTo;
import org.geotools.api.filter.PropertyIsGreaterThan;
import org.geotools.api.filter.PropertyIsGreaterThanOrEqualTo;
import org.geotools.api.filter.PropertyIsLessThan;
import org.geotools.api.filter.PropertyIsLessThanOrEqualTo;
import org.geotools.api.filter.PropertyIsNotEqualTo;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.temporal.After;
import org.geotools.api.filter.temporal.Before;
import org.geotools.api.filter.temporal.TEquals;
import org.geotools.api.temporal.Period;

/**
 * Rewrites the parts of a filter that GeoTools would otherwise answer wrongly, without a warning. This class
 * rewrites the comparisons, and inherits the spatial conditions from {@link ExactShapes}.
 *
 * <ul>
 *   <li>An {@code Instant}, a time in quotation marks or a {@code BigDecimal} would not equal our values. It gets their
 *       class.
 *   <li>A fraction beside a whole number would be cut off, and a text that is no number would still match.
 *   <li>A name that the type does not have would match nothing. It is refused.
 * </ul>
 */
final class ExactFilter extends ExactShapes {
    private final SimpleFeatureType type;

    /** What a constant is compared with. The visitor hands this down from a comparison to its parts. */
    private enum Operand {
        TIME,
        NUMBER,
        MMSI,
        OTHER
    }

    private ExactFilter(SimpleFeatureType type) {
        this.type = type;
    }

    static Filter of(Filter filter, SimpleFeatureType type) throws S112Exception {
        try {
            return (Filter) filter.accept(new ExactFilter(type), null);
        } catch (IllegalArgumentException e) {
            throw new S112Exception(S112Exception.Kind.OPTIONS, "the filter cannot be used: " + e.getMessage(), e);
        }
    }

    @Override
    public Object visit(PropertyName property, Object comparedWith) {
        String name = property.getPropertyName();
        // An empty name stands for the default geometry, and one with @ for the feature's id.
        if (name.isEmpty()) {
            return ff.property(S112Features.GEOMETRY);
        }
        if (!name.startsWith("@") && property.evaluate(type) == null) {
            throw new IllegalArgumentException(
                    type.getTypeName() + " has no attribute \"" + name + "\". Check its spelling and letter case.");
        }
        // Beside a whole number, GeoTools would cut 10.5 down to 10.
        return comparedWith == Operand.NUMBER ? asDouble(property) : super.visit(property, comparedWith);
    }

    @Override
    public Object visit(Literal literal, Object comparedWith) {
        Object value = literal.getValue();
        if (value instanceof ChronoZonedDateTime<?> || value instanceof OffsetDateTime) {
            value = Instant.from((TemporalAccessor) value);
        } else if (comparedWith == Operand.TIME
                && value != null
                && !(value instanceof Instant || value instanceof Date || value instanceof Period)) {
            value = time(value.toString());
        } else if (comparedWith == Operand.NUMBER && value != null) {
            value = number(value.toString());
        } else if (comparedWith == Operand.MMSI && (value instanceof Long || value instanceof Integer)) {
            value = String.format(Locale.ROOT, "%09d", ((Number) value).longValue());
        }
        return value == null ? literal : ff.literal(S112Features.toGeoToolsValue(value));
    }

    private static Expression asDouble(PropertyName property) {
        return derived(property, Object.class, value -> value instanceof Number number ? number.doubleValue() : null);
    }

    private static BigDecimal number(String text) {
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("\"" + text + "\" is no number, such as 3.5.", e);
        }
    }

    private static Instant time(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is no time with its zone, such as 2026-03-21T06:00:00Z.", e);
        }
    }

    private Operand kindOf(Expression... operands) {
        for (Expression operand : operands) {
            if (operand instanceof PropertyName && operand.evaluate(type) instanceof AttributeDescriptor column) {
                Class<?> binding = column.getType().getBinding();
                if (binding == Timestamp.class) {
                    return Operand.TIME;
                }
                if (Number.class.isAssignableFrom(binding)) {
                    return Operand.NUMBER;
                }
                if (column.getLocalName().equals(Attribute.SOURCE_ID.code())) {
                    return Operand.MMSI;
                }
            }
        }
        return Operand.OTHER;
    }

    @Override
    public Object visit(PropertyIsEqualTo filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(PropertyIsNotEqualTo filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(PropertyIsGreaterThan filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(PropertyIsGreaterThanOrEqualTo filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(PropertyIsLessThan filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(PropertyIsLessThanOrEqualTo filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(After filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(Before filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(TEquals filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression1(), filter.getExpression2()));
    }

    @Override
    public Object visit(PropertyIsBetween filter, Object unused) {
        return super.visit(filter, kindOf(filter.getExpression()));
    }

    /** The constants that are given to a function are not compared with anything. */
    @Override
    public Object visit(org.geotools.api.filter.expression.Function function, Object unused) {
        return super.visit(function, Operand.OTHER);
    }
}
