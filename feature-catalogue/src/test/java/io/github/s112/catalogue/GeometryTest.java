package io.github.s112.catalogue;

import static io.github.s112.catalogue.MadeUpAreas.area;
import static io.github.s112.catalogue.MadeUpAreas.assertFinds;
import static io.github.s112.catalogue.MadeUpAreas.composite;
import static io.github.s112.catalogue.MadeUpAreas.curve;
import static io.github.s112.catalogue.MadeUpAreas.dataset;
import static io.github.s112.catalogue.MadeUpAreas.line;
import static io.github.s112.catalogue.MadeUpAreas.members;
import static io.github.s112.catalogue.MadeUpAreas.point;
import static io.github.s112.catalogue.MadeUpAreas.surface;
import static io.github.s112.catalogue.MadeUpAreas.validate;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.io.xml.Namespaces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of Part 7, each alone. Positions have their latitude first, so a clockwise ring starts northwards. */
class GeometryTest {
    private static final String SQUARE = "0 0 10 0 10 10 0 10 0 0";

    private static String ofCurve(String segments) throws IOException {
        return dataset("", area("A", "", "<S100:curveProperty>" + curve("C", segments) + "</S100:curveProperty>"));
    }

    private static String uses(String id) {
        return area("A", "", "<S100:curveProperty xlink:href='#" + id + "'/>");
    }

