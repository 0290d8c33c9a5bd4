package io.github.s112.catalogue.types;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** A catalogue of Edition 5.0 to 5.2 as JAXB reads it. All values are text, so that a wrong one can be reported. */
@XmlAccessorType(XmlAccessType.FIELD)
public final class CatalogueXml {
    public static final String ROOT = "S100_FC_FeatureCatalogue";
    private static final List<String> NEEDED = List.of(
            "constraints",
            "stringLength",
            "textPattern",
            "precision",
            "range",
            "attributeBinding",
            "subAttributeBinding",
            "informationBinding",
            "featureBinding",
            "permittedValues",
            "permittedPrimitives",
            "superType",
            "listedValue",
            "listedValues");

    String name = "";
    String versionNumber = "";
    String productId = "";

    /** Elements that look like a misspelling of one that the checks need, each with the correct name. */
    @XmlTransient
    final Map<Text, String> misspelt = new LinkedHashMap<>();

    @XmlElementWrapper(name = "S100_FC_SimpleAttributes")
    @XmlElement(name = "S100_FC_SimpleAttribute")
    List<Item> simpleAttributes = new ArrayList<>();

    @XmlElementWrapper(name = "S100_FC_ComplexAttributes")
    @XmlElement(name = "S100_FC_ComplexAttribute")
    List<Item> complexAttributes = new ArrayList<>();

    @XmlElementWrapper(name = "S100_FC_Roles")
    @XmlElement(name = "S100_FC_Role")
    List<Item> roles = new ArrayList<>();

    @XmlElementWrapper(name = "S100_FC_InformationAssociations")
    @XmlElement(name = "S100_FC_InformationAssociation")
    List<Item> informationAssociations = new ArrayList<>();

    @XmlElementWrapper(name = "S100_FC_FeatureAssociations")
    @XmlElement(name = "S100_FC_FeatureAssociation")
    List<Item> featureAssociations = new ArrayList<>();

    @XmlElementWrapper(name = "S100_FC_InformationTypes")
    @XmlElement(name = "S100_FC_InformationType")
    List<Item> informationTypes = new ArrayList<>();

    @XmlElementWrapper(name = "S100_FC_FeatureTypes")
    @XmlElement(name = "S100_FC_FeatureType")
    List<Item> featureTypes = new ArrayList<>();

    /** An element that knows where it starts. */
    @XmlTransient
    @XmlAccessorType(XmlAccessType.FIELD)
    abstract static class Located {
        @XmlTransient
        int line;

        @XmlTransient
        int column;
    }

    /** An attribute, role, association, type or listed value. Each kind has only some of these. */
    static final class Item extends Located {
        String code = "";
        String label = "";
        String name = "";
        String definition = "";
        String remarks = "";

        @Nullable
        Reference definitionReference;

        Measure uom = new Measure();

        @Nullable
        Text valueType;

        @Nullable
        Constraints constraints;

        @Nullable
        Text superType;

        @XmlAttribute
        String isAbstract = "";

        @XmlElementWrapper(name = "listedValues")
        List<Item> listedValue = new ArrayList<>();

        List<Binding> attributeBinding = new ArrayList<>();
        List<Binding> subAttributeBinding = new ArrayList<>();
        List<Binding> informationBinding = new ArrayList<>();
        List<Binding> featureBinding = new ArrayList<>();
        List<Reference> role = new ArrayList<>();
        List<Text> subType = new ArrayList<>();
        List<Text> permittedPrimitives = new ArrayList<>();

        String code() {
            return code.strip();
        }

        ItemText text() {
            return new ItemText(name.strip(), definition.strip());
        }

        String valueType() {
            return valueType == null ? "" : valueType.value.strip();
        }

        String superType() {
            return superType == null ? "" : superType.value.strip();
        }

        List<Binding> attributes() {
            return Stream.concat(attributeBinding.stream(), subAttributeBinding.stream())
                    .toList();
        }
    }

    /** A unit of measure. */
    static final class Measure extends Located {
        String name = "";
        String symbol = "";
    }

    /** The constraints of a simple attribute. */
    static final class Constraints extends Located {
        String stringLength = "";
        String textPattern = "";
        String precision = "";

