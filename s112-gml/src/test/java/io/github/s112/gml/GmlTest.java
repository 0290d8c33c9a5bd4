package io.github.s112.gml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.FeatureReader;
import io.github.s112.model.FeatureWriter;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.RecordingSink;
import io.github.s112.xml.PlainXml;
import io.github.s112.xml.elements.DatasetReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

class GmlTest {
    private static final String ATTRIBUTES = """
        <messageID>8</messageID><repeatIndicator>0</repeatIndicator><sourceID>002320999</sourceID>
        <IAI><DAC>001</DAC><FI>31</FI></IAI>
        <longitude>-1.1113</longitude><latitude>50.8025</latitude><positionalAccuracy>0</positionalAccuracy>
        <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
        <airPressure>1013</airPressure><waterLevelIncTide>3.45</waterLevelIncTide>
        <waterLevelTrend code='3'>increasing</waterLevelTrend>
        """;
    private static final String EXTENSION =
            "<observationTime>2026-03-21T03:06:00Z</observationTime><sourceFormat>1/31</sourceFormat>";
    private static final String IDENTIFICATION = """
        <@productIdentifier>S-112</@productIdentifier><@productEdition>%s</@productEdition>
        <@applicationProfile>1</@applicationProfile><@datasetFileIdentifier>%s</@datasetFileIdentifier>
        <@datasetTitle>A &amp; B &lt;c></@datasetTitle><@datasetReferenceDate>2026-03-21</@datasetReferenceDate>
        <@datasetLanguage>eng</@datasetLanguage><@datasetTopicCategory>oceans</@datasetTopicCategory>
        <@datasetPurpose>base</@datasetPurpose><@updateNumber>0</@updateNumber>
        """;
    private static final String CRS = "srsName='http://www.opengis.net/def/crs/EPSG/0/4326'";

    @TempDir
    Path folder;

    private static void assertSame(String expected, Path file) {
        Diff diff = DiffBuilder.compare(expected)
                .withTest(file.toFile())
                .ignoreWhitespace()
                .build();
        assertThat(diff.hasDifferences()).as(diff.toString()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"DRAFT, http://www.iho.int/S112/0.0", "EXTENDED, urn:s112-toolkit:extended:1.0"})
    void writesTheGmlOfTheDesign(Profile profile, String namespace) throws IOException {
        Path file = folder.resolve("tide.gml");
        Gml.write(List.of(MadeUpFeatures.tide()), file, profile, "A & B <c>");
        assertSame(
                """
            <?xml version='1.0' encoding='UTF-8'?>
            <Dataset xmlns='%1$s' xmlns:S100='http://www.iho.int/s100gml/5.0'
                xmlns:gml='http://www.opengis.net/gml/3.2' gml:id='DS1'>
            <gml:boundedBy><gml:Envelope %2$s srsDimension='2'><gml:lowerCorner>50.8025 -1.1113</gml:lowerCorner>
            <gml:upperCorner>50.8025 -1.1113</gml:upperCorner></gml:Envelope></gml:boundedBy>
            <S100:DatasetIdentificationInformation>
            <S100:encodingSpecification>S-100 Part 10b</S100:encodingSpecification>
            <S100:encodingSpecificationEdition>1.0</S100:encodingSpecificationEdition>%3$s
            </S100:DatasetIdentificationInformation>
            <members><MetHydroDataAISMessage gml:id='F1'>%4$s<geometry><S100:pointProperty>
            <S100:Point gml:id='P1' %2$s srsDimension='2'><gml:pos>50.8025 -1.1113</gml:pos></S100:Point>
            </S100:pointProperty></geometry></MetHydroDataAISMessage></members></Dataset>
            """.formatted(
                                namespace,
                                CRS,
                                IDENTIFICATION
                                        .formatted(profile == Profile.DRAFT ? "0.0.0" : "1.2.0", "tide.gml")
                                        .replace("@", "S100:"),
                                ATTRIBUTES + (profile == Profile.DRAFT ? "" : EXTENSION)),
                file);
        assertThat(folder.resolve("tide.xsd")).content().contains("targetNamespace=\"" + namespace);
        assertThat(Files.getLastModifiedTime(folder.resolve("tide.gfs")))
                .isGreaterThanOrEqualTo(Files.getLastModifiedTime(file));
    }