    private static String arc(String centre, String radius, double start, double sweep) {
        return "<S100:S100_ArcByCenterPoint><gml:pos>" + centre + "</gml:pos><S100:radius uom=" + radius
                + "</S100:radius><S100:startAngle>" + start + "</S100:startAngle><S100:angularDistance>" + sweep
                + "</S100:angularDistance></S100:S100_ArcByCenterPoint>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100_0021 | at 5 5      | 0 0 10 10 10 0 0 10 0 0
            100_0021 | at 0 5      | 0 0 10 0 0 5 10 10 0 10 0 0
            100_0046 | nothing     | 0 0 10 0 0 0
            100_0034 | more than   | SQUARE; 0 2 0 4 2 3 0 2
            100_0034 | more than   | SQUARE; 5 8 5 12 7 12 7 8 5 8
            100_0034 | in two      | SQUARE; 5 0 4 3 5 5 6 3 5 0; 5 5 4 7 5 10 6 7 5 5
                     |             | SQUARE; 0 5 2 6 2 4 0 5
            100_0038 | overlap     | SQUARE; 1 1 1 9 9 9 9 1 1 1; 2 2 2 4 4 4 4 2 2 2
            100_0040 | lies within | 2 2 4 2 4 4 2 4 2 2; 0 0 0 10 10 10 10 0 0 0
                     |             | 0 170 10 170 10 -170 0 -170 0 170; 2 -178 2 -176 4 -176 2 -178; 5 179 5 -179 6 179 5 179
                     |             | 0 170 10 170 10 180 10 -180 10 -170 0 -170 0 -180 0 180 0 170
            100_0036 | from 0 170  | 0 170 0 -170 10 -170 10 170 0 170
            100_0021 | at 5 -175   | 0 175 10 -165 0 -165 10 175 0 175
            100_0039 | at 2 0      | 0 170 10 170 10 -170 0 -170 0 170; 2 0 2 2 4 2 2 0
                     |             | -90 -180 90 -180 90 180 -90 180 -90 -180
                     |             | -60 -180 60 -180 60 180 -60 180 -60 -180
                     |             | -60 -120 60 -120 60 120 -60 120 -60 -120
                     |             | 80 0 80 -90 80 180 80 90 80 0
            """)
    void rings(String check, String words, String rings) throws IOException {
        assertFinds(
                dataset(
                        "",
                        area("A", "", surface(rings.replace("SQUARE", SQUARE).split("; ")))),
                check,
                words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            100_0016 | spherical  | <gml:PolygonPatch>     | <gml:PolygonPatch interpolation='spherical'>
            100_0018 | none       | <gml:PolygonPatch>     | <gml:PolygonPatch interpolation='none'>
            100_0017 | another    | <gml:PolygonPatch(>.*</gml:PolygonPatch>) | $0<gml:PolygonPatch interpolation='none'$1
            100_0022 | Triangle   | PolygonPatch           | Triangle
            100_0023 | outer ring | exterior               | interior
            100_0171 | Simple     | <gml:LinearRing>.*</gml:LinearRing> | <SimplePolygon xmlns='http://www.opengis.net/gml/3.3/ce'/>
            100_0182 | its count  | <gml:posList>          | <gml:posList count='4'>
            100_0164 | beside     | <gml:posList>          | <gml:pos>0 0</gml:pos>$0
            100_0006 | 1e999      | 10 10 0                | 10 1e999 0
            100_0170 | href       | <S100:Surface\\b      | <S100:maskReference xlink:href='S' xlink:role='suppressed'/>$0
            100_0169 | title      | <S100:Surface\\b      | <S100:maskReference xlink:href='#S' xlink:role='truncated' xlink:title='a'/>$0
            100_0167 | A          | <S100:Surface\\b      | <S100:maskReference xlink:href='#A' xlink:role='truncated'/>$0
            100_0168 | no xlink   | <S100:Surface\\b      | <S100:maskReference xlink:href='#S'/>$0
                     |            | <S100:Surface\\b      | <S100:maskReference xlink:href='#S' xlink:role='http://example.org/truncated'/>$0
            100_0177 | no xlink   | </gml:patches>         | $0<S100:informationAssociation xlink:href='#R'/>
                     |            | </gml:patches>         | $0<S100:informationAssociation xlink:href='#R' xlink:arcrole='urn:made-up:theRule'/>
            100_0012 | type Area  | </gml:patches>         | $0<S100:informationAssociation xlink:href='#A' xlink:arcrole='urn:made-up:theRule'/>
            GML_0001 | feature's  | <label>A               | <gml:boundedBy><gml:Envelope><gml:lowerCorner>0 0</gml:lowerCorner><gml:upperCorner>5 5</gml:upperCorner></gml:Envelope></gml:boundedBy>$0
                     |            | >-90 -180<(.*)>90 180< | >0 170<$1>20 20<
            GML_0001 | 10 10      | >-90 -180<(.*)>90 180< | >0 170<$1>20 5<
            100_0183 | latitude 95 | (?s)4326(.*)>0 0 10 0  | 4258$1>0 0 95 0
            """)
    void aSurfaceChangedInOneWay(String check, String words, String from, String to) throws IOException {
        String clean = dataset("", area("A", "", surface(SQUARE)) + "<Rule gml:id='R'><label>r</label></Rule>");
        assertThat(clean).containsPattern(from);
        assertFinds(clean.replaceAll(from, to), check, words);
    }

    @Test
    void segments() throws IOException {
        assertFinds(ofCurve(line("0 0 1 1") + line("1 1 2 0")), "", "");
        assertFinds(ofCurve(line("0 179 0 180") + line("0 -180 0 -179")), "", "");
        assertFinds(ofCurve(line("0 0 1 1") + line("1 2 2 0")), "100_0035", "starts at 1 2");
        assertFinds(ofCurve(line("0 0")), "100_0182", "1 position");
        assertFinds(ofCurve(line("0 0 1 1 0 0")), "100_0046", "0 0");
        String general =
                "<S100:S100_GM_Curve interpolation='%s'><gml:posList>0 0 1 1 0 2</gml:posList></S100:S100_GM_Curve>";
        assertFinds(ofCurve(general.formatted("loxodromic")), "", "");
        assertFinds(ofCurve(general.formatted("cubicSpline")), "100_0015", "cubicSpline");
        assertFinds(ofCurve(general.formatted("wavy")), "100_0165", "wavy");
        assertThat(validate(ofCurve(general.formatted("conic"))).notChecked()).containsKey("100_0042");
        // The arc through the three points is half a circle, which a line up the meridian of 0.2 crosses at 0.6 north.
        assertFinds(ofCurve(general.formatted("circularArc3Points") + line("0 2 0 0.2 0.5 0.2")), "", "");
        assertFinds(ofCurve(general.formatted("circularArc3Points") + line("0 2 0 0.2 0.7 0.2")), "100_0042", " 0.2");
    }

