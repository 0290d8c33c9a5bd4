package io.github.s112.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.testing.MadeUpFeatures;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

class S112DatasetTest {
    private static String marshalled(S112Dataset dataset) throws JAXBException {
        StringWriter xml = new StringWriter();
        JAXBContext.newInstance(S112Dataset.class).createMarshaller().marshal(dataset, xml);
        return xml.toString();
    }

    private static S112Dataset unmarshalled(String xml) throws JAXBException {
        return (S112Dataset)
                JAXBContext.newInstance(S112Dataset.class).createUnmarshaller().unmarshal(new StringReader(xml));
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void jaxbWritesAndReadsThePlainXml(Profile profile) throws Exception {
        List<MetHydroDataAISMessage> features = MadeUpFeatures.random(3, profile, 50).stream()
                .sorted(Comparator.comparing((MetHydroDataAISMessage feature) ->
                                feature.observationTime().orElse(Instant.MIN))
                        .reversed())
                .toList();
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        PlainXml.write(features, plain, profile, "A & B");

        Diff diff = DiffBuilder.compare(plain.toString(UTF_8))
                .withTest(marshalled(S112Dataset.of(features, profile, "A & B")))
                .ignoreWhitespace()
                .checkForSimilar()
                .build();
        assertThat(diff.hasDifferences()).as(diff.toString()).isFalse();

        S112Dataset again = unmarshalled(plain.toString(UTF_8));
        assertThat(again.features()).isEqualTo(features);
        assertThat(again.profile()).isEqualTo(profile);
        assertThat(again.title()).isEqualTo("A & B");
    }

    @Test
    void anEmptyDatasetComesBack() throws JAXBException {
        assertThat(unmarshalled(marshalled(S112Dataset.of(List.of()))).features())
                .isEmpty();
    }

    @Test
    void aWrongValueFailsTheUnmarshallingAndIsNeverDropped() throws JAXBException {
        String xml = marshalled(S112Dataset.of(List.of(MadeUpFeatures.tide()))).replace(">3.45<", ">30.01<");
        assertThatThrownBy(() -> unmarshalled(xml))
                .isInstanceOf(JAXBException.class)
                .hasStackTraceContaining("feature 1: waterLevelIncTide \"30.01\" is outside");
    }

    @Test
    void whatWouldBeLostOrIsNoDatasetFailsToo() throws JAXBException {
        String xml = marshalled(S112Dataset.of(List.of(MadeUpFeatures.tide()), Profile.DRAFT, "Tides"));
        Unmarshaller unmarshaller = JAXBContext.newInstance(S112Dataset.class).createUnmarshaller();
        assertThat(unmarshaller
                        .unmarshal(new StreamSource(new StringReader(xml)), S112Dataset.class)
                        .getValue()
                        .profile())
                .isEqualTo(Profile.DRAFT);
        for (String broken : List.of(
                xml.replace("waterLevelIncTide", "waterLevel"),
                xml.replace("MetHydroDataAISMessage", "MetHydro"),
                "<html><p>404</p></html>")) {
            assertThatThrownBy(
                            () -> unmarshaller.unmarshal(new StreamSource(new StringReader(broken)), S112Dataset.class))
                    .hasRootCauseInstanceOf(S112Exception.class);
        }
    }
}
