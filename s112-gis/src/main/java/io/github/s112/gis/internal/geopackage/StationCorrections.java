package io.github.s112.gis.internal.geopackage;

import io.github.s112.model.Attribute;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies a user's corrections in the stations layer to the observations. For example, if the user moves a station's
 * point in a GIS, the station's observations move too.
 *
 * <p>Each station's row records the values that s112 wrote, so we can tell which layer was edited. The edited layer
 * wins. If both layers were edited, the observation wins. Files from release 1.0.0 have no such record.
 */
final class StationCorrections {
    private static final String NAME = "stationName";
    private static final String POINT = "point";

    private final String file;
    private final ReportSink sink;
    private final Map<Long, Row> stations = new LinkedHashMap<>();
    private boolean hasLayer;
    private long strays;

    /** A station's current values, and the values that s112 wrote if they are known. Empty cells are left out. */
    private static final class Row {
        final Map<String, String> now = new HashMap<>();
        final Map<String, String> written = new HashMap<>();
        final Set<String> notes = new LinkedHashSet<>();

        @Nullable
        Position point;

        @Nullable
        Position writtenPoint;

        long fid;
        boolean hasObservations;
        boolean anyAtItsPoint;

        boolean isEdited(String column) {
            return !Objects.equals(now.get(column), written.get(column));
        }
    }

    /** Fills the column that records each station's values. The point is its GeoPackage binary form in hexadecimal. */
    static void record(Database db) throws SQLException {
        db.run("UPDATE stations SET " + GeoPackageSchema.AS_WRITTEN + " = json_object('" + POINT + "', hex(geom)"
                + GeoPackageSchema.STATION_COLUMNS.stream()
                        .map(column -> ", '" + column.name() + "', " + column.name())
                        .collect(Collectors.joining())
                + ")");
    }

    StationCorrections(Database db, String file, ReportSink sink) throws SQLException {
        this.file = file;
        this.sink = sink;
        List<Layer> layers = Layer.allIn(db);
        warnOfCopies(layers);
        Optional<Layer> stations = layers.stream()
                .filter(layer -> isStations(layer) && layer.columns().contains("sourceID"))
                .findFirst();
        hasLayer = stations.isPresent();
        if (stations.isPresent()) {
            Layer layer = stations.get();
            if (layer.geometry() != null && !layer.inDegrees()) {
                sink.warn(
                        WarningKind.POSITION,
                        file
                                + ": the stations are not in EPSG:4326, so their points were not read. If any was moved, save the layer in EPSG:4326.");
            }
            read(db, layer.inDegrees() ? layer.geometry() : null);
        }
    }

    private static boolean isStations(Layer layer) {
        return layer.name().equalsIgnoreCase(GeoPackageSchema.STATIONS);
    }

    /**
     * Warns about each copy of the stations layer. Edits in a copy are not read, and would otherwise be lost silently.
     */
    private void warnOfCopies(List<Layer> layers) {
        for (Layer layer : layers) {
            if (!isStations(layer) && layer.columns().contains(GeoPackageSchema.AS_WRITTEN)) {
                sink.warn(
                        WarningKind.NOT_READ,
                        file + ": the layer " + ValueText.quoted(layer.name())
                                + " was not read. Corrections of stations are taken from the layer named stations.");
            }
        }
    }

