package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.model.text.ValueText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Checks geometries and envelopes: their structure, and what they refer to. */
final class GeometryChecks {
    private static final Map<String, String> PRIMITIVES = Map.of(
            "pointProperty",
            "point",
            "multiPointProperty",
            "pointSet",
            "curveProperty",
            "curve",
            "surfaceProperty",
            "surface",
            "polygonProperty",
            "surface");
    private static final Map<String, String> GEOMETRIES = Map.of(
            "Point",
            "point",
            "MultiPoint",
            "pointSet",
            "Curve",
            "curve",
            "CompositeCurve",
            "curve",
            "OrientableCurve",
            "curve",
            "LineString",
            "curve",
            "Surface",
            "surface",
            "Polygon",
            "surface");
    private static final Set<String> STANDARD_PROPERTIES =
            Set.of("name", "description", "descriptionReference", "identifier", "metaDataProperty");
    /** References to later geometries are checked only for their target's existence. */
    private static final int MOST_TARGETS = 50_000;

    private final Reporter reporter;
    private final Identifiers ids;
    private final boolean plain;
    private final CoordinateChecks places;
    private @Nullable String envelopeCrs;
    private final Map<String, Target> targets = new HashMap<>();

    /** A geometry that others may refer to. Only a sound WGS 84 point has a position. */
    private record Target(String primitive, @Nullable String position, double latitude, double longitude) {}

    GeometryChecks(Reporter reporter, Identifiers ids, boolean plain, CoordinateChecks places) {
        this.reporter = reporter;
        this.ids = ids;
        this.plain = plain;
        this.places = places;
    }

    CoordinateChecks places() {
        return places;
    }

