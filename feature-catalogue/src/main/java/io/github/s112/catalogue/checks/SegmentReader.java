package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.shapes.ReferenceSystem;
import io.github.s112.catalogue.shapes.SegmentPath;
import io.github.s112.catalogue.shapes.Shape;
import io.github.s112.catalogue.shapes.Shapes;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a run of positions or an arc as one segment, and runs the checks that need no other segment. */
final class SegmentReader {
    private static final Set<String> OF_PART_7 = Set.of(
            "none",
            "linear",
            "geodesic",
            "circularArc3Points",
            "loxodromic",
            "elliptical",
            "conic",
            "circularArcCenterPointWithRadius",
            "polynomialSpline",
            "bezierSpline",
            "bSpline",
            "blendedParabolic");
    private static final Set<String> ONLY_IN_GML_PROFILE = Set.of("cubicSpline", "rationalSpline");
    private static final Map<String, String> FIXED = Map.of(
            "LineStringSegment",
            "linear",
            "GeodesicString",
            "geodesic",
            "Geodesic",
            "geodesic",
            "S100_ArcByCenterPoint",
            "circularArcCenterPointWithRadius",
            "S100_CircleByCenterPoint",
            "circularArcCenterPointWithRadius");
    private static final Map<String, Double> METRES_PER_UNIT = Map.of(
            "m|met(re|er)s?|.*[:/]9001",
            1.0,
            "km|kilomet(re|er)s?|.*[:/]9036",
            1000.0,
            "M|NM|nmi|\\[nmi_i]|nautical ?miles?|.*[:/]9030",
            1852.0,
            "ft|\\[ft_i]|.*[:/]9002",
            0.3048);

    /** Common units of mass, time, angle, speed, area and the like. Any other unknown unit may still be a length. */
    private static final Pattern NOT_A_LENGTH = Pattern.compile(
            "(?i)[km]?g|t|lb|(kilo)?grams?|tonnes?|s|sec(onds?)?|min(utes?)?|h|hours?|d|days?|°|deg(rees?)?|rad(ians?)?|kn|kts?|knots?|k?m/[sh]|k?m\\^?[23²³]|l|h?pa|bar|k|cel|[km]?hz|%|.*[:/]91\\d\\d");

    /** The shortest way from any place to its antipode on WGS 84, in metres. */
    private static final double TO_THE_ANTIPODE = 20_003_931;

    private final Reporter reporter;
    private final Identifiers ids;
    private final CoordinateChecks coordinates;
    private final Envelopes envelopes;
    private final Shapes shapes;

    /** The system of the latest positions, which a posList may name for itself. */
    private ReferenceSystem system = ReferenceSystem.UNSTATED;

    SegmentReader(
            Reporter reporter, Identifiers ids, CoordinateChecks coordinates, Envelopes envelopes, Shapes shapes) {
        this.reporter = reporter;
        this.ids = ids;
        this.coordinates = coordinates;
        this.envelopes = envelopes;
        this.shapes = shapes;
    }

    /** Reads a segment, a LineString or a LinearRing. */
    Shape read(Node node, CoordinateChecks.Frame frame) {
        String interpolation = interpolation(node);
        boolean isArc = node.name.endsWith("ByCenterPoint");
        double[] xy = positions(node, frame, isArc);
        SegmentPath path = xy == null ? null : isArc ? arc(node, xy) : line(node, xy, interpolation);
        return path == null ? Shape.broken(Shape.Kind.SEGMENT) : shapes.segment(path, system, reporter.location(node));
    }

    private String interpolation(Node node) {
        String given = node.attribute("", "interpolation");
        String fixed = FIXED.get(node.name);
        if (given == null) {
            return fixed != null ? fixed : node.name.contains("Spline") ? "bSpline" : "linear";
        }
        Check check = ONLY_IN_GML_PROFILE.contains(given)
                ? Check.CURVE_INTERPOLATION
                : !OF_PART_7.contains(given)
                        ? Check.PROFILE_INTERPOLATION
                        : fixed != null && !fixed.equals(given) ? Check.STRUCTURE : null;
        if (check != null) {
            reporter.add(
                    node,
                    new Fault(check, node.name + " cannot have the interpolation " + ValueText.quoted(given) + ".")
                            .aboutXmlAttribute("interpolation")
                            .found(given)
                            .allowed(fixed != null ? fixed : String.join(", ", new TreeSet<>(OF_PART_7))));
        }
        return fixed != null ? fixed : given;
    }

