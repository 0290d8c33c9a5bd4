package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.model.Profile;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Breaks a clean S-112 dataset or log in one way, and expects that finding alone, on the line of the break. */
class S112RulesTest {
    private static ValidationReport validate(String text) throws IOException {
        return Validation.of("input", new ByteArrayInputStream(text.getBytes(UTF_8)))
                .run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        S112_0001 | <messageID>8              | <messageID>6               | messageID
        S112_0001 | <FI>31                    | <FI>11                     | FI
        S112_0002 | >002320999                | >2320999                   | nine digits
        S112_0003 | <latitude>50.8025         | <latitude xmlns:x="http://www.w3.org/2001/XMLSchema-instance" x:nil="true"> | nil
        S112_0004 | <latitude>50.8025         | <latitude>50.9             | 50.9
        S112_0004 | pos>50.8025 -1.1113       | pos>-1.1113 50.8025        | axes look swapped
        S112_0005 | <UTCHour>3                | <UTCHour>4                 | observationTime
        S112_0006 | >3.45<                    | >30.01<                    | not available
        S112_0006 | <airPressure>1013</airPressure> | <windGust>127</windGust> | not available
        S112_0006 | <UTCHour>3                | <UTCHour>24                | needs a position and a time
        S112_0007 | >3.45<                    | >3.456<                    | steps of 0.01 m
        S112_0008 | >3.45<                    | >-10.00<                   | no sensor
        S112_0009 | "3">increasing            | "4">not available          | no reading
        100_0005  | >3.45<                    | >35<                       | -10.00 to 30.00
        100_0006  | >3.45<                    | >3,45<                     | decimal number
        100_0006  | 03:06:00Z                 | 03:06:00                   | zone
        100_0001  | waterLevelIncTide>3.45</waterLevelIncTide | waterLevel>3.45</waterLevel | Did you mean waterLevelIncTide?
        100_5054  | "3">increasing            | "2">increasing             | code 3
        100_0181  | EPSG/0/4326               | EPSG/0/27700               | reference system
        100_0006  | >002320999<               | > 002320999 <              | spaces
        100_0164  | <airPressure>             | <airPressure code="1">     | XML attribute
        100_0164  | <airPressure>1013         | <airPressure xmlns:x="http://www.w3.org/2001/XMLSchema-instance" x:nil="true"> | Leave
        100_0164  | <geometry>                | <geometry>x                | stray
        100_0004  | <IAI><DAC>001</DAC><FI>31</FI></IAI> | <DAC>001</DAC><FI>31</FI> | into IAI
        100_0183  | pos>50.8025               | pos>95.8025                | -90 to 90
        """)
    void aBrokenDataset(String check, String from, String to, String words) throws IOException {
        for (Format format : List.of(Format.GML, Format.XML)) {
            String clean = Converted.written(Conversion.ofFeatures(List.of(MadeUpFeatures.tide())), format);
            assertThat(validate(clean).findings()).isEmpty();
            long line = clean.substring(0, clean.indexOf(from) + 1).lines().count();
            List<Finding> findings = validate(clean.replace(from, to)).findings();
            assertThat(findings)
                    .extracting(finding -> finding.check() + ":" + finding.line() + ":" + finding.feature())
                    .containsExactly(check + ":" + line + ":F1");
            assertThat(findings.get(0).toString()).contains(words);
        }
    }

    static Stream<Arguments> brokenMessages() {
        String clean = Wire.fi31(5, Map.of());
        return Stream.of(
                Arguments.of("S112_0010", clean.substring(0, 280)),
                Arguments.of("S112_0011", clean + "00000000"),
                Arguments.of("S112_0012", Wire.fi31(5, Map.of("spareEndOfMessage", 1))),
                Arguments.of("S112_0013", Wire.fi31(5, Map.of("seaState", 15))),
                Arguments.of("S112_0003", Wire.fi31(5, Map.of("UTCHour", 25))),
                Arguments.of("S112_0003", Wire.fi31(5, Map.of("latitude", 5_460_000))),
                Arguments.of("S112_0008", Wire.fi31(5, Map.of("waterLevelIncTide", 0))),
                Arguments.of("S112_0002", Wire.fi31(1_000_000_005, Map.of())));
    }

    @ParameterizedTest
    @MethodSource("brokenMessages")
    void aLogIsSummedUpByStation(String check, String bits) throws IOException {
        Finding finding = assertThat(
                        validate(Wire.level(1, 1, 1, 1) + Wire.line(bits).repeat(3))
                                .findings())
                .singleElement()
                .actual();
        assertThat(finding.check() + ":" + finding.line()).isEqualTo(check + ":2");
        assertThat(finding.feature()).contains("00000005");
        assertThat(finding.message()).endsWith("in 3 of 3 reports.");
    }

    @Test
    void aDamagedLineIsAWarningAndAnEmptyLogNoPass() throws IOException {
        assertThat(validate(Wire.level(1, 1, 1, 1) + "junk").countsByCheck()).containsExactly(entry("S112_0014", 1L));
        assertThatThrownBy(() -> validate(Wire.line(Wire.bits(6, 1, 162, 0))))
                .hasMessageContaining("nothing to validate");
    }

    @ParameterizedTest
    @CsvSource({
        "GML, gml/3.2, gml, 100_0164",
        "GML, s100gml/5.0, s100gml/5.2, 100_0164",
        "GML, members>, member>, 100_0164",
        "GML, </?geometry>, '', 100_0164",
        "XML, </?geometry>, '', 100_0164",
        "XML, S112Dataset, DataSet, 100_0185",
        "GML, '(?s)<members>(.*)<S100:pointProperty>.*</S100:pointProperty>', '<S100:Point gml:id=\"A\" srsName=\"urn:ogc:def:crs:EPSG::4326\"><gml:pos>1 2</gml:pos></S100:Point><members>$1<S100:pointProperty xmlns:x=\"http://www.w3.org/1999/xlink\" x:href=\"#A\"/>', S112_0004"
    })
    void aBrokenStructureIsOneFinding(Format format, String from, String to, String check) throws IOException {
        assertThat(validate(Converted.written(Conversion.ofFeatures(List.of(MadeUpFeatures.tide())), format)
                                .replaceAll(from, to))
                        .countsByCheck())
                .containsExactly(entry(check, 1L));
    }

    @Test
    void anInputThatCannotBeCheckedDoesNotHideTheOthers(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.gml"), "<Dataset xmlns='urn:other'/>");
        Files.writeString(folder.resolve("b.log"), Wire.level(1, 1, 1, -1000));
        assertThat(Validation.of(folder).run().countsByCheck()).containsOnlyKeys("S112_0015", "S112_0008");
    }

    @Test
    void anotherProductNeedsItsCatalogue() {
        assertThatThrownBy(() -> validate("<Dataset xmlns='urn:other'/>")).hasMessageContaining("--catalogue");
    }

    @Test
    void theProfileCanBeOverruled() throws IOException {
        byte[] extended = Converted.written(Conversion.ofFeatures(List.of(MadeUpFeatures.tide())), Format.GML)
                .getBytes(UTF_8);
        assertThat(Validation.of("input", new ByteArrayInputStream(extended))
                        .profile(Profile.DRAFT)
                        .run()
                        .findings())
                .extracting(Finding::path)
                .containsExactly("observationTime", "sourceFormat");
    }
}
