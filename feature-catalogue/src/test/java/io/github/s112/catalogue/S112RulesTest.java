package io.github.s112.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.gml.Gml;
import io.github.s112.model.DataDescription;
import io.github.s112.model.Profile;
import io.github.s112.model.WaterLevelType;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.xml.PlainXml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks a clean S-112 dataset in one way, and expects that finding alone, on the line of the break. */
class S112RulesTest {
    private enum Encoding {
        GML,
        XML
    }

    private static String clean(Encoding encoding) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (encoding == Encoding.GML) {
            Gml.write(List.of(MadeUpFeatures.tide()), out);
        } else {
            PlainXml.write(List.of(MadeUpFeatures.tide()), out);
        }
        return out.toString(UTF_8);
    }

    private static ValidationReport validate(String text) throws IOException {
        return FeatureCatalogue.s112(Profile.EXTENDED)
                .validate("input", new ByteArrayInputStream(text.getBytes(UTF_8)));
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
        S112_0018 | >002320999                | >000000000                 | MMSI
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
        for (Encoding format : List.of(Encoding.GML, Encoding.XML)) {
            String clean = clean(format);
            assertThat(validate(clean).findings()).isEmpty();
            long line = clean.substring(0, clean.indexOf(from) + 1).lines().count();
            List<Finding> findings = validate(clean.replace(from, to)).findings();
            assertThat(findings)
                    .extracting(finding -> finding.check() + ":" + finding.line() + ":" + finding.feature())
                    .containsExactly(check + ":" + line + ":F1");
            assertThat(findings.get(0).toString()).contains(words);
        }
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
    void aBrokenStructureIsOneFinding(Encoding format, String from, String to, String check) throws IOException {
        assertThat(validate(clean(format).replaceAll(from, to)).countsByCheck()).containsExactly(entry(check, 1L));
    }

    @Test
    void theProfileCanBeOverruled() throws IOException {
        byte[] extended = clean(Encoding.GML).getBytes(UTF_8);
        assertThat(FeatureCatalogue.s112(Profile.DRAFT)
                        .validate("input", new ByteArrayInputStream(extended))
                        .findings())
                .extracting(Finding::path)
                .containsExactly("observationTime", "sourceFormat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        less chartDatumHeight is 2.45 m | <reportedWaterLevel>3.45</reportedWaterLevel><chartDatumHeight>1</chartDatumHeight>
                                        | <reportedWaterLevel>4.45</reportedWaterLevel><chartDatumHeight>1.005</chartDatumHeight>
                                        | <reportedWaterLevel>4.45</reportedWaterLevel>
        is a depth                      | <reportedWaterLevel>3.45</reportedWaterLevel><reportedWaterLevelType code='%d'>%s</reportedWaterLevelType>
        not that of a measurement       | <dataDescription code='%3$d'>%4$s</dataDescription>
        its publisher                   | <waterLevelQuality code='4'>bad</waterLevelQuality><waterLevelQualityTest code='1'>publisher</waterLevelQualityTest>
        """)
    void aLevelThatItsFeatureContradicts(String words, String attributes) throws IOException {
        DataDescription predicted = Arrays.stream(DataDescription.values())
                .filter(each -> each.label().contains("predicted"))
                .findFirst()
                .orElseThrow();
        String more = attributes.formatted(
                WaterLevelType.DEPTH.code(), WaterLevelType.DEPTH.label(), predicted.code(), predicted.label());
        List<Finding> findings = validate(clean(Encoding.GML).replace("<geometry>", more + "<geometry>"))
                .findings();
        assertThat(findings).extracting(Finding::check).isEqualTo(words == null ? List.of() : List.of("S112_0020"));
        findings.forEach(finding -> assertThat(finding.message()).contains(words));
    }
}
