package io.github.s112.catalogue.shapes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** All the vertices of a curve or a ring, in order, laid out on a plane. */
final class Outline {
    static final GeometryFactory PLANE = new GeometryFactory();

    /**
     * In degrees of longitude. If the short way round the earth is at least this long, the author of an edge may have
     * meant the long way.
     */
    private static final double LONG_EDGE = 60;

    private final List<Coordinate> vertices = new ArrayList<>();
    private final ReferenceSystem system;
    private boolean endsInArc;

    /** Collects the vertices of a shape. The shape must be sound, and must not be {@link Shape#hasUnknownPath}. */
    Outline(Shape shape, VertexStore store) throws IOException {
        system = shape.system;
        append(shape, false, store);
        Coordinate first = vertices.get(0);
        if (shape.start().meets(shape.end(), system) && !first.equals2D(last())) {
            if (endsInArc) {
                vertices.set(vertices.size() - 1, first);
            } else if (shape.start().slack() > 0) {
                vertices.set(0, last());
            } else {
                vertices.add(first);
            }
        }
    }

    private Coordinate last() {
        return vertices.get(vertices.size() - 1);
    }

    private void append(Shape shape, boolean backwards, VertexStore store) throws IOException {
        boolean turned = backwards != shape.reversed;
        for (int i = 0; i < shape.parts.size(); i++) {
            append(shape.parts.get(turned ? shape.parts.size() - 1 - i : i), turned, store);
        }
        if (shape.kind != Shape.Kind.SEGMENT) {
            return;
        }
        int count = (int) shape.size;
        double[] xy = store.get(shape.stored, 2 * count);
        double slack = shape.start().slack();
        // The ends of an arc are computed, so they are not exact. Use the end of the neighbouring segment instead.
        // Otherwise the two segments might cross by a tiny amount.
        if (endsInArc && slack == 0) {
            vertices.remove(vertices.size() - 1);
        }
        for (int i = slack > 0 && !vertices.isEmpty() ? 1 : 0; i < count; i++) {
            int at = 2 * (turned ? count - 1 - i : i);
            Coordinate vertex = new CoordinateXY(xy[at], xy[at + 1]);
            if (vertices.isEmpty() || !vertex.equals2D(last())) {
                vertices.add(vertex);
            }
        }
        endsInArc = slack > 0;
    }

    /** Returns the vertices as they were written. */
    Coordinate[] asWritten() {
        return vertices.toArray(new Coordinate[0]);
    }

    /** Returns the vertices with each edge taking the short way round the earth, so that longitudes may pass 180. */
    Coordinate[] unwrapped() {
        Coordinate[] line = asWritten();
        double shift = 0;
        for (int i = 1; i < line.length; i++) {
            shift -= jumps(i) ? Math.copySign(360, vertices.get(i).x - vertices.get(i - 1).x) : 0;
            line[i] = shift == 0 ? line[i] : new CoordinateXY(line[i].x + shift, line[i].y);
        }
        return line;
    }

    /** Returns whether an edge may be meant to go the long way, as in a box around most of the world. */
    boolean mayGoTheLongWay() {
        return IntStream.range(1, vertices.size())
                .anyMatch(i -> jumps(i) && (span(i) < 360 - LONG_EDGE || span(i) == 360));
    }

    private double span(int edge) {
        return Math.abs(vertices.get(edge).x - vertices.get(edge - 1).x);
    }

    /**
     * Returns whether an edge spans more than 180 degrees, so that its short way crosses the antimeridian. An edge with
     * both ends at the same pole does not count, because it only follows the border of the map.
     */
    private boolean jumps(int edge) {
        return system.isInDegrees()
                && span(edge) > 180
                && Math.abs(vertices.get(edge).y + vertices.get(edge - 1).y) < 180;
    }

    /** Returns a place where a line crosses or touches itself, or null. */
    static @Nullable Coordinate crossing(Coordinate[] line) {
        return line.length < 3 ? null : IsSimpleOp.getNonSimpleLocation(PLANE.createLineString(line));
    }

    static String text(Coordinate place, ReferenceSystem system) {
        return system.text(
                system.isInDegrees() && Math.abs(place.x) > 180 ? Math.IEEEremainder(place.x, 360) : place.x, place.y);
    }
}
