package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.shapes.ReferenceSystem;
import io.github.s112.model.text.Counts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that geometries lie within the envelope of their dataset, and within that of their feature. */
final class Envelopes {
    /** The tolerance in degrees, about 0.1 m. The corners of an envelope may have been rounded. */
    private static final double ROUNDING = 1e-6;

    /** A degree of latitude is never shorter than this. */
    private static final double SHORTEST_DEGREE_METRES = 110_000;

    /** If this many geometries are outside before any is inside, we report the envelope instead of them. */
    private static final int ENOUGH_OUTSIDE = 1000;

    private final Reporter reporter;
    private final List<Outside> inPart = new ArrayList<>();
    private final List<Held> held = new ArrayList<>();
    private @Nullable Box ofDataset;
    private @Nullable Box ofFeature;
    private boolean anyInside;
    private boolean isFaulty;
    private boolean geometryIsOutside;

    /** An envelope. If west is greater than east, the box crosses the 180th meridian. */
    record Box(double west, double south, double east, double north, ReferenceSystem system, Location at) {
        boolean holds(double x, double y) {
            return y >= south - ROUNDING
                    && y <= north + ROUNDING
                    && (spans(x) || (system.isInDegrees() && Math.abs(x) == 180 && spans(-x)));
        }

        private boolean spans(double x) {
            return west <= east
                    ? x >= west - ROUNDING && x <= east + ROUNDING
                    : x >= west - ROUNDING || x <= east + ROUNDING;
        }

        @Override
        public String toString() {
            return system.text(west, south) + " to " + system.text(east, north);
        }
    }

    private record Outside(Node node, Box box, double x, double y) {}

    private record Held(Location at, Fault fault, boolean swapped, boolean isBetweenItsLongitudes) {}

    Envelopes(Reporter reporter) {
        this.reporter = reporter;
    }

    void set(Box box, boolean isOfDataset) {
        if (isOfDataset) {
            ofDataset = box;
        } else {
            ofFeature = box;
        }
    }

    /** Starts a geometry. Only its first position outside is reported. */
    void startGeometry() {
        geometryIsOutside = false;
    }

    boolean isGeometryOutside() {
        return geometryIsOutside;
    }

    void check(Node node, double[] xy, ReferenceSystem system) {
        if (isFaulty) {
            reporter.skip(Check.OUTSIDE_ENVELOPE, "Not while the envelope has a finding.");
        }
        check(node, xy, system, ofDataset);
        check(node, xy, system, ofFeature);
    }

    /**
     * Checks that an arc or a circle can reach the dataset's envelope. Its own path is not compared with the envelope.
     */
    void checkCentre(Node node, double[] centre, double radiusMetres, ReferenceSystem system) {
        Box box = ofDataset;
        if (box == null || geometryIsOutside || !isComparable(box, system)) {
            return;
        }
        double reach = radiusMetres / SHORTEST_DEGREE_METRES;
        double northSouth = Math.max(box.south() - centre[1], centre[1] - box.north());
        double eastWest = box.spans(centre[0])
                ? 0
                : Math.min(
                        Math.abs(Math.IEEEremainder(centre[0] - box.west(), 360)),
                        Math.abs(Math.IEEEremainder(centre[0] - box.east(), 360)));
        double narrowing = Math.cos(Math.toRadians(Math.min(90, Math.abs(centre[1]) + reach)));
        if (system.isInDegrees() && (northSouth > reach || eastWest * narrowing > reach)) {
            inPart.add(new Outside(node, box, centre[0], centre[1]));
            geometryIsOutside = true;
        } else {
            reporter.skip(
                    Check.OUTSIDE_ENVELOPE,
                    "Arcs and circles are only checked not to lie wholly outside the envelope.");
        }
    }

    private boolean isComparable(Box box, ReferenceSystem system) {
        if (!box.system().equals(system)) {
            reporter.skip(Check.OUTSIDE_ENVELOPE, "Not where the envelope is in another reference system.");
        }
        return box.system().equals(system);
    }

    /** Notes that the dataset has an envelope which cannot be used. */
    void giveUp() {
        ofDataset = null;
        isFaulty = true;
    }

    private void check(Node node, double[] xy, ReferenceSystem system, @Nullable Box box) {
        if (box == null || geometryIsOutside || !isComparable(box, system)) {
            return;
        }
        for (int i = 0; i < xy.length; i += 2) {
            if (!box.holds(xy[i], xy[i + 1])) {
                inPart.add(new Outside(node, box, xy[i], xy[i + 1]));
                geometryIsOutside = true;
                return;
            }
            anyInside |= box.equals(ofDataset);
        }
    }

    /** Ends a part of the dataset. A position outside is not reported if it now has another finding. */
    void endPart() {
        for (Outside each : inPart) {
            Box box = each.box();
            String position = box.system().text(each.x(), each.y());
            boolean swapped = box.holds(each.y(), each.x());
            Fault fault = new Fault(
                            Check.OUTSIDE_ENVELOPE,
                            "The position " + position + " is outside the "
                                    + (box.equals(ofDataset) ? "dataset's" : "feature's") + " envelope"
                                    + (swapped ? "; the axes of one of them look swapped." : "."))
                    .found(position)
                    .allowed(box.toString());
            if (reporter.isSound(each.node()) && box.equals(ofDataset)) {
                held.add(new Held(
                        reporter.location(each.node()),
                        fault,
                        swapped,
                        box.west() > box.east() && each.y() >= box.south() && each.y() <= box.north()));
            } else if (reporter.isSound(each.node())) {
                reporter.add(each.node(), fault);
            }
        }
        inPart.clear();
        ofFeature = null;
        if (!held.isEmpty() && (anyInside || held.size() >= ENOUGH_OUTSIDE)) {
            finish();
        }
    }

    /**
     * Reports the outside positions that were held back. If there are several and nothing is inside the envelope,
     * reports the envelope instead.
     */
    void finish() {
        Box box = ofDataset;
        if (box != null && !anyInside && !held.isEmpty() && held.stream().allMatch(Held::isBetweenItsLongitudes)) {
            reporter.add(
                    box.at(),
                    new Fault(
                                    Check.OUTSIDE_ENVELOPE,
                                    "The envelope's longitudes look reversed: it goes round the world the other way, and holds none of the geometries.")
                            .found(box.toString())
                            .remedy("Give the western longitude in lowerCorner, and validate again."));
            giveUp();
        } else if (box != null && !anyInside && held.size() > 1) {
            reporter.add(
                    box.at(),
                    new Fault(
                                    Check.OUTSIDE_ENVELOPE,
                                    "The envelope holds none of the first " + Counts.number(held.size())
                                            + " geometries, of which the first is on line "
                                            + held.get(0).at().line()
                                            + (held.stream().allMatch(Held::swapped)
                                                    ? "; its axes look swapped."
                                                    : "."))
                            .found(box.toString())
                            .remedy("Correct the envelope, and validate again."));
            giveUp();
        } else {
            held.forEach(each -> reporter.add(each.at(), each.fault()));
        }
        held.clear();
    }
}
