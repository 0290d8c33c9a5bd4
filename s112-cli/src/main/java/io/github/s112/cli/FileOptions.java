package io.github.s112.cli;

import io.github.s112.convert.InputFormat;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What files, and gauge tables above all, do not say about themselves. */
final class FileOptions {
    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description =
                    "The inputs' format, if their content does not show it: nmea, gml, xml, json, geojson, csv or gpkg.")
    @Nullable
    InputFormat format;

    @Option(names = "--source-id", paramLabel = "MMSI", description = "Tables: the MMSI to publish the station under.")
    @Nullable
    String sourceId;

    @Option(
            names = "--position",
            paramLabel = "LAT,LON",
            description = "Tables: the gauge's position; with --crs, northing,easting.")
    @Nullable
    String position;

    @Option(
            names = "--datum",
            paramLabel = "DATUM",
            description = "Tables: what the levels are measured from; CD is chart datum.")
    @Nullable
    VerticalDatum datum;

    @Option(names = "--unit", paramLabel = "m|cm|mm|ft", description = "Tables: the unit of the levels.")
    TableOptions.@Nullable LevelUnit unit;

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            description = "Tables: the zone of the times, such as UTC, +01:00 or Europe/Paris.")
    @Nullable
    ZoneId timezone;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "Tables: the order of day, month and year.")
    TableOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--missing",
            paramLabel = "MARKER",
            description = "Tables: a value that stands for a missing level. May be repeated.")
    List<String> missing = new ArrayList<>();

    @Option(names = "--crs", paramLabel = "EPSG:CODE", description = "Tables: the reference system of the positions.")
    @Nullable
    String crs;

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description =
                    "Tables: the heading of the column with the time, date, level, prediction, latitude, longitude, station, mmsi, or any attribute. May be repeated.")
    Map<String, String> columns = new LinkedHashMap<>();

    Settings addTo(Settings settings) throws S112Exception {
        settings.inputFormat = format == null ? null : format.format;
        Subcommand.checked(
                "--source-id",
                () -> settings.table = sourceId == null ? settings.table : settings.table.withSourceId(sourceId));
        Subcommand.checked("--position", () -> {
            if (position != null) {
                List<BigDecimal> place =
                        OptionTypes.numbers(position, 2, "latitude,longitude, such as 50.8025,-1.1113");
                settings.table = settings.table.withPosition(place.get(0), place.get(1));
            }
        });
        TableOptions table = settings.table;
        table = datum == null ? table : table.withDatum(datum);
        table = unit == null ? table : table.withUnit(unit);
        table = timezone == null ? table : table.withTimezone(timezone);
        table = dateOrder == null ? table : table.withDateOrder(dateOrder);
        table = crs == null ? table : table.withCrs(crs);
        for (String marker : missing) {
            table = table.withMissing(marker);
        }
        for (Map.Entry<String, String> column : columns.entrySet()) {
            table = table.withColumn(column.getKey(), column.getValue());
        }
        settings.table = table;
        return settings;
    }
}
