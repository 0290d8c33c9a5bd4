package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.xml.Namespaces;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One random change to the structure or a value of an XML document. */
record RandomEdit(String description, String document) {
    private static final Map<String, String> PREFIXES = Map.of(
            "gml",
            Namespaces.GML,
            "S100",
            Namespaces.S100,
            "xlink",
            Namespaces.XLINK,
            "xsi",
            Namespaces.XSI,
            "x",
            "urn:made-up",
            "xml",
            "http://www.w3.org/XML/1998/namespace");
    private static final List<String> NAMES = List.of(
            "gml:name",
            "gml:boundedBy",
            "gml:pos",
            "gml:posList",
            "gml:Point",
            "S100:Point",
            "S100:maskReference",
            "S100:informationAssociation",
            "S100:featureAssociation",
            "S100:featureObjectIdentifier",
            "S100:pointProperty",
            "S100:datasetAbstract",
            "S100:DatasetStructureInformation",
            "geometry",
            "members",
            "member",
            "Point",
            "pos",
            "encodingSpecification",
            "datasetAbstract",
            "stationName",
            "siteID",
            "x:other");
    private static final List<String> ATTRIBUTES = List.of(
            "id",
            "gml:id",
            "code",
            "uom",
            "otherValue",
            "nilReason",
            "xsi:nil",
            "xsi:type",
            "srsName",
            "gml:srsName",
            "srsDimension",
            "axisLabels",
            "count",
            "owns",
            "scaleMinimum",
            "xlink:href",
            "xlink:show",
            "xlink:type",
            "xlink:role",
            "xlink:title",
            "xml:lang",
            "x:other");
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "x",
            "0",
            "1",
            "+1",
            "01",
            "1.0",
            "1.",
            ".5",
            "-0",
            "1e1",
            "2",
            "3",
            "true",
            "NaN",
            "a b",
            "%",
            "a\tb",
            "#P1",
            "#F1",
            "1 1",
            "simple",
            "2026-03-21",
            "2026-03-21T03:06:00",
            "2026-03-21T03:06:30Z",
            "2026-03-21T24:00:00Z",
            "9026-03-21T03:06:00Z",
            "urn:ogc:def:crs:EPSG::4326");

    static RandomEdit of(String xml, Random random) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        String description = apply(document, random);
        StringWriter text = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(document), new StreamResult(text));
        return new RandomEdit(description, text.toString());
    }

    private static String apply(Document document, Random random) {
        Element element = element(document, random);
        Element root = document.getDocumentElement();
        String name = any(NAMES, random);
        String text = any(TEXTS, random);
        String where = element.getTagName();
        int kind = element == root ? random.nextInt(5) : random.nextInt(14);
        switch (kind) {
            case 0, 1 -> {
                name = any(ATTRIBUTES, random);
                element.setAttributeNS(namespace(name, null), name, text);
            }
            case 2 -> {
                Attr attribute = (Attr) element.getAttributes()
                        .item(random.nextInt(element.getAttributes().getLength() + 1));
                if (attribute != null && !attribute.getName().startsWith("xmlns")) {
                    name = attribute.getName();
                    element.removeAttributeNode(attribute);
                }
            }
            case 3 ->
                element.insertBefore(
                        document.createElementNS(namespace(name, root.getNamespaceURI()), name),
                        random.nextBoolean() ? null : element.getFirstChild());
            case 4 ->
                element.insertBefore(
                        document.createTextNode(text), random.nextBoolean() ? null : element.getFirstChild());
            case 5, 6 -> element.setTextContent(text);
            case 7 -> element.getParentNode().removeChild(element);
            case 8 -> element.getParentNode().insertBefore(element.cloneNode(true), element);
            case 9 -> document.renameNode(element, namespace(name, root.getNamespaceURI()), name);
            case 10 -> {
                String prefix = any(List.of("gml:", "S100:", "x:", ""), random);
                name = prefix + element.getLocalName();
                document.renameNode(
                        element, namespace(name, random.nextBoolean() ? null : root.getNamespaceURI()), name);
            }
            case 11 -> {
                while (element.hasChildNodes()) {
                    element.getParentNode().insertBefore(element.getFirstChild(), element);
                }
                element.getParentNode().removeChild(element);
            }
            default -> {
                element.getParentNode().removeChild(element);
                Element other = element(document, random);
                name = other.getTagName();
                if (other == root || kind == 12) {
                    other.appendChild(element);
                } else {
                    other.getParentNode().insertBefore(element, other);
                }
            }
        }
        return "edit " + kind + " of " + where + " with " + name + " and '" + text + "'";
    }

    /** The few elements that hold others are chosen as often as the many that hold values. */
    private static Element element(Document document, Random random) {
        NodeList all = document.getElementsByTagName("*");
        boolean holder = random.nextBoolean();
        return any(
                IntStream.range(0, all.getLength())
                        .mapToObj(i -> (Element) all.item(i))
                        .filter(each -> !holder
                                || each.getParentNode() == document
                                || each.getElementsByTagName("*").getLength() > 0
                                || each.getLocalName().equals("pos"))
                        .toList(),
                random);
    }

    private static String namespace(String name, String otherwise) {
        return name.contains(":") ? PREFIXES.get(name.substring(0, name.indexOf(':'))) : otherwise;
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
