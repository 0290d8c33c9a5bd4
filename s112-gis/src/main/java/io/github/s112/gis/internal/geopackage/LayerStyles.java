package io.github.s112.gis.internal.geopackage;

import io.github.s112.gis.internal.geopackage.Symbol.Shape;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The styles with which QGIS opens the two layers. Each has an SLD beside it, for other programs. */
final class LayerStyles {
    private static final String TABLE = """
            CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
              f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN,
              description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME);
            INSERT INTO gpkg_contents (table_name, data_type, identifier, last_change, srs_id)
              SELECT 'layer_styles', 'attributes', 'layer_styles', max(last_change), 0 FROM gpkg_contents;
            """;

    static final String BROWN = "#9a4a00";
    static final String RED = "#c1121f";
    private static final String BLUE = "#0b5fa5";
    private static final String PALE_ORANGE = "#f7c77e";
    private static final String PURPLE = "#5b3fa0";
    private static final String WHITE = "#ffffff";
    private static final String GREY = "#4d6072";

    /** In a frame, an observation is drawn this many times as large, so that its colour is easy to see. */
    private static final double FRAME_SCALE = 2.5;

    /** In a frame, a station shrinks to a speck, so that it does not hide the observation's colour. */
    private static final double SPECK_SCALE = 0.3;

    /** The attribute table of the observations starts with these columns: the station, the time and the level. */
    private static final List<String> FIRST_COLUMNS = List.of(
            "stationName",
            "sourceID",
            "observationTime",
            "waterLevelIncTide",
            "waterLevelQuality",
            "reportedWaterLevel",
            "verticalDatum");

    /** Without dates, the time is in three columns. */
    private static final List<String> FIRST_UNDATED_COLUMNS = List.of(
            "stationName",
            "sourceID",
            "UTCDay",
            "UTCHour",
            "UTCMinute",
            "waterLevelIncTide",
            "waterLevelQuality",
            "reportedWaterLevel",
            "verticalDatum");

    private static final List<String> FIRST_STATION_COLUMNS = List.of(
            "stationName",
            "sourceID",
            "latestLevelTime",
            "latestDayAndTime",
            "latestLevel",
            "latestReportedLevelTime",
            "latestReportedLevel",
            "latestReportedLevelKind");

    private final Profile profile;
    private final Set<Attribute> filled;
    private final List<StationRows.Row> stations;
    private final boolean extended;
    private final boolean dated;

    /** Prepares the styles. {@code filled} holds the attributes that have a value in at least one observation. */
    LayerStyles(Profile profile, Set<Attribute> filled, List<StationRows.Row> stations) {
        this.profile = profile;
        this.filled = filled;
        this.stations = stations;
        extended = profile == Profile.EXTENDED;
        dated = extended && filled.contains(Attribute.OBSERVATION_TIME);
    }

    /** Writes the styles of both layers, each as QML and as SLD. */
    void write(Database db, String fileStem) throws SQLException {
        db.script(TABLE);
        List<Symbol> symbols = observationSymbols();
        add(
                db,
                GeoPackageSchema.OBSERVATIONS,
                observationStyle(symbols, fileStem),
                Sld.of(GeoPackageSchema.OBSERVATIONS, symbols, null));
        add(
                db,
                GeoPackageSchema.STATIONS,
                stationStyle(db),
                Sld.of(GeoPackageSchema.STATIONS, stationSymbols(), "stationName"));
    }

    private static void add(Database db, String layer, String qml, String sld) throws SQLException {
        db.run(
                "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName,"
                        + " styleQML, styleSLD, useAsDefault) VALUES ('', '', ?, 'geom', ?, ?, ?, 1)",
                layer,
                layer,
                qml,
                sld);
    }

