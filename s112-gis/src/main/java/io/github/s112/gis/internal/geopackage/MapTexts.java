package io.github.s112.gis.internal.geopackage;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The QGIS expressions for labels and map tips. Every level comes with its time. Only a usable level on chart datum is
 * called "above chart datum".
 */
final class MapTexts {
    static final String NAME = "coalesce(stationName, 'MMSI ' || sourceID || coalesce(' site ' || siteID, ''))";

    /** An observation of the draft profile has no name. */
    private static final String DRAFT_NAME = "'MMSI ' || sourceID";

    /** True while the temporal controller shows a frame. */
    static final String IN_FRAME = "@map_start_time IS NOT NULL";

    private static final String FLAGGED = "waterLevelQuality IN ('suspect', 'bad')";
    private static final String REPORTED_ONLY = "waterLevelIncTide IS NULL AND reportedWaterLevel IS NOT NULL";
    private static final String DAY_AND_TIME =
            "'day ' || UTCDay || ' ' || lpad(UTCHour, 2, '0') || ':' || lpad(UTCMinute, 2, '0')";

    private static final String STATION_LEVEL = "CASE WHEN latestLevel IS NOT NULL THEN " + onChartDatum("latestLevel")
            + " WHEN latestReportedLevel IS NOT NULL THEN " + offChartDatum("latestReportedLevel") + " END";

    private static final String STATION_TIME = "coalesce("
            + dateAndTime("coalesce(latestLevelTime, latestReportedLevelTime)") + ", latestDayAndTime) || ' UTC'";

    /** The time keeps a user from mistaking the latest level for the current one. */
    static final String STATION_LABEL = label("latestReportedLevel IS NOT NULL", STATION_LEVEL, STATION_TIME);

    static final String STATION_TIP = tip(
            NAME,
            "'MMSI ' || sourceID",
            "coalesce(if(latestLevel IS NULL, 'Latest reported level: ', 'Latest level: ') || " + STATION_LEVEL
                    + ", 'No usable level')",
            "latestReportedLevelKind",
            STATION_TIME,
            "if(flaggedLevels > 0, 'Suspect and bad levels, which are left out: ' || flaggedLevels, NULL)");

    /** A flagged level has no number in a label, because a reader could use the number and miss the flag. */
    static final String OBSERVATION_LABEL = label(
            REPORTED_ONLY,
            "CASE WHEN " + FLAGGED + " THEN waterLevelQuality || ' level, do not use' ELSE " + level(true) + " END",
            time(true) + " || ' UTC'");

    /** Brown is the colour of levels that are not on chart datum, and red is that of flagged levels. */
    static final String OBSERVATION_LABEL_COLOUR = "CASE WHEN " + FLAGGED + " THEN '" + LayerStyles.RED
            + "' WHEN " + REPORTED_ONLY + " THEN '" + LayerStyles.BROWN
            + "' END";

    static final String STATION_LABEL_COLOUR =
            "CASE WHEN latestReportedLevel IS NOT NULL THEN '" + LayerStyles.BROWN + "' END";

    private MapTexts() {}

    static String observationTip(boolean extended) {
        if (!extended) {
            return tip(DRAFT_NAME, level(false), time(false) + " || ' UTC'");
        }
        return tip(
                NAME,
                "CASE WHEN " + FLAGGED + " THEN 'Do not use. This level is ' || waterLevelQuality || coalesce(': ' || "
                        + metres("coalesce(waterLevelIncTide, reportedWaterLevel)") + ", '') ELSE " + level(true)
                        + " END",
                "if(" + REPORTED_ONLY + ","
                        + " concat(reportedWaterLevelType || ', ', 'datum: ', coalesce(verticalDatum, 'unknown'),"
                        + " ', ' || dataDescription), NULL)",
                time(true) + " || ' UTC'",
                "'Operator: ' || correctionReason");
    }

    /** Returns the text that stands for an observation in a list. */
    static String observationName(boolean extended) {
        return time(extended) + " || coalesce('  ' || " + metres("waterLevelIncTide") + ", '')"
                + (extended
                        ? " || if(" + FLAGGED + ", ' ' || waterLevelQuality, '')"
                                + " || coalesce(' (' || correctionReason || ')', '')"
                        : "");
    }

