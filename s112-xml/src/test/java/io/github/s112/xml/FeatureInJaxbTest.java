package io.github.s112.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.MadeUpFeatures;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureInJaxbTest {
    /** A user's own class, which knows nothing of how a feature is bound. */
    @XmlRootElement
    @XmlAccessorType(XmlAccessType.FIELD)
    static final class Bulletin {
        String port;
        MetHydroDataAISMessage latest;
        List<MetHydroDataAISMessage> earlier = new ArrayList<>();
    }

    private static String marshalled(Object root) throws JAXBException {
        StringWriter xml = new StringWriter();
        Marshaller marshaller = JAXBContext.newInstance(Bulletin.class, MetHydroDataAISMessage.class)
                .createMarshaller();
        marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
        marshaller.marshal(root, xml);
        return xml.toString();
    }

    private static Bulletin unmarshalled(String xml) throws JAXBException {
        return (Bulletin)
                JAXBContext.newInstance(Bulletin.class).createUnmarshaller().unmarshal(new StringReader(xml));
    }

    @Test
    void featuresComeBackWholeFromAUsersOwnClass() throws JAXBException {
        Bulletin bulletin = new Bulletin();
        bulletin.port = "A & B";
        bulletin.earlier = MadeUpFeatures.random(4, Profile.EXTENDED, 50);

        Bulletin again = unmarshalled(marshalled(bulletin));

        assertThat(again.port).isEqualTo("A & B");
        assertThat(again.latest).isNull();
        assertThat(again.earlier).isEqualTo(bulletin.earlier);
    }

    @Test
    void aFeatureThatIsTheRootIsWrittenWhole() throws JAXBException {
        String xml =
                marshalled(new JAXBElement<>(new QName("latest"), MetHydroDataAISMessage.class, MadeUpFeatures.tide()));

        assertThat(unmarshalled(xml.replaceFirst("<\\?.*\\?>", "<bulletin>") + "</bulletin>").latest)
                .isEqualTo(MadeUpFeatures.tide());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                ">3.45< ~ >30.01< ~ is outside",
                "waterLevelIncTide ~ waterLevel ~ no place for",
                "(?s)<latest.*</latest> ~ <latest/> ~ no S-112 feature"
            })
    void aFeatureThatIsWrongFailsTheUnmarshalling(String pattern, String replacement, String words)
            throws JAXBException {
        Bulletin bulletin = new Bulletin();
        bulletin.latest = MadeUpFeatures.tide();
        String xml = marshalled(bulletin).replaceAll(pattern, replacement);

        assertThatThrownBy(() -> unmarshalled(xml))
                .isInstanceOf(JAXBException.class)
                .hasStackTraceContaining(words);
    }
}
