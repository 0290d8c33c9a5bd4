package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.model.text.ValueText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which children and XML attributes each element of a geometry may have, in S-100's profile of GML. */
final class ProfileGrammar {
    private static final Map<String, Rule> GML = new HashMap<>();
    private static final Map<String, Rule> S100 = new HashMap<>();

    private static final String SYSTEM = "srsName srsDimension ";
    private static final String GEOMETRY = SYSTEM + "gml:id ";
    private static final String LINK =
            "xlink:type xlink:href xlink:role xlink:arcrole xlink:title xlink:show xlink:actuate nilReason ";
    private static final String OWNING = LINK + "owns";
    private static final String SCALED = LINK + "scaleMinimum scaleMaximum";
    private static final String SEGMENT =
            "interpolation numDerivativesAtStart numDerivativesAtEnd numDerivativeInterior";
    private static final String POSITIONS = "gml:pos|gml:pointProperty|gml:posList* ";
    private static final String INFORMATION = " S100:informationAssociation*";
    private static final String MASKS = "S100:maskReference* ";
    private static final String OWN_CURVES = "S100:Curve|S100:CompositeCurve|S100:OrientableCurve";
    private static final String CURVES =
            OWN_CURVES + "|gml:Curve|gml:CompositeCurve|gml:OrientableCurve|gml:LineString?";
    private static final String RINGS = "gml:exterior gml:interior*";
    private static final String SPLINE = POSITIONS + "S100:degree S100:knot* S100:knotSpec? S100:isRational";
    private static final String TEXT = "#text";
    private static final String ANYTHING = "#anything";

    private static final Pattern POSITIVE = Pattern.compile("\\+?0*[1-9]\\d*");
    private static final Pattern ADDRESS = Pattern.compile(
            "(?![^:/?#]*[^-+.\\w:/?#][^:/?#]*:|[^A-Za-z:/?#][^:/?#]*:|:|[^:/?#]*:$)(?!.*%(?!\\p{XDigit}{2}))[^#\\[\\]]*(#[^#]*)?");
    private static final Map<String, Pattern> VALUES = Map.ofEntries(
            Map.entry("scaleMinimum", POSITIVE),
            Map.entry("scaleMaximum", POSITIVE),
            Map.entry("count", POSITIVE),
            Map.entry("orientation", Pattern.compile("[-+]")),
            Map.entry("owns", Pattern.compile("true|false|1|0")),
            Map.entry("xsi:nil", Pattern.compile("true|false|1|0")),
            Map.entry("xlink:type", Pattern.compile("simple")),
            Map.entry("xlink:show", Pattern.compile("new|replace|embed|other|none")),
            Map.entry("xlink:actuate", Pattern.compile("onLoad|onRequest|other|none")),
            Map.entry("xlink:role", Pattern.compile("(?=.)" + ADDRESS)),
            Map.entry("xlink:arcrole", Pattern.compile("(?=.)" + ADDRESS)),
            Map.entry("nilReason", ADDRESS));

    static {
        // Each rule gives element names, their children in order, and their XML attributes. After a child, ?, * and +
        // mean the same as in a regular expression.
        rule("gml:boundedBy", "gml:Envelope", "nilReason xsi:nil");
        rule("gml:Envelope", "gml:lowerCorner gml:upperCorner", SYSTEM);
        rule("gml:pos gml:lowerCorner gml:upperCorner", TEXT, SYSTEM);
        rule("gml:posList", TEXT, SYSTEM + "count");
        rule("S100:pointProperty", MASKS + "S100:Point?", SCALED);
        rule("S100:multiPointProperty", MASKS + "S100:MultiPoint?", SCALED);
        rule("S100:curveProperty", MASKS + OWN_CURVES + "?", SCALED);
        rule("S100:surfaceProperty", MASKS + "S100:Surface?", SCALED);
        rule("S100:polygonProperty", "S100:Polygon?", LINK);
        rule("S100:maskReference S100:informationAssociation", "", OWNING);
        geometry("Point", "gml:pos", GEOMETRY);
        geometry("MultiPoint", "gml:pointMember*", GEOMETRY + "aggregationType");
        geometry("Curve", "gml:segments", GEOMETRY);
        geometry("CompositeCurve", "gml:curveMember+", GEOMETRY + "aggregationType");
        geometry("Surface", "gml:patches", GEOMETRY);
        geometry("Polygon", RINGS, GEOMETRY);
        rule("gml:OrientableCurve S100:OrientableCurve", "gml:baseCurve", GEOMETRY + "orientation");
        rule("gml:LineString", POSITIONS, GEOMETRY);
        rule("gml:pointMember gml:pointProperty", "gml:Point?", OWNING);
        rule("gml:curveMember gml:baseCurve", CURVES, OWNING);
        rule(
                "gml:segments",
                "gml:LineStringSegment|gml:GeodesicString|gml:Geodesic|S100:S100_GM_Curve|S100:S100_ArcByCenterPoint"
                        + "|S100:S100_CircleByCenterPoint|S100:S100_GM_SplineCurve|S100:S100_GM_PolynomialSpline+",
                "");
        rule("gml:LineStringSegment gml:GeodesicString gml:Geodesic S100:S100_GM_Curve", POSITIONS, SEGMENT);
        rule(
                "S100:S100_ArcByCenterPoint S100:S100_CircleByCenterPoint",
                "gml:pos|gml:pointProperty S100:radius S100:startAngle? S100:angularDistance?",
                SEGMENT);
        rule("S100:S100_GM_SplineCurve", SPLINE, SEGMENT);
        rule(
                "S100:S100_GM_PolynomialSpline",
                SPLINE + " S100:derivativeAtStart* S100:derivativeAtEnd* S100:numDerivativeInterior",
                SEGMENT);
        rule("S100:radius", TEXT, "uom");
        rule(
                "S100:startAngle S100:angularDistance S100:degree S100:knotSpec S100:isRational S100:numDerivativeInterior",
                TEXT,
                "");
        rule("S100:knot S100:derivativeAtStart S100:derivativeAtEnd", ANYTHING, "");
        rule("gml:patches", "gml:PolygonPatch+", "");
        rule("gml:PolygonPatch", RINGS, "interpolation");
        rule("gml:exterior gml:interior", "gml:LinearRing|gml:Ring", "");
        rule("gml:LinearRing", POSITIONS, "");
        rule("gml:Ring", "gml:curveMember+", "aggregationType");
    }

