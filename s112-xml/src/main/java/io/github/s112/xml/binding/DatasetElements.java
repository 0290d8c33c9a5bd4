package io.github.s112.xml.binding;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.SingleDatasetWriter;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.xml.elements.DatasetWriter;
import io.github.s112.xml.elements.SingleDatasetReader;
import io.github.s112.xml.format.XmlFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Turns a dataset into DOM elements for JAXB, and back. Uses the plain XML writer and reader to do so. */
public final class DatasetElements {
    private DatasetElements() {}

    public static Element[] of(DatasetHeader header, List<MetHydroDataAISMessage> features) throws IOException {
        // The stream writer would take the date from the first feature. We have all the features, so we use the latest.
        LocalDate date = header.referenceDate(features.stream()
                .flatMapToInt(feature -> feature.steps(Attribute.OBSERVATION_TIME).stream())
                .max());
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        SingleDatasetWriter.toStream(new XmlFormat(), xml, new DatasetHeader(header.profile(), header.title(), date))
                .writeAll(features);
        try {
            Element root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.toByteArray()))
                    .getDocumentElement();
            return Stream.of(DatasetWriter.HEADER, "members")
                    .map(name -> (Element) root.getElementsByTagName(name).item(0))
                    .toArray(Element[]::new);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    public static DatasetHeader header(Element[] children) throws S112Exception {
        Profile profile = Arrays.stream(children)
                .filter(child -> child.getLocalName().equals("members"))
                .findFirst()
                .flatMap(members -> Profile.ofNamespace(String.valueOf(members.getNamespaceURI())))
                .orElseThrow(() -> new S112Exception(
                        S112Exception.Kind.DATA,
                        "the XML is no S-112 dataset: it has no members element in the namespace of either profile."));
        return new DatasetHeader(
                profile,
                field(children, "datasetTitle").orElse(DatasetHeader.DEFAULT_TITLE),
                field(children, "datasetReferenceDate")
                        .flatMap(DatasetElements::date)
                        .orElse(null));
    }

    /**
     * Parses a date, or returns empty if it is unreadable. The date then comes from the features, as if it were
     * missing.
     */
    private static Optional<LocalDate> date(String text) {
        try {
            return Optional.of(LocalDate.parse(text.strip(), DateTimeFormatter.ISO_DATE));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> field(Element[] children, String name) {
        return Arrays.stream(children)
                .map(child -> child.getElementsByTagNameNS("*", name))
                .filter(found -> found.getLength() > 0)
                .findFirst()
                .map(found -> found.item(0).getTextContent());
    }

    public static List<MetHydroDataAISMessage> features(Profile profile, Element[] children) throws IOException {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            document.appendChild(document.createElementNS(profile.namespace(), Namespaces.PLAIN_ROOT));
            for (Element child : children) {
                document.getDocumentElement().appendChild(document.importNode(child, true));
            }
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(xml));
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        // A line number would refer to our internal copy, which the caller never sees. So a failure names the feature.
        try (FeatureReader reader = SingleDatasetReader.of(
                new ByteArrayInputStream(xml.toByteArray()), line -> "feature " + (features.size() + 1))) {
            for (Optional<MetHydroDataAISMessage> next = reader.read(); next.isPresent(); next = reader.read()) {
                features.add(next.get());
            }
            if (!reader.warnings().isEmpty()) {
                throw new S112Exception(
                        S112Exception.Kind.DATA,
                        "the dataset holds what S-112 has no place for, and JAXB has no way to warn. "
                                + String.join(" ", reader.warnings()) + " Correct it, or read it with PlainXml.");
            }
        }
        return List.copyOf(features);
    }
}
