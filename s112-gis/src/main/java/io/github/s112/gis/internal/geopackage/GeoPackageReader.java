package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.formats.Source;
import io.github.s112.io.text.CellText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads each layer of a GeoPackage that has S-112's columns, whatever it is called. A row's fid stands for its line. */
public final class GeoPackageReader {
    private static final String LAYERS = """
        SELECT c.table_name, g.column_name, upper(s.organization) = 'EPSG' AND s.organization_coordsys_id = 4326,
                   c.description
        FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name AND m.type = 'table'
        LEFT JOIN gpkg_geometry_columns g USING (table_name) LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
        WHERE EXISTS (SELECT 1 FROM pragma_table_info(c.table_name) WHERE lower(name) IN ('utcday', 'observationtime'))
        ORDER BY c.table_name
        """;

    /** What a GeoPackage says of a layer. {@code geometry} is the name of that column, if it has one. */
    private record Layer(@Nullable String geometry, boolean inDegrees, boolean offsetsTaken) {}

    private GeoPackageReader() {}

    public static void read(Source source, ReportSink sink) throws IOException {
        Path given = source.file();
        Path file = given != null ? given : Files.createTempFile("s112-", ".gpkg");
        try {
            if (given == null) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    source.stream().transferTo(out);
                }
            }
            read(source.name(), file, sink);
        } catch (SQLException e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    source.name() + ": the GeoPackage cannot be read: " + e.getMessage()
                            + ". It may be cut short or open in a GIS; get a whole copy.",
                    e);
        } finally {
            if (given == null) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static void read(String name, Path file, ReportSink sink) throws SQLException, IOException {
        try (Database db = new Database(file, true);
                PreparedStatement query = db.prepare(LAYERS);
                ResultSet layers = query.executeQuery()) {
            boolean found = false;
            while (layers.next()) {
                found = true;
                String geometry = layers.getString(2);
                if (geometry != null && !layers.getBoolean(3)) {
                    sink.warn(
                            name
                                    + ": its points are not in EPSG:4326, so the latitude and longitude columns were taken. If points were moved, save the layer in EPSG:4326.");
                }
                try (PreparedStatement select = db.prepare(
                                "SELECT rowid, * FROM " + Database.quoted(layers.getString(1)) + " ORDER BY rowid");
                        ResultSet rows = select.executeQuery()) {
                    layer(
                            name,
                            rows,
                            new Layer(
                                    geometry,
                                    layers.getBoolean(3),
                                    String.valueOf(layers.getString(4)).contains(TakenOffset.NOTICE)),
                            sink);
                }
            }
            if (!found) {
                sink.warn(name + " has no layer with an observationTime or a UTCDay column.");
            }
        }
    }

    private static void layer(String file, ResultSet rows, Layer layer, ReportSink sink)
            throws SQLException, IOException {
        Map<Attribute, Integer> columns = new EnumMap<>(Attribute.class);
        int point = 0;
        for (int i = 2; i <= rows.getMetaData().getColumnCount(); i++) {
            String name = rows.getMetaData().getColumnName(i);
            Attribute attribute = CellText.attribute(name);
            if (attribute != null) {
                columns.put(attribute, i);
            } else if (name.equalsIgnoreCase(layer.geometry())) {
                point = layer.inDegrees() ? i : 0;
            } else if (!CellText.isBookkeeping(name)) {
                sink.warn(file + ": the column " + ValueText.quoted(name)
                        + " is no attribute of S-112, and was not read.");
            }
        }
        while (rows.next()) {
            AttributeValues values = new AttributeValues();
            try {
                for (Map.Entry<Attribute, Integer> column : columns.entrySet()) {
                    Object cell = rows.getObject(column.getValue());
                    CellText.put(
                            values,
                            column.getKey(),
                            cell instanceof Double real && Double.isFinite(real)
                                    ? BigDecimal.valueOf(real).toPlainString()
                                    : Objects.toString(cell, ""));
                }
                byte[] blob = point == 0 ? null : rows.getBytes(point);
                CellText.finishRow(values, blob == null ? null : PointBlob.read(blob), file, sink);
            } catch (IllegalArgumentException e) {
                sink.reject(Reason.BAD_VALUE, file, rows.getLong(1), String.valueOf(e.getMessage()));
                continue;
            }
            if (layer.offsetsTaken()) {
                TakenOffset.note(values);
            }
            sink.report(new Report(Report.Kind.FEATURE, values, file, rows.getLong(1)));
        }
    }
}
