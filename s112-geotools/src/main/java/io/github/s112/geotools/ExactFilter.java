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
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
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
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.filter.spatial.Beyond;
import org.geotools.api.filter.spatial.BinarySpatialOperator;
import org.geotools.api.filter.spatial.Contains;
import org.geotools.api.filter.spatial.Crosses;
import org.geotools.api.filter.spatial.DWithin;
import org.geotools.api.filter.spatial.Disjoint;
import org.geotools.api.filter.spatial.DistanceBufferOperator;
import org.geotools.api.filter.spatial.Equals;
import org.geotools.api.filter.spatial.Intersects;
import org.geotools.api.filter.spatial.Overlaps;
import org.geotools.api.filter.spatial.Touches;
import org.geotools.api.filter.spatial.Within;
import org.geotools.api.filter.temporal.After;
import org.geotools.api.filter.temporal.Before;
import org.geotools.api.filter.temporal.TEquals;
import org.geotools.api.geometry.BoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.api.temporal.Period;
import org.geotools.filter.expression.InternalVolatileFunction;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Rewrites the parts of a filter that GeoTools would otherwise answer wrongly, without a word.
 *
 * <ul>
 *   <li>A shape in another reference system would match nothing. Our point is taken to that system instead.
 *   <li>A distance would be counted in degrees, whatever its unit. It is measured on the ellipsoid instead.
 *   <li>An {@code Instant}, a time in quotation marks or a {@code BigDecimal} would not equal our values. It gets their
 *       class.
 *   <li>A fraction beside a whole number would be cut off, and a text that is no number would still match.
 * <li>A name that the type does not have would match nothing. It is refused.
 * </ul>
 */
final class ExactFilter extends DuplicatingFilterVisitor {
    /** The units of CQL, and their usual short forms, in metres. */
    private static final Map<String, Double> UNITS = Map.ofEntries(
            Map.entry("meters", 1.0),
            Map.entry("metres", 1.0),
            Map.entry("meter", 1.0),
            Map.entry("metre", 1.0),
            Map.entry("m", 1.0),
            Map.entry("kilometers", 1000.0),
            Map.entry("kilometres", 1000.0),
            Map.entry("km", 1000.0),
            Map.entry("feet", 0.3048),
            Map.entry("ft", 0.3048),
            Map.entry("statute miles", 1609.344),
            Map.entry("nautical miles", 1852.0));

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
        return value == null ? literal : ff.literal(S112Features.bound(value));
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

    @Override
    public Object visit(BBOX box, Object unused) {
        ReferencedEnvelope bounds = ReferencedEnvelope.reference(box.getBounds());
        Expression point = in(bounds.getCoordinateReferenceSystem(), box.getExpression1());
        if (point instanceof PropertyName) {
            return ff.bbox(point, new ReferencedEnvelope((Envelope) bounds, null));
        }
        return ff.equals(function(point, shape -> bounds.intersects(shape.getEnvelopeInternal())), ff.literal(true));
    }

    @Override
    public Object visit(Intersects filter, Object unused) {
        return inOneSystem(filter, ff::intersects);
    }

    @Override
    public Object visit(Within filter, Object unused) {
        return inOneSystem(filter, ff::within);
    }

    @Override
    public Object visit(Contains filter, Object unused) {
        return inOneSystem(filter, ff::contains);
    }

    @Override
    public Object visit(Disjoint filter, Object unused) {
        return inOneSystem(filter, ff::disjoint);
    }

    @Override
    public Object visit(Equals filter, Object unused) {
        return inOneSystem(filter, ff::equal);
    }

    @Override
    public Object visit(Touches filter, Object unused) {
        return inOneSystem(filter, ff::touches);
    }

    @Override
    public Object visit(Crosses filter, Object unused) {
        return inOneSystem(filter, ff::crosses);
    }

    @Override
    public Object visit(Overlaps filter, Object unused) {
        return inOneSystem(filter, ff::overlaps);
    }

    @Override
    public Object visit(DWithin filter, Object unused) {
        return ff.lessOrEqual(distance(filter), metres(filter));
    }

    @Override
    public Object visit(Beyond filter, Object unused) {
        return ff.greater(distance(filter), metres(filter));
    }

