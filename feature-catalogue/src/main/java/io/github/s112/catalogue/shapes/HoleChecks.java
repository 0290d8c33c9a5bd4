package io.github.s112.catalogue.shapes;

import io.github.s112.catalogue.findings.Check;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.chain.MonotoneChain;
import org.locationtech.jts.index.chain.MonotoneChainBuilder;
import org.locationtech.jts.index.chain.MonotoneChainSelectAction;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Checks that the holes of a polygon lie inside its outer ring, apart from each other, and do not cut it in two. Each
 * ring must already be known not to cross itself.
 *
 * <p>JTS has a test for all this, but it names no ring, stops at the first fault, and walks the whole outer ring for
 * each hole. Here each hole is compared only with what an index finds near it.
 */
final class HoleChecks {
    private static final int SHELL = 0;

    private final LinearRing shell;
    private final List<Polygon> holes;
    private final Faults faults;
    private final STRtree shellSegments = new STRtree();
    private final STRtree holeNumbers = new STRtree();
    private final BitSet soundHoles = new BitSet();

    /** The rings that meet at each point. Ring 0 is the outer ring, and the holes count from 1. */
    private final Map<Coordinate, Set<Integer>> touches = new TreeMap<>();

    /** Receives a fault of one ring. The message is {@code words}, followed by the position {@code place}. */
    @FunctionalInterface
    interface Faults {
        void add(int ring, Check check, String words, Coordinate place);
    }

    HoleChecks(LinearRing shell, List<LinearRing> rings, Faults faults) {
        this.shell = shell;
        this.faults = faults;
        holes = rings.stream().map(Outline.PLANE::createPolygon).toList();
        for (Object each : MonotoneChainBuilder.getChains(shell.getCoordinates())) {
            MonotoneChain chain = (MonotoneChain) each;
            shellSegments.insert(chain.getEnvelope(), chain);
        }
        for (int ring = 1; ring <= holes.size(); ring++) {
            holeNumbers.insert(hole(ring).getEnvelopeInternal(), ring);
        }
    }

    void run() {
        for (int ring = 1; ring <= holes.size(); ring++) {
            soundHoles.set(ring, isWithinShell(ring) && isClearOfEarlierHoles(ring));
        }
        if (soundHoles.cardinality() == holes.size()) {
            checkInOnePiece();
        }
    }

    private Polygon hole(int ring) {
        return holes.get(ring - 1);
    }

    private boolean isWithinShell(int ring) {
        Polygon hole = hole(ring);
        Geometry shared = sharedWithShell(hole);
        if (shared.getNumPoints() > 1) {
            faults.add(
                    ring,
                    Check.HOLE_MEETS_SHELL,
                    "The hole meets the outer ring in more than one point, such as ",
                    shared.getCoordinate());
            return false;
        }
        if (!shared.isEmpty()) {
            noteTouch(shared.getCoordinate(), SHELL, ring);
        }
        // The rings do not cross, so the whole hole is on one side of the outer ring. Any vertex that is not on the
        // outer ring shows which side.
        int side = Arrays.stream(hole.getCoordinates())
                .mapToInt(this::sideOfShell)
                .filter(location -> location != Location.BOUNDARY)
                .findFirst()
                .orElse(Location.BOUNDARY);
        if (side == Location.INTERIOR) {
            return true;
        }
        if (hole.covers(shell)) {
            faults.add(
                    ring,
                    Check.HOLE_AROUND,
                    "The outer ring lies within the hole that starts at ",
                    hole.getCoordinate());
        } else {
            faults.add(
                    ring,
                    Check.HOLE_OUTSIDE,
                    "The hole is outside the outer ring. It starts at ",
                    hole.getCoordinate());
        }
        return false;
    }

    /** Returns the {@link Location} of a point, by counting how often a ray from it crosses the outer ring. */
    private int sideOfShell(Coordinate point) {
        RayCrossingCounter crossings = new RayCrossingCounter(point);
        Envelope ray = new Envelope(point.x, Double.MAX_VALUE, point.y, point.y);
        forShellSegmentsIn(ray, segment -> crossings.countSegment(segment.p0, segment.p1));
        return crossings.getLocation();
    }

    /** Visits each segment of the outer ring whose own box meets the given box. */
    private void forShellSegmentsIn(Envelope box, Consumer<LineSegment> visitor) {
        MonotoneChainSelectAction action = new MonotoneChainSelectAction() {
            @Override
            public void select(LineSegment segment) {
                if (box.intersects(segment.p0, segment.p1) && !segment.p0.equals2D(segment.p1)) {
                    visitor.accept(segment);
                }
            }
        };
        shellSegments.query(box, chain -> ((MonotoneChain) chain).select(box, action));
    }

    private Geometry sharedWithShell(Polygon hole) {
        List<LineString> near = new ArrayList<>();
        forShellSegmentsIn(hole.getEnvelopeInternal(), segment -> near.add(segment.toGeometry(Outline.PLANE)));
        return near.isEmpty()
                ? Outline.PLANE.createPoint()
                : OverlayNGRobust.overlay(
                        Outline.PLANE.buildGeometry(near), hole.getExteriorRing(), OverlayNG.INTERSECTION);
    }

    private boolean isClearOfEarlierHoles(int ring) {
        Polygon hole = hole(ring);
        Set<Integer> near = new TreeSet<>();
        holeNumbers.query(hole.getEnvelopeInternal(), other -> near.add((Integer) other));
        for (int other : near) {
            if (!soundHoles.get(other) || !hole.intersects(hole(other))) {
                continue;
            }
            Geometry shared = OverlayNGRobust.overlay(hole, hole(other), OverlayNG.INTERSECTION);
            if (shared.getDimension() > 0 && !shared.isEmpty()) {
                faults.add(ring, Check.HOLE_IN_HOLE, "The hole and an earlier one overlap at ", shared.getCoordinate());
                return false;
            }
            for (Coordinate point : shared.getCoordinates()) {
                noteTouch(point, other, ring);
            }
        }
        return true;
    }

    private void noteTouch(Coordinate point, int ring, int otherRing) {
        touches.computeIfAbsent(point, unused -> new TreeSet<>()).addAll(List.of(ring, otherRing));
    }

    /**
     * Checks that touching rings do not cut the surface in two. Rings that touch are joined into a group (union-find).
     * If two rings that are already in one group touch at another point, they cut off a piece.
     */
    private void checkInOnePiece() {
        int[] leaders = IntStream.rangeClosed(0, holes.size()).toArray();
        for (Map.Entry<Coordinate, Set<Integer>> touch : touches.entrySet()) {
            int[] groups = touch.getValue().stream()
                    .mapToInt(ring -> groupOf(ring, leaders))
                    .distinct()
                    .toArray();
            if (groups.length < touch.getValue().size()) {
                faults.add(
                        SHELL,
                        Check.HOLE_MEETS_SHELL,
                        "Holes that touch one another cut the surface in two at ",
                        touch.getKey());
                return;
            }
            Arrays.stream(groups).forEach(group -> leaders[group] = groups[0]);
        }
    }

    /**
     * Returns the ring that represents a ring's group, which is the ring that is its own leader. Also shortens the
     * chain of leaders, so that the next call is faster.
     */
    private static int groupOf(int ring, int[] leaders) {
        int at = ring;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
