package io.github.s112.gis.internal.geopackage;

import io.github.s112.gis.internal.csv.CsvTableWriter;
import io.github.s112.io.text.ColumnType;
import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.Profile;
import io.github.s112.model.ValueDomain;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Creates the tables of the GeoPackage, and the descriptions of its layers and columns. */
final class GeoPackageSchema {
    static final String OBSERVATIONS = "observations";
    static final String STATIONS = "stations";

    /** The column that keeps a JSON copy of the values written for each station. The reader uses it to find edits. */
    static final String AS_WRITTEN = "asWritten";

    private static final String STANDARD = "http://www.geopackage.org/spec130/";
    private static final String TABLES = """
        PRAGMA application_id = 1196444487;
        PRAGMA user_version = 10300;
        CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
          organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
          description TEXT);
        CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
          identifier TEXT UNIQUE, description TEXT DEFAULT '',
          last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
          srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
        CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
          column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
          srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
          PRIMARY KEY (table_name, column_name));
        CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
          definition TEXT NOT NULL, scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
        CREATE TABLE gpkg_data_columns (table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT,
          description TEXT, mime_type TEXT, constraint_name TEXT,
          PRIMARY KEY (table_name, column_name), UNIQUE (table_name, name));
        CREATE TABLE gpkg_data_column_constraints (constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL,
          value TEXT, min NUMERIC, min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT,
          UNIQUE (constraint_name, constraint_type, value));
        INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
          ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL);
        """;

    /** A column of the stations layer. */
    record StationColumn(String name, String type, String title, Function<StationRows.Row, Optional<?>> value) {}

    static final List<StationColumn> STATION_COLUMNS = List.of(
            new StationColumn(
                    "stationName",
                    "TEXT",
                    "Station name",
                    each -> Optional.ofNullable(each.summary().station().name())),
            new StationColumn(
                    "sourceID",
                    "TEXT",
                    "Source ID",
                    each -> Optional.of(each.summary().station().sourceId())),
            new StationColumn(
                    "siteID",
                    "MEDIUMINT",
                    "Site ID",
                    each -> each.summary().station().siteId().stream().boxed().findFirst()),
            new StationColumn(
                    "firstTime",
                    "DATETIME",
                    "First observation (UTC)",
                    each -> each.summary().first().map(GeoPackageSchema::dateTime)),
            new StationColumn(
                    "lastTime",
                    "DATETIME",
                    "Last observation (UTC)",
                    each -> each.summary().last().map(GeoPackageSchema::dateTime)),
            new StationColumn(
                    "count",
                    "INTEGER",
                    "Observations",
                    each -> Optional.of(each.summary().count())),
            new StationColumn(
                    "lowestLevel",
                    "REAL",
                    "Lowest level above chart datum (m)",
                    each -> each.summary().lowest().map(BigDecimal::doubleValue)),
            new StationColumn(
                    "highestLevel",
                    "REAL",
                    "Highest level above chart datum (m)",
                    each -> each.summary().highest().map(BigDecimal::doubleValue)),
            new StationColumn(
                    "latestLevel",
                    "REAL",
                    "Latest level above chart datum (m)",
                    each -> each.summary().latest().map(BigDecimal::doubleValue)),
            new StationColumn(
                    "levelsNotOnChartDatum",
                    "INTEGER",
                    "Levels not on chart datum",
                    each -> Optional.of(each.summary().otherLevels())),
            new StationColumn(
                    "stationID",
                    "TEXT",
                    "Station ID",
                    each -> Optional.ofNullable(
                            each.summary().station().identity().id())),
            new StationColumn(
                    "latestLevelTime",
                    "DATETIME",
                    "Time of the latest level (UTC)",
                    each -> each.summary().latestTime().map(GeoPackageSchema::dateTime)),
            new StationColumn(
                    "flaggedLevels",
                    "INTEGER",
                    "Suspect and bad levels",
                    each -> Optional.of(each.summary().flagged())),
            new StationColumn(
                    "latestReportedLevel",
                    "REAL",
                    "Latest reported level, not on chart datum (m)",
                    StationRows.Row::reportedLevel),
            new StationColumn(
                    "latestReportedLevelTime",
                    "DATETIME",
                    "Time of the latest reported level (UTC)",
                    each -> each.reportedTime().map(GeoPackageSchema::dateTime)),
            new StationColumn(
                    "latestReportedLevelKind", "TEXT", "Kind of the reported level", StationRows.Row::reportedKind),
            new StationColumn(
                    "latestDayAndTime", "TEXT", "Day and time of the latest level (UTC)", StationRows.Row::undatedTime),
            new StationColumn("sameGaugeAs", "MEDIUMINT", "Same gauge as station", StationRows.Row::sameGaugeAs));