    /** Reads the positions of a segment. The centre of an arc is not on the arc, so it may be outside the envelope. */
    private double @Nullable [] positions(Node node, CoordinateChecks.Frame frame, boolean isCentre) {
        List<double[]> runs = new ArrayList<>();
        boolean sound = true;
        for (Node child = node.first; child != null; child = child.next) {
            Node holder = child.name.equals("pointProperty") ? inlinePosition(child) : child;
            if (holder != null && !holder.name.startsWith("pos")) {
                continue;
            }
            CoordinateChecks.Frame own = holder == null ? frame : coordinates.frame(holder, frame);
            CoordinateChecks.Positions read = holder == null ? null : coordinates.positions(holder, own);
            sound &= read != null;
            if (holder != null && read != null) {
                system = own.system();
                runs.add(read.xy);
                if (!isCentre) {
                    envelopes.check(holder, read.xy, system);
                }
            }
        }
        if (sound && runs.size() > 1 && node.child("posList") != null) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " has a posList beside other positions.")
                            .allowed("one posList, or pos elements"));
            return null;
        }
        return !sound
                ? null
                : runs.size() == 1
                        ? runs.get(0)
                        : runs.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private @Nullable Node inlinePosition(Node property) {
        Node point = property.child("Point");
        String href = property.href();
        if (point != null) {
            ids.declare(point, true);
            ids.unchecked(ids.of(point));
            return point.child("pos");
        }
        reporter.add(
                property,
                href == null
                        ? new Fault(Check.STRUCTURE, "pointProperty is empty.")
                        : new Fault(
                                        Check.POSITION_BY_REFERENCE,
                                        "The position is a reference to " + ValueText.quoted(href) + ".")
                                .found(href));
        return null;
    }

    private @Nullable SegmentPath line(Node node, double[] xy, String interpolation) {
        int count = xy.length / 2;
        boolean isRing = node.name.equals("LinearRing");
        // A ring of three positions gets a more helpful finding later, if it is open or the geometry level forbids it.
        boolean toldLater = count == 3 && (reporter.runs(Check.THIN_LOOP) || xy[0] != xy[4] || xy[1] != xy[5]);
        if (count < 2 || (isRing && count < 4 && !toldLater)) {
            reporter.add(
                    node,
                    new Fault(Check.DIMENSION, node.name + " has " + Counts.count(count, "position") + ".")
                            .found(Integer.toString(count))
                            .allowed(isRing ? "at least 4" : "at least 2")
                            .remedy("Add the missing positions."));
            return null;
        }
        for (int i = 2; i < xy.length && reporter.runs(Check.REPEATED_VERTEX); i += 2) {
            if (xy[i] == xy[i - 2] && xy[i + 1] == xy[i - 1]) {
                String position = system.text(xy[i], xy[i + 1]);
                reporter.add(
                        node,
                        new Fault(
                                        Check.REPEATED_VERTEX,
                                        "Vertex " + (i / 2 + 1) + " repeats the one before it, at " + position + ".")
                                .found(position));
                if (count == 2) {
                    return null;
                }
                break;
            }
        }
        return switch (interpolation) {
            case "none", "linear", "loxodromic" -> SegmentPath.straight(xy);
            case "geodesic" -> system.isInDegrees() ? SegmentPath.geodesic(xy) : SegmentPath.straight(xy);
            case "circularArc3Points" -> SegmentPath.throughThreePoints(xy, system);
            case "bSpline", "rationalSpline", "elliptical" -> SegmentPath.near(xy);
            default -> SegmentPath.between(xy);
        };
    }

    private @Nullable SegmentPath arc(Node node, double[] centre) {
        boolean isCircle = node.name.contains("Circle");
        Node radius = Objects.requireNonNull(node.child("radius"));
        Node start = node.child("startAngle");
        Node sweep = node.child("angularDistance");
        double metres = radius(radius);
        double from = start == null ? 0 : angle(start, 0, 0, Check.ARC_START);
        double by = sweep == null ? 360 : angle(sweep, isCircle ? 360 : Double.NaN, -360, Check.ARC_SWEEP);
        if (sweep != null && isCircle && reporter.isSound(sweep) && Math.abs(by) != 360) {
            reporter.add(
                    sweep,
                    ValueChecks.fault(Check.STRUCTURE, sweep, "is not that of a circle")
                            .allowed("360 or -360"));
        }
        if (!node.children().stream().allMatch(reporter::isSound)) {
            return null;
        }
        envelopes.checkCentre(node, centre, metres, system);
        return Double.isNaN(metres)
                        || !system.isInDegrees()
                        || Math.abs(centre[1]) == 90
                        || (!isCircle && (start == null || sweep == null))
                ? SegmentPath.near(new double[] {centre[0], centre[1], centre[0], centre[1]})
                : SegmentPath.arc(centre, metres, from, by);
    }

    /** Returns the radius in metres, or NaN if its unit is not known. */
    private double radius(Node radius) {
        String unit = Objects.requireNonNullElse(radius.attribute("", "uom"), "");
        double length = number(radius);
        double metres = length
                * METRES_PER_UNIT.entrySet().stream()
                        .filter(each -> unit.matches(each.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .findFirst()
                        .orElse(Double.NaN);
        if (unit.isEmpty()) {
            reporter.add(radius, new Fault(Check.STRUCTURE, "radius has no uom.").aboutXmlAttribute("uom"));
        } else if (NOT_A_LENGTH.matcher(unit).matches()) {
            reporter.add(
                    radius,
                    new Fault(
                                    Check.ARC_RADIUS,
                                    "radius has the unit " + ValueText.quoted(unit) + ", which is not a length.")
                            .aboutXmlAttribute("uom")
                            .found(unit)
                            .allowed("a length, such as m, km, NM or ft"));
        } else if (length <= 0 || metres >= TO_THE_ANTIPODE) {
            reporter.add(
                    radius,
                    ValueChecks.fault(Check.ARC_RADIUS, radius, "in " + ValueText.quoted(unit) + " is out of range")
                            .allowed("above 0, and below 20,003.9 km"));
        } else if (Double.isNaN(metres) && !Double.isNaN(length)) {
            reporter.skip(Check.ARC_RADIUS, "Not where the unit is other than m, km, NM or ft.");
        }
        return metres;
    }

    private double angle(Node node, double ifEmpty, int least, Check check) {
        double degrees = node.text.isEmpty() && !Double.isNaN(ifEmpty) ? ifEmpty : number(node);
        if (degrees < least || degrees > 360) {
            reporter.add(node, ValueChecks.fault(check, node, "is out of range").allowed(least + " to 360"));
        }
        return degrees;
    }

    private double number(Node node) {
        Numbers numbers = Numbers.of(node.text);
        if (numbers.count() != 1 || numbers.wrong() != null) {
            reporter.add(node, ValueChecks.fault(Check.FORMAT, node, "is not a number"));
            return Double.NaN;
        }
        return numbers.get(0);
    }
}
