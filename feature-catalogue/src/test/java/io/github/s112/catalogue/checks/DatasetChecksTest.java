package io.github.s112.catalogue.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.Interval;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.Options;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.messages.Message;
import io.github.s112.testing.Checkout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks a clean, made-up dataset or its catalogue in one way, and expects that finding alone, on its line. */
class DatasetChecksTest {
    private static final Path CATALOGUE = Checkout.file("feature-catalogue/src/test/resources/buoys-catalogue.xml");
    private static final Path DATASET = CATALOGUE.resolveSibling("buoys.gml");

    private static Findings check(String name, String xml) throws IOException {
        Findings findings = new Findings(Severity.ERROR, Message::forCommandLine);
        new XmlValidator(
                        Options.NONE.with(ValidationOptions.CHECK_NAMES, true),
                        (profile, root) -> "",
                        Catalogues.only(Catalogue.read(CATALOGUE)),
                        findings)
                .check(new Source(name, new ByteArrayInputStream(xml.getBytes(UTF_8)), null));
        return findings;
    }

    private static Findings broken(Path file, String from, String to) throws IOException {
        String clean = Files.readString(file).replace('"', '\'');
        assertThat(clean).containsPattern(from);
        return check("999XX00A1.GML", clean.replaceAll(from, to == null ? "" : to));
    }

