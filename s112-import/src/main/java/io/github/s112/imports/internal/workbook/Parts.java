package io.github.s112.imports.internal.workbook;

import io.github.s112.io.xml.XmlInput;
import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads the XML files inside a workbook, to get information that the library does not give. */
final class Parts {
    private final byte[] workbook;

    /** Takes the bytes of a workbook that has passed the checks of {@link WorkbookLimits}. */
    Parts(byte[] workbook) {
        this.workbook = workbook;
    }

    ZipFile open() throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get();
    }

    /** Calls the visitor at the start of each element of a part. Does nothing if the workbook has no such part. */
    void forEachElement(String name, Consumer<XMLStreamReader> visitor) throws IOException {
        try (ZipFile zip = open()) {
            ZipArchiveEntry part = zip.getEntry(name);
            if (part == null) {
                return;
            }
            for (XMLStreamReader xml = XmlInput.openAtRoot(zip.getInputStream(part)); xml.hasNext(); xml.next()) {
                if (xml.isStartElement()) {
                    visitor.accept(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(XmlInput.cause(e), e);
        }
    }

    /** Returns an attribute of the current element; empty if it has none. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Returns the name of the part that holds the sheet with an id; empty if there is none. */
    String sheetPart(String id) throws IOException {
        StringBuilder name = new StringBuilder();
        forEachElement("xl/_rels/workbook.xml.rels", xml -> {
            if (attribute(xml, "Id").equals(id)) {
                String target = attribute(xml, "Target");
                name.append(target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
        });
        return name.toString();
    }

    /** Returns whether the workbook asks for its formulas to be calculated when it is opened. */
    boolean asksForCalculation() throws IOException {
        Set<String> answers = new HashSet<>();
        forEachElement("xl/workbook.xml", xml -> answers.add(attribute(xml, "fullCalcOnLoad")));
        return answers.contains("1") || answers.contains("true");
    }
}
