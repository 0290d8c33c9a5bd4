package io.github.s112.convert.internal.output;

import io.github.s112.ais.internal.NmeaWriter;
import io.github.s112.convert.Format;
import io.github.s112.gis.internal.CsvTableWriter;
import io.github.s112.gis.internal.GeoJsonWriter;
import io.github.s112.gis.internal.geopackage.GeoPackageWriter;
import io.github.s112.gis.internal.page.PageWriter;
import io.github.s112.gml.internal.GmlWriter;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.xml.internal.PlainXmlWriter;
import java.io.IOException;

/** The writer of a format, whose failures name the output. */
record ExplainedWriter(Object name, FormatWriter writer) implements FormatWriter {
    static FormatWriter open(Object name, Format format, Destination destination, DatasetHeader header)
            throws IOException {
        try {
            return new ExplainedWriter(
                    name,
                    switch (format) {
                        case GML -> new GmlWriter(destination, header);
                        case XML -> new PlainXmlWriter(destination, header);
                        case GPKG -> new GeoPackageWriter(destination, header);
                        case GEOJSON -> new GeoJsonWriter(destination, header);
                        case CSV -> new CsvTableWriter(destination, header);
                        case HTML -> new PageWriter(destination, header);
                        case NMEA -> new NmeaWriter(destination);
                    });
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        try {
            writer.write(values);
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public void finish() throws IOException {
        try {
            writer.finish();
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            writer.close();
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }
}
