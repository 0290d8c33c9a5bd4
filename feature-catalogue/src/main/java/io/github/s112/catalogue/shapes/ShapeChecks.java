package io.github.s112.catalogue.shapes;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Checks one shape. All its parts must already be resolved and sound. */
final class ShapeChecks {
    /** References can make a shape far larger than its file. One with more vertices than this is not drawn. */
    static final int MOST_VERTICES = 5_000_000;

    private static final List<Check> ON_RINGS = List.of(
            Check.RING_CROSSES,
            Check.HOLE_MEETS_SHELL,
            Check.SHELL_DIRECTION,
            Check.HOLE_DIRECTION,
            Check.HOLE_IN_HOLE,
            Check.HOLE_OUTSIDE,
            Check.HOLE_AROUND);

    private final VertexStore store;
    private final ShapeReporter reporter;

    ShapeChecks(VertexStore store, ShapeReporter reporter) {
        this.store = store;
        this.reporter = reporter;
    }

    /**
     * Checks a shape, and returns whether the shapes that contain it should still be checked. Returns false after a
     * fault that those shapes would only report again.
     */
    boolean check(Shape shape) throws IOException {
        switch (shape.kind) {
            case EDGE, CHAIN -> {
                return joins(shape) && usesEdgesOnce(shape) && isNoThinLoop(shape) && isSimple(shape);
            }
            case RING -> {
                return joins(shape) && closes(shape) && usesEdgesOnce(shape) && isNoThinLoop(shape);
            }
            case POLYGON -> {
                if (!usesEdgesOnce(shape)) {
                    return false;
                }
                if (canBeDrawn(shape, ON_RINGS)) {
                    PolygonChecks.check(shape, store, reporter);
                }
                return true;
            }
            case SURFACE, FEATURE -> {
                if (shape.kind == Shape.Kind.SURFACE && shape.parts.size() > 1) {
                    reporter.skip(
                            Check.SEVERAL_SURFACES, "The patches of one surface are not compared with each other.");
                }
                return usesEdgesOnce(shape);
            }
            default -> {
                return true;
            }
        }
    }

    private boolean joins(Shape shape) {
        if (shape.parts.stream()
                .anyMatch(part ->
                        Double.isInfinite(part.start().slack() + part.end().slack()))) {
            Stream.of(Check.OPEN_RING, Check.GAP)
                    .forEach(check ->
                            reporter.skip(check, "Not at the ends of a spline, or of an arc that cannot be drawn."));
        }
        boolean whole = true;
        for (int i = 1; i < shape.parts.size(); i++) {
            Shape.End before = shape.parts.get(i - 1).end();
            Shape part = shape.parts.get(i);
            if (!before.meets(part.start(), shape.system)) {
                whole = fail(
                        part.at,
                        Check.GAP,
                        "Part " + (i + 1) + " starts at " + shape.text(part.start()) + ", but the one before ends at ",
                        shape.text(before));
            }
        }
        return whole;
    }

    private boolean closes(Shape ring) {
        return ring.start().meets(ring.end(), ring.system)
                || fail(
                        ring.at,
                        Check.OPEN_RING,
                        "The ring starts at " + ring.text(ring.start()) + ", but ends at ",
                        ring.text(ring.end()));
    }

    private boolean isNoThinLoop(Shape shape) throws IOException {
        // Parts share their ends, so a loop of three vertices is written with no more than four.
        boolean thin = reporter.runs(Check.THIN_LOOP)
                && shape.size <= 4
                && !shape.hasUnknownPath
                && shape.start().slack() == 0
                && shape.start().meets(shape.end(), shape.system)
                && new Outline(shape, store).asWritten().length < 4;
        return !thin
                || fail(
                        shape.at,
                        Check.THIN_LOOP,
                        "The curve encloses nothing on its way back to ",
                        shape.text(shape.start()));
    }

    private boolean isSimple(Shape curve) throws IOException {
        boolean sameAsItsPart = curve.kind == Shape.Kind.CHAIN && curve.parts.size() == 1;
        if (sameAsItsPart || !reporter.runs(Check.CURVE_CROSSES) || !canBeDrawn(curve, List.of(Check.CURVE_CROSSES))) {
            return true;
        }
        Outline outline = new Outline(curve, store);
        Coordinate crossing = Outline.crossing(outline.unwrapped());
        return crossing == null
                || (outline.mayGoTheLongWay() && Outline.crossing(outline.asWritten()) == null)
                || fail(
                        curve.at,
                        Check.CURVE_CROSSES,
                        "The curve crosses or touches itself at ",
                        Outline.text(crossing, curve.system));
    }

    private boolean usesEdgesOnce(Shape shape) {
        Shape twice =
                shape.parts.size() > 1 && reporter.runs(Check.EDGE_TWICE) ? repeatedEdge(shape, new HashSet<>()) : null;
        return twice == null
                || fail(
                        shape.at,
                        Check.EDGE_TWICE,
                        "The curve on line " + twice.at.line() + " is used twice. It starts at ",
                        twice.text(twice.start()));
    }

    private static @Nullable Shape repeatedEdge(Shape shape, Set<Shape> seen) {
        if (shape.kind == Shape.Kind.EDGE) {
            return seen.add(shape) ? null : shape;
        }
        for (Shape part : shape.parts) {
            Shape twice = repeatedEdge(part, seen);
            if (twice != null) {
                return twice;
            }
        }
        return null;
    }

    private boolean canBeDrawn(Shape shape, List<Check> checks) {
        if (shape.hasUnknownPath) {
            checks.forEach(check -> reporter.skip(
                    check, "Not where a curve is a spline, a conic, a long geodesic, or an arc that cannot be drawn."));
        } else if (shape.size > MOST_VERTICES) {
            checks.forEach(check ->
                    reporter.skip(check, "Not on a shape of more than " + Counts.number(MOST_VERTICES) + " vertices."));
        }
        return !shape.hasUnknownPath && shape.size <= MOST_VERTICES;
    }

    private boolean fail(Location at, Check check, String words, String position) {
        reporter.add(at, new Fault(check, words + position + ".").found(position));
        return false;
    }
}
