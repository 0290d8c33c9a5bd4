package io.github.s112.imports.internal.workbook;

import io.github.s112.io.xml.XmlInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Turns cells that store a date as ISO 8601 text into plain text cells. The library refuses that type of cell. */
final class IsoDateCells {
    private IsoDateCells() {}

    static boolean caused(Throwable failure) {
        return String.valueOf(failure.getMessage()).endsWith("cell type : d");
    }

    /** Returns a copy of the workbook in which all such date cells are text cells. */
    static byte[] asText(Parts parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = parts.open();
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                if (part.getName().matches(".*worksheets/[^/]*\\.xml")) {
                    copySheet(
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

    /** Copies a sheet without its namespaces. They are not needed, because a sheet is read by local names. */
    private static void copySheet(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        for (; in.hasNext(); in.next()) {
            if (in.isStartElement()) {
                out.writeStartElement(in.getLocalName());
                for (int i = 0; i < in.getAttributeCount(); i++) {
                    String name = in.getAttributeLocalName(i);
                    String value = in.getAttributeValue(i);
                    if (in.getAttributeName(i).getNamespaceURI().isEmpty()) {
                        out.writeAttribute(name, name.equals("t") && value.equals("d") ? "str" : value);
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