    private void read(Database db, @Nullable String geometry) throws SQLException {
        try (PreparedStatement query = db.prepare("SELECT rowid, * FROM stations");
                PreparedStatement record = db.prepare(
                        "SELECT key, value FROM json_each(CASE WHEN json_valid(?1) THEN ?1 END) WHERE key NOT NULL");
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                Row row = new Row();
                row.fid = rows.getLong(1);
                stations.put(row.fid, row);
                for (int i = 2; i <= rows.getMetaData().getColumnCount(); i++) {
                    String column = rows.getMetaData().getColumnName(i);
                    if (column.equalsIgnoreCase(geometry)) {
                        row.point = point(rows.getBytes(i), row);
                    } else if (column.equals(GeoPackageSchema.AS_WRITTEN)) {
                        written(Database.bind(record, rows.getString(i)), row);
                    } else {
                        put(row.now, column, rows.getString(i));
                    }
                }
            }
        }
    }

    private static void written(PreparedStatement record, Row row) throws SQLException {
        try (ResultSet cells = record.executeQuery()) {
            while (cells.next()) {
                put(row.written, cells.getString(1), cells.getString(2));
            }
        }
        String hex = row.written.getOrDefault(POINT, "");
        row.writtenPoint =
                hex.matches("(\\p{XDigit}{2}){29}") ? point(HexFormat.of().parseHex(hex), row) : null;
    }

    /** Stores a cell unless it is empty. Times lose ".000", because a GIS may drop that when it saves the row. */
    private static void put(Map<String, String> cells, String column, @Nullable String text) {
        if (text != null && !text.isBlank()) {
            cells.put(column, column.endsWith("Time") ? text.replace(".000", "") : text.strip());
        }
    }

    private static @Nullable Position point(byte @Nullable [] blob, Row row) {
        try {
            Position point = blob == null ? null : PointBlob.read(blob);
            if (point == null) {
                row.notes.add("it has no point, so its observations keep theirs");
            }
            return point;
        } catch (IllegalArgumentException e) {
            row.notes.add("its point was not used, as " + e.getMessage());
            return null;
        }
    }

    /**
     * Returns whether an observation's latitude and longitude columns hold the position that s112 wrote for its
     * station. If so, they are known to be unchanged, even if they are whole degrees.
     */
    boolean wasWrittenAt(long fid, AttributeValues values) {
        Row row = stations.get(fid);
        return row != null && values.hasPosition() && Position.of(values).equals(row.writtenPoint);
    }

    /**
     * Applies its station's corrections to an observation. {@code columns} is the position from the observation's
     * latitude and longitude columns, before the observation's point replaced that position.
     */
    void apply(long fid, AttributeValues values, @Nullable Position columns) {
        Row row = stations.get(fid);
        if (row == null) {
            strays += hasLayer ? 1 : 0;
            return;
        }
        row.hasObservations = true;
        String source = (row.writtenPoint != null ? row.written : row.now).get("sourceID");
        if (values.has(Attribute.SOURCE_ID) && !values.text(Attribute.SOURCE_ID).equals(source)) {
            if (row.writtenPoint == null || row.isEdited(NAME) || !Objects.equals(row.point, row.writtenPoint)) {
                row.notes.add("observations with another sourceID keep that, and their name and point");
            }
            row.anyAtItsPoint = true;
        } else if (row.writtenPoint == null) {
            fillIn(row, values);
        } else if (values.hasPosition()) {
            Position own = Position.of(values);
            Position written = row.writtenPoint;
            if (own.isNear(written) || (columns != null && columns.isNear(written))) {
                rename(row, values);
                move(row, values, columns != null && !own.equals(columns) && !own.equals(written));
            } else if (row.isEdited(NAME) || !written.equals(row.point)) {
                row.notes.add("observations from another place that have its number were left as they are");
            }
        }
    }

    private static void rename(Row row, AttributeValues values) {
        String own = values.name();
        if (!row.isEdited(NAME)) {
            return;
        }
        if (own == null || own.equalsIgnoreCase(row.written.get(NAME))) {
            name(row, values);
        } else if (!own.equals(row.now.get(NAME))) {
            row.notes.add("observations whose own name was changed too keep that");
        }
    }

    private static void name(Row row, AttributeValues values) {
        try {
            String name = row.now.get(NAME);
            values.name(name == null ? null : Attribute.STATION_NAME.domain().checkedText(name));
        } catch (IllegalArgumentException e) {
            row.notes.add("its name was not used, as " + e.getMessage());
        }
    }

    private static void move(Row row, AttributeValues values, boolean wasMoved) {
        Position point = row.point;
        Position written = row.writtenPoint;
        if (point == null || written == null || point.equals(written) || !values.hasPosition()) {
            return;
        }
        if (!wasMoved && Position.of(values).isNear(written)) {
            point.putInto(values);
            row.notes.add("it was moved " + Position.distance(written.metresTo(point)) + " to " + point
                    + ", and its observations with it");
        } else if (!point.equals(Position.of(values))) {
            row.notes.add("observations whose own point was moved too keep that");
        }
    }

    private static void fillIn(Row row, AttributeValues values) {
        String own = values.name();
        if (own == null) {
            name(row, values);
        } else if (!own.equalsIgnoreCase(row.now.get(NAME))) {
            row.notes.add(
                    "its observations have another name, and keep it, as the file does not tell which was corrected; to rename them, edit the observations");
        }
        row.anyAtItsPoint |= !values.hasPosition() || Position.of(values).equals(row.point);
    }

    /** Warns about each edit that had no effect, and each station that was moved. */
    void finish() {
        for (Row row : stations.values()) {
            String unused = GeoPackageSchema.STATION_COLUMNS.stream()
                    .map(GeoPackageSchema.StationColumn::name)
                    .filter(column -> row.writtenPoint != null && !column.equals(NAME) && row.isEdited(column))
                    .collect(Collectors.joining(", "));
            if (!unused.isEmpty()) {
                row.notes.add("the change of " + unused
                        + " was not used, as only a name and a point can be corrected there; edit the observations");
            }
            if (!row.hasObservations
                    && (row.writtenPoint == null
                            || row.isEdited(NAME)
                            || !Objects.equals(row.point, row.writtenPoint))) {
                row.notes.add("no observation has its number in station_fid, so nothing of it was used");
            } else if (row.writtenPoint == null && row.point != null && !row.anyAtItsPoint) {
                row.notes.add(
                        "its observations have other points, and keep them, as the file does not tell which were corrected; to move them, edit the observations");
            }
            if (!row.notes.isEmpty()) {
                sink.warn(
                        WarningKind.READING,
                        file + ": station " + row.fid + ", "
                                + ValueText.quoted(row.now.getOrDefault(NAME, "MMSI " + row.now.get("sourceID"))) + ": "
                                + String.join("; ", row.notes) + ".");
            }
        }
        if (strays > 0) {
            sink.warn(
                    WarningKind.POSITION,
                    file + ": the stations layer no longer has the station of " + Counts.count(strays, "observation")
                            + ". They were kept; to drop a station, delete its observations.");
        }
    }
}
