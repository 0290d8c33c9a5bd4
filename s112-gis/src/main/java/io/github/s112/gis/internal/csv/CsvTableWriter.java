package io.github.s112.gis.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.text.ColumnType;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes CSV with a column for each attribute. It also writes a {@code .csvt} and a {@code .prj} file, which tell GDAL
 * the types of the columns and how to make points from them.
 */
public final class CsvTableWriter implements FormatWriter {
    /** WGS 84 as well-known text. */
    public static final String WGS_84 =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563,AUTHORITY[\"EPSG\",\"7030\"]],AUTHORITY[\"EPSG\",\"6326\"]],"
                    + "PRIMEM[\"Greenwich\",0,AUTHORITY[\"EPSG\",\"8901\"]],UNIT[\"degree\",0.0174532925199433,AUTHORITY[\"EPSG\",\"9122\"]],"
                    + "AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"EPSG\",\"4326\"]]";

    private final Destination destination;
    private final OutputStream out;
    private final CsvWriter csv;
    private final DatasetHeader header;
    private boolean offsetTaken;
    private final List<Attribute> attributes;

    public CsvTableWriter(Destination destination, DatasetHeader header) throws IOException {
        this.destination = destination;
        this.header = header;
        attributes = header.profile().attributes();
        out = destination.open();
        csv = CsvWriter.builder().bufferSize(1 << 16).build(out);
        csv.writeRecord(attributes.stream().map(Attribute::code).toList());
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        offsetTaken |= header.losesOffset(values);
        String[] cells = new String[attributes.size()];
        for (Attribute attribute : attributes) {
            String text = values.has(attribute) ? values.text(attribute) : "";
            cells[attribute.ordinal()] =
                    attribute.domain().kind() == ValueDomain.Kind.TEXT ? SpreadsheetText.guard(text) : text;
        }
        try {
            csv.writeRecord(cells);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
        if (offsetTaken) {
            destination.warn(
                    "CSV in the draft profile has no place to say that offsets or corrections were applied. Never convert it with a station list or corrections again, or they count twice; the extended profile and the other formats record them.");
        }
        destination.sidecar(
                destination.nameWith(".csvt"),
                () -> attributes.stream().map(CsvTableWriter::type).collect(Collectors.joining("\",\"", "\"", "\"\n")));
        destination.sidecar(destination.nameWith(".prj"), () -> WGS_84 + "\n");
    }

    private static String type(Attribute attribute) {
        return switch (ColumnType.of(attribute)) {
            case INTEGER -> "Integer";
            case REAL ->
                attribute == Attribute.LONGITUDE ? "CoordX" : attribute == Attribute.LATITUDE ? "CoordY" : "Real";
            case BOOLEAN -> "Integer(Boolean)";
            case DATETIME -> "DateTime";
            case TEXT -> "String";
        };
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
