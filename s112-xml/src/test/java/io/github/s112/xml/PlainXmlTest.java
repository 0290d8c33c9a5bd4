package io.github.s112.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.FeatureWriter;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.testing.MadeUpFeatures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlainXmlTest {
    private static final MetHydroDataAISMessage TIDE = MadeUpFeatures.tide();

    @TempDir
    Path folder;

    private static String written(MetHydroDataAISMessage... features) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlainXml.write(List.of(features), out);
        return out.toString(UTF_8);
    }

    private static FeatureReader reader(String xml) throws IOException {
        return PlainXml.read(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void featuresFitTheSchemaAndComeBack(Profile profile) throws Exception {
        List<MetHydroDataAISMessage> features = MadeUpFeatures.random(11, profile, 200);
        Path file = folder.resolve("tides.xml");
        PlainXml.write(features, file, profile, "Tides");
        SchemaFactory.newDefaultInstance()
                .newSchema(folder.resolve("tides.xml.xsd").toFile())
                .newValidator()
                .validate(new StreamSource(file.toFile()));
        try (Stream<MetHydroDataAISMessage> back = PlainXml.read(file).stream()) {
            assertThat(back).isEqualTo(features);
        }
    }

    @ParameterizedTest
    @CsvSource({"3.4<!-- x -->5", "<!-- x -->3.45", "3<![CDATA[.4]]>5", "<![CDATA[3.45]]>", "3&#46;45", "3.45<?x?>"})
    void aValueInSeveralPiecesIsReadWhole(String level) throws IOException {
        assertThat(written(TIDE)).contains(">3.45<");
        assertThat(reader(written(TIDE).replace(">3.45<", ">" + level + "<")).stream())
                .containsExactly(TIDE);
    }

    @Test
    void theSchemaRefusesALevelOutOfRange() throws Exception {
        Validator validator = SchemaFactory.newDefaultInstance()
                .newSchema(new StreamSource(new StringReader(PlainXml.schema(Profile.EXTENDED))))
                .newValidator();
        assertThatThrownBy(() -> validator.validate(
                        new StreamSource(new StringReader(written(TIDE).replace(">3.45<", ">30.01<")))))
                .hasMessageContaining("maxInclusive");
    }

    @Test
    void aFileAppearsWholeOrNotAtAll() throws IOException {
        Path file = Files.writeString(folder.resolve("tides.xml"), "old");
        Iterable<MetHydroDataAISMessage> failing = Stream.of(1, 0)
                .map(divisor -> TIDE.toBuilder().waterLevelIncTide(1 / divisor).build())::iterator;
        assertThatThrownBy(() -> PlainXml.write(failing, file)).isInstanceOf(ArithmeticException.class);
        FeatureWriter unfinished = PlainXml.writer(file, Profile.DRAFT, "Tides");
        unfinished.write(TIDE);
        assertThatThrownBy(unfinished::close).hasMessageContaining("before finish()");
        assertThatThrownBy(() -> unfinished.write(TIDE)).hasMessageContaining("closed");
        assertThat(folder.toFile().list()).containsExactly("tides.xml");
        assertThat(file).hasContent("old");
        assertThatThrownBy(() -> PlainXml.write(List.of(TIDE), folder))
                .hasMessageContaining("is a folder")
                .hasMessageNotContaining("--");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        >3.45<           | >30.01<                                   | waterLevelIncTide "30.01" is outside -10 to 30 m
        >3.45<           | ><b>3.45</b><                             | holds an element
        code="3"         | code="2"                                  | do not belong together
        <latitude>50.8025| <latitude>50.9                            | the point is at
        <UTCHour>3       | <UTCHour>4                                | does not agree
        <airPressure>    | <airPressure>999</airPressure><airPressure> | given twice
        <waterLevelIncTide> | <waterLevelIncTide uom="ft">           | names the unit "ft"
        EPSG/0/4326      | EPSG/0/27700                              | not EPSG:4326
        <pos>50.8025     | <pos>north                                | not a latitude and a longitude
        >002320999<      | ><                                        | needs a sourceID
        """)
    void aFeatureThatCannotBeBelievedIsRefusedAndTheNextIsRead(String from, String to, String cause)
            throws IOException {
        try (FeatureReader reader = reader(written(TIDE, TIDE).replaceFirst(Pattern.quote(from), to))) {
            assertThatThrownBy(reader::read)
                    .isInstanceOf(S112Exception.class)
                    .hasMessageContaining(cause)
                    .hasMessageStartingWith("the input:");
            assertThat(reader.read()).contains(TIDE);
            assertThat(reader.read()).isEmpty();
            assertThat(reader.read()).isEmpty();
        }
    }

    @Test
    void whatNoFeatureHoldsIsToldOf() throws IOException {
        try (FeatureReader reader = reader(written(TIDE)
                .replace("<members>", "<members><Buoy/>")
                .replace("<airPressure>", "<colour>red</colour><airPressure>"))) {
            assertThat(reader.stream()).containsExactly(TIDE);
            assertThat(reader.warnings()).hasSize(2).asString().contains("features of other types", "colour");
        }
    }

    @Test
    void whatIsNoWholeDatasetIsRefused() throws IOException {
        assertThatThrownBy(() -> reader("<other/>").read()).hasMessageContaining("not an S-112 dataset");
        assertThatThrownBy(() -> reader("<!DOCTYPE a><a/>")).hasMessageContaining("DTD");
        assertThatThrownBy(
                        () -> reader(written(TIDE).substring(0, 900)).stream().count())
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> PlainXml.read(folder.resolve("missing.xml"))).hasMessageContaining("no such file");
    }

    /** The writer remembers the first lines of each station, and there are more stations here than it has room for. */
    @Test
    void stationsThatDifferInOneValueKeepTheirOwnLines() throws IOException {
        Random random = new Random(31);
        MetHydroDataAISMessage[] features = new MetHydroDataAISMessage[20_000];
        for (int i = 0; i < features.length; i++) {
            AttributeValues values = AttributeValues.of(TIDE).copy();
            values.put(Attribute.SOURCE_ID, 2_320_000 + random.nextInt(40));
            values.put(Attribute.LATITUDE, random.nextInt(-5, 5));
            values.put(Attribute.LONGITUDE, 31 * random.nextInt(-5, 5));
            values.put(Attribute.REPEAT_INDICATOR, random.nextInt(2));
            values.put(Attribute.SPARE, 0);
            if (random.nextBoolean()) {
                values.clear(Attribute.SPARE);
            }
            features[i] = values.toFeature();
        }

        try (FeatureReader reader = reader(written(features))) {
            assertThat(reader.stream().toList()).isEqualTo(List.of(features));
        }
    }
}
