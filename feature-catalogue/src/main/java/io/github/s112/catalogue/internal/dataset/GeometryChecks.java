package io.github.s112.catalogue.internal.dataset;

import io.github.s112.catalogue.internal.Namespaces;
import io.github.s112.catalogue.internal.report.Check;
import io.github.s112.catalogue.internal.report.Fault;
import io.github.s112.catalogue.internal.report.Findings;
import io.github.s112.catalogue.internal.types.Spelling;
import io.github.s112.model.internal.ValueText;
import io.github.s112.model.internal.Words;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks geometries and envelopes: their structure, reference system and coordinates. */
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
    private static final Pattern OGC_URI =
            Pattern.compile("https?://www\\.opengis\\.net/def/crs/\\w+/[\\d.]+/\\w+|urn:ogc:def:crs:\\w+:[\\d.]*:\\w+");
    private static final Pattern DOUBLE = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)[eE][-+]?\\d+");
    /** References to later geometries are checked only for their target's existence. */
    private static final int MOST_TARGETS = 50_000;

    private final Reporter reporter;
    private final Identifiers ids;
    private final boolean plain;
    private final Set<String> systems = new LinkedHashSet<>();
    private @Nullable String envelopeCrs;
    private String soundCrs = "";
    private final Map<String, Target> targets = new HashMap<>();
    private @Nullable Node position;
    private String positionText = "";
    private final double[] coordinates = new double[2];

    /** A geometry that others may refer to. Only a sound WGS 84 point has a position. */
    private record Target(String primitive, @Nullable String position, double latitude, double longitude) {}

    /** {@code wgs84Only} is for a product that allows no other reference system. */
    GeometryChecks(Reporter reporter, Identifiers ids, boolean plain, boolean wgs84Only) {
        this.reporter = reporter;
        this.ids = ids;
        this.plain = plain;
        if (wgs84Only) {
            systems.add(Namespaces.WGS_84);
        }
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
                && Double.parseDouble(new StringTokenizer(corners.get(0).text).nextToken()) > coordinates[0]) {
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
        position = null;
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
            position = target.position() == null ? null : property;
            positionText = Objects.toString(target.position(), "");
            coordinates[0] = target.latitude();
            coordinates[1] = target.longitude();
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
                system(node, own);
            }
            dimension = count == null ? dimension : ValueChecks.code(count.strip());
            if (href != null) {
                ids.refer(node, href, null);
            }
        }
        boolean isGeometry = isGeometry(node);
        ids.declare(node, !plain && isGeometry);
        if (node.name.equals("pos") || node.name.equals("posList") || node.name.endsWith("Corner")) {
            coordinates(node, crs, dimension);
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
                            position != null && node.name.equals("Point") ? positionText : null,
                            coordinates[0],
                            coordinates[1]));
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

    private void system(Node node, String crs) {
        if (crs.equals(soundCrs)) {
            return;
        }
        boolean wellFormed = OGC_URI.matcher(crs).matches();
        // Each further system is reported once, as the first may be the one that is wrong.
        boolean another = systems.size() < Findings.SAMPLES
                && systems.add(
                        Namespaces.isWgs84(crs)
                                ? Namespaces.WGS_84
                                : crs.replaceFirst("(?i).*EPSG.*[:/#](\\d+)$", "EPSG $1"));
        if (!wellFormed) {
            reporter.add(
                    node,
                    new Fault(Check.CRS_FORM, "The srsName " + ValueText.quoted(crs) + " is not an OGC URI.")
                            .found(crs));
            if (another && !Namespaces.isWgs84(crs)) {
                systems.remove(List.copyOf(systems).get(systems.size() - 1));
            }
        } else if (another && systems.size() > 1) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.MIXED_CRS,
                                    "The srsName " + ValueText.quoted(crs) + " is not the dataset's reference system.")
                            .found(crs)
                            .allowed(systems.iterator().next()));
        } else {
            soundCrs = crs;
        }
    }

    private void coordinates(Node node, @Nullable String crs, int dimension) {
        boolean degrees = crs == null || Namespaces.isWgs84(crs);
        Fault range = null;
        int count = 0;
        for (StringTokenizer numbers = new StringTokenizer(node.text); numbers.hasMoreTokens(); count++) {
            String number = numbers.nextToken();
            if (ValueChecks.places(number) < 0
                    && (number.length() > 100 || !DOUBLE.matcher(number).matches())) {
                reporter.add(
                        node,
                        new Fault(Check.FORMAT, "The coordinate " + ValueText.quoted(number) + " is not a number.")
                                .found(number)
                                .allowed("numbers with a decimal point, and spaces between them"));
                return;
            }
            int axis = count % Math.max(1, dimension);
            if (axis < 2) {
                coordinates[axis] = Double.parseDouble(number);
                if (degrees && range == null && Math.abs(coordinates[axis]) > 90 * (axis + 1)) {
                    range = new Fault(
                                    Check.COORDINATE,
                                    (axis == 0 ? "The latitude " : "The longitude ") + number + " is out of range"
                                            + (axis == 0 && Math.abs(coordinates[0]) <= 180
                                                    ? "; the axes look swapped."
                                                    : "."))
                            .found(number)
                            .allowed(axis == 0 ? "-90 to 90" : "-180 to 180");
                }
            }
        }
        if (dimension < 2
                || dimension > 3
                || count == 0
                || (node.name.equals("posList") ? count % dimension != 0 : count != dimension)) {
            reporter.add(
                    node,
                    new Fault(
                                    Check.DIMENSION,
                                    node.name + " has " + Words.count(count, "coordinate")
                                            + ", in a geometry of dimension " + dimension + ".")
                            .found(node.text)
                            .allowed("2 or 3 for each position, as srsDimension says"));
        } else if (range != null) {
            reporter.add(node, range);
        } else if (degrees) {
            position = node;
            positionText = node.text;
        }
    }

    /** Returns the last position of the last property, if it is sound and in WGS 84. */
    @Nullable
    Node position() {
        return position;
    }

    String positionText() {
        return positionText;
    }

    double latitude() {
        return coordinates[0];
    }

    double longitude() {
        return coordinates[1];
    }
}