    private List<Symbol> observationSymbols() {
        Condition onChartDatum = Condition.isFilled("waterLevelIncTide");
        Condition offChartDatum = Condition.isEmpty("waterLevelIncTide");
        String flag = "waterLevelQuality";
        Condition flagged = Condition.is(flag, "suspect").or(Condition.is(flag, "bad"));
        Condition sound =
                Condition.isEmpty(flag).or(Condition.isNot(flag, "suspect").and(Condition.isNot(flag, "bad")));
        List<Symbol> symbols = new ArrayList<>();
        Condition noLevel = extended ? offChartDatum.and(Condition.isEmpty("reportedWaterLevel")) : offChartDatum;
        symbols.add(new Symbol(noLevel, "No level", Shape.CIRCLE, WHITE, GREY, 1.4));
        if (extended) {
            Condition reported =
                    offChartDatum.and(Condition.isFilled("reportedWaterLevel")).and(sound);
            symbols.add(new Symbol(reported, "Level not on chart datum", Shape.DIAMOND, PALE_ORANGE, BROWN, 2.6));
        }
        symbols.addAll(LevelBands.symbols(usableCentimetres(), extended ? onChartDatum.and(sound) : onChartDatum));
        if (extended) {
            symbols.add(new Symbol(
                    Condition.isFilled("correctionReason"),
                    "Corrected or withheld by the operator",
                    Shape.SQUARE,
                    Symbol.HOLLOW,
                    PURPLE,
                    3.6));
            symbols.add(new Symbol(flagged, "Suspect or bad level", Shape.CROSS, RED, RED, 2.6));
        }
        return symbols;
    }

    private IntSummaryStatistics usableCentimetres() {
        return stations.stream()
                .flatMap(row -> Stream.concat(row.summary().lowest().stream(), row.summary().highest().stream()))
                .mapToInt(metres -> metres.movePointRight(2).intValue())
                .summaryStatistics();
    }

    private String observationStyle(List<Symbol> symbols, String fileStem) {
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
        Qml style = new Qml(dated);
        if (dated) {
            String animated = MapTexts.IN_FRAME + " AND observationTime IS NOT NULL";
            String isLast = MapTexts.isLastInFrame(stations);
            style.symbols(symbols, new Qml.InFrame(animated, isLast, FRAME_SCALE))
                    .labels(
                            "CASE WHEN " + animated + " THEN " + isLast + " ELSE false END",
                            MapTexts.OBSERVATION_LABEL,
                            MapTexts.OBSERVATION_LABEL_COLOUR)
                    .time("observationTime", null);
        } else {
            style.symbols(symbols, null);
        }
        return style.fields(fields)
                .table(startingWith(dated ? FIRST_COLUMNS : FIRST_UNDATED_COLUMNS, fields))
                .joinedToStations(fileStem)
                .named(MapTexts.observationName(extended))
                .mapTip(MapTexts.observationTip(extended))
                .finish();
    }

    private static List<Symbol> stationSymbols() {
        Condition noLatest = Condition.isEmpty("latestLevel");
        return List.of(
                new Symbol(
                        noLatest.and(Condition.below("levelsNotOnChartDatum", BigDecimal.ONE)),
                        "No usable level",
                        Shape.CIRCLE,
                        WHITE,
                        GREY,
                        3),
                new Symbol(
                        noLatest.and(Condition.atLeast("levelsNotOnChartDatum", BigDecimal.ONE)),
                        "Levels not on chart datum",
                        Shape.DIAMOND,
                        PALE_ORANGE,
                        BROWN,
                        4.2),
                new Symbol(
                        Condition.isFilled("latestLevel"), "Levels above chart datum", Shape.CIRCLE, BLUE, WHITE, 3.8),
                new Symbol(
                        Condition.atLeast("flaggedLevels", BigDecimal.ONE),
                        "Has suspect or bad levels",
                        Shape.CIRCLE,
                        Symbol.HOLLOW,
                        RED,
                        5.6));
    }

    private String stationStyle(Database db) throws SQLException {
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
        // In a frame, the observations carry the labels. The latest level would be taken for the frame's level.
        String animated = dated ? MapTexts.IN_FRAME + " AND firstTime IS NOT NULL" : "false";
        Qml style = new Qml(true)
                .symbols(stationSymbols(), dated ? new Qml.InFrame(animated, "true", SPECK_SCALE) : null)
                .labels(
                        "sameGaugeAs IS NULL AND NOT (" + animated + ")",
                        MapTexts.STATION_LABEL,
                        MapTexts.STATION_LABEL_COLOUR)
                .fields(fields)
                .table(startingWith(FIRST_STATION_COLUMNS, fields))
                .named(MapTexts.NAME)
                .mapTip(MapTexts.STATION_TIP);
        return (dated ? style.time("firstTime", "lastTime") : style).finish();
    }

    /** Returns the fields with the named ones first. The others keep their order. */
    private static List<Qml.Field> startingWith(List<String> first, List<Qml.Field> fields) {
        return fields.stream()
                .sorted(Comparator.comparingInt(
                        field -> first.contains(field.name()) ? first.indexOf(field.name()) : first.size()))
                .toList();
    }
}
