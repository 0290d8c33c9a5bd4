package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.shapes.Shape;
import io.github.s112.catalogue.shapes.Shapes;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes shapes of geometries whose structure is sound, and checks their coordinates on the way. */
final class ShapeReader {
    private static final Map<String, Shape.Kind> KINDS = Map.of(
            "Point",
            Shape.Kind.POINT,
            "MultiPoint",
            Shape.Kind.POINT_SET,
            "Curve",
            Shape.Kind.EDGE,
            "LineString",
            Shape.Kind.EDGE,
            "CompositeCurve",
            Shape.Kind.CHAIN,
            "OrientableCurve",
            Shape.Kind.CHAIN,
            "Surface",
            Shape.Kind.SURFACE,
            "Polygon",
            Shape.Kind.POLYGON);

    private final Reporter reporter;
    private final Identifiers ids;
    private final CoordinateChecks coordinates;
    private final Envelopes envelopes;
    private final Shapes shapes;
    private final GeometryLinks links;
    private final SegmentReader segments;
    private final boolean needsIds;

    ShapeReader(
            Reporter reporter,
            Identifiers ids,
            CoordinateChecks coordinates,
            Envelopes envelopes,
            Shapes shapes,
            GeometryLinks links,
            boolean needsIds) {
        this.reporter = reporter;
        this.ids = ids;
        this.coordinates = coordinates;
        this.envelopes = envelopes;
        this.shapes = shapes;
        this.links = links;
        this.needsIds = needsIds;
        segments = new SegmentReader(reporter, ids, coordinates, envelopes, shapes);
    }

    /** Returns the catalogue's word for a geometry's element, or null if it is no geometry. */
    static @Nullable String primitive(String name) {
        Shape.Kind kind = KINDS.get(name);
        return kind == null ? null : kind.primitive();
    }

    /** Returns the check that fails when a curveMember or a baseCurve has something other than a curve. */
    static Check checkOfCurvePart(Node member) {
        return member.parent != null && member.parent.name.equals("Ring") ? Check.RING_PART : Check.CURVE_PART;
    }

    Shape geometry(Node node, CoordinateChecks.Frame outer) {
        ids.declare(node, needsIds);
        CoordinateChecks.Frame frame = coordinates.frame(node, outer);
        Shape.Kind kind = Objects.requireNonNull(KINDS.get(node.name));
        Shape shape =
                switch (node.name) {
                    case "Point" -> point(only(node, "pos"), frame);
                    case "MultiPoint" ->
                        of(
                                kind,
                                node,
                                each(
                                        node,
                                        "pointMember",
                                        member -> member(member, frame, "point", Check.MULTIPOINT_MEMBER)));
                    case "LineString" -> of(kind, node, List.of(segments.read(node, frame)));
                    case "Curve" ->
                        of(
                                kind,
                                node,
                                only(node, "segments").children().stream()
                                        .filter(segment -> ProfileGrammar.of(segment) != null)
                                        .map(segment -> segments.read(segment, frame))
                                        .toList());
                    case "CompositeCurve" -> of(kind, node, curves(node, "curveMember", frame));
                    case "OrientableCurve" ->
                        "-".equals(node.attribute("", "orientation"))
                                ? Shape.reverseOf(
                                        curves(node, "baseCurve", frame).get(0), reporter.location(node))
                                : of(kind, node, curves(node, "baseCurve", frame));
                    case "Surface" -> surface(node, frame);
                    default -> polygon(node, frame);
                };
        for (Node child = node.first; child != null; child = child.next) {
            if (child.name.equals("informationAssociation")) {
                links.information(child);
            }
        }
        if (!ids.of(node).isEmpty()) {
            shapes.name(ids.of(node), shape);
        }
        return shape;
    }

