package io.github.s112.gis.internal.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.text.ColumnType;
import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.TakenOffset;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes RFC 7946 GeoJSON, with one feature on each line. A value that is not available has no property. */
public final class GeoJsonWriter implements FormatWriter {
    /** The key for a note on a feature. The note is outside the feature's properties, so a GIS ignores it. */
    static final String NOTE = "note";

    private final DatasetHeader header;
    private final OutputStream out;
    private final JsonGenerator json;
    private final List<Attribute> attributes;
    private long count;

    public GeoJsonWriter(Destination destination, DatasetHeader header) throws IOException {
        this.header = header;
        attributes = header.profile().attributes();
        out = destination.open();
        json = new JsonFactory().createGenerator(new BufferedOutputStream(out, 1 << 16));
        json.setPrettyPrinter(new MinimalPrettyPrinter() {
            @Override
            public void beforeArrayValues(JsonGenerator generator) throws IOException {
                breakLine(generator);
            }

            @Override
            public void writeArrayValueSeparator(JsonGenerator generator) throws IOException {
                generator.writeRaw(',');
                breakLine(generator);
            }
        });
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeStringField("name", "observations");
        json.writeStringField("description", header.title());
        json.writeArrayFieldStart("features");
    }

    private static void breakLine(JsonGenerator generator) throws IOException {
        if (generator.getOutputContext().getNestingDepth() == 2) {
            generator.writeRaw('\n');
        }
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeNumberField("id", ++count);
        if (header.losesOffset(values)) {
            json.writeStringField(NOTE, TakenOffset.NOTICE);
        }
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "Point");
        json.writeArrayFieldStart("coordinates");
        json.writeNumber(values.text(Attribute.LONGITUDE));
        json.writeNumber(values.text(Attribute.LATITUDE));
        json.writeEndArray();
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
        for (Attribute attribute : attributes) {
            if (values.has(attribute)) {
                json.writeFieldName(attribute.code());
                switch (ColumnType.of(attribute)) {
                    // Keep trailing zeros. Otherwise a GIS would treat a column of whole metres as integers.
                    case INTEGER, REAL ->
                        json.writeNumber(values.decimal(attribute).toPlainString());
                    case BOOLEAN -> json.writeBoolean(true);
                    default -> json.writeString(values.text(attribute));
                }
            }
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
