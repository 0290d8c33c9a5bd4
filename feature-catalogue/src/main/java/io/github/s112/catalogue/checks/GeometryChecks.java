package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.shapes.Shape;
import io.github.s112.catalogue.shapes.Shapes;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.text.ValueText;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a dataset's envelopes and geometries: first the structure, then the coordinates, then the shapes. */
final class GeometryChecks implements Closeable {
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

    private static final String UNREAD = "Not on a geometry that has another finding.";

    private final Reporter reporter;
    private final Identifiers ids;
    private final boolean plain;
    private final Edition edition;
    private final GeometryStructure structure;
    private final CoordinateChecks coordinates;
    private final Envelopes envelopes;
    private final Shapes shapes;
    private final GeometryLinks links;
    private final ShapeReader reader;
    private CoordinateChecks.Frame ofDataset = CoordinateChecks.Frame.UNSTATED;
    private CoordinateChecks.Frame ofPart = ofDataset;

    /**
     * One geometry of a feature.
     *
     * @param primitive empty if that is not clear
     * @param isOutside whether it lies outside an envelope
     */
    record Geometry(Node property, String primitive, Shape shape, boolean isOutside) {}

    GeometryChecks(DatasetContext dataset) {
        reporter = dataset.reporter();
        ids = dataset.ids();
        plain = dataset.plain();
        edition = dataset.edition();
        structure = new GeometryStructure(reporter, edition, plain ? dataset.namespace() : null);
        coordinates = new CoordinateChecks(reporter, dataset.product().has(ProductRules.Encoding.WGS_84_ONLY));
        envelopes = new Envelopes(reporter);
        shapes = new Shapes(reporter, ids::referToGeometry);
        links = new GeometryLinks(reporter, ids, dataset.catalogue(), shapes);
        reader = new ShapeReader(
                reporter, ids, coordinates, envelopes, shapes, links, !plain && edition == Edition.FIFTH);
    }

    GeometryStructure structure() {
        return structure;
    }

    Shapes shapes() {
        return shapes;
    }

    static boolean isProperty(Node node) {
        return node.name.endsWith("Property") && PRIMITIVES.containsKey(node.name) && node.isS100();
    }

    static boolean isGeometry(Node node) {
        return ShapeReader.primitive(node.name) != null;
    }

    void envelope(Node boundedBy, boolean isOfDataset) {
        if (boundedBy.isNil() || (edition == Edition.OLDER && boundedBy.child("Null") != null)) {
            ProfileGrammar.attributes(boundedBy, Set.of("xsi:nil", "nilReason"), reporter);
            if (boundedBy.isNil()
                    && (boundedBy.first != null || !boundedBy.text.isEmpty() || boundedBy.padded != null)) {
                reporter.add(boundedBy, new Fault(Check.STRUCTURE, "boundedBy is nil, but is not empty.").aboutNil());
            }
            return;
        }
        boolean readable = structure.check(boundedBy);
        Node envelope = boundedBy.child("Envelope");
        if (envelope == null) {
            return;
        }
        CoordinateChecks.Frame frame = coordinates.frame(envelope, ofDataset);
        ofPart = hasCrs(envelope)
                ? new CoordinateChecks.Frame(frame.system(), true, frame.dimension()).inherited()
                : frame.inherited();
        ofDataset = isOfDataset ? ofPart : ofDataset;
        if (!(readable && corners(envelope, frame, isOfDataset)) && isOfDataset) {
            envelopes.giveUp();
        }
    }

    /** Reads the corners of an envelope, and returns whether they can be used. */
    private boolean corners(Node envelope, CoordinateChecks.Frame frame, boolean isOfDataset) {
        Node lowerCorner = Objects.requireNonNull(envelope.child("lowerCorner"));
        Node upperCorner = Objects.requireNonNull(envelope.child("upperCorner"));
        CoordinateChecks.Positions lower = coordinates.positions(lowerCorner, coordinates.frame(lowerCorner, frame));
        CoordinateChecks.Positions upper = coordinates.positions(upperCorner, coordinates.frame(upperCorner, frame));
        if (lower == null || upper == null) {
            return false;
        }
        if (lower.xy[1] > upper.xy[1] || (!frame.system().isGeographic() && lower.xy[0] > upper.xy[0])) {
            reporter.add(
                    lowerCorner,
                    new Fault(
                                    Check.COORDINATE,
                                    "The envelope's lower corner is "
                                            + (frame.system().isGeographic() ? "north of" : "beyond")
                                            + " its upper corner.")
                            .found(lowerCorner.text)
                            .remedy("Give the south-west corner first."));
            return false;
        }
        envelopes.set(
                new Envelopes.Box(
                        lower.xy[0],
                        lower.xy[1],
                        upper.xy[0],
                        upper.xy[1],
                        frame.system(),
                        reporter.location(envelope)),
                isOfDataset);
        return true;
    }

    /** Checks a geometry that stands by itself under the root. */
    void shared(Node geometry) {
        links.shared(geometry);
        if (start(geometry)) {
            settle(reader.geometry(geometry, ofPart), geometry);
        } else {
            reporter.skipShapeChecks(geometry, UNREAD);
        }
    }

