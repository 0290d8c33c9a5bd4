package io.github.s112.geotools;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import java.time.Instant;
import java.util.Optional;
import org.geotools.api.filter.And;
import org.geotools.api.filter.BinaryComparisonOperator;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.PropertyIsBetween;
import org.geotools.api.filter.PropertyIsEqualTo;
import org.geotools.api.filter.PropertyIsGreaterThan;
import org.geotools.api.filter.PropertyIsGreaterThanOrEqualTo;
import org.geotools.api.filter.PropertyIsLessThan;
import org.geotools.api.filter.PropertyIsLessThanOrEqualTo;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.filter.spatial.BinarySpatialOperator;
import org.geotools.api.filter.spatial.Intersects;
import org.geotools.api.filter.spatial.Within;
import org.geotools.api.filter.temporal.After;
import org.geotools.api.filter.temporal.Before;
import org.geotools.api.filter.temporal.BinaryTemporalOperator;
import org.geotools.api.filter.temporal.During;
import org.geotools.api.filter.temporal.TEquals;
import org.geotools.api.temporal.Period;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Passes a filter's boxes and time spans to a conversion, which drops the other reports early. The filter is still
 * applied afterwards, so the conversion may keep too much, but never too little.
 */
final class PushDown {
    /** About 10 m. The conversion rounds a box to a millionth of a degree. */
    private static final double MARGIN_DEGREES = 1e-4;

    private final Conversion conversion;
    private Envelope box = new Envelope(-180, 180, -90, 90);
    private Instant since = Instant.MIN;
    private Instant until = Instant.MAX;

    PushDown(Conversion conversion) {
        this.conversion = conversion;
    }

    /** Takes a filter that {@link ExactFilter} has rewritten. Only conditions that every result must meet are used. */
    void add(Filter filter) {
        if (filter instanceof And all) {
            all.getChildren().forEach(this::add);
        } else if (filter instanceof BBOX bbox && isProperty(bbox.getExpression1(), S112Features.GEOMETRY)) {
            addBox(ReferencedEnvelope.reference(bbox.getBounds()));
        } else if (filter instanceof Intersects || filter instanceof Within) {
            addShape((BinarySpatialOperator) filter);
        } else if (filter instanceof PropertyIsBetween between && isTime(between.getExpression())) {
            time(between.getLowerBoundary()).ifPresent(this::addSince);
            time(between.getUpperBoundary()).ifPresent(this::addUntil);
        } else if (filter instanceof BinaryTemporalOperator temporal && isTime(temporal.getExpression1())) {
            addTime(filter, temporal.getExpression2());
        } else if (filter instanceof BinaryComparisonOperator comparison && isTime(comparison.getExpression1())) {
            addTime(filter, comparison.getExpression2());
        }
    }

    private static boolean isProperty(Expression expression, String attribute) {
        return expression instanceof PropertyName name && name.getPropertyName().equals(attribute);
    }

    private static boolean isTime(Expression expression) {
        return isProperty(expression, Attribute.OBSERVATION_TIME.code());
    }

    private void addShape(BinarySpatialOperator filter) {
        if (isProperty(filter.getExpression1(), S112Features.GEOMETRY)
                && filter.getExpression2() instanceof Literal literal
                && literal.getValue() instanceof Geometry shape) {
            addBox(shape.getEnvelopeInternal());
        }
    }

    private void addBox(Envelope wanted) {
        Envelope wider = new Envelope(wanted);
        wider.expandBy(MARGIN_DEGREES);
        if (box.intersects(wider)) {
            box = box.intersection(wider);
            conversion.bbox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        }
    }

    private void addTime(Filter filter, Expression value) {
        if (filter instanceof During
                && value instanceof Literal literal
                && literal.getValue() instanceof Period period) {
            addSince(period.getBeginning().getPosition().getDate().toInstant());
            addUntil(period.getEnding().getPosition().getDate().toInstant());
        }
        boolean isExact = filter instanceof TEquals || filter instanceof PropertyIsEqualTo;
        if (isExact
                || filter instanceof After
                || filter instanceof PropertyIsGreaterThan
                || filter instanceof PropertyIsGreaterThanOrEqualTo) {
            time(value).ifPresent(this::addSince);
        }
        if (isExact
                || filter instanceof Before
                || filter instanceof PropertyIsLessThan
                || filter instanceof PropertyIsLessThanOrEqualTo) {
            time(value).ifPresent(this::addUntil);
        }
    }

    /** GeoTools compares a {@code java.sql.Date} or {@code Time} in its own way, so only a whole time is used. */
    private static Optional<Instant> time(Expression value) {
        return value instanceof Literal literal
                ? S112Features.instantOfWholeDate(literal.getValue())
                : Optional.empty();
    }

    private void addSince(Instant time) {
        since = time.isAfter(since) ? time : since;
        conversion.since(since);
    }

    private void addUntil(Instant time) {
        until = time.isBefore(until) ? time : until;
        conversion.until(until);
    }
}
