package io.github.s112.model.binding;

import io.github.s112.model.MetHydroDataAISMessage;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** JAXB cannot fill an immutable feature, so it binds a {@link Content} in its place. */
@SuppressWarnings("exports") // Only JAXB calls the methods that name its types.
public final class FeatureAdapter extends XmlAdapter<FeatureAdapter.Content, MetHydroDataAISMessage> {
    private static volatile @Nullable FeatureElements provider;

    /** The children of a feature's element. */
    @XmlAccessorType(XmlAccessType.NONE)
    @XmlType(name = "")
    public static final class Content {
        @XmlAnyElement
        private List<Element> children = new ArrayList<>();

        private @Nullable MetHydroDataAISMessage feature;

        Content() {}

        /**
         * JAXB finds this method by its name. The feature is built here because a failure here stops the unmarshalling.
         * A failure in the adapter would only leave the field null.
         */
        void afterUnmarshal(Unmarshaller unmarshaller, @Nullable Object parent) throws IOException {
            feature = provider().feature(children);
        }
    }

    public FeatureAdapter() {}

    /** Returns a feature's elements, as in the plain XML of the extended profile. */
    public static List<Element> elementsOf(MetHydroDataAISMessage feature) throws IOException {
        return provider().of(feature);
    }

    private static FeatureElements provider() {
        FeatureElements found = provider;
        if (found == null) {
            found = ServiceLoader.load(FeatureElements.class, FeatureAdapter.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(
                            "JAXB needs the module s112-xml for an S-112 feature. Add it to your dependencies."));
            provider = found;
        }
        return found;
    }

    @Override
    public @Nullable Content marshal(@Nullable MetHydroDataAISMessage feature) throws IOException {
        if (feature == null) {
            return null;
        }
        Content content = new Content();
        content.children = elementsOf(feature);
        return content;
    }

    @Override
    public @Nullable MetHydroDataAISMessage unmarshal(@Nullable Content content) {
        return content == null ? null : content.feature;
    }
}