    @Test
    void theCleanFilesHaveNoFinding() throws IOException {
        assertThat(broken(DATASET, "^", "").findings()).isEmpty();
        assertThat(broken(CATALOGUE, "^", "").findings()).isEmpty();
        assertThat(broken(DATASET, "</?members>", "").findings()).isEmpty();
        assertThat(broken(
                                DATASET,
                                "(?s)5.0'(.*)<S100:datasetPurpose>.*</S100:updateNumber>(.*)<members>(.*)</members>",
                                "1.0'$1$2<member>$3</member>")
                        .findings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        100_0001 | 20 | label>N1</label            | lable>N1</lable                      | Did you mean label?
        100_0001 | 31 | (?s)Buoy( gml:id='B2.*?)Buoy | Bouy$1Bouy                          | no type
        100_0001 | 31 | (?s)Buoy( gml:id='B2.*?)Buoy | Mark$1Mark                          | abstract
        100_0001 | 21 | note( xlink:href='#N1)     | noet$1                               | noet
        100_0002 | 37 | false                      | true                                 | N1 on line 36 has the same attributes
        100_0003 | 31 | (?m)^<geometry>.*#P0.*     |                                      | no geometry
        100_0003 | 34 | y xlink:href='#P0          | y xlink:href='#B1                            | no point
        100_0004 | 19 | <label>N1</label>          |                                      | lacks label
        100_0004 | 22 | <height>9.0</height>       | $0$0                                 | too often
        100_0004 | 22 | <height>9.0</height>       | <lit>true</lit>                      | not an attribute of Buoy
        100_0004 | 25 | <laid>.*                   |                                      | lacks laid
        100_0005 | 22 | 9\\.0                      | 0                                    | above 0 and at most 9
        100_0005 | 22 | 9\\.0                      | 8.25                                 | decimal place
        100_0005 | 20 | >N1<                       | >NORTH1<                             | too long
        100_0005 | 20 | >N1<                       | >n1<                                 | pattern
        100_0005 | 23 | '1'>red                    | '3'>black                            | permitted here
        100_0005 | 23 | '1'>red                    | '7'>gren                             | Did you mean green?
        100_0006 | 22 | 9\\.0                      | 1e0                                  | not a real
        100_0006 | 36 | >true<                     | >yes<                                | not a boolean
        100_0006 | 26 | 2020                       | 2020-13                              | not a gYear
        100_0007 | 28 | href='#B2                  | href='#B1                            | holds it
        100_0008 | 21 | <note xlink:href='#N1.*    | $0$0                                 | second time
        100_0010 | 28 | href='#B2                  | href='#B9                            | B9
        100_0010 | 34 | y xlink:href='#P0          | y xlink:href='#P9                            | P9
        100_0011 | 36 | true</lit>                 | $0<note xlink:href='#N1' xlink:title='Noting'/>           | holds it
        100_0012 | 28 | href='#B2                  | href='#N2                            | of type Note
        100_0012 | 31 | <note xlink:href='#N2.*    |                                      | 0 links
        100_0012 | 28 | <partner.*                 | $0<partner xlink:href='#X' xlink:title='Pair'/>    | too often
        100_0012 | 36 | true</lit>                 | $0<partner xlink:href='#B1'/>        | no binding
        100_0163 | 20 | <label>N1                  | <gml:name>x</gml:name>$0             | gml:name
        100_0164 | 20 | (?s)(<label>N1.*)(<history>.*</history>) | $2$1                   | after maker
        100_0164 | 29 | id='P1'                    | id='B1'                              | used earlier
        100_0164 | 29 | id='P1'                    | id='1P'                              | not an XML name
        100_0164 | 29 | gml:id='P1'                |                                      | no gml:id
        100_0164 | 19 | <label>N1                  | stray$0                              | stray
        100_0164 | 29 | <gml:pos>50 1</gml:pos>    |                                      | one pos
        100_0166 | 29 | <S100:pointProperty>       | <S100:pointProperty xlink:href='#P0'> | also points
        100_0179 |  2 | (?s)<S100:DatasetId.*Information> |                               | has no
        100_0179 |  3 | <S100:datasetTitle>.*      |                                      | lacks datasetTitle
        100_0179 | 11 | 2026-03-21                 | 2026-02-30                           | a date
        100_0179 |  6 | >S-999                     | >S-124                               | S-999
        100_0180 | 29 | (P1') srsName='[^']*'      | $1                                   | no srsName
        100_0181 | 29 | 4326' srsD                 | 3857' srsD                           | reference system
        100_0182 | 29 | >50 1<                     | >50 1 7<                             | 3 coordinates
        100_0183 | 29 | >50 1<                     | >150 1<                              | look swapped
        100_0184 | 29 | (P1') srsName='[^']*'      | $1 srsName='EPSG:4326'               | OGC URI
        100_0185 |  2 | (</?)Dataset\\b            | $1DataSet                            | DataSet
        100_5054 | 23 | '1'>red                    | '2'>red                              | is code 1
        100_5054 | 23 | " code='1'"                |                                      | no code
        XML_0001 | 20 | N1</label>                 | N1</labe>                            | close tag
        XML_0001 | 22 | (?s)\\.0</height>.*        |                                      | cut short
        XML_0001 |  1 | \\?>                       | ?><!DOCTYPE d [<!ENTITY e SYSTEM 'e.txt'>]> | DTD
        """)
    void aBrokenDataset(String check, long line, String from, String to, String words) throws IOException {
        List<Finding> findings = broken(DATASET, from, to).findings();
        assertThat(findings)
                .extracting(finding -> finding.check() + ":" + finding.line())
                .as(findings.toString())
                .containsExactly(check + ":" + line);
        assertThat(findings.get(0).toString()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        FC_0001  | 13 | <code>3                    | <code>2
        FC_0001  | 17 | <S100_FC_SimpleAttribute><code>lit.* | $0$0
        FC_0002  | 35 | ref='height'               | ref='hight'
        FC_0002  | 36 | <value>2                   | <value>4
        FC_0002  | 39 | >Mark</superType>          | >Marc</superType>
        FC_0003  | 30 | <code>Mark</code>          | $0<superType>Buoy</superType>
        FC_0004  | 17 | >boolean<                  | >bool<
        FC_0004  |  9 | gtLeInterval               | gtle
        FC_0004  |  9 | <c:precision>1             | <c:precision>one
        FC_0004  |  9 | c:precision>               | c:precison>
        FC_0004  | 19 | ref='laid'                 | ref='history'
        100_5004 | 17 | >boolean<                  | >S100_CodeList<
        100_5012 |  0 | (?s)<S100_FC_InformationTypes>.*</S100_FC_FeatureTypes> |
        100_5010 | 39 | >Mark</superType>          | >Note</superType>
        100_5011 |  9 | <c:precision>              | <c:stringLength>3</c:stringLength>$0
        """)
    void aBrokenCatalogue(String check, long line, String from, String to) throws IOException {
        List<Finding> findings = broken(CATALOGUE, from, to).findings();
        assertThat(findings)
                .extracting(finding -> finding.check() + ":" + finding.line())
                .as(findings.toString())
                .containsExactly(check + ":" + line);
    }

    @Test
    void theFileName() throws IOException {
        assertThat(check("buoys.gml", Files.readString(DATASET).replace("999XX00A1.GML", "buoys.gml"))
                        .countsByCheck())
                .containsExactly(entry("100_0284", 1L));
    }

    @Test
    void aFindingSaysEverything() throws IOException {
        assertThat(broken(DATASET, "2020", "20x").findings())
                .containsExactly(new Finding(
                        Check.FORMAT.id(),
                        Check.FORMAT.severity(),
                        "999XX00A1.GML",
                        26,
                        1,
                        "B1",
                        "history/laid",
                        "20x",
                        "such as 2026",
                        "gYear \"20x\" is not a gYear.",
                        "Write the value in the format of its type."));
    }

    @Test
    void limitsAreFindings() throws IOException {
        assertThat(broken(DATASET, ">N1<", ">" + "<a>".repeat(XmlInput.MAX_DEPTH) + "<")
                        .toString())
                .contains("XML_0001", "nested deeper than the limit of 100");
        assertThat(broken(DATASET, ">N1<", ">" + "x".repeat(XmlInput.MAX_TEXT_LENGTH + 1) + "<")
                        .toString())
                .contains("XML_0001", "longer than the limit");
        assertThat(broken(DATASET, ">N1<", ">" + "<a/>".repeat(DatasetParser.MAX_ELEMENTS) + "<")
                        .toString())
                .contains("XML_0001", "500000 elements");
    }

    @Test
    void reportsKeepFullCountsAndKeepMarkupAsText() throws IOException {
        String notes = IntStream.range(0, 150)
                .mapToObj(i -> "<Note gml:id='X" + i + "'><lit>&lt;b>" + i + "</lit></Note>")
                .collect(Collectors.joining());
        Findings findings = broken(DATASET, "</members>", notes + "$0");
        assertThat(findings.countsByCheck()).containsExactly(entry("100_0006", 150L));
        assertThat(findings.findings()).hasSize(100);
        assertThat(findings.toHtml())
                .contains("&lt;b&gt;7", "It shows 100 of 150")
                .doesNotContain("<b>");
        assertThat(findings.toJUnitXml())
                .contains("failures=\"1\"", "message=\"150 findings\"")
                .doesNotContain("<b>");
        assertThat(findings.toJson()).contains("\"passed\": false", "\"count\": 150", "\"found\": \"<b>7\"");
        assertThat(findings.toString())
                .contains("and 140 more")
                .endsWith("Failed: 150 critical, 0 errors, 0 warnings.");
    }

    @ParameterizedTest
    @CsvSource({
        "openInterval, 00100",
        "geLtInterval, 01100",
        "gtLeInterval, 00110",
        "closedInterval, 01110",
        "gtSemiInterval, 00111",
        "geSemiInterval, 01111",
        "ltSemiInterval, 11100",
        "leSemiInterval, 11110"
    })
    void theEightClosures(String closure, String allowed) throws IOException {
        Interval range = Catalogue.read(
                        "c",
                        new ByteArrayInputStream(Files.readString(CATALOGUE)
                                .replace("gtLeInterval", closure)
                                .getBytes(UTF_8)))
                .types()
                .get("Buoy")
                .slots()
                .get("height")
                .simple()
                .range();
        assertThat(Stream.of(-1, 0, 5, 9, 10)
                        .map(value -> range.holds(BigDecimal.valueOf(value)) ? "1" : "0")
                        .collect(Collectors.joining()))
                .isEqualTo(allowed);
    }
}