    void refuseText(Node node) {
        if (!node.text.isEmpty()) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " holds the stray text " + ValueText.quoted(node.text) + ".")
                            .found(node.text)
                            .remedy("Take it out."));
        }
    }

    static boolean isProperty(Node node) {
        return node.isS100() && PRIMITIVES.containsKey(node.name);
    }

    static boolean isGeometry(Node node) {
        return GEOMETRIES.containsKey(node.name);
    }

    /** Reports a GML standard property, and returns whether the element was one. */
    boolean refuseStandardProperty(Node node) {
        boolean is = node.isGml() && STANDARD_PROPERTIES.contains(node.name);
        if (is) {
            reporter.add(
                    node,
                    new Fault(Check.STANDARD_PROPERTY, "gml:" + node.name + " is not allowed in an S-100 dataset.")
                            .found("gml:" + node.name));
        }
        return is;
    }

    void envelope(Node boundedBy, boolean ofDataset) {
        Node envelope = boundedBy.child("Envelope");
        if (envelope == null) {
            if (!boundedBy.isNil() && boundedBy.child("Null") == null) {
                reporter.add(boundedBy, new Fault(Check.STRUCTURE, "boundedBy holds no Envelope."));
            }
            return;
        }
        String crs = envelope.attribute("", "srsName");
        envelopeCrs = ofDataset ? crs : envelopeCrs;
        List<Node> corners = envelope.children();
        walk(envelope, envelopeCrs, 2);
        if (!corners.stream().map(corner -> corner.name).toList().equals(List.of("lowerCorner", "upperCorner"))) {
            reporter.add(
                    envelope, new Fault(Check.STRUCTURE, "The envelope needs a lowerCorner and then an upperCorner."));
        } else if (corners.stream().allMatch(reporter::isSound)
                && Double.parseDouble(new StringTokenizer(corners.get(0).text).nextToken()) > places.latitude()) {
            reporter.add(
                    corners.get(0),
                    new Fault(Check.COORDINATE, "The envelope's lower corner is north of its upper corner.")
                            .found(corners.get(0).text)
                            .remedy("Give the south-west corner first."));
        }
    }

    /** Checks one child of a geometry element, and returns its primitive; "" if that is not clear, and null if it is empty. */
    @Nullable
    String property(Node property) {
        places.recall(null, "", 0, 0);
        if (plain ? isGeometry(property) : isGeometry(property) && (property.isS100() || property.isGml())) {
            if (!plain) {
                reporter.add(
                        property,
                        new Fault(
                                        Check.STRUCTURE,
                                        property.name + " must stand in a property such as S100:pointProperty.")
                                .found(property.name));
            }
            geometry(property);
            return GEOMETRIES.get(property.name);
        }
        if (!isProperty(property)) {
            reporter.add(
                    property,
                    new Fault(Check.STRUCTURE, property.name + " is no geometry property of S-100.")
                            .found(property.name)
                            .suggest(plain ? "Point" : Spelling.nearest(property.name, PRIMITIVES.keySet())));
            return "";
        }
        String href = property.href();
        String primitive = PRIMITIVES.get(property.name);
        boolean inline = false;
        for (Node child = property.first; child != null; child = child.next) {
            if (child.name.equals("maskReference")) {
                continue;
            }
            if (inline || !child.isS100() || !Objects.equals(primitive, GEOMETRIES.get(child.name))) {
                reporter.add(
                        child,
                        new Fault(Check.STRUCTURE, property.name + " cannot hold this " + child.name + ".")
                                .found(child.name)
                                .allowed("one S100 geometry of its own kind"));
                return "";
            }
            inline = true;
            geometry(child);
        }
        if (href != null && inline) {
            reporter.add(
                    property,
                    new Fault(
                                    Check.INLINE_AND_REFERENCE,
                                    property.name + " holds a geometry and also points to " + ValueText.quoted(href)
                                            + ".")
                            .found(href));
        } else if (href != null) {
            reference(property, href, Objects.requireNonNull(primitive));
        }
        return inline || href != null ? primitive : null;
    }

    private void reference(Node property, String href, String primitive) {
        String id = Identifiers.target(href);
        Target target = targets.get(id);
        if (target != null && target.primitive().equals(primitive)) {
            places.recall(
                    target.position() == null ? null : property,
                    Objects.toString(target.position(), ""),
                    target.latitude(),
                    target.longitude());
        } else if (target != null || (id != null && ids.isObject(id, targets.size() < MOST_TARGETS))) {
            reporter.add(
                    property,
                    new Fault(Check.PRIMITIVE, property.name + " points to " + id + ", which is no " + primitive + ".")
                            .found(href));
        } else {
            ids.refer(property, href, null);
        }
    }

    void geometry(Node geometry) {
        if (envelopeCrs == null && !hasCrs(geometry) && hasCoordinates(geometry)) {
            reporter.add(
                    geometry,
                    new Fault(Check.NO_CRS, geometry.name + " has no srsName, and the dataset's envelope gives none."));
        }
        walk(geometry, envelopeCrs, 2);
    }

    private static boolean hasCrs(Node node) {
        return node.attribute("", "srsName") != null || node.children().stream().anyMatch(GeometryChecks::hasCrs);
    }

    private static boolean hasCoordinates(Node node) {
        return node.name.startsWith("pos") || node.children().stream().anyMatch(GeometryChecks::hasCoordinates);
    }

    private void walk(Node node, @Nullable String outerCrs, int outerDimension) {
        String crs = outerCrs;
        int dimension = outerDimension;
        if (node.attributes.length > 0) {
            String own = node.attribute("", "srsName");
            String count = node.attribute("", "srsDimension");
            String href = node.href();
            if (own != null) {
                crs = own;
                places.system(node, own);
            }
            dimension = count == null ? dimension : ValueChecks.code(count.strip());
            if (href != null) {
                ids.refer(node, href, null);
            }
        }
        boolean isGeometry = isGeometry(node);
        ids.declare(node, !plain && isGeometry);
        if (node.name.equals("pos") || node.name.equals("posList") || node.name.endsWith("Corner")) {
            places.coordinates(node, crs, dimension);
            return;
        }
        if (!node.name.equals("Point") || hasPointContent(node)) {
            for (Node child = node.first; child != null; child = child.next) {
                if (!plain && !child.isGml() && !child.isS100()) {
                    reporter.add(
                            child,
                            new Fault(
                                            Check.STRUCTURE,
                                            child.name + " is in a geometry, but not in the namespace of GML or S-100.")
                                    .found(child.name));
                } else if (!refuseStandardProperty(child)) {
                    walk(child, crs, dimension);
                }
            }
        }
        if (isGeometry && targets.size() < MOST_TARGETS) {
            targets.put(
                    ids.of(node),
                    new Target(
                            Objects.requireNonNull(GEOMETRIES.get(node.name)),
                            places.position() != null && node.name.equals("Point") ? places.positionText() : null,
                            places.latitude(),
                            places.longitude()));
        }
    }

    private boolean hasPointContent(Node point) {
        int positions = 0;
        boolean stray = !point.text.isEmpty();
        for (Node child = point.first; child != null; child = child.next) {
            positions += child.name.equals("pos") ? 1 : 0;
            stray |= !child.name.equals("pos")
                    && !child.name.equals("informationAssociation")
                    && !STANDARD_PROPERTIES.contains(child.name);
        }
        if (positions != 1 || stray) {
            reporter.add(point, new Fault(Check.STRUCTURE, "A Point must hold one pos, and nothing else."));
        }
        return positions == 1 && !stray;
    }
}
