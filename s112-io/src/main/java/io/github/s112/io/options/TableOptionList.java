package io.github.s112.io.options;

import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options for reading tables. Each one also says how it is found and set in the public {@link TableOptions}. */
public final class TableOptionList {
    private static final List<Entry<?>> ENTRIES = new ArrayList<>();
    private static final Message NO_TABLE = Message.of(
                    "no input is a table. For the stations of a log or a dataset, give ")
            .then(OptionName.STATIONS)
            .then(".");

    public static final Option<Charset> ENCODING = add(
            Option.of(
                    "--encoding",
                    "TableOptions.withEncoding",
                    ValueForm.expecting("NAME", "an encoding such as windows-1251 or Shift_JIS", Charset::forName),
                    "The code page of tables and station lists that are not Unicode."),
            TableOptions::encoding,
            TableOptions::withEncoding);

    public static final Option<String> SOURCE_ID = add(
            Option.of(
                            "--source-id",
                            "TableOptions.withSourceId",
                            ValueForm.of(
                                    "MMSI",
                                    text -> TableOptions.NONE
                                            .withSourceId(text)
                                            .sourceId()
                                            .orElseThrow()),
                            "Tables: the MMSI to publish the station under.")
                    .unusedWhen(NO_TABLE),
            TableOptions::sourceId,
            TableOptions::withSourceId);

    public static final Option<List<BigDecimal>> POSITION = add(
            Option.of(
                            "--position",
                            "TableOptions.withPosition",
                            ValueForm.of(
                                    "LAT,LON",
                                    text -> ValueForm.numbers(text, 2, "latitude,longitude, such as 50.8025,-1.1113")),
                            "Tables: the gauge's position; with --crs, northing,easting.")
                    .unusedWhen(NO_TABLE),
            table -> table.latitude()
                    .map(latitude -> List.of(latitude, table.longitude().orElseThrow())),
            (table, place) -> table.withPosition(place.get(0), place.get(1)));

    public static final Option<VerticalDatum> DATUM = add(
            Option.of(
                            "--datum",
                            "TableOptions.withDatum",
                            ValueForm.datum(),
                            "Tables: what the levels are measured from; CD is chart datum.")
                    .unusedWhen(NO_TABLE),
            TableOptions::datum,
            TableOptions::withDatum);

    public static final Option<TableOptions.LevelUnit> UNIT = add(
            Option.of(
                            "--unit",
                            "TableOptions.withUnit",
                            ValueForm.choice(TableOptions.LevelUnit.values()),
                            "Tables: the unit of the levels.")
                    .unusedWhen(NO_TABLE),
            TableOptions::unit,
            TableOptions::withUnit);

    public static final Option<Boolean> DOWNWARD = add(
            Option.of(
                            "--downward",
                            "TableOptions.withDownward",
                            ValueForm.SWITCH,
                            "Tables: the column is a distance down from a sensor. The level is its negative, on the datum gauge.")
                    .unusedWhen(NO_TABLE),
            table -> table.isDownward() ? Optional.of(true) : Optional.empty(),
            (table, given) -> table.withDownward());

    public static final Option<Boolean> OVERRULE = add(
            Option.of(
                            "--overrule",
                            "TableOptions.withOverrule",
                            ValueForm.SWITCH,
                            "Tables: --unit, --datum, --timezone and --position win over what a heading or the lines above the header say.")
                    .unusedWhen(NO_TABLE),
            table -> table.overrules() ? Optional.of(true) : Optional.empty(),
            (table, given) -> table.withOverrule());

    public static final Option<ZoneId> TIMEZONE = add(
            Option.of(
                            "--timezone",
                            "TableOptions.withTimezone",
                            ValueForm.expecting(
                                    "ZONE",
                                    "a zone such as UTC, +01:00 or Europe/Paris",
                                    text -> ZoneId.of(text.contains("/") ? text : text.toUpperCase(Locale.ROOT))),
                            "Tables: the zone of the times, such as UTC, +01:00 or Europe/Paris.")
                    .unusedWhen(NO_TABLE),
            TableOptions::timezone,
            TableOptions::withTimezone);

    public static final Option<TableOptions.DateOrder> DATE_ORDER = add(
            Option.of(
                            "--date-order",
                            "TableOptions.withDateOrder",
                            ValueForm.choice(TableOptions.DateOrder.values()),
                            "Tables and logs: the order of day, month and year.")
                    .unusedWhen(NO_TABLE),
            TableOptions::dateOrder,
            TableOptions::withDateOrder);

    public static final Option<List<String>> MISSING = add(
            Option.of(
                            "--missing",
                            "TableOptions.withMissing",
                            ValueForm.list("MARKER", Stream::of),
                            "Tables: a value that stands for a missing level. May be repeated.")
                    .unusedWhen(NO_TABLE),
            table -> Optional.of(table.missing()).filter(markers -> !markers.isEmpty()),
            (table, markers) -> addEach(table, markers, TableOptions::withMissing));

    public static final Option<String> CRS = add(
            Option.of(
                            "--crs",
                            "TableOptions.withCrs",
                            ValueForm.text("EPSG:CODE"),
                            "Tables: the reference system of the positions.")
                    .unusedWhen(NO_TABLE),
            TableOptions::crs,
            TableOptions::withCrs);