    private GeoPackageSchema() {}

    static String dateTime(Instant time) {
        return time.toString().replace("Z", ".000Z");
    }

    static void create(Database db, Profile profile) throws SQLException {
        db.script(TABLES);
        db.run(
                "INSERT INTO gpkg_spatial_ref_sys VALUES ('WGS 84', 4326, 'EPSG', 4326, ?, NULL)",
                CsvTableWriter.WGS_84);
        for (String table : List.of("gpkg_data_columns", "gpkg_data_column_constraints")) {
            db.run(
                    "INSERT INTO gpkg_extensions VALUES (?, NULL, 'gpkg_schema', ?, 'read-write')",
                    table,
                    STANDARD + "#extension_schema");
        }
        StringBuilder columns = new StringBuilder();
        for (Attribute attribute : profile.attributes()) {
            ColumnType type = ColumnType.of(attribute);
            columns.append(", ")
                    .append(attribute.code())
                    .append(' ')
                    .append(type == ColumnType.INTEGER ? "MEDIUMINT" : type.name());
            describe(
                    db,
                    OBSERVATIONS,
                    attribute.code(),
                    title(attribute),
                    attribute.definition() + range(attribute.domain()),
                    constraint(db, attribute));
        }
        describe(db, OBSERVATIONS, "station_fid", "Station", "The fid of the station in the stations layer.", null);
        layer(db, OBSERVATIONS, columns + ", station_fid MEDIUMINT");
        layer(
                db,
                STATIONS,
                STATION_COLUMNS.stream()
                                .map(column -> ", " + column.name() + " " + column.type())
                                .collect(Collectors.joining())
                        + ", " + AS_WRITTEN + " TEXT");
        describe(
                db,
                STATIONS,
                AS_WRITTEN,
                "As written",
                "What s112 wrote in this row, by which it finds corrections.",
                null);
        for (StationColumn column : STATION_COLUMNS) {
            describe(db, STATIONS, column.name(), column.title(), null, null);
        }
    }

    static String title(Attribute attribute) {
        String title =
                attribute == Attribute.WATER_LEVEL_INC_TIDE ? "Water level above chart datum" : attribute.title();
        return title
                + (ColumnType.of(attribute) == ColumnType.DATETIME
                        ? " (UTC)"
                        : attribute.unit().map(unit -> " (" + unit + ")").orElse(""));
    }

    /** Returns the words that a column may hold, if they come from a list. */
    static List<String> choices(Attribute attribute) {
        return Stream.concat(
                        attribute.domain().choices().stream(),
                        attribute.listedValues().stream().map(Coded::label))
                .toList();
    }

    private static void layer(Database db, String name, String columns) throws SQLException {
        db.run("CREATE TABLE " + name + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom POINT" + columns + ")");
        db.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 'POINT', 4326, 0, 0)", name);
        db.run(
                "INSERT INTO gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index', ?, 'write-only')",
                name,
                STANDARD + "#extension_rtree");
    }

    private static void describe(
            Database db,
            String table,
            String column,
            String title,
            @Nullable String description,
            @Nullable String constraint)
            throws SQLException {
        db.run(
                "INSERT INTO gpkg_data_columns VALUES (?, ?, ?, ?, ?, NULL, ?)",
                table,
                column,
                column,
                title,
                description,
                constraint);
    }

    /**
     * Returns a sentence that gives the range of a number. We do not store the range as a constraint, because QGIS
     * gives such a column an editor without decimals. Saving any field of the form would then round the level to whole
     * metres.
     */
    private static String range(ValueDomain domain) {
        return domain.isNumber()
                ? " From " + domain.format(domain.min()) + " to " + domain.format(domain.max()) + "."
                : "";
    }

    /** Adds a constraint with an attribute's listed values. Returns its name, or null if there are no listed values. */
    private static @Nullable String constraint(Database db, Attribute attribute) throws SQLException {
        String name = attribute.code().toLowerCase(Locale.ROOT);
        for (String label : choices(attribute)) {
            db.run(
                    "INSERT INTO gpkg_data_column_constraints VALUES (?, 'enum', ?, NULL, NULL, NULL, NULL, ?)",
                    name,
                    label,
                    label);
        }
        return choices(attribute).isEmpty() ? null : name;
    }
}
