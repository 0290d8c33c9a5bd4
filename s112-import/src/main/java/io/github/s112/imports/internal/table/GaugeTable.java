package io.github.s112.imports.internal.table;

import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.S112Exception;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TableOptions;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of observations. It goes through the rows twice: first to find what neither the table nor the options
 * settle, so that one message can ask for all of it before anything is converted.
 */
final class GaugeTable {
    private final String file;
    private final TableOptions options;
    private final Columns columns;
    private final TimeColumns times;
    private final StationColumns station;
    private final ReportSink sink;
    private final @Nullable VerticalDatum usualChartDatum;
    /** The gauge's levels, or null in a table of S-112 attributes. */
    private final @Nullable LevelColumn level;

    private final Map<Attribute, LevelColumn> levelAttributes = new EnumMap<>(Attribute.class);
    private final Set<Need> met = EnumSet.noneOf(Need.class);
    private final Set<Object> unitsAndDatums = new HashSet<>();
    private long surveyed;

    private enum Need {
        SOURCE("--source-id MMSI: the number to publish the station under"),
        POSITION("--position LAT,LON: where the gauge is, in degrees"),
        DATUM("--datum NAME, such as CD, MLLW or MSL: what the levels are measured from"),
        UNIT("--unit m, cm, mm or ft: the unit of the levels");

        final String option;

        Need(String option) {
            this.option = option;
        }
    }

