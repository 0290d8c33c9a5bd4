package io.github.s112.catalogue.shapes;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.LinearRing;

/**
 * Checks the closed rings of one polygon: whether a ring crosses itself, how the rings lie relative to each other, and
 * in which direction they run.
 */
final class PolygonChecks {
    private final Shape polygon;
    private final ShapeReporter reporter;
    private final List<Found> found = new ArrayList<>();

    private record Found(int ring, Fault fault) {}

    private PolygonChecks(Shape polygon, ShapeReporter reporter, List<Coordinate[]> rings) {
        this.polygon = polygon;
        this.reporter = reporter;
        run(rings);
    }

    static void check(Shape polygon, VertexStore store, ShapeReporter reporter) throws IOException {
        List<Outline> outlines = new ArrayList<>();
        for (Shape ring : polygon.parts) {
            outlines.add(new Outline(ring, store));
        }
        List<Found> found = new PolygonChecks(
                        polygon,
                        reporter,
                        outlines.stream().map(Outline::unwrapped).toList())
                .found;
        if (!found.isEmpty()
                && outlines.stream().anyMatch(Outline::mayGoTheLongWay)
                && new PolygonChecks(
                                polygon,
                                reporter,
                                outlines.stream().map(Outline::asWritten).toList())
                        .found.isEmpty()) {
            return;
        }
        found.forEach(each -> reporter.add(polygon.parts.get(each.ring()).at, each.fault()));
    }

    private void run(List<Coordinate[]> lines) {
        boolean polar = false;
        for (int i = 0; i < lines.size(); i++) {
            Coordinate[] line = lines.get(i);
            boolean closed = line[0].equals2D(line[line.length - 1]);
            Coordinate crossing = closed && line.length < 4 ? line[0] : Outline.crossing(line);
            if (crossing != null) {
                add(
                        i,
                        Check.RING_CROSSES,
                        (i == 0 ? "The outer ring" : "The hole") + " crosses or touches itself at ",
                        crossing);
            }
            polar |= !closed;
        }
        if (polar) {
            skip(
                    "A ring goes round a pole, so its direction and its holes are not checked.",
                    Check.HOLE_MEETS_SHELL,
                    Check.SHELL_DIRECTION,
                    Check.HOLE_DIRECTION,
                    Check.HOLE_IN_HOLE,
                    Check.HOLE_OUTSIDE,
                    Check.HOLE_AROUND);
        } else if (found.isEmpty()) {
            LinearRing shell = Outline.PLANE.createLinearRing(lines.get(0));
            List<LinearRing> holes =
                    lines.stream().skip(1).map(line -> beside(shell, line)).toList();
            if (!holes.isEmpty()) {
                new HoleChecks(shell, holes, this::add).run();
            }
            // If the outer ring and a hole are swapped, both also run the wrong way. Check directions only when there
            // is no other fault, so that one mistake is not reported twice.
            if (found.isEmpty() && reporter.runs(Check.SHELL_DIRECTION)) {
                directions(lines);
            }
        }
    }

    /** Shifts the longitudes of a hole by a multiple of 360 degrees, to bring the hole near its outer ring. */
    private LinearRing beside(LinearRing shell, Coordinate[] hole) {
        double apart = shell.getEnvelopeInternal().centre().x - hole[0].x;
        double shift = polygon.system.isInDegrees() && Math.abs(apart) > 180 ? 360 * Math.rint(apart / 360) : 0;
        return Outline.PLANE.createLinearRing(
                shift == 0
                        ? hole
                        : Arrays.stream(hole)
                                .map(vertex -> new CoordinateXY(vertex.x + shift, vertex.y))
                                .toArray(Coordinate[]::new));
    }

    private void directions(List<Coordinate[]> lines) {
        if (!polygon.system.isGeographic()) {
            skip(
                    "The reference system is not geographic, so the order of its axes is not known.",
                    Check.SHELL_DIRECTION,
                    Check.HOLE_DIRECTION);
            return;
        }
        for (int i = 0; i < lines.size(); i++) {
            if (Orientation.isCCW(lines.get(i)) == (i == 0)) {
                add(
                        i,
                        i == 0 ? Check.SHELL_DIRECTION : Check.HOLE_DIRECTION,
                        (i == 0 ? "The outer ring runs anticlockwise" : "The hole runs clockwise")
                                + " on the map, from ",
                        lines.get(i)[0]);
            }
        }
    }

    private void skip(String reason, Check... checks) {
        Arrays.stream(checks).forEach(check -> reporter.skip(check, reason));
    }

    private void add(int ring, Check check, String words, Coordinate place) {
        String text = Outline.text(place, polygon.system);
        found.add(new Found(ring, new Fault(check, words + text + ".").found(text)));
    }
}
