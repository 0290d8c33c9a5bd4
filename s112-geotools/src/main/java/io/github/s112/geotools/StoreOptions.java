package io.github.s112.geotools;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.InputFormat;
import io.github.s112.convert.Quality;
import io.github.s112.convert.Wording;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.io.File;
import java.math.BigDecimal;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.util.URLs;

/**
 * The parameters of a store. Each but the input and the namespace is named and written like an option of {@code s112
 * convert}.
 */
final class StoreOptions {
    static final Param INPUT = new Param("s112", File.class, "A file or folder that s112 can convert.", true);
    private static final Param NAMESPACE =
            new Param("namespace", URI.class, "The namespace of the feature types.", false);
    private static final Param STATIONS = new Param("stations", File.class, "The station list.", false);
    private static final Param QUALITY = new Param("quality", String.class, "off, flag or withhold.", false, "off");

    private static final List<Option<Conversion>> READING = List.of(
            new Option<>(
                    "date",
                    "When a log with no clock was recorded: 2015-07-20 or 2015-07.",
                    (conversion, text) -> text.matches("\\d{4}-\\d\\d")
                            ? conversion.date(YearMonth.parse(text))
                            : conversion.date(LocalDate.parse(text))),
            new Option<>(
                    "chart-datum",
                    "The datum of your charts.",
                    (conversion, text) -> conversion.chartDatum(datum(text))),
            new Option<>(
                    "from",
                    "The input's format.",
                    (conversion, text) -> conversion.inputFormat(choice(InputFormat.values(), text))));

    private static final List<Option<TableOptions>> TABLES = List.of(
            new Option<>("source-id", "Tables: the MMSI of the station.", TableOptions::withSourceId),
            new Option<>(
                    "position",
                    "Tables: the gauge's latitude,longitude.",
                    inTwo(
                            ",",
                            (table, parts) -> table.withPosition(
                                    new BigDecimal(parts[0].strip()), new BigDecimal(parts[1].strip())))),
            new Option<>(
                    "datum",
                    "Tables: what the levels are measured from.",
                    (table, text) -> table.withDatum(datum(text))),
            new Option<>(
                    "unit",
                    "Tables: m, cm, mm or ft.",
                    (table, text) -> table.withUnit(choice(TableOptions.LevelUnit.values(), text))),
            new Option<>(
                    "timezone", "Tables: the zone of the times.", (table, text) -> table.withTimezone(ZoneId.of(text))),
            new Option<>(
                    "date-order",
                    "dmy, mdy or ymd.",
                    (table, text) -> table.withDateOrder(choice(TableOptions.DateOrder.values(), text))),
            new Option<>("crs", "Tables: the reference system of the positions.", TableOptions::withCrs),
            new Option<>(
                    "encoding",
                    "The code page of tables and station lists.",
                    (table, text) -> table.withEncoding(Charset.forName(text))),
            new Option<>("sheet", "Workbooks: the sheet to read.", TableOptions::withSheet),
            new Option<>("layer", "GeoPackages: the layer to read.", TableOptions::withLayer),
            new Option<>(
                    "good-flags",
                    "Tables: the flags of a sound measurement, parted by commas.",
                    (table, text) -> table.withGoodFlags(text.split(",", -1))),
            new Option<>(
                    "missing",
                    "Tables: markers of a missing level, parted by semicolons.",
                    repeated(TableOptions::withMissing)),
            new Option<>(
                    "column",
                    "Tables: ROLE=HEADING; part several by semicolons.",
                    repeated(inTwo("=", (table, parts) -> table.withColumn(parts[0], parts[1])))),
            new Option<>(
                    "where",
                    "Tables: HEADING=VALUE; part several by semicolons.",
                    repeated(inTwo("=", (table, parts) -> table.withWhere(parts[0], parts[1])))));

    private final Map<String, Object> given = new HashMap<>();

    /** A parameter whose text changes a conversion or its options for tables. */
    private record Option<T>(String key, String description, BiFunction<T, String, T> effect) {}

