package io.github.s112.gis.format;

import io.github.s112.gis.internal.geojson.GeoJsonReader;
import io.github.s112.gis.internal.geojson.GeoJsonWriter;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.json.JsonRecordReader;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;

/** Writes GeoJSON, and reads GeoJSON features from any JSON input that holds them. */
public final class GeoJsonFormat implements WritableFormat, JsonRecordReader {

    @Override
    public String name() {
        return "geojson";
    }

    @Override
    public String title() {
        return "GeoJSON by RFC 7946";
    }

    @Override
    public boolean reads(JsonRecord record) {
        return record.has("properties") || record.has("geometry");
    }

    @Override
    public void read(String file, JsonRecord record, JsonRecord collection, ReportSink sink) throws IOException {
        GeoJsonReader.read(file, record, collection, sink);
    }

    @Override
    public Purpose purpose() {
        return Purpose.ANALYSIS;
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new GeoJsonWriter(destination, header);
    }
}