    /** Checks one child of a geometry element. Returns null if it is an empty property. */
    @Nullable
    Geometry property(Node property) {
        boolean bare = isGeometry(property) && (plain || property.isS100() || property.isGml());
        if (!bare && (plain || !isProperty(property))) {
            reporter.skipShapeChecks(property, UNREAD);
            reporter.add(
                    property,
                    new Fault(
                                    property.namespace.contains("gml/3.3") ? Check.FOREIGN_PRIMITIVE : Check.STRUCTURE,
                                    property.name + " is no geometry property of S-100.")
                            .found(property.name)
                            .suggest(plain ? "Point" : Spelling.nearest(property.name, PRIMITIVES.keySet())));
            return new Geometry(property, "", Shape.broken(Shape.Kind.REFERENCE), false);
        }
        if (bare && !plain && edition == Edition.FIFTH) {
            reporter.add(
                    property,
                    new Fault(Check.STRUCTURE, property.name + " must stand in a property such as S100:pointProperty.")
                            .found(property.name));
        }
        String primitive =
                Objects.requireNonNull(bare ? ShapeReader.primitive(property.name) : PRIMITIVES.get(property.name));
        if (!start(property)) {
            reporter.skipShapeChecks(property, UNREAD);
            return new Geometry(property, "", Shape.broken(Shape.Kind.REFERENCE), false);
        }
        Shape shape = bare
                ? reader.geometry(property, ofPart)
                : reader.property(property, ofPart, primitive, Check.PRIMITIVE);
        if (plain) {
            plainPoint(property);
        }
        if (shape == null) {
            return null;
        }
        settle(shape, property);
        return new Geometry(property, primitive, shape, envelopes.isGeometryOutside());
    }

    /**
     * Checks a point in plain XML. That encoding has no envelope, and its schema allows only one way to write the
     * reference system and a number.
     */
    private void plainPoint(Node point) {
        String crs = point.attribute("", "srsName");
        Node pos = point.child("pos");
        if (crs != null
                && !crs.trim().equals(Namespaces.WGS_84)
                && Namespaces.isWgs84(crs)
                && reporter.isSound(point)) {
            reporter.add(
                    point,
                    new Fault(Check.STRUCTURE, "In plain XML, srsName cannot be " + ValueText.quoted(crs) + ".")
                            .aboutXmlAttribute("srsName")
                            .found(crs)
                            .allowed(Namespaces.WGS_84));
        }
        if (pos != null && reporter.isSound(pos) && (pos.text.indexOf('e') >= 0 || pos.text.indexOf('E') >= 0)) {
            reporter.add(
                    pos, ValueChecks.fault(Check.FORMAT, pos, "has an exponent").allowed("decimal numbers"));
        }
    }

    private void settle(Shape shape, Node node) {
        if (!shapes.settle(shape)) {
            Set<Content> content = Content.in(node);
            shapes.settleLater(shape, () -> noteIfBroken(shape, content));
        } else if (!shape.isSound()) {
            noteIfBroken(shape, Content.in(node));
        }
    }

    private void noteIfBroken(Shape shape, Set<Content> content) {
        if (!shape.isSound()) {
            reporter.skipShapeChecks(content, UNREAD);
        }
    }

    /** Returns whether a geometry, or a property with one, can be read. */
    private boolean start(Node node) {
        envelopes.startGeometry();
        if (!structure.check(node)) {
            return false;
        }
        if (!ofPart.named() && !hasCrs(node) && hasCoordinates(node)) {
            Node geometry = isGeometry(node)
                    ? node
                    : node.children().stream()
                            .filter(GeometryChecks::isGeometry)
                            .findFirst()
                            .orElse(node);
            reporter.add(
                    geometry,
                    new Fault(Check.NO_CRS, geometry.name + " has no srsName, and the dataset's envelope gives none.")
                            .aboutXmlAttribute("srsName"));
        }
        return true;
    }

    /**
     * Returns whether an element or a descendant has an srsName. One with a prefix counts, as it has its own finding.
     */
    private static boolean hasCrs(Node node) {
        boolean has = Arrays.asList(node.attributes).contains("srsName");
        for (Node child = node.first; child != null && !has; child = child.next) {
            has = hasCrs(child);
        }
        return has;
    }

    private static boolean hasCoordinates(Node node) {
        return node.name.startsWith("pos") || node.children().stream().anyMatch(GeometryChecks::hasCoordinates);
    }

    /**
     * Ends a part. If a finding stopped some geometry from being read, still records its ids and marks the geometries
     * that it refers to as used.
     */
    void endPart(Node part, boolean allRead) {
        envelopes.endPart();
        ofPart = ofDataset;
        if (!allRead) {
            noteIdsAndLinks(part);
        }
    }

    private void noteIdsAndLinks(Node node) {
        String href = node.href();
        if (href != null) {
            links.markUsed(href);
        }
        if (!ids.of(node).isEmpty() && !ids.exists(ids.of(node))) {
            ids.unchecked(ids.of(node));
        }
        for (Node child = node.first; child != null; child = child.next) {
            noteIdsAndLinks(child);
        }
    }

    void finish(boolean update) {
        envelopes.finish();
        shapes.finish();
        links.finish(update);
    }

    @Override
    public void close() throws IOException {
        shapes.close();
    }
}
