package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.model.text.ValueText;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that the elements of a geometry or an envelope stand where the profile's grammar wants them. */
final class GeometryStructure {
    private static final Set<String> STANDARD_PROPERTIES =
            Set.of("name", "description", "descriptionReference", "identifier", "metaDataProperty");
    private static final Set<String> ARCS = Set.of(
            "Arc", "ArcString", "Circle", "ArcByCenterPoint", "CircleByCenterPoint", "ArcByBulge", "ArcStringByBulge");
    private static final Set<String> SPLINES = Set.of("CubicSpline", "BSpline", "Bezier", "Clothoid", "OffsetCurve");
    private static final Set<String> PATCHES = Set.of("Triangle", "Rectangle", "Cone", "Cylinder", "Sphere");
    private static final Set<String> PLAIN_POINT = Set.of("srsName");

    private final Reporter reporter;
    private final Edition edition;
    private final @Nullable String plainNamespace;

    /**
     * Creates the checks for one dataset.
     *
     * @param plainNamespace the namespace of a plain XML dataset, which its points use too; null for GML
     */
    GeometryStructure(Reporter reporter, Edition edition, @Nullable String plainNamespace) {
        this.reporter = reporter;
        this.edition = edition;
        this.plainNamespace = plainNamespace;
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

    void refuseText(Node node) {
        if (!node.text.isEmpty()) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " holds the stray text " + ValueText.quoted(node.text) + ".")
                            .found(node.text)
                            .remedy("Take it out."));
        }
    }

    private ProfileGrammar.@Nullable Rule rule(Node node) {
        if (plainNamespace != null) {
            return node.namespace.equals(plainNamespace) ? ProfileGrammar.ofGml(node.name) : null;
        }
        return ProfileGrammar.of(node);
    }

    /** Checks an element and all within it. Returns false if a child is wrong or missing, so that it cannot be read. */
    boolean check(Node node) {
        ProfileGrammar.Rule rule = rule(node);
        if (rule == null) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " is not in the namespace that it needs.")
                            .found(node.namespace));
            return false;
        }
        if (edition == Edition.FIFTH) {
            ProfileGrammar.attributes(
                    node,
                    plainNamespace == null ? rule.attributes() : node.name.equals("Point") ? PLAIN_POINT : Set.of(),
                    reporter);
            if (rule.content().isEmpty() && !rule.holdsText() && node.padded != null && node.text.isEmpty()) {
                reporter.add(node, new Fault(Check.STRUCTURE, node.name + " holds white space, but must be empty."));
            }
        }
        if (!rule.holdsText()) {
            refuseText(node);
        }
        return rule.holdsAnything() || content(node, rule.content());
    }

    private boolean content(Node node, List<ProfileGrammar.Place> places) {
        boolean readable = true;
        boolean misplaced = false;
        int at = 0;
        int filled = 0;
        for (Node child = node.first; child != null; child = child.next) {
            int place = at;
            while (place < places.size()
                    && !(fits(child, places.get(place))
                            && (places.get(place).repeats() || (filled & 1 << place) == 0))) {
                place++;
            }
            if (place < places.size()) {
                filled |= 1 << place;
                at = edition == Edition.FIFTH ? place : 0;
                readable &= check(child);
            } else if (!refuseStandardProperty(child)) {
                misplaced = true;
                refuse(child, node, places);
            }
        }
        for (int i = 0; i < places.size() && !misplaced; i++) {
            if (places.get(i).required() && (filled & 1 << i) == 0) {
                reporter.add(node, lacking(node, places.get(i)));
                return false;
            }
        }
        return readable && !misplaced;
    }

    private boolean fits(Node child, ProfileGrammar.Place place) {
        ProfileGrammar.Rule rule = rule(child);
        if (rule != null && place.names().contains(rule.name())) {
            return true;
        }
        // Before Edition 5, a property might hold GML's own geometry of its kind.
        String primitive = edition == Edition.OLDER && rule != null ? ShapeReader.primitive(child.name) : null;
        String wanted = place.names().get(0);
        return primitive != null && primitive.equals(ShapeReader.primitive(wanted.substring(wanted.indexOf(':') + 1)));
    }

    private void refuse(Node child, Node holder, List<ProfileGrammar.Place> places) {
        Check check = checkFor(child, holder);
        if (!reporter.runs(check)) {
            reporter.skip(Check.RING_CROSSES, "Not where a geometry has forms that Edition 5 does not.");
        }
        List<String> names = places.stream()
                .flatMap(place -> place.names().stream())
                .map(name -> plainNamespace == null ? name : name.substring(name.indexOf(':') + 1))
                .toList();
        String written = (child.isGml() ? "gml:" : child.isS100() ? "S100:" : "") + child.name;
        String meant = names.stream()
                .filter(name -> name.endsWith(":" + child.name))
                .findFirst()
                .orElse(Spelling.nearest(written, names));
        reporter.add(
                child,
                new Fault(
                                check,
                                holder.name + " cannot hold " + (names.contains(written) ? "this " : "") + written
                                        + (names.contains(written) ? " here." : "."))
                        .found(written)
                        .allowed(names.isEmpty() ? "no element" : String.join(", ", names))
                        .suggest(check == Check.STRUCTURE && !names.contains(written) ? meant : null));
    }

    private static Check checkFor(Node child, Node holder) {
        if (child.namespace.contains("gml/3.3") || (child.isGml() && ARCS.contains(child.name))) {
            return Check.FOREIGN_PRIMITIVE;
        }
        String primitive = ShapeReader.primitive(child.name);
        return switch (holder.name) {
            case "segments" ->
                SPLINES.contains(child.name)
                        ? Check.PROFILE_INTERPOLATION
                        : primitive != null && !primitive.equals("curve") ? Check.CURVE_PART : Check.STRUCTURE;
            case "patches" -> PATCHES.contains(child.name) ? Check.NO_POLYGON : Check.STRUCTURE;
            case "pointMember", "MultiPoint" ->
                (primitive != null && !primitive.equals("point")) || child.name.equals("curveMember")
                        ? Check.MULTIPOINT_MEMBER
                        : Check.STRUCTURE;
            case "curveMember", "baseCurve" ->
                primitive == null || primitive.equals("curve") ? Check.STRUCTURE : ShapeReader.checkOfCurvePart(holder);
            default -> Check.STRUCTURE;
        };
    }

    private static Fault lacking(Node node, ProfileGrammar.Place place) {
        return switch (node.name) {
            case "Point" -> new Fault(Check.STRUCTURE, "A Point must hold one pos, and nothing else.");
            case "Curve", "segments", "CompositeCurve", "OrientableCurve" ->
                new Fault(
                        Check.NO_SEGMENT,
                        "The curve has no " + (node.name.endsWith("eCurve") ? "curve in it." : "segment."));
            case "Surface", "patches", "Polygon", "PolygonPatch", "exterior" ->
                new Fault(Check.NO_SHELL, "The surface has no outer ring.");
            default -> new Fault(Check.STRUCTURE, node.name + " lacks " + String.join(" or ", place.names()) + ".");
        };
    }
}
