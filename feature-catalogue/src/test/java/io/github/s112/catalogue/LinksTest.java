package io.github.s112.catalogue;

import static io.github.s112.catalogue.MadeUpAreas.area;
import static io.github.s112.catalogue.MadeUpAreas.assertFinds;
import static io.github.s112.catalogue.MadeUpAreas.dataset;
import static io.github.s112.catalogue.MadeUpAreas.point;
import static io.github.s112.catalogue.MadeUpAreas.validate;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.io.xml.Namespaces;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Associations, their attributes and their loops; and what an older edition is spared. */
class LinksTest {
    private static final String RULE = "<Rule gml:id='R'><label>r</label></Rule>";

    private static String linked(String id, String role, String to) {
        return area(
                id,
                "<" + role + " xlink:href='#" + to + "' xlink:title='Parts' xlink:role='" + role + "'/>",
                point("P" + id, "1 1"));
    }

    @Test
    void aWholeIsNoPartOfItself() throws IOException {
        assertFinds(dataset("", linked("A", "thePart", "B") + linked("B", "theWhole", "A")), "", "");
        assertFinds(
                dataset("", linked("A", "theWhole", "B") + linked("B", "theWhole", "A")), "100_0009", "part of itself");
        assertFinds(
                dataset("", linked("A", "thePart", "B") + linked("B", "thePart", "C") + linked("C", "thePart", "A")),
                "100_0009",
                "part of itself");
        assertFinds(
                dataset(
                        "",
                        IntStream.range(0, 30_000)
                                .mapToObj(i -> linked("A" + i, "theWhole", "A" + (i + 1) % 30_000))
                                .collect(Collectors.joining())),
                "100_0009",
                "and others");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                     |                | xlink:title='Permission'><Permission><relation code='1'>Required</relation></Permission>
                     |                | xlink:title='Permission'><relation code='1'>Required</relation>
            100_0004 | lacks relation | xlink:title='Permission'><Permission/>
            100_0004 | lacks relation | xlink:title='Permission'>
            100_0164 | used earlier   | xlink:title='Permission'><Permission gml:id='A'><relation code='1'>Required</relation></Permission>
            100_0164 | holds more     | xlink:title='Permission'><Permission><relation code='1'>Required</relation></Permission><Permission/>
            100_0176 | Parts          | xlink:title='Parts'><Permission><relation code='1'>Required</relation></Permission>
            """)
    void theContentOfALink(String check, String words, String rest) throws IOException {
        assertFinds(
                dataset(
                        "",
                        area(
                                        "A",
                                        "<theRule xlink:href='#R' xlink:role='theRule' " + rest + "</theRule>",
                                        point("P", "1 1"))
                                + RULE),
                check,
                words);
    }

    @Test
    void aGenericLinkNeedsARole() throws IOException {
        assertFinds(
                dataset("", area("A", "<S100:informationAssociation xlink:href='#R'/>", point("P", "1 1")) + RULE),
                "100_0176",
                "names no role");
    }

    @Test
    void anUpdateMayLinkToItsBase() throws IOException {
        ValidationReport report = validate(dataset("", linked("A", "thePart", "B"))
                .replace(">base<", ">update<")
                .replace("Profile>1<", "Profile>2<")
                .replace("Number>0<", "Number>1<"));
        assertThat(report.findings()).isEmpty();
        assertThat(report.notChecked().get("100_0010")).contains("base dataset");
    }

    @Test
    void anUpdateIsNotNumberedZero() throws IOException {
        assertFinds(
                dataset("", area("A", "", point("P", "1 1")))
                        .replace(">base<", ">update<")
                        .replace("Profile>1<", "Profile>2<"),
                "100_0179",
                "updateNumber");
    }

    @Test
    void aWrongContainerAroundEachObjectIsOneFinding() throws IOException {
        assertFinds(
                dataset(
                        "",
                        "<member>" + linked("A", "thePart", "B") + "</member><member>" + linked("B", "theWhole", "A")
                                + "</member>"),
                "100_0164",
                "member stands within");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                     |           | <kind>ferry</kind><since>----0229</since><depth nilReason='unknown'/><gml:name>a</gml:name>
                     |           | <theRule xlink:href='R' xlink:role='theRule'/>
            100_0005 | Barge     | <kind>Barge</kind>
            100_0005 | range     | <depth>101</depth>
            100_0006 | calendar  | <since>20260231</since>
            100_0010 | X         | <theRule xlink:href='#X'/>
            """)
    void anOlderDatasetIsCheckedAgainstItsCatalogueAlone(String check, String words, String content)
            throws IOException {
        String polygon =
                "<S100:surfaceProperty><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>0 0 1 0 1 1 0 0</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></S100:surfaceProperty>";
        assertFinds(
                dataset("", area("A", content, polygon) + "</members><imember>" + RULE + "</imember><members>")
                        .replace("members>", "member>")
                        .replace("s100gml/5.0", "s100gml/1.0")
                        .replace(Namespaces.WGS_84, "EPSG:4326"),
                check,
                words);
    }

    @Test
    void findingsThatDifferOnlyInTheirFeatureAreGathered() throws IOException {
        ValidationReport report = validate(dataset(
                "",
                IntStream.range(0, 150)
                        .mapToObj(i -> area("A" + i, "<depth>101</depth>", point("P" + i, "1 1")) + "\n")
                        .collect(Collectors.joining())));
        assertThat(report.findings()).hasSize(100);
        assertThat(report.toString())
                .containsOnlyOnce("out of range")
                .contains("The same in 149 more places: A1 on line 7; A2 on line 8; A3 on line 9; and 146 more.");
        assertThat(report.toHtml()).containsOnlyOnce("out of range").contains("A100 on line 106");
    }
}
