package io.github.s112.geotools;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.geotools.api.filter.Filter;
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
import org.geotools.api.geometry.BoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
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
 * Rewrites the spatial conditions of a filter. {@link ExactFilter} extends this class with the comparisons, so that one
 * visit rewrites the whole filter.
 *
 * <ul>
 *   <li>A shape in another reference system would match nothing. Our point is taken to that system instead.
 *   <li>A distance would be counted in degrees, whatever its unit. It is measured on the ellipsoid instead.
 * </ul>
 */
abstract class ExactShapes extends DuplicatingFilterVisitor {
    /** The units of CQL, and their usual short forms, in metres. */
    private static final Map<String, Double> METRES_PER_UNIT = Map.ofEntries(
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

    @Override
    public Object visit(BBOX box, Object unused) {
        ReferencedEnvelope bounds = ReferencedEnvelope.reference(box.getBounds());
        Expression point = inSystem(bounds.getCoordinateReferenceSystem(), box.getExpression1());
        if (point instanceof PropertyName) {
            return ff.bbox(point, new ReferencedEnvelope((Envelope) bounds, null));
        }
        return ff.equals(
                derived(point, Geometry.class, shape -> bounds.intersects(shape.getEnvelopeInternal())),
                ff.literal(true));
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

    private Filter inOneSystem(BinarySpatialOperator filter, BiFunction<Expression, Expression, Filter> operator) {
        Expression first = filter.getExpression1();
        Expression second = filter.getExpression2();
        return operator.apply(inSystem(systemOf(second), first), inSystem(systemOf(first), second));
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
    private Expression inSystem(@Nullable CoordinateReferenceSystem system, Expression geometry) {
        Expression checked = visit(geometry, null);
        MathTransform transform =
                system == null || geometry instanceof Literal ? null : Wgs84.transform(Wgs84.LONGITUDE_FIRST, system);
        if (transform == null || transform.isIdentity()) {
            return checked;
        }
        return derived(checked, Geometry.class, shape -> {
            try {
                return JTS.transform(shape, transform);
            } catch (TransformException e) {
                // A point that a projection cannot show is in no shape of that projection.
                return shape.getFactory().createPoint();
            }
        });
    }

    private Expression metres(DistanceBufferOperator filter) {
        Double unit =
                METRES_PER_UNIT.get(String.valueOf(filter.getDistanceUnits()).toLowerCase(Locale.ROOT));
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
        Coordinate centre = Wgs84.toWgs84(Objects.requireNonNullElse(systemOf(constant), Wgs84.LONGITUDE_FIRST), given)
                .getCoordinate();
        if (Math.abs(centre.y) > 90) {
            throw new IllegalArgumentException(
                    given + " is no longitude and latitude. Give the point its reference system.");
        }
        return derived(
                visit(geometry, null),
                Geometry.class,
                point -> DefaultEllipsoid.WGS84.orthodromicDistance(
                        centre.x, centre.y, point.getCoordinate().x, point.getCoordinate().y));
    }

    /** Returns an expression whose value is computed from that of {@code source}. A missing value stays missing. */
    static <T> Expression derived(Expression source, Class<T> sourceClass, Function<T, @Nullable Object> compute) {
        return new InternalVolatileFunction() {
            @Override
            public @Nullable Object evaluate(Object feature) {
                T value = source.evaluate(feature, sourceClass);
                return value == null ? null : compute.apply(value);
            }
        };
    }
}
