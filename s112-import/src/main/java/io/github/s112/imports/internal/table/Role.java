package io.github.s112.imports.internal.table;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a column of a table holds. Each role lists its headings, in lower case and with only letters and digits. */
public enum Role {
    TIME(
            "time",
            "datetime",
            "dateandtime",
            "timestamp",
            "obstime",
            "timeofday",
            "unixtime",
            "epoch",
            "eventdate",
            "dateutctime"),
    DATE("date", "obsdate", "observationdate"),
    YEAR("year", "yyyy"),
    MONTH("month"),
    DAY("day"),
    HOUR("hour"),
    MINUTE("minute"),
    LEVEL(
            "level",
            "waterlevel",
            "sealevel",
            "slev",
            "wl",
            "observed",
            "observedlevel",
            "observedwaterlevel",
            "verified",
            "waterheight",
            "seasurfaceheight"),
    PREDICTION(
            "prediction",
            "pred",
            "predictions",
            "predicted",
            "predictedlevel",
            "predictedwaterlevel",
            "predictedsealevel",
            "waterlevelprediction",
            "waterlevelpredicted",
            "sealevelpredicted",
            "predictedtide",
            "tideprediction"),
    LATITUDE("lat", "latitude"),
    LONGITUDE("lon", "long", "lng", "longitude"),
    NORTHING("northing", "y"),
    EASTING("easting", "x"),
    WKT("wkt"),
    MMSI("mmsi", "sourceid"),
    STATION("station", "stationname", "name", "sitename", "gauge"),
    SITE("site", "siteid"),
    STATION_ID("stationid", "stationnumber", "monitoringlocationid"),
    DATUM("datum"),
    UNIT("unit", "units", "unitofmeasure", "unitcode"),
    TIMEZONE("timezone", "zone", "tz"),
    QUALITY("quality"),
    CHART_DATUM_HEIGHT("chartdatumheight");

    private final String headings;

    Role(String... headings) {
        this.headings = " " + String.join(" ", headings) + " ";
    }

    static @Nullable Role of(String key) {
        return Arrays.stream(values())
                .filter(role -> role.headings.contains(" " + key + " "))
                .findFirst()
                .orElse(null);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
