package io.github.s112.gis.internal.geopackage;

import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The styles with which QGIS opens the two layers. Other programs ignore the table that holds the styles. */
final class LayerStyles {
    private static final String TABLE = """
            CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
              f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN,
              description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME);
            INSERT INTO gpkg_contents (table_name, data_type, identifier, last_change, srs_id)
              SELECT 'layer_styles', 'attributes', 'layer_styles', max(last_change), 0 FROM gpkg_contents;
            """;

    private static final String BLUE = "11,95,165,255";
    private static final String PALE_ORANGE = "247,199,126,255";
    private static final String BROWN = "154,74,0,255";
    private static final String RED = "193,18,31,255";
    private static final String PURPLE = "91,63,160,255";
    private static final String WHITE = "255,255,255,255";
    private static final String GREY = "77,96,114,255";
    private static final String CLEAR = "0,0,0,0";

    private static final String NAME = "coalesce(stationName, 'MMSI ' || sourceID || coalesce(' site ' || siteID, ''))";

    /**
     * A station's label, with its latest level and the time of that level. Without the time, a user could mistake the
     * level for the current one, or for the level at the time that an animation shows.
     */
    private static final String LABEL = NAME
            + " || CASE WHEN latestLevel IS NOT NULL THEN '\\n' || format_number(latestLevel, 2) || ' m above chart datum'"
            + " || coalesce('\\n' || format_date(latestLevelTime, 'yyyy-MM-dd HH:mm') || ' UTC', '')"
            + " WHEN levelsNotOnChartDatum > 0 THEN '\\nnot on chart datum' ELSE '' END";

    private LayerStyles() {}

    /** Writes both styles. {@code filled} holds the attributes that have a value in at least one observation. */
    static void write(Database db, String fileStem, Profile profile, Set<Attribute> filled) throws SQLException {
        db.script(TABLE);
        add(db, GeoPackageSchema.OBSERVATIONS, observations(fileStem, profile, filled));
        add(
                db,
                GeoPackageSchema.STATIONS,
                stations(db, profile == Profile.EXTENDED && filled.contains(Attribute.OBSERVATION_TIME)));
    }

    private static void add(Database db, String layer, String style) throws SQLException {
        db.run(
                "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, useAsDefault) VALUES ('', '', ?, 'geom', ?, ?, 1)",
                layer,
                layer,
                style);
    }

    private static String observations(String fileStem, Profile profile, Set<Attribute> filled) {
        boolean extended = profile == Profile.EXTENDED;
        String flagged = "waterLevelQuality IN ('suspect', 'bad')";
        String sound = extended ? " AND NOT coalesce(" + flagged + ", false)" : "";
        List<Qml.Symbol> symbols = new ArrayList<>();
        symbols.add(new Qml.Symbol(
                "waterLevelIncTide IS NULL" + (extended ? " AND reportedWaterLevel IS NULL" : ""),
                "No level",
                "circle",
                WHITE,
                GREY,
                1.8));
        if (extended) {
            symbols.add(new Qml.Symbol(
                    "waterLevelIncTide IS NULL AND reportedWaterLevel IS NOT NULL" + sound,
                    "Level not on chart datum",
                    "diamond",
                    PALE_ORANGE,
                    BROWN,
                    2.6));
        }
        symbols.add(new Qml.Symbol(
                "waterLevelIncTide IS NOT NULL" + sound, "Level above chart datum", "circle", BLUE, BLUE, 2));
        if (extended) {
            symbols.add(new Qml.Symbol(
                    "correctionReason IS NOT NULL",
                    "Corrected or withheld by the operator",
                    "square",
                    CLEAR,
                    PURPLE,
                    3.6));
            symbols.add(new Qml.Symbol(flagged, "Suspect or bad level", "cross2", RED, RED, 2.6));
        }
        List<Qml.Field> fields = new ArrayList<>(List.of(new Qml.Field("fid", "Row", List.of(), false, false)));
        for (Attribute attribute : profile.attributes()) {
            // A position is corrected by moving the point.
            fields.add(new Qml.Field(
                    attribute.code(),
                    GeoPackageSchema.title(attribute),
                    GeoPackageSchema.choices(attribute),
                    !filled.contains(attribute),
                    attribute != Attribute.LATITUDE && attribute != Attribute.LONGITUDE));
        }
        fields.add(new Qml.Field("station_fid", "Station", List.of(), false, false));
        Qml style = new Qml(false)
                .symbols(symbols)
                .fields(fields)
                .joinedToStations(fileStem)
                .named("coalesce(" + (extended ? "format_date(observationTime, 'yyyy-MM-dd HH:mm'), " : "")
                        + "'day ' || UTCDay || ' ' || lpad(UTCHour, 2, '0') || ':' || lpad(UTCMinute, 2, '0')) || coalesce('  ' || format_number(waterLevelIncTide, 2) || ' m', '')"
                        + (extended
                                ? " || if(" + flagged
                                        + ", ' ' || waterLevelQuality, '') || coalesce(' (' || correctionReason || ')', '')"
                                : ""));
        return (extended && filled.contains(Attribute.OBSERVATION_TIME) ? style.time("observationTime", null) : style)
                .finish();
    }

    private static String stations(Database db, boolean dated) throws SQLException {
        List<Qml.Field> fields = new ArrayList<>(List.of(new Qml.Field("fid", "Row", List.of(), false, false)));
        for (GeoPackageSchema.StationColumn column : GeoPackageSchema.STATION_COLUMNS) {
            boolean isName = column.name().equals("stationName");
            fields.add(new Qml.Field(
                    column.name(),
                    column.title(),
                    List.of(),
                    !isName && !db.hasRow("SELECT 1 FROM stations WHERE " + column.name() + " NOT NULL"),
                    isName));
        }
        fields.add(new Qml.Field(GeoPackageSchema.AS_WRITTEN, "As written", List.of(), true, false));
        Qml style = new Qml(true)
                .symbols(List.of(
                        new Qml.Symbol(
                                "latestLevel IS NULL AND levelsNotOnChartDatum = 0",
                                "No usable level",
                                "circle",
                                WHITE,
                                GREY,
                                3),
                        new Qml.Symbol(
                                "latestLevel IS NULL AND levelsNotOnChartDatum > 0",
                                "Levels not on chart datum",
                                "diamond",
                                PALE_ORANGE,
                                BROWN,
                                4.2),
                        new Qml.Symbol(
                                "latestLevel IS NOT NULL", "Levels above chart datum", "circle", BLUE, WHITE, 3.8),
                        new Qml.Symbol("flaggedLevels > 0", "Has suspect or bad levels", "circle", CLEAR, RED, 5.6)))
                .labels(LABEL)
                .fields(fields)
                .named(NAME);
        return (dated ? style.time("firstTime", "lastTime") : style).finish();
    }
}