        @Nullable
        Bounds range;
    }

    /** A range or a multiplicity. */
    static final class Bounds extends Located {
        String lowerBound = "";
        String upperBound = "";
        String closure = "";
        String lower = "";
        String upper = "";
    }

    /** A binding of an attribute, an information type or a feature type. */
    static final class Binding extends Located {
        Bounds multiplicity = new Bounds();
        Reference attribute = new Reference();

        @XmlAttribute
        String roleType = "";

        Reference association = new Reference();
        Reference role = new Reference();

        @XmlElementWrapper(name = "permittedValues")
        List<Text> value = new ArrayList<>();

        List<Reference> informationType = new ArrayList<>();
        List<Reference> featureType = new ArrayList<>();

        int lower() {
            return whole(multiplicity.lower, 0);
        }

        int upper() {
            return whole(multiplicity.upper, Integer.MAX_VALUE);
        }
    }

    /** A reference to an item by its code. */
    static final class Reference extends Located {
        @XmlAttribute
        String ref = "";
    }

    /** Text whose place may be reported. */
    static final class Text extends Located {
        @XmlValue
        String value = "";

        /**
         * This field is never read. Without an attribute, JAXB treats the class as a plain string, and we cannot get
         * its place in the file.
         */
        @XmlAttribute
        String id = "";
    }

    /** JAXB takes a while to start, so it does so only when a catalogue is first read. */
    private static final class Context {
        static final JAXBContext INSTANCE = create();

        private static JAXBContext create() {
            try {
                return JAXBContext.newInstance(CatalogueXml.class);
            } catch (JAXBException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static int whole(String text, int otherwise) {
        return text.strip().matches("\\d{1,9}") ? Integer.parseInt(text.strip()) : otherwise;
    }

    /**
     * Reads a catalogue, starting at its root element. Namespaces are hidden from JAXB, because they are the only
     * difference between the editions that matters here.
     */
    public static CatalogueXml read(XMLStreamReader xml) throws XMLStreamException {
        try {
            Map<Text, String> misspelt = new LinkedHashMap<>();
            Unmarshaller unmarshaller = Context.INSTANCE.createUnmarshaller();
            unmarshaller.setListener(new Unmarshaller.Listener() {
                @Override
                public void beforeUnmarshal(Object target, Object parent) {
                    if (target instanceof Located located) {
                        located.line = xml.getLocation().getLineNumber();
                        located.column = xml.getLocation().getColumnNumber();
                    }
                }
            });
            CatalogueXml catalogue = unmarshaller
                    .unmarshal(
                            new StreamReaderDelegate(xml) {
                                @Override
                                public String getNamespaceURI() {
                                    return "";
                                }

                                @Override
                                public int next() throws XMLStreamException {
                                    int event = super.next();
                                    if (event == START_ELEMENT) {
                                        noteMisspelling(xml, misspelt);
                                    }
                                    return event;
                                }
                            },
                            CatalogueXml.class)
                    .getValue();
            while (xml.hasNext()) {
                xml.next();
            }
            catalogue.misspelt.putAll(misspelt);
            return catalogue;
        } catch (JAXBException e) {
            throw e.getLinkedException() instanceof XMLStreamException cause
                    ? cause
                    : new XMLStreamException(String.valueOf(e.getMessage()), xml.getLocation(), e);
        }
    }

    /**
     * Records the current element if its name is almost one that the checks need. JAXB silently skips an unknown
     * element, so a constraint or a binding would be lost.
     */
    private static void noteMisspelling(XMLStreamReader xml, Map<Text, String> misspelt) {
        String name = xml.getLocalName();
        for (String needed : NEEDED.contains(name) ? List.<String>of() : NEEDED) {
            if (Math.abs(needed.length() - name.length()) <= 1
                    && Spelling.distance(name, needed) <= 1
                    && misspelt.size() < 1000) {
                Text element = new Text();
                element.value = name;
                element.line = xml.getLocation().getLineNumber();
                misspelt.put(element, needed);
            }
        }
    }

    public String title() {
        return (productId.isBlank() ? name.strip() : productId.strip()) + " catalogue " + versionNumber.strip();
    }
}