    /** A place in an element's content: which children may stand there, and how many. */
    record Place(List<String> names, boolean required, boolean repeats) {}

    /** An element, by its name with the usual prefix. */
    record Rule(String name, List<Place> content, boolean holdsText, boolean holdsAnything, Set<String> attributes) {}

    private ProfileGrammar() {}

    private static void geometry(String name, String content, String attributes) {
        rule("gml:" + name, content, attributes);
        rule("S100:" + name, content + INFORMATION, attributes);
    }

    private static void rule(String names, String content, String attributes) {
        List<Place> places = words(content)
                .filter(word -> !word.startsWith("#"))
                .map(word -> new Place(
                        List.of(word.replaceFirst("[?*+]$", "").split("\\|")),
                        !word.matches(".*[?*]"),
                        word.matches(".*[*+]")))
                .toList();
        words(names)
                .forEach(name -> (name.startsWith("gml:") ? GML : S100)
                        .put(
                                name.substring(name.indexOf(':') + 1),
                                new Rule(
                                        name,
                                        places,
                                        content.equals(TEXT),
                                        content.equals(ANYTHING),
                                        words(attributes).collect(Collectors.toSet()))));
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty());
    }

    /** Returns the rule of an element, or null if the profile does not have it. */
    static @Nullable Rule of(Node node) {
        return node.isGml() ? GML.get(node.name) : node.isS100() ? S100.get(node.name) : null;
    }

    /** Returns the rule of GML's element of a name, or null. */
    static @Nullable Rule ofGml(String name) {
        return GML.get(name);
    }

    /** Reports each XML attribute that is not allowed, or has a value that is not. */
    static void attributes(Node node, Set<String> allowed, Reporter reporter) {
        for (int i = 0; i < node.attributes.length; i += 3) {
            String name = node.attributeName(i);
            String local = node.attributes[i + 1];
            String value = node.attributes[i + 2];
            Pattern form = VALUES.get(name);
            if (!allowed.contains(name)
                    && !name.equals("xsi:schemaLocation")
                    && !name.equals("xsi:noNamespaceSchemaLocation")) {
                String meant = allowed.stream()
                        .filter(each -> each.equals(local) || each.endsWith(":" + local))
                        .findFirst()
                        .orElse(null);
                boolean isThere = meant != null
                        && IntStream.range(0, node.attributes.length / 3)
                                .anyMatch(at -> node.attributeName(3 * at).equals(meant));
                reporter.add(
                        node,
                        new Fault(Check.STRUCTURE, node.name + " may not have the XML attribute " + name + ".")
                                .onlyAboutXmlAttribute(local)
                                .found(name)
                                .remedy("Take it out.")
                                .suggest(isThere ? null : meant));
            } else if (form != null && !form.matcher(value.trim()).matches()) {
                reporter.add(
                        node,
                        new Fault(
                                        Check.STRUCTURE,
                                        "The XML attribute " + name + " cannot be " + ValueText.quoted(value) + ".")
                                .onlyAboutXmlAttribute(local)
                                .found(value)
                                .allowed(
                                        form.equals(POSITIVE)
                                                ? "a whole number from 1"
                                                : form.pattern().contains("(?")
                                                        ? "a word or an address"
                                                        : form.pattern()
                                                                .replace("[-+]", "+|-")
                                                                .replace("|", ", ")));
            }
        }
    }
}