    @Test
    void arcs() throws IOException {
        // Sixty nautical miles are a degree of latitude, and at 60 north two of longitude.
        String sector = curve("C", line("60 0 61 0") + arc("60 0", "'NM'>60", 0, 90) + line("59.985 2 60 0"));
        assertFinds(dataset(sector, area("A", "", surface(members("C")))), "", "");
        assertFinds(
                dataset(sector.replace(">90.0<", ">80.0<"), area("A", "", surface(members("C")))),
                "100_0035",
                "starts at 59.985 2");
        assertFinds(dataset(curve("C", arc("0 180", "'km'>50", 0, 360)), area("A", "", surface(members("C")))), "", "");
        assertFinds(
                dataset(curve("C", arc("0 180", "'km'>50", 0, -360)), area("A", "", surface(members("C")))),
                "100_0036",
                "anticlockwise");
        assertFinds(ofCurve(arc("0 0", "'m'>5", -1, 90)), "100_0027", "-1");
        assertFinds(ofCurve(arc("0 0", "'m'>5", 0, 361)), "100_0028", "361");
        assertFinds(ofCurve(arc("0 0", "'km'>20004", 0, 90)), "100_0029", "20004");
        assertThat(validate(ofCurve(arc("0 0", "'cable'>2", 0, 90))).notChecked())
                .containsKeys("100_0029", "100_0024", "100_0035");
        assertFinds(ofCurve(arc("90 0", "'km'>200", 0, 360)), "", "");
    }

    @Test
    void points() throws IOException {
        String shared = "<S100:Point gml:id='P'><gml:pos>1 1</gml:pos></S100:Point>";
        assertFinds(
                dataset("", area("A", "", point("P", "1 1")))
                        .replace("<gml:pos>", "<gml:pos srsName='" + Namespaces.WGS_84 + "'>"),
                "100_0013",
                "srsName");
        String byReference =
                "<gml:LineStringSegment><gml:pos>0 0</gml:pos><gml:pointProperty xlink:href='#P'/></gml:LineStringSegment>";
        assertFinds(dataset(shared + curve("C", byReference), uses("C")), "100_0014", "#P");
        String multipoint = "<S100:MultiPoint gml:id='M'><gml:pointMember xlink:href='#C'/></S100:MultiPoint>";
        String user = area("A", "", "<S100:multiPointProperty xlink:href='#M'/>");
        Path anyPrimitive = MadeUpAreas.CASES.resolve("catalogues/f01-primitive-misspelt.xml");
        assertThat(FeatureCatalogue.load(anyPrimitive)
                        .validate(
                                "a",
                                new ByteArrayInputStream(dataset(curve("C", line("0 0 1 1")) + multipoint, user)
                                        .getBytes(UTF_8)))
                        .countsByCheck())
                .containsOnlyKeys("100_0026", "FC_0005");
    }

