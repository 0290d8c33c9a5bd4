package io.github.s112.xml;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.xml.binding.DatasetElements;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import jakarta.xml.bind.annotation.XmlType;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * A whole dataset in memory, which JAXB marshals to and from the plain XML of either profile. For a large one, {@link
 * PlainXml} streams.
 *
 * <pre>{@code
 * JAXBContext context = JAXBContext.newInstance(S112Dataset.class);
 * context.createMarshaller().marshal(S112Dataset.of(List.of(tide)), file);
 * S112Dataset again = (S112Dataset) context.createUnmarshaller().unmarshal(file);
 * }</pre>
 *
 * <p>A feature that breaks the catalogue, or an element that S-112 does not have, fails the unmarshalling.
 * The root cause of JAXB's exception is then an {@link S112Exception} that says why. A dataset is immutable.
 */
@XmlRootElement(name = Namespaces.PLAIN_ROOT, namespace = S112Dataset.EXTENDED_NAMESPACE)
@XmlType(name = "")
@XmlAccessorType(XmlAccessType.NONE)
@XmlSeeAlso(S112Dataset.Draft.class)
public sealed class S112Dataset {
    // An annotation cannot ask Profile for these.
    static final String EXTENDED_NAMESPACE = "urn:s112-toolkit:extended:1.0";
    static final String DRAFT_NAMESPACE = "http://www.iho.int/S112/0.0";

    private DatasetHeader header = DatasetHeader.DEFAULT;
    private List<MetHydroDataAISMessage> features = List.of();

    private Element[] unread = {};

    /** A dataset in the draft profile. Its root has another namespace, and JAXB needs a class for each root. */
    @XmlRootElement(name = Namespaces.PLAIN_ROOT, namespace = DRAFT_NAMESPACE)
    @XmlType(name = "")
    static final class Draft extends S112Dataset {}

    S112Dataset() {}

    /** Makes a dataset in the extended profile. */
    public static S112Dataset of(List<MetHydroDataAISMessage> features) {
        return of(features, Profile.EXTENDED, DatasetHeader.DEFAULT_TITLE);
    }

    /** Makes a dataset with a title. Only the attributes of the given profile are marshalled. */
    public static S112Dataset of(List<MetHydroDataAISMessage> features, Profile profile, String title) {
        S112Dataset dataset = profile == Profile.DRAFT ? new Draft() : new S112Dataset();
        dataset.header = new DatasetHeader(profile, title, null);
        dataset.features = List.copyOf(features);
        return dataset;
    }

    /** Returns the features in order. */
    public List<MetHydroDataAISMessage> features() {
        return features;
    }

    /** Returns the profile, which the namespace names. */
    public Profile profile() {
        return header.profile();
    }

    /** Returns the title. */
    public String title() {
        return header.title();
    }

    /** The root's children as DOM elements, so that the attribute table stays the only list of the attributes. */
    @XmlAnyElement
    Element[] getContent() throws IOException {
        return DatasetElements.of(header, features);
    }

    void setContent(Element[] children) {
        unread = children;
    }

    /**
     * Reads the features from the elements. JAXB finds this method by its name. The work is done here because an
     * exception here stops the unmarshalling, while one in the setter does not.
     */
    void afterUnmarshal(Unmarshaller unmarshaller, @Nullable Object parent) throws IOException {
        header = DatasetElements.header(unread);
        features = DatasetElements.features(profile(), unread);
        unread = new Element[0];
    }
}