    GaugeTable(
            String file,
            List<String> headings,
            TableOptions options,
            StationList stations,
            @Nullable VerticalDatum usualChartDatum,
            ReportSink sink)
            throws S112Exception {
        this.file = file;
        this.options = options;
        this.sink = sink;
        this.usualChartDatum = usualChartDatum;
        columns = new Columns(headings, options.columns());
        times = new TimeColumns(columns, options);
        station = new StationColumns(columns, options, stations);
        int index = columns.index(columns.has(Role.LEVEL) ? Role.LEVEL : Role.PREDICTION);
        level = index < 0 || columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE)
                ? null
                : new LevelColumn(file, columns, index, options);
        columns.attributes().forEach((attribute, at) -> {
            if (attribute == Attribute.WATER_LEVEL_INC_TIDE || attribute == Attribute.REPORTED_WATER_LEVEL) {
                levelAttributes.put(attribute, new LevelColumn(file, columns, at, options));
            }
        });
    }

    /** Reads the rows, but for the one on {@code unitsLine}. */
    void read(Rows rows, List<String> headings, long unitsLine) throws IOException {
        sink.readingTable();
        rows.forEach((cells, line) -> survey(cells));
        checkNeeds(headings);
        warnOfUnused();
        rows.forEach((cells, line) -> {
            if (line != unitsLine) {
                row(cells, line);
            }
        });
    }

    private void survey(List<String> cells) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_FORMAT, SourceFormat.TABLE.ordinal());
        levelAttributes.values().forEach(column -> column.survey(cells));
        try {
            times.survey(cells);
            station.read(cells, values);
            if (level != null) {
                level.survey(cells);
                Stream.of(level.unit(cells), datum(cells, values))
                        .filter(Objects::nonNull)
                        .forEach(unitsAndDatums::add);
            }
            note(Need.SOURCE, values.has(Attribute.SOURCE_ID));
            note(
                    Need.POSITION,
                    station.hasPosition(values) || station.needsGrid() || station.exportedPoint(cells) != null);
            note(Need.DATUM, level == null || datum(cells, values) != null);
            note(
                    Need.UNIT,
                    level != null
                            ? level.unit(cells) != null
                            : levelAttributes.values().stream().allMatch(column -> column.unit(cells) != null));
            surveyed++;
        } catch (IllegalArgumentException e) {
            return; // The second pass rejects the row, with this cause.
        }
    }

    private void note(Need need, boolean isMet) {
        if (isMet) {
            met.add(need);
        }
    }

    private void checkNeeds(List<String> headings) throws S112Exception {
        List<String> needs = new ArrayList<>(columns.problems());
        if (level == null && columns.attributes().keySet().stream().noneMatch(AttributeSet.READINGS::contains)) {
            needs.add("--column level=HEADING, or prediction=HEADING, as no heading names the level");
        }
        if (level != null && !level.heading().strange().isEmpty()) {
            needs.add("--column level=HEADING, if "
                    + ValueText.quoted(level.heading().text())
                    + " is a height above its datum, with --unit and --datum: "
                    + ValueText.quoted(String.join(" ", level.heading().strange())) + " is not understood");
        }
        if (station.sharesPosition()) {
            needs.add(
                    "--stations FILE with each station's name and position: the table has several, and --position is one");
        }
        if (station.needsGrid()) {
            needs.add("--crs EPSG:CODE: the reference system of the positions (EPSG:4326 if they are degrees)");
        }
        if (surveyed > 0) {
            EnumSet.complementOf(EnumSet.copyOf(met)).forEach(need -> needs.add(need.option));
        }
        times.addNeeds(needs);
        if (!needs.isEmpty()) {
            String found = needs.stream().anyMatch(need -> need.startsWith("--column"))
                    ? "\nIts headings are "
                            + headings.stream().limit(30).map(ValueText::quoted).collect(Collectors.joining(", ")) + "."
                    : "";
            throw new S112Exception(
                    S112Exception.Kind.OPTIONS,
                    file + ": the table does not settle all that a dataset needs, and nothing is guessed. Give:\n  "
                            + String.join("\n  ", needs) + found);
        }
    }

    private void warnOfUnused() {
        List<String> unused = new ArrayList<>(columns.unknown());
        for (Role role : List.of(Role.LEVEL, Role.PREDICTION)) {
            if (columns.has(role) && (level == null || level.heading().role() != role)) {
                unused.add(ValueText.quoted(columns.heading(role).text()));
            }
        }
        if (columns.has(Role.CHART_DATUM_HEIGHT)
                && !(columns.heading(Role.CHART_DATUM_HEIGHT).isCode()
                        && columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE))) {
            unused.add(ValueText.quoted(columns.heading(Role.CHART_DATUM_HEIGHT).text()));
        }
        if (columns.has(Role.DATUM) && columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE)) {
            unused.add(ValueText.quoted(columns.heading(Role.DATUM).text()));
        }
        if (!unused.isEmpty()) {
            sink.warn(
                    file + ": these columns were not read: " + String.join(", ", unused)
                            + ". To read one, give --column ROLE=HEADING; a reading other than the level must be in its attribute's unit.");
        }
        LevelColumn levels = level != null ? level : levelAttributes.get(Attribute.WATER_LEVEL_INC_TIDE);
        if (levels != null) {
            overruled("--unit", options.unit(), levels.unit(List.of()));
            overruled(
                    "--datum",
                    options.datum().map(VerticalDatum::shortName),
                    level == null
                            ? "CD"
                            : level.heading().datum() == null
                                    ? null
                                    : level.heading().datum().shortName());
        }
        warnOfOptionsThatRowsOverrule();
        overruled(
                "--timezone",
                options.timezone().map(ZoneId::normalized),
                times.zone() == null ? null : times.zone().normalized());
    }

    private void warnOfOptionsThatRowsOverrule() {
        List<String> unused = station.unusedOptions();
        if (level != null
                && level.heading().unit() == null
                && columns.has(Role.UNIT)
                && options.unit().filter(unit -> !unitsAndDatums.contains(unit)).isPresent()) {
            unused.add("--unit");
        }
        if (level != null
                && level.heading().datum() == null
                && options.datum()
                        .filter(datum -> !unitsAndDatums.contains(datum))
                        .isPresent()) {
            unused.add("--datum");
        }
        if (surveyed > 0 && !unused.isEmpty()) {
            sink.warn(file + ": " + String.join(" and ", unused)
                    + " had no effect, as each row says that itself, or by the station list.");
        }
    }

    private void overruled(String option, Optional<?> given, @Nullable Object stated) {
        if (given.isPresent() && stated != null && !given.get().equals(stated)) {
            sink.warn(file + ": " + option + " " + given.get() + " was not used, because the table's heading says "
                    + (stated.equals(ZoneOffset.UTC) ? "UTC" : stated) + ". If the heading is wrong, correct it.");
        }
    }

    private @Nullable VerticalDatum datum(List<String> cells, AttributeValues values) {
        String cell = Columns.cell(
                cells, columns.attributes().getOrDefault(Attribute.VERTICAL_DATUM, columns.index(Role.DATUM)));
        if (!cell.isEmpty()) {
            return CellText.datum(cell);
        }
        VerticalDatum stated = level == null ? null : level.heading().datum();
        return stated != null ? stated : options.datum().orElse(station.listedDatum(values));
    }

    private void row(List<String> cells, long line) throws IOException {
        boolean complete = columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE);
        Report report =
                new Report(complete ? Report.Kind.FEATURE : Report.Kind.OBSERVATION, new AttributeValues(), file, line);
        AttributeValues values = report.values();
        try {
            columns.checkWidth(cells);
            times.read(cells, values);
            station.read(cells, values);
            columns.attributes()
                    .forEach((attribute, index) -> attribute(attribute, Columns.cell(cells, index), cells, values));
            if (!columns.attributes().containsKey(Attribute.SOURCE_FORMAT)) {
                values.put(Attribute.SOURCE_FORMAT, SourceFormat.TABLE.ordinal());
            }
            if (complete) {
                ownLevel(cells, values);
            } else {
                report = level(cells, report);
            }
            if (complete && station.isReprojected(cells)) {
                sink.warn(
                        file
                                + ": its points are not in degrees, so the latitude and longitude columns were taken. If points were moved, give --crs, or save the layer in EPSG:4326.");
            }
            CellText.finishRow(
                    values, complete || !values.hasPosition() ? station.exportedPoint(cells) : null, file, sink);
        } catch (IllegalArgumentException e) {
            sink.reject(Reason.BAD_VALUE, file, line, String.valueOf(e.getMessage()));
            return;
        }
        sink.report(report);
    }

    private void attribute(Attribute attribute, String cell, List<String> cells, AttributeValues values) {
        LevelColumn levels = levelAttributes.get(attribute);
        if (levels != null) {
            BigDecimal metres = levels.metres(cells, sink);
            if (metres != null) {
                values.set(attribute, metres);
            }
        } else if (attribute.domain().kind() == ValueDomain.Kind.TEXT) {
            values.putText(attribute, SpreadsheetText.unguard(cell));
        } else if (Numbers.isNothing(cell) || LevelColumn.isNamedMissing(cell, options)) {
            values.clear(attribute);
        } else if (attribute.domain().isNumber()) {
            BigDecimal number = Numbers.parse(attribute.code(), cell);
            if (!values.trySet(attribute, number) && LevelColumn.looksLikeMarker(number)) {
                sink.leftOut(attribute.code() + ": a marker for missing");
            } else {
                values.set(attribute, number);
            }
        } else {
            CellText.put(values, attribute, cell);
        }
    }

    /** Reads what a table with a waterLevelIncTide says of that level in other columns and in its heading. */
    private void ownLevel(List<String> cells, AttributeValues values) {
        String height = columns.cell(cells, Role.CHART_DATUM_HEIGHT);
        if (columns.heading(Role.CHART_DATUM_HEIGHT).isCode() && !Numbers.isNothing(height)) {
            values.set(Attribute.CHART_DATUM_HEIGHT, Numbers.parse("chartDatumHeight", height));
        }
        String quality = columns.cell(cells, Role.QUALITY);
        DataDescription said = Objects.requireNonNull(levelAttributes.get(Attribute.WATER_LEVEL_INC_TIDE))
                        .heading()
                        .saysComputed()
                ? DataDescription.PREDICTED
                : description(quality);
        if (!said.isObservation() && values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            values.put(Attribute.DATA_DESCRIPTION, said.code());
        }
    }

    private Report level(List<String> cells, Report report) {
        AttributeValues values = report.values();
        BigDecimal metres = level == null ? null : level.metres(cells, sink);
        if (metres != null) {
            values.set(Attribute.REPORTED_WATER_LEVEL, metres);
        }
        if (!values.has(Attribute.REPORTED_WATER_LEVEL)) {
            return report;
        }
        VerticalDatum datum = Objects.requireNonNullElse(datum(cells, values), VerticalDatum.UNKNOWN);
        VerticalDatum listed = station.listedDatum(values);
        values.put(Attribute.VERTICAL_DATUM, datum.code());
        if (listed != null && listed != datum) {
            sink.warn(file + ": levels were taken to be on " + datum.shortName() + ", so the station list's row for "
                    + listed.shortName() + " was not applied to them.");
        }
        if (!values.has(Attribute.REPORTED_WATER_LEVEL_TYPE)) {
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
        }
        if (level != null && level.heading().role() == Role.PREDICTION) {
            values.put(Attribute.DATA_DESCRIPTION, DataDescription.PREDICTED.code());
        } else if (!values.has(Attribute.DATA_DESCRIPTION)) {
            values.put(
                    Attribute.DATA_DESCRIPTION,
                    description(columns.cell(cells, Role.QUALITY)).code());
        }
        return report.with(report.details().withExactLevel(metres).withUsualChartDatum(usualChartDatum));
    }

    /** The letters are NOAA's, for verified and preliminary. Other services' flags differ, and are not guessed at. */
    private DataDescription description(String quality) {
        return switch (quality.toLowerCase(Locale.ROOT)) {
            case "", "observed", "measured", "good", "ok" -> DataDescription.OBSERVED;
            case "v", "verified" -> DataDescription.OBSERVED_CHECKED;
            case "p", "preliminary", "raw" -> DataDescription.OBSERVED_RAW;
            case "predicted", "prediction" -> DataDescription.PREDICTED;
            case "forecast" -> DataDescription.FORECAST;
            case "nowcast", "model", "modelled", "modeled" -> DataDescription.NOWCAST;
            case "no data", "missing" -> DataDescription.NO_DATA;
            case "no sensor" -> DataDescription.NO_SENSOR;
            case "estimated", "interpolated" -> DataDescription.ESTIMATED;
            case "test" -> DataDescription.TEST;
            case "bad", "suspect", "doubtful", "invalid" -> DataDescription.UNKNOWN;
            default -> {
                sink.warn(
                        file
                                + ": its quality column has flags whose meaning is not known, and their levels were taken as measured. Take out any rows that are flagged as bad.");
                yield DataDescription.OBSERVED;
            }
        };
    }
}
