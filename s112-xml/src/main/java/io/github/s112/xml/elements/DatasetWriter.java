package io.github.s112.xml.elements;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.bytes.ByteOutput;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.text.Markup;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Streams a dataset in either XML encoding.
 *
 * <p>The head is the text before the first feature. It depends on all the features, because it gives their extent and
 * latest day. In a file, the head is first written with spare room, and then written again at the end. A stream cannot
 * be rewritten, so its head is made from the first feature.
 */
public abstract class DatasetWriter implements FormatWriter {
    public static final String HEADER = "DatasetIdentificationInformation";
    public static final String ABSTRACT = "datasetAbstract";

    protected final Destination destination;
    protected final DatasetHeader header;
    protected final ByteOutput out;
    private final AttributeElements attributes;
    private final RepeatedText positions =
            new RepeatedText(Attribute.LONGITUDE, Attribute.LATITUDE, DatasetWriter::printPosition);
    private long count;
    private int south = Integer.MAX_VALUE;
    private int west = Integer.MAX_VALUE;
    private int north = Integer.MIN_VALUE;
    private int east = Integer.MIN_VALUE;
    private int latest = Integer.MIN_VALUE;
    private int headLength;
    private boolean offsetTaken;

    /** The south-west and north-east corners of the features. */
    public record Extent(Position lower, Position upper) {}

    protected DatasetWriter(Destination destination, DatasetHeader header) throws IOException {
        this.destination = destination;
        this.header = header;
        attributes = new AttributeElements(header.profile());
        out = new ByteOutput(destination.open());
    }

    /** Returns all that comes before the first feature. Its length must not depend on the extent's values. */
    protected abstract String head(@Nullable Extent extent, LocalDate referenceDate);

    protected abstract void openFeature(long number);

    /** Prints the geometry and the feature's end tag. */
    protected abstract void closeFeature(long number, AttributeValues values) throws IOException;

    protected abstract String root();

    protected abstract void sidecars(long count, @Nullable Extent extent) throws IOException;

    @Override
    public final void write(AttributeValues values) throws IOException {
        south = Math.min(south, values.get(Attribute.LATITUDE));
        north = Math.max(north, values.get(Attribute.LATITUDE));
        west = Math.min(west, values.get(Attribute.LONGITUDE));
        east = Math.max(east, values.get(Attribute.LONGITUDE));
        if (values.has(Attribute.OBSERVATION_TIME)) {
            latest = Math.max(latest, values.get(Attribute.OBSERVATION_TIME));
        }
        boolean firstOffset = !offsetTaken && header.losesOffset(values);
        offsetTaken |= firstOffset;
        if (++count == 1) {
            writeHead();
        } else if (firstOffset && destination.file() == null) {
            // A stream's head has already been sent. So write the notice here, before the features that it describes.
            out.write("    <!-- " + TakenOffset.NOTICE + " -->\n");
        }
        out.reserve();
        openFeature(count);
        attributes.print(values, out);
        closeFeature(count, values);
    }

    private void writeHead() throws IOException {
        String head = currentHead();
        headLength = head.getBytes(UTF_8).length;
        out.write(head);
    }

    private @Nullable Extent extent() {
        return count == 0 || destination.file() == null
                ? null
                : new Extent(new Position(south, west), new Position(north, east));
    }

    private String currentHead() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + head(
                        extent(),
                        header.referenceDate(
                                latest == Integer.MIN_VALUE ? OptionalInt.empty() : OptionalInt.of(latest)))
                + "  <members>\n";
    }

    @Override
    public final void finish() throws IOException {
        if (count == 0) {
            writeHead();
        }
        out.write("  </members>\n</" + root() + ">\n");
        out.flush();
        Path file = destination.file();
        if (file != null) {
            byte[] head = currentHead().getBytes(UTF_8);
            if (head.length != headLength) {
                throw new IllegalStateException("the dataset's head changed its length");
            }
            try (OutputStream again = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                again.write(head);
            }
            sidecars(count, extent());
        }
    }

    @Override
    public final void close() throws IOException {
        out.close();
    }

    protected final void position(AttributeValues values) throws IOException {
        positions.print(values, out);
    }

    private static void printPosition(AttributeValues values, ByteOutput out) {
        out.decimal(values.get(Attribute.LATITUDE), 6);
        out.put(' ');
        out.decimal(values.get(Attribute.LONGITUDE), 6);
    }

    /** Returns the identification fields that both encodings have, in order. The abstract is optional. */
    public static Map<String, String> headerFields(
            Profile profile, String fileName, String title, LocalDate referenceDate) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("productIdentifier", "S-112");
        fields.put("productEdition", Namespaces.catalogueVersion(profile));
        fields.put("applicationProfile", "1");
        fields.put("datasetFileIdentifier", fileName);
        fields.put("datasetTitle", title);
        fields.put("datasetReferenceDate", referenceDate.toString());
        fields.put("datasetLanguage", "eng");
        fields.put(ABSTRACT, TakenOffset.NOTICE);
        fields.put("datasetTopicCategory", "oceans");
        fields.put("datasetPurpose", "base");
        fields.put("updateNumber", "0");
        return fields;
    }

    protected final String identification(String prefix, String firstLines, LocalDate referenceDate) {
        StringBuilder text = new StringBuilder("  <" + prefix + HEADER + ">\n" + firstLines);
        headerFields(header.profile(), destination.name(), header.title(), referenceDate)
                .forEach((name, value) -> {
                    if (name.equals(ABSTRACT) && header.abstractText() != null) {
                        text.append(field(prefix, name, header.abstractText()));
                    } else if (name.equals(ABSTRACT) && !offsetTaken) {
                        // In the draft profile, a file keeps room for the notice at the end of the line before.
                        int room = header.profile() == Profile.DRAFT && destination.file() != null
                                ? field(prefix, name, value).length()
                                : 0;
                        text.insert(text.length() - 1, " ".repeat(room));
                    } else {
                        text.append(field(prefix, name, value));
                    }
                });
        return text + "  </" + prefix + HEADER + ">\n";
    }

    private static String field(String prefix, String name, String value) {
        return "    <" + prefix + name + ">" + Markup.escaped(value) + "</" + prefix + name + ">\n";
    }
}