    @Test
    void referencesInEitherDirection() throws IOException {
        String north = curve("N", line("0 0 10 0 10 10"));
        String south = curve("Z", line("0 0 0 10 10 10"));
        String back =
                "<S100:OrientableCurve gml:id='B' orientation='-'><gml:baseCurve xlink:href='#Z'/></S100:OrientableCurve>";
        String later = area("L", "", "<S100:curveProperty>" + south + "</S100:curveProperty>");
        assertFinds(dataset(back + north + south, area("A", "", surface(members("N", "B")))), "", "");
        assertFinds(dataset(back + north, area("A", "", surface(members("N", "B"))) + later), "", "");
        assertFinds(dataset(north, area("A", "", surface(members("N"))) + later), "100_0024", "ends at 10 10");
        assertFinds(
                dataset(back.replace("'-'", "'+'").replace("#Z", "#P"), uses("B") + area("L", "", point("P", "1 1"))),
                "100_0031",
                "P, which is no curve");
        assertFinds(dataset("", area("A", "", surface(members("A")))), "100_0033", "A, which is no curve");
        assertFinds(dataset("", area("A", "", surface(members("X")))), "100_0010", "X");
        assertFinds(dataset(south + back + composite("K", "Z", "B"), uses("K")), "100_0059", "used twice");
        assertFinds(
                dataset(
                        south,
                        area(
                                "A",
                                "",
                                "<S100:curveProperty xlink:href='#Z'/>",
                                "<S100:curveProperty xlink:href='#Z'/>")),
                "100_0059",
                "used twice");
    }

    @Test
    void loopsAndLongChainsEndInOneFinding() throws IOException {
        assertFinds(dataset(composite("K", "K"), uses("K")), "GML_0002", "part of itself");
        assertFinds(dataset(composite("K", "L") + composite("L", "K"), uses("K")), "GML_0002", "part of itself");
        assertFinds(
                dataset(
                        IntStream.range(0, 20_000)
                                .mapToObj(i -> composite("K" + i, "K" + (i + 1) % 20_000))
                                .collect(Collectors.joining()),
                        uses("K0")),
                "GML_0002",
                "loop");
    }

    @Test
    void aShapeThatDoublesAtEachStepIsNotDrawn() throws IOException {
        String doubling = curve("K0", line(SQUARE))
                + IntStream.range(0, 60)
                        .mapToObj(i -> composite("K" + (i + 1), "K" + i, "K" + i))
                        .collect(Collectors.joining());
        byte[] bytes = dataset(doubling, area("A", "", surface(members("K60")))).getBytes(UTF_8);
        assertThat(FeatureCatalogue.load(MadeUpAreas.CASES.resolve("FC.xml"))
                        .validate("a", new ByteArrayInputStream(bytes))
                        .notChecked()
                        .get("100_0021"))
                .contains("vertices");
    }

    /** The list is longer than any other text may be, and the run has more elements than one object may. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLargeRingIsChecked(boolean asList) throws IOException {
        String between = asList ? "          " : "</gml:pos><gml:pos>";
        String zigzag = IntStream.rangeClosed(1, 600_000)
                .mapToObj(i -> (10 + i % 2) + " " + i + "e-4")
                .collect(Collectors.joining(between));
        String text = dataset(
                "",
                area(
                        "A",
                        "",
                        surface("0 0" + between + zigzag + between + "0 70" + between + "5 80" + between + "0 0")));
        assertFinds(asList ? text : text.replace("posList", "pos"), "100_0021", "crosses");
    }

    @Test
    void anEnvelopeThatHoldsNothingIsOneFinding() throws IOException {
        String areas = IntStream.range(0, 1500)
                .mapToObj(i -> area("A" + i, "", point("P" + i, "50 1")))
                .collect(Collectors.joining());
        assertFinds(dataset("", areas).replace(">90 180<", ">2 51<"), "GML_0001", "axes look swapped");
    }

    @Test
    void aProjectedSystemHasNoRangeOrDirection() throws IOException {
        ValidationReport report = validate(dataset("", area("A", "", surface("0 0 0 170 170 170 0 0")))
                .replace("4326", "27700")
                .replace(">90 180<", ">900 900<"));
        assertThat(report.findings()).isEmpty();
        assertThat(report.notChecked()).containsKeys("100_0183", "100_0036");
    }
}
