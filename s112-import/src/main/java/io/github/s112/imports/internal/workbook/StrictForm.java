package io.github.s112.imports.internal.workbook;

import io.github.s112.io.xml.XmlInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Turns a workbook in the strict form of Office Open XML into the usual form. The library does not know the strict
 * namespace of links to sheets. It also refuses cells that store a date as ISO 8601 text, which both forms allow.
 */
final class StrictForm {
    private static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private StrictForm() {}

    static boolean isUsedBy(Parts parts) throws IOException {
        List<String> strictLinks = new ArrayList<>();
        parts.forEachElement(Parts.WORKBOOK, xml -> {
            String id = xml.getAttributeValue(STRICT_LINKS, "id");
            if (id != null) {
                strictLinks.add(id);
            }
        });
        return !strictLinks.isEmpty();
    }

    static boolean isAboutDateCell(Throwable failure) {
        return String.valueOf(failure.getMessage()).endsWith("cell type : d");
    }

    /** Returns a copy of the workbook with the usual links, in which all ISO dates are text cells. */
    static byte[] asUsual(Parts parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = parts.open();
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                if (part.getName().equals(Parts.WORKBOOK) || part.getName().matches(".*worksheets/[^/]*\\.xml")) {
                    copyPart(
                            XmlInput.openAtRoot(zip.getInputStream(part)),
                            XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(copy, "UTF-8"));
                } else {
                    zip.getInputStream(part).transferTo(copy);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(XmlInput.cause(e), e);
        }
        return bytes.toByteArray();
    }

    /** Copies a part without its namespaces. Only the link to a sheet needs one. The rest is read by local names. */
    private static void copyPart(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        for (; in.hasNext(); in.next()) {
            if (in.isStartElement()) {
                out.writeStartElement(in.getLocalName());
                for (int i = 0; i < in.getAttributeCount(); i++) {
                    String name = in.getAttributeLocalName(i);
                    String value = in.getAttributeValue(i);
                    if (in.getAttributeName(i).getNamespaceURI().isEmpty()) {
                        out.writeAttribute(name, name.equals("t") && value.equals("d") ? "str" : value);
                    } else if (name.equals("id") && in.getLocalName().equals("sheet")) {
                        out.writeNamespace("r", USUAL_LINKS);
                        out.writeAttribute("r", USUAL_LINKS, name, value);
                    }
                }
            } else if (in.isEndElement()) {
                out.writeEndElement();
            } else if (in.isCharacters()) {
                out.writeCharacters(in.getText());
            }
        }
        out.flush();
    }
}