    private Filter inOneSystem(BinarySpatialOperator filter, BiFunction<Expression, Expression, Filter> same) {
        Expression first = filter.getExpression1();
        Expression second = filter.getExpression2();
        return same.apply(in(systemOf(second), first), in(systemOf(first), second));
    }

    /** Returns the system of a shape that is given as a constant, or null if it names none. */
    private static @Nullable CoordinateReferenceSystem systemOf(Expression expression) {
        Object value = expression instanceof Literal literal ? literal.getValue() : null;
        if (value instanceof BoundingBox box) {
            return box.getCoordinateReferenceSystem();
        }
        if (!(value instanceof Geometry shape)) {
            return null;
        }
        if (shape.getUserData() instanceof CoordinateReferenceSystem system) {
            // ECQL gives SRID=4326;POINT(...) such a system, although that notation has the longitude first.
            if (CRS.getAxisOrder(system) == CRS.AxisOrder.NORTH_EAST) {
                throw new IllegalArgumentException(
                        "the shape's reference system has the north axis first, so it is not clear what is meant. Put the longitude first and leave out SRID=4326, or give the shape a system from CRS.decode(code, true).");
            }
            return system;
        }
        return shape.getSRID() > 0 ? Wgs84.withEastAsX(shape.getSRID()) : null;
    }

    /**
     * Returns a geometry of the feature in another system. A box's edges are straight only in its own system, so the
     * box stays.
     */
    private Expression in(@Nullable CoordinateReferenceSystem system, Expression geometry) {
        Expression checked = visit(geometry, null);
        MathTransform transform =
                system == null || geometry instanceof Literal ? null : Wgs84.transform(Wgs84.LONGITUDE_FIRST, system);
        if (transform == null || transform.isIdentity()) {
            return checked;
        }
        return function(checked, shape -> {
            try {
                return JTS.transform(shape, transform);
            } catch (TransformException e) {
                // A point that a projection cannot show is in no shape of that projection.
                return shape.getFactory().createPoint();
            }
        });
    }

    private Expression metres(DistanceBufferOperator filter) {
        Double unit = UNITS.get(String.valueOf(filter.getDistanceUnits()).toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw new IllegalArgumentException(
                    "a distance must be in meters, kilometers, feet, statute miles or nautical miles, not in "
                            + filter.getDistanceUnits() + ".");
        }
        return ff.literal(filter.getDistance() * unit);
    }

    private Expression distance(DistanceBufferOperator filter) {
        boolean isConstantFirst = filter.getExpression1() instanceof Literal;
        Expression constant = isConstantFirst ? filter.getExpression1() : filter.getExpression2();
        Expression geometry = isConstantFirst ? filter.getExpression2() : filter.getExpression1();
        if (!(constant instanceof Literal literal
                && literal.getValue() instanceof Point given
                && !given.isEmpty()
                && geometry instanceof PropertyName)) {
            throw new IllegalArgumentException(
                    "a distance can only be measured from the geometry to one point. For a line or an area, use INTERSECTS with its buffer.");
        }
        Coordinate centre = Wgs84.from(Objects.requireNonNullElse(systemOf(constant), Wgs84.LONGITUDE_FIRST), given)
                .getCoordinate();
        if (Math.abs(centre.y) > 90) {
            throw new IllegalArgumentException(
                    given + " is no longitude and latitude. Give the point its reference system.");
        }
        return function(
                visit(geometry, null),
                point -> DefaultEllipsoid.WGS84.orthodromicDistance(
                        centre.x, centre.y, point.getCoordinate().x, point.getCoordinate().y));
    }

    private static Expression function(Expression geometry, Function<Geometry, Object> result) {
        return new InternalVolatileFunction() {
            @Override
            public @Nullable Object evaluate(Object feature) {
                Geometry shape = geometry.evaluate(feature, Geometry.class);
                return shape == null ? null : result.apply(shape);
            }
        };
    }

    private static Expression asDouble(PropertyName property) {
        return new InternalVolatileFunction() {
            @Override
            public @Nullable Object evaluate(Object feature) {
                return property.evaluate(feature) instanceof Number number ? number.doubleValue() : null;
            }
        };
    }
}
