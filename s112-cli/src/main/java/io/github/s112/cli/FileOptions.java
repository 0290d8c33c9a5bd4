package io.github.s112.cli;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.InputFormat;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that supply facts which are missing from the input files, mainly from gauge tables. */
final class FileOptions {
    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "The inputs' format, if their content does not show it: ${bundle:inputs}.")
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
            description = "Tables and logs: the order of day, month and year.")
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
                    "Tables: the heading of the column with the time, date, level, prediction, latitude, longitude, station, mmsi, or any attribute; #3 is the third column. May be repeated.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--where",
            paramLabel = "HEADING=VALUE",
            description =
                    "Tables: read only the rows with this value, such as one sensor's. May be repeated for other headings.")
    List<String> where = new ArrayList<>();

    @Option(
            names = "--good-flags",
            paramLabel = "FLAG",
            split = ",",
            description =
                    "Tables: the flags that mean a sound measurement. Levels with other flags stay off chart datum.")
    List<String> goodFlags = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "Workbooks: the sheet to read, if several hold a table.")
    @Nullable
    String sheet;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "GeoPackages: the layer to read, if several hold observations or points.")
    @Nullable
    String layer;

    /** Adds these options to a conversion. The table options are added to those in {@code known}. */
    Conversion addTo(Conversion conversion, TableOptions known) throws S112Exception {
        Optional.ofNullable(format).ifPresent(conversion::inputFormat);
        TableOptions named =
                Subcommand.checkedValue("--source-id", () -> sourceId == null ? known : known.withSourceId(sourceId));
        TableOptions table = Subcommand.checkedValue("--position", () -> {
            if (position == null) {
                return named;
            }
            List<BigDecimal> place = OptionTypes.numbers(position, 2, "latitude,longitude, such as 50.8025,-1.1113");
            return named.withPosition(place.get(0), place.get(1));
        });
        table = datum == null ? table : table.withDatum(datum);
        table = unit == null ? table : table.withUnit(unit);
        table = timezone == null ? table : table.withTimezone(timezone);
        table = dateOrder == null ? table : table.withDateOrder(dateOrder);
        table = crs == null ? table : table.withCrs(crs);
        table = sheet == null ? table : table.withSheet(sheet);
        table = layer == null ? table : table.withLayer(layer);
        for (String marker : missing) {
            table = table.withMissing(marker);
        }
        for (Map.Entry<String, String> column : columns.entrySet()) {
            table = table.withColumn(column.getKey(), column.getValue());
        }
        for (String condition : where) {
            String[] parts = condition.split("=", 2);
            if (parts.length < 2 || table.where().containsKey(parts[0])) {
                throw new S112Exception(
                        S112Exception.Kind.OPTIONS,
                        "--where takes HEADING=VALUE, once for each heading, and not \"" + condition + "\".");
            }
            table = table.withWhere(parts[0], parts[1]);
        }
        return conversion.table(goodFlags.isEmpty() ? table : table.withGoodFlags(goodFlags.toArray(String[]::new)));
    }
}