    /** Returns the geometry that a property holds or refers to, or null if it does neither. */
    @Nullable
    Shape property(Node property, CoordinateChecks.Frame frame, String primitive, Check otherwise) {
        Shape inline = null;
        for (Node child = property.first; child != null; child = child.next) {
            if (child.name.equals("maskReference")) {
                links.mask(child);
            } else if (KINDS.containsKey(child.name)) {
                inline = geometry(child, frame);
            }
        }
        String href = property.href();
        if (href == null) {
            return inline;
        }
        String id = links.use(property, href);
        if (inline != null) {
            reporter.add(
                    property,
                    new Fault(
                                    Check.INLINE_AND_REFERENCE,
                                    property.name + " holds a geometry and also points to " + ValueText.quoted(href)
                                            + ".")
                            .found(href));
            return inline;
        }
        return id == null
                ? Shape.broken(Shape.Kind.REFERENCE)
                : Shape.reference(new Shape.Target(id, primitive, otherwise), reporter.location(property));
    }

    private Shape member(Node member, CoordinateChecks.Frame frame, String primitive, Check otherwise) {
        Shape shape = property(member, frame, primitive, otherwise);
        if (shape == null) {
            reporter.add(
                    member,
                    new Fault(otherwise, member.name + " neither holds a " + primitive + " nor points to one."));
        }
        return shape == null ? Shape.broken(Shape.Kind.REFERENCE) : shape;
    }

    private List<Shape> curves(Node holder, String name, CoordinateChecks.Frame frame) {
        return each(holder, name, member -> member(member, frame, "curve", checkOfCurvePart(member)));
    }

    private Shape point(Node pos, CoordinateChecks.Frame outer) {
        CoordinateChecks.Frame frame = coordinates.frame(pos, outer);
        CoordinateChecks.Positions read = coordinates.positions(pos, frame);
        if (read == null || !frame.system().equals(outer.system())) {
            return Shape.broken(Shape.Kind.POINT);
        }
        envelopes.check(pos, read.xy, frame.system());
        return Shape.point(read.xy[0], read.xy[1], read.z);
    }

    private Shape surface(Node node, CoordinateChecks.Frame frame) {
        List<Node> patches = only(node, "patches").children();
        for (Node patch : patches) {
            String interpolation = interpolation(patch);
            if (!interpolation.equals("planar")) {
                boolean mixed =
                        patches.stream().anyMatch(other -> interpolation(other).equals("planar"));
                Check check = !interpolation.equals("none")
                        ? Check.SURFACE_INTERPOLATION
                        : mixed ? Check.MIXED_INTERPOLATION : Check.POLYGON_INTERPOLATION;
                reporter.add(
                        patch,
                        new Fault(
                                        check,
                                        "The patch has the interpolation " + ValueText.quoted(interpolation)
                                                + (mixed ? ", and another is planar." : "."))
                                .aboutXmlAttribute("interpolation")
                                .found(interpolation)
                                .allowed("planar"));
            }
        }
        return of(
                Shape.Kind.SURFACE, node, each(only(node, "patches"), "PolygonPatch", patch -> polygon(patch, frame)));
    }

    private static String interpolation(Node patch) {
        return Objects.requireNonNullElse(patch.attribute("", "interpolation"), "planar");
    }

    private Shape polygon(Node node, CoordinateChecks.Frame frame) {
        List<Shape> rings = each(node, "exterior", boundary -> ring(boundary, frame));
        rings.addAll(each(node, "interior", boundary -> ring(boundary, frame)));
        return of(Shape.Kind.POLYGON, node, rings);
    }

    private Shape ring(Node boundary, CoordinateChecks.Frame frame) {
        Node linear = boundary.child("LinearRing");
        Node ring = linear != null ? linear : only(boundary, "Ring");
        return of(
                Shape.Kind.RING,
                ring,
                linear != null ? List.of(segments.read(linear, frame)) : curves(ring, "curveMember", frame));
    }

    private Shape of(Shape.Kind kind, Node node, List<Shape> parts) {
        return Shape.of(kind, reporter.location(node), parts);
    }

    private static Node only(Node holder, String name) {
        return Objects.requireNonNull(holder.child(name));
    }

    private static List<Shape> each(Node holder, String name, Function<Node, Shape> read) {
        List<Shape> parts = new ArrayList<>();
        for (Node child = holder.first; child != null; child = child.next) {
            if (child.name.equals(name)) {
                parts.add(read.apply(child));
            }
        }
        return parts;
    }
}
