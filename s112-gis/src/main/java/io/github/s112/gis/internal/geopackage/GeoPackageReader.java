package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.bytes.TemporaryOutput;
import io.github.s112.io.files.Temporary;
import io.github.s112.io.formats.PointLayer;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.CellText;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads one layer of a GeoPackage. A layer with S-112's columns is read as features, and any other layer as a gauge
 * table. Messages give a row's fid in place of a line number.
 */
public final class GeoPackageReader {

    private GeoPackageReader() {}

    public static void read(Source source, ReadOptions options, PointLayer.Reader tables, ReportSink sink)
            throws IOException {
        Path given = source.file();
        try (Temporary folder = given != null ? null : Temporary.privateFolderIn(Temporary.systemFolder());
                Database db =
                        new Database(folder != null ? copy(source, folder) : Objects.requireNonNull(given), true)) {
            List<Layer> layers = Layer.allIn(db);
            if (layers.isEmpty()) {
                sink.warn(
                        WarningKind.NOT_READ,
                        source.name() + " has no layer of features, so nothing was read from it.");
                return;
            }
            sink.used(TableOptionList.LAYER);
            Layer layer =
                    Layer.chosen(layers, source.name(), options.table().layer().orElse(null));
            if (layer.holdsFeatures()) {
                sink.datasetHeader(
                        layer.description().replace(TakenOffset.NOTICE, "").strip(), null);
                readFeatures(source.name(), db, layer, sink);
            } else {
                tables.read(new OwnLayer(source.name(), db, layer), options, sink);
            }
        } catch (SQLException e) {
            throw unreadable(source.name(), e);
        }
    }

    static S112Exception unreadable(String name, SQLException e) {
        return new S112Exception(
                S112Exception.Kind.CANNOT_RUN,
                name + ": the GeoPackage cannot be read: " + e.getMessage()
                        + ". It may be cut short or open in a GIS; get a whole copy.",
                e);
    }

    /** Returns a value from SQLite as the text of a table's cell. */
    static String text(@Nullable Object cell) {
        if (cell instanceof Double real && Double.isFinite(real)) {
            return BigDecimal.valueOf(real).toPlainString();
        }
        return cell instanceof byte[] ? "(binary)" : Objects.toString(cell, "");
    }

    /** Copies the input to a file, because SQLite cannot read a stream such as a pipe or an entry of a zip. */
    private static Path copy(Source source, Temporary folder) throws IOException {
        Path file = folder.path().resolve("input.gpkg");
        try (OutputStream out = new TemporaryOutput(Files.newOutputStream(file))) {
            source.stream().transferTo(out);
        }
        return file;
    }

    private static void readFeatures(String name, Database db, Layer layer, ReportSink sink)
            throws SQLException, IOException {
        if (layer.geometry() != null && !layer.inDegrees()) {
            sink.warn(
                    WarningKind.POSITION,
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
                sink.warn(
                        WarningKind.NOT_READ,
                        file + ": the column " + ValueText.quoted(name)
                                + " is no attribute of S-112, and was not read.");
            }
        }
        while (rows.next()) {
            AttributeValues values = new AttributeValues();
            try {
                for (Map.Entry<Attribute, Integer> column : columns.entrySet()) {
                    CellText.put(values, column.getKey(), text(rows.getObject(column.getValue())));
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
                sink.reject(Reason.BAD_VALUE, file, rows.getLong(1), Message.of(e));
                continue;
            }
            Report report = new Report(Report.Kind.FEATURE, values, file, rows.getLong(1));
            sink.report(layer.offsetsTaken() ? report.withOffsetTaken() : report);
        }
    }
}