    public static final Option<Map<String, String>> COLUMN = add(
            Option.of(
                            "--column",
                            "TableOptions.withColumn",
                            pairs("ROLE=HEADER", true),
                            "Tables: the heading of the column with the time, date, level, prediction, latitude, longitude, station, mmsi, or any attribute; #3 is the third column. May be repeated.")
                    .unusedWhen(NO_TABLE),
            table -> Optional.of(table.columns()).filter(columns -> !columns.isEmpty()),
            (table, columns) ->
                    addEach(table, columns.entrySet(), (to, pair) -> to.withColumn(pair.getKey(), pair.getValue())));

    public static final Option<Map<String, String>> WHERE = add(
            Option.of(
                            "--where",
                            "TableOptions.withWhere",
                            pairs("HEADING=VALUE", false),
                            "Tables: read only the rows with this value, such as one sensor's. May be repeated for other headings.")
                    .unusedWhen(NO_TABLE),
            table -> Optional.of(table.where()).filter(conditions -> !conditions.isEmpty()),
            (table, conditions) ->
                    addEach(table, conditions.entrySet(), (to, pair) -> to.withWhere(pair.getKey(), pair.getValue())));

    public static final Option<List<String>> GOOD_FLAGS = add(
            Option.of(
                            "--good-flags",
                            "TableOptions.withGoodFlags",
                            ValueForm.list("FLAG[,FLAG...]", TableOptionList::flags),
                            "Tables: the flags that mean a sound measurement. Levels with other flags stay off chart datum. Put a flag that has a comma in double quotation marks.")
                    .unusedWhen(NO_TABLE),
            table -> Optional.of(table.goodFlags()).filter(flags -> !flags.isEmpty()),
            (table, flags) -> table.withGoodFlags(flags.toArray(String[]::new)));

    public static final Option<String> SHEET = add(
            Option.of(
                            "--sheet",
                            "TableOptions.withSheet",
                            ValueForm.text("NAME"),
                            "Workbooks: the sheet to read, if several hold a table.")
                    .unusedWhen(Message.of("no input is a workbook.")),
            TableOptions::sheet,
            TableOptions::withSheet);

    public static final Option<String> LAYER = add(
            Option.of(
                            "--layer",
                            "TableOptions.withLayer",
                            ValueForm.text("NAME"),
                            "GeoPackages: the layer to read, if several hold observations or points.")
                    .unusedWhen(Message.of("no input is a GeoPackage.")),
            TableOptions::layer,
            TableOptions::withLayer);

    private record Entry<T>(
            Option<T> option,
            Function<TableOptions, Optional<T>> getter,
            BiFunction<TableOptions, T, TableOptions> setter) {
        Options copy(TableOptions from, Options to) {
            return getter.apply(from).map(value -> to.with(option, value)).orElse(to);
        }

        TableOptions copy(Options from, TableOptions to) {
            return from.get(option).map(value -> setter.apply(to, value)).orElse(to);
        }
    }

    private TableOptionList() {}

    private static <T> Option<T> add(
            Option<T> option,
            Function<TableOptions, Optional<T>> getter,
            BiFunction<TableOptions, T, TableOptions> setter) {
        ENTRIES.add(new Entry<>(option, getter, setter));
        return option;
    }

    /** Cuts a list of flags at each comma that is not between quotation marks. */
    private static Stream<String> flags(String text) {
        return Pattern.compile("\"([^\"]*)\"|[^,]+")
                .matcher(text)
                .results()
                .map(flag -> flag.group(1) != null ? flag.group(1) : flag.group());
    }

    private static <T> TableOptions addEach(
            TableOptions table, Collection<T> items, BiFunction<TableOptions, T, TableOptions> adding) {
        TableOptions more = table;
        for (T item : items) {
            more = adding.apply(more, item);
        }
        return more;
    }

    /** Returns the form of pairs such as level=Stage. If a key may come again, its last value counts. */
    private static ValueForm<Map<String, String>> pairs(String label, boolean keyMayComeAgain) {
        return ValueForm.repeated(label, Map.of(), (earlier, text) -> {
            String[] parts = text.split("=", 2);
            if (parts.length < 2) {
                throw new BadValue(ValueText.quoted(text) + " is not " + label);
            }
            if (!keyMayComeAgain && earlier.containsKey(parts[0])) {
                throw new BadValue("it takes " + label + " once for each heading, and " + ValueText.quoted(parts[0])
                        + " has a value already");
            }
            Map<String, String> more = new LinkedHashMap<>(earlier);
            more.put(parts[0], parts[1]);
            return Collections.unmodifiableMap(more);
        });
    }

    public static List<Option<?>> all() {
        return ENTRIES.stream().<Option<?>>map(Entry::option).toList();
    }

    /** Returns the options that apply to every table, and so not those for workbooks or GeoPackages alone. */
    public static List<Option<?>> ofEveryTable() {
        return all().stream()
                .filter(option -> option.whyUnused().equals(Optional.of(NO_TABLE)))
                .toList();
    }

    /** Returns a copy of {@code options} in which the options for tables are those of {@code table}. */
    public static Options replace(Options options, TableOptions table) {
        Options result = options.without(all());
        for (Entry<?> entry : ENTRIES) {
            result = entry.copy(table, result);
        }
        return result;
    }

    public static TableOptions in(Options options) {
        TableOptions table = TableOptions.NONE;
        for (Entry<?> entry : ENTRIES) {
            table = entry.copy(options, table);
        }
        return table;
    }
}