    @Test
    void plainXmlHasTheSameAttributes() throws IOException {
        Path file = folder.resolve("a tide.xml");
        PlainXml.write(List.of(MadeUpFeatures.tide()), file, Profile.EXTENDED, "A & B <c>");
        assertSame(
                """
            <?xml version='1.0' encoding='UTF-8'?>
            <S112Dataset xmlns='urn:s112-toolkit:extended:1.0' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'
                xsi:schemaLocation='urn:s112-toolkit:extended:1.0 a%%20tide.xml.xsd'>
            <DatasetIdentificationInformation>%s</DatasetIdentificationInformation>
            <members><MetHydroDataAISMessage id='F1'>%s<geometry><Point %s><pos>50.8025 -1.1113</pos></Point></geometry>
            </MetHydroDataAISMessage></members></S112Dataset>
            """.formatted(
                        IDENTIFICATION.formatted("1.2.0", "a tide.xml").replace("@", ""), ATTRIBUTES + EXTENSION, CRS),
                file);
    }

    @Test
    void theHeadCoversAllFeatures() throws IOException {
        Path file = folder.resolve("tide.gml");
        MetHydroDataAISMessage far = MadeUpFeatures.tide().toBuilder()
                .position(-89.999999, -179.999999)
                .observationTime(Instant.parse("2026-04-02T23:59:00Z"))
                .build();
        Gml.write(List.of(MadeUpFeatures.tide(), far, MadeUpFeatures.tide()), file, Profile.EXTENDED, "");
        assertThat(file)
                .content()
                .contains(
                        "lowerCorner>-89.999999 -179.999999<",
                        "upperCorner>50.8025 -1.1113<",
                        "ReferenceDate>2026-04-02<");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ">3.45<|>30.01<|outside -10 to 30 m",
                "code=\"3\"|code=\"2\"|do not belong together",
                "<latitude>50.8025|<latitude>50.9|the point is at",
                "<UTCHour>3|<UTCHour>4|does not agree",
                "<airPressure>|<airPressure>1</airPressure><airPressure>|airPressure"
            })
    void theReaderRejectsWhatItCannotBelieve(String from, String to, String cause) throws IOException {
        Path file = folder.resolve("tide.gml");
        Gml.write(List.of(MadeUpFeatures.tide()), file, Profile.EXTENDED, "");
        RecordingSink sink =
                RecordingSink.read(DatasetReader::read, Files.readString(file).replace(from, to));
        assertThat(sink.reports).isEmpty();
        assertThat(sink.rejections).singleElement().asString().contains(cause);
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void featuresComeBackFromAFileAndAStream(Profile profile) throws IOException {
        List<MetHydroDataAISMessage> features = MadeUpFeatures.random(7, profile, 200);
        Path file = folder.resolve("tides.gml");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (FeatureWriter toFile = Gml.writer(file, profile, "Tides");
                FeatureWriter toStream = Gml.writer(bytes, profile, "Tides")) {
            for (MetHydroDataAISMessage feature : features) {
                toFile.write(feature);
                toStream.write(feature);
            }
            assertThat(file).doesNotExist();
            toFile.finish();
            toStream.finish();
        }
        try (FeatureReader fromFile = Gml.read(file);
                FeatureReader fromStream = Gml.read(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(fromFile.stream()).isEqualTo(features);
            assertThat(fromStream.stream()).isEqualTo(features);
        }
        assertThat(folder.resolve("tides.xsd")).hasContent(Gml.schema(profile));
    }

    @Test
    void aStreamHasNoEnvelopeAndTheProfileIsExtendedUnlessNamed() throws IOException {
        ByteArrayOutputStream extended = new ByteArrayOutputStream();
        ByteArrayOutputStream draft = new ByteArrayOutputStream();
        Gml.write(List.of(MadeUpFeatures.tide()), extended);
        Gml.write(List.of(MadeUpFeatures.tide()), draft, Profile.DRAFT, "Tides");
        assertThat(extended.toString(UTF_8)).contains("<observationTime>").doesNotContain("Envelope");
        assertThat(draft.toString(UTF_8)).contains(">Tides<").doesNotContain("observationTime");
    }
}
