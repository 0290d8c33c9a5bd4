package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.bytes.TemporaryOutput;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Temporary;
import io.github.s112.io.formats.Source;
import io.github.s112.io.text.CellText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the layer of a GeoPackage that has S-112's columns, whatever it is called. A row's fid stands for its line. */
public final class GeoPackageReader {
    /** Lists the layers: name, geometry column, whether that is in WGS 84, and description. Conditions may be added. */
    static final String LAYERS = """
        SELECT c.table_name, g.column_name, upper(s.organization) = 'EPSG' AND s.organization_coordsys_id = 4326,
                   c.description
        FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name AND m.type = 'table'
        LEFT JOIN gpkg_geometry_columns g USING (table_name) LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
            WHERE true
        """;

    /** What a GeoPackage says of a layer. {@code geometry} is the name of that column, if it has one. */
    private record Layer(String name, @Nullable String geometry, boolean inDegrees, boolean offsetsTaken) {}

    private GeoPackageReader() {}

    /** {@code layer} names the one to read, and is needed if several hold observations. */
    public static void read(Source source, @Nullable String layer, ReportSink sink) throws IOException {
        Path given = source.file();
        try (Temporary folder = given != null ? null : Temporary.privateFolderIn(Temporary.systemFolder())) {
            read(source.name(), folder != null ? copy(source, folder) : Objects.requireNonNull(given), layer, sink);
        } catch (SQLException e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    source.name() + ": the GeoPackage cannot be read: " + e.getMessage()
                            + ". It may be cut short or open in a GIS; get a whole copy.",
                    e);
        }
    }

    /** SQLite cannot read a stream, such as a pipe or an entry of a zip. */
    private static Path copy(Source source, Temporary folder) throws IOException {
        Path file = folder.path().resolve("input.gpkg");
        try (OutputStream out = new TemporaryOutput(Files.newOutputStream(file))) {
            source.stream().transferTo(out);
        }
        return file;
    }

    private static void read(String name, Path file, @Nullable String wanted, ReportSink sink)
            throws SQLException, IOException {
        try (Database db = new Database(file, true)) {
            Layer layer = chosen(layers(db), name, wanted);
            if (layer == null) {
                sink.warn(name + " has no layer with an observationTime or a UTCDay column.");
                return;
            }
            if (layer.geometry() != null && !layer.inDegrees()) {
                sink.warn(
                        name
                                + ": its points are not in EPSG:4326, so the latitude and longitude columns were taken. If points were moved, save the layer in EPSG:4326.");
            }
            StationCorrections corrections = new StationCorrections(db, name, sink);
            try (PreparedStatement select =
                            db.prepare("SELECT rowid, * FROM " + Database.quoted(layer.name()) + " ORDER BY rowid");
                    ResultSet rows = select.executeQuery()) {
                layer(name, rows, layer, corrections, sink);
            }
            corrections.finish();
        }
    }

    private static List<Layer> layers(Database db) throws SQLException {
        List<Layer> layers = new ArrayList<>();
        try (PreparedStatement query = db.prepare(
                        LAYERS
                                + " AND EXISTS (SELECT 1 FROM pragma_table_info(c.table_name) WHERE lower(name) IN ('utcday', 'observationtime')) ORDER BY c.table_name");
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                layers.add(new Layer(
                        rows.getString(1),
                        rows.getString(2),
                        rows.getBoolean(3),
                        String.valueOf(rows.getString(4)).contains(TakenOffset.NOTICE)));
            }
        }
        return layers;
    }

    /** A second layer is most likely a corrected copy, and merged with the first it would undo the correction. */
    private static @Nullable Layer chosen(List<Layer> layers, String file, @Nullable String wanted)
            throws S112Exception {
        String names =
                layers.stream().map(layer -> ValueText.quoted(layer.name())).collect(Collectors.joining(", "));
        if (wanted != null && !layers.isEmpty()) {
            return layers.stream()
                    .filter(layer -> layer.name().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> Failures.options(file + ": --layer names " + ValueText.quoted(wanted)
                            + ", but the layers of observations are " + names + "."));
        }
        if (layers.size() > 1) {
            throw new S112Exception(
                    S112Exception.Kind.OPTIONS,
                    file
                            + ": the GeoPackage has several layers of observations, which are never merged. Give --layer NAME with one of "
                            + names + ".",
                    null,
                    List.of("--layer", "NAME"));
        }
        return layers.isEmpty() ? null : layers.get(0);
    }

    private static void layer(String file, ResultSet rows, Layer layer, StationCorrections corrections, ReportSink sink)
            throws SQLException, IOException {
        Map<Attribute, Integer> columns = new EnumMap<>(Attribute.class);
        int point = 0;
        int station = 0;
        for (int i = 2; i <= rows.getMetaData().getColumnCount(); i++) {
            String name = rows.getMetaData().getColumnName(i);
            Attribute attribute = CellText.attribute(name);
            if (attribute != null) {
                columns.put(attribute, i);
            } else if (name.equalsIgnoreCase(layer.geometry())) {
                point = layer.inDegrees() ? i : 0;
            } else if (name.equalsIgnoreCase("station_fid")) {
                station = i;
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
                Position place = blob == null ? null : PointBlob.read(blob);
                long fid = station == 0 ? 0 : rows.getLong(station);
                Position stated = values.hasPosition() ? Position.of(values) : null;
                CellText.finishRow(values, place, corrections.wasWrittenAt(fid, values), file, sink);
                if (fid != 0) {
                    corrections.apply(fid, values, stated);
                }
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