    /**
     * Returns an expression that is true for one observation of each gauge in a frame: the last one that has a level.
     * If none has a level, it is true for the last of all. A frame of an hour often holds ten observations of a gauge,
     * and ten labels at one point could not be read.
     *
     * <p>The query is built as text and run by {@code eval}. The query then holds only constants, so QGIS can use the
     * file's index, and runs the query once for each gauge. Only numbers and times go into that text.
     */
    static String isLastInFrame(List<StationRows.Row> stations) {
        String inFrame = "'station_fid IN (' || " + stationsOfGauge(stations)
                + " || ') AND observationTime >= ' || " + literal("@map_start_time")
                + " || ' AND observationTime < ' || " + literal("@map_end_time");
        return "eval('array_last(aggregate(@layer, ''array_agg'', fid, ' || " + inFrame
                + " || ', order_by:=concat(if(coalesce(waterLevelIncTide, reportedWaterLevel) IS NULL, 0, 1),"
                + " format_date(observationTime, ''yyyyMMddHHmm''), if(" + FLAGGED.replace("'", "''")
                + ", 1, 0))))') = fid";
    }

    /** Returns an expression for the fids of all the stations that are the same gauge as an observation's station. */
    private static String stationsOfGauge(List<StationRows.Row> stations) {
        String pairs = stations.stream()
                .collect(Collectors.groupingBy(
                        row -> row.sameGaugeAs().orElse(row.fid()),
                        TreeMap::new,
                        Collectors.mapping(row -> Integer.toString(row.fid()), Collectors.toList())))
                .values()
                .stream()
                .filter(fids -> fids.size() > 1)
                .flatMap(fids -> fids.stream().map(fid -> "'" + fid + "', '" + String.join(",", fids) + "'"))
                .collect(Collectors.joining(", "));
        return pairs.isEmpty()
                ? "station_fid"
                : "coalesce(map_get(map(" + pairs + "), to_string(station_fid)), station_fid)";
    }

    /** Returns an expression for a time in quotes, in the form that a GeoPackage stores. */
    private static String literal(String time) {
        return "'''' || replace(format_date(" + time + ", 'yyyy-MM-dd HH:mm:ss.zzz'), ' ', 'T') || 'Z'''";
    }

    private static String level(boolean extended) {
        return "coalesce(" + onChartDatum("waterLevelIncTide") + ", "
                + (extended ? offChartDatum("reportedWaterLevel") + ", " : "") + "'no level')";
    }

    private static String time(boolean extended) {
        return extended ? "coalesce(" + dateAndTime("observationTime") + ", " + DAY_AND_TIME + ")" : DAY_AND_TIME;
    }

    private static String onChartDatum(String level) {
        return metres(level) + " || ' above chart datum'";
    }

    private static String offChartDatum(String level) {
        return metres(level) + " || ', not on chart datum'";
    }

    private static String metres(String level) {
        return "format_number(" + level + ", 2) || ' m'";
    }

    private static String dateAndTime(String time) {
        return "format_date(" + time + ", 'yyyy-MM-dd HH:mm')";
    }

    /**
     * Joins the parts of a label, and leaves out those that are NULL. Where {@code isReported} is true, the label has
     * two lines and not three, so that a chain of gauges along a river still fits on the map.
     */
    private static String label(String isReported, String level, String time) {
        String levelLine = "'\\n' || " + level;
        return "CASE WHEN " + isReported + " THEN concat(" + NAME + ", ', ' || " + time + ", " + levelLine
                + ") ELSE concat(" + NAME + ", " + levelLine + ", '\\n' || " + time + ") END";
    }

    /** Returns the HTML of a map tip. A line whose value is NULL is left out. */
    private static String tip(String heading, String... lines) {
        StringBuilder html = new StringBuilder("<b>[% " + escaped(heading) + " %]</b>");
        for (String line : lines) {
            html.append("[% coalesce('<br>' || ").append(escaped(line)).append(", '') %]");
        }
        return html.toString();
    }

    /** Keeps a name such as "&lt;b&gt;" from being read as HTML. */
    private static String escaped(String text) {
        return "replace(replace(replace(" + text + ", '&', '&amp;'), '<', '&lt;'), '>', '&gt;')";
    }
}