    /** A form with an empty field gives an empty text, which counts as no parameter. */
    StoreOptions(Map<String, ?> parameters) {
        parameters.forEach((key, value) -> {
            if (value != null && !value.toString().isBlank()) {
                given.put(key, value);
            }
        });
    }

    static List<Param> parameters() {
        return Stream.concat(
                        Stream.of(INPUT, STATIONS, QUALITY, NAMESPACE),
                        Stream.concat(READING.stream(), TABLES.stream())
                                .map(option -> new Param(option.key(), String.class, option.description(), false)))
                .toList();
    }

    /** Returns the keys that we do not know. They may be mistakes, or meant for GeoTools itself. */
    List<String> unknownKeys() {
        return given.keySet().stream()
                .filter(key -> parameters().stream().noneMatch(known -> known.key.equals(key)))
                .sorted()
                .toList();
    }

    String namespace() {
        return given.getOrDefault(NAMESPACE.key, Profile.EXTENDED.namespace()).toString();
    }

    Path input() throws S112Exception {
        return file(INPUT)
                .orElseThrow(() -> new S112Exception(
                        S112Exception.Kind.OPTIONS, "the parameter s112 must name a file or a folder."));
    }

    Optional<Path> stations() {
        return file(STATIONS);
    }

    private Optional<Path> file(Param parameter) {
        return Optional.ofNullable(given.get(parameter.key))
                .map(value -> value instanceof Path path
                        ? path
                        : value.toString().startsWith("file:")
                                ? URLs.urlToFile(url(value)).toPath()
                                : Path.of(value.toString()));
    }

    private static URL url(Object value) {
        try {
            return new URL(value.toString());
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }

    Quality quality() throws S112Exception {
        return apply(
                new Option<Quality>(QUALITY.key, "", (unused, text) -> choice(Quality.values(), text)), Quality.OFF);
    }

    /** Returns a new conversion of the input. Its messages name options as the parameters do. */
    Conversion conversion() throws S112Exception {
        Conversion conversion =
                Conversion.from(input()).wording(Wording.COMMAND_LINE).quality(quality());
        stations().ifPresent(conversion::stations);
        for (Option<Conversion> option : READING) {
            conversion = apply(option, conversion);
        }
        TableOptions table = TableOptions.NONE;
        for (Option<TableOptions> option : TABLES) {
            table = apply(option, table);
        }
        return conversion.table(table);
    }

    private <T> T apply(Option<T> option, T before) throws S112Exception {
        Object value = given.get(option.key());
        if (value == null) {
            return before;
        }
        String text = value instanceof Collection<?> several
                ? several.stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(option.key().equals("good-flags") ? "," : ";"))
                : value.toString().strip();
        try {
            return option.effect().apply(before, text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new S112Exception(
                    S112Exception.Kind.OPTIONS,
                    "the parameter " + option.key() + " cannot be \"" + text + "\": " + e.getMessage() + ".",
                    e);
        }
    }

    private static BiFunction<TableOptions, String, TableOptions> inTwo(
            String separator, BiFunction<TableOptions, String[], TableOptions> effect) {
        return (table, text) -> {
            String[] parts = text.split(separator, 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("it needs two parts, with " + separator + " between them");
            }
            return effect.apply(table, parts);
        };
    }

    private static BiFunction<TableOptions, String, TableOptions> repeated(
            BiFunction<TableOptions, String, TableOptions> effect) {
        return (table, text) -> {
            TableOptions changed = table;
            for (String part : text.split(";", -1)) {
                changed = effect.apply(changed, part.strip());
            }
            return changed;
        };
    }

    private static VerticalDatum datum(String text) {
        return VerticalDatum.named(text)
                .orElseThrow(() -> new IllegalArgumentException("it is no known datum, such as CD, LAT or MLLW"));
    }

    private static <E extends Enum<E>> E choice(E[] choices, String text) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(text)
                        || choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "it must be one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT)));
    }
}
