package io.github.s112.imports.internal.workbook;

import io.github.s112.io.xml.XmlInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Reads the XML files inside a workbook, to get information that the library does not give. */
final class Parts {
    static final String WORKBOOK = "xl/workbook.xml";
    private static final String LINKS = "xl/_rels/workbook.xml.rels";
    private static final String USUAL_STYLES = "xl/styles.xml";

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
            ZipArchiveEntry part = entry(zip, name);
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

    /** Finds a part as the library does: capital letters in its name do not matter. */
    private static @Nullable ZipArchiveEntry entry(ZipFile zip, String name) {
        ZipArchiveEntry exact = zip.getEntry(name);
        return exact != null
                ? exact
                : Collections.list(zip.getEntries()).stream()
                        .filter(part -> part.getName().equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(null);
    }

    /** Returns the name of the part that holds the styles; empty if the workbook has no styles. */
    String stylesPart() throws IOException {
        List<String> names = new ArrayList<>();
        forEachElement("[Content_Types].xml", xml -> {
            if (attribute(xml, "ContentType").endsWith("spreadsheetml.styles+xml")) {
                names.add(attribute(xml, "PartName").replaceFirst("^/", ""));
            }
        });
        // Styles that are not declared still count. To read without them would lose units and struck-out rows.
        forEachElement(LINKS, xml -> {
            if (attribute(xml, "Type").endsWith("/styles")) {
                names.add(target(xml));
            }
        });
        try (ZipFile zip = open()) {
            return !names.isEmpty() ? names.get(0) : entry(zip, USUAL_STYLES) != null ? USUAL_STYLES : "";
        }
    }

    private static String target(XMLStreamReader link) {
        String target = attribute(link, "Target");
        return target.startsWith("/") ? target.substring(1) : "xl/" + target;
    }

    /** Returns an attribute of the current element; empty if it has none. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Returns the name of the part that holds the sheet with an id; empty if there is none. */
    String sheetPart(String id) throws IOException {
        StringBuilder name = new StringBuilder();
        forEachElement(LINKS, xml -> {
            if (attribute(xml, "Id").equals(id)) {
                name.append(target(xml));
            }
        });
        return name.toString();
    }

    /** Returns whether the workbook asks for its formulas to be calculated when it is opened. */
    boolean asksForCalculation() throws IOException {
        Set<String> answers = new HashSet<>();
        forEachElement(WORKBOOK, xml -> answers.add(attribute(xml, "fullCalcOnLoad")));
        return answers.contains("1") || answers.contains("true");
    }
}
