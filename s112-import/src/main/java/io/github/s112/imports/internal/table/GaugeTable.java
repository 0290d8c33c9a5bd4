package io.github.s112.imports.internal.table;

import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TableOptions;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of observations. It goes through the rows more than once: first to find what neither the table nor the options
 * settle, so that one message can ask for all of it before anything is converted.
 */
final class GaugeTable {
    private static final Pattern PREDICTIONS = Pattern.compile(
            "(?iu)pr[eé]di[ck]|forecast|prévision|vorhersage|voorspel|tide table|(?<!est )astronomical tide");

    private final String file;
    private final TableOptions options;
    private final Columns columns;
    private final TimeColumns times;
    private final StationColumns station;
    private final ReportSink sink;
    private final Table table;
    private final ChosenRows rows;
    private final Flags flags;
    private final Series series = new Series();
    /** Whether the lines above the header call the levels predicted. */
    private final boolean predictedByPreamble;
    /** The gauge's levels, or null in a table of S-112 attributes. */
    private final @Nullable LevelColumn level;

    private final Map<Attribute, LevelColumn> levelAttributes = new EnumMap<>(Attribute.class);
    private final TableNeeds needs = new TableNeeds();
    /** The units, datums and zones of the rows. */
    private final Set<Object> used = new HashSet<>();

    private int nextRow;

    GaugeTable(String file, Table table, TableOptions given, StationList stations, ReportSink sink) throws IOException {
        this.file = file;
        this.table = table;
        this.sink = sink;
        options = table.complete(given);
        rows = new ChosenRows(file, table, options);
        columns = new Columns(rows.headings(), table.addedColumns(), table.columns(options));
        flags = new Flags(columns, options, table.isPublished());
        predictedByPreamble =
                PREDICTIONS.matcher(table.title() + " " + table.preamble()).find()
                        && !columns.has(Role.PREDICTION)
                        && !columns.heading(Role.LEVEL).text().matches("(?is).*(observed|measured|verified).*");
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

    /** Throws if the table cannot be read with these options. Nothing has been reported by then. */
    GaugeTable survey() throws IOException {
        rows.forEach((cells, line) -> survey(cells));
        if (isGauge()) {
            rows.forEach((cells, line) -> addToSeries(nextRow++, cells));
            series.compare();
        }
        checkNeeds();
        return this;
    }

    void read() throws IOException {
        sink.readingTable();
        warnOfUnused();
        nextRow = 0;
        rows.forEach((cells, line) -> {
            if (series.isFurtherSample(nextRow++)) {
                sink.skip("samples further from their minute than another", 1);
            } else {
                row(cells, line);
            }
        });
        flags.warn(file, sink);
        table.countSkipped(sink);
        if (rows.leftOut() > 0) {
            sink.skip("rows that were not asked for", rows.leftOut());
        }
    }

    private void survey(List<String> cells) {
        AttributeValues values = gaugeValues();
        needs.row(cells);
        levelAttributes.values().forEach(column -> column.survey(cells));
        if (level != null) {
            level.survey(cells);
        }
        flags.read(cells);

        tolerating(() -> times.survey(cells));
        tolerating(() -> Optional.ofNullable(times.zoneOfRow(cells))
                .map(ZoneId::normalized)
                .ifPresent(used::add));
        boolean isRead = tolerating(() -> station.read(cells, values));
        needs.note(TableNeeds.Need.SOURCE, !isRead || values.has(Attribute.SOURCE_ID));
        needs.note(
                TableNeeds.Need.POSITION,
                !isRead || station.hasPosition(values) || station.needsGrid() || station.exportedPoint(cells) != null);
        tolerating(() -> settle(TableNeeds.Need.DATUM, isGauge() ? datum(cells, values) : VerticalDatum.CHART_DATUM));
        needs.note(TableNeeds.Need.DATUM, options.datum().isPresent());
        boolean isUnit = tolerating(() -> settle(TableNeeds.Need.UNIT, unit(cells)));
        needs.note(TableNeeds.Need.UNIT, !isUnit);
    }

    /** Returns the unit of a row's levels, or null if it is open. */
    private TableOptions.@Nullable LevelUnit unit(List<String> cells) {
        if (level != null) {
            return level.unit(cells);
        }
        if (isGauge()) {
            return options.unit().orElse(null);
        }
        return levelAttributes.values().stream().allMatch(column -> column.unit(cells) != null)
                ? TableOptions.LevelUnit.M
                : null;
    }

    private static AttributeValues gaugeValues() {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_FORMAT, SourceFormat.TABLE.ordinal());
        return values;
    }

    private void settle(TableNeeds.Need need, @Nullable Object value) {
        needs.note(need, value != null);
        Optional.ofNullable(value).ifPresent(used::add);
    }

    /** Runs a step of a survey, and returns whether its cells could be read. The last pass rejects a row whose cannot. */
    private static boolean tolerating(Runnable step) {
        try {
            step.run();
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** While no column is known as the level, any difference between two rows counts. */
    private void addToSeries(int row, List<String> cells) {
        tolerating(() -> {
            AttributeValues values = gaugeValues();
            station.read(cells, values);
            Instant time = times.exact(cells);
            if (time != null
                    && (level == null
                            || (level.hasLevel(cells)
                                    && said(cells, level).description().isObservation()))) {
                series.add(
                        row,
                        List.of(StationIdentity.of(values), columns.cell(cells, Role.DATUM)),
                        time,
                        level == null
                                ? cells
                                : Numbers.parse("level", level.text(cells)).stripTrailingZeros());
            }
        });
    }

    /** Returns whether it is a gauge's table of levels, even if their column has yet to be named. */
    private boolean isGauge() {
        return level != null || !hasReadings();
    }

    private boolean hasReadings() {
        return columns.attributes().keySet().stream().anyMatch(AttributeSet.READINGS::contains);
    }

    private void checkNeeds() throws IOException {
        List<String> open = new ArrayList<>(columns.problems());
        if (level == null ? !hasReadings() : level.text(needs.firstRow()).matches(".*\\d:\\d\\d.*")) {
            open.add("--column level=HEADING, or prediction=HEADING, as no heading names the level");
        }
        if (level != null && !level.heading().strange().isEmpty()) {
            open.add("--column level=HEADING, if "
                    + ValueText.quoted(level.heading().text())
                    + " is a height above its datum, with --unit and --datum: "
                    + ValueText.quoted(String.join(" ", level.heading().strange())) + " is not understood");
        }
        if (station.sharesPosition()) {
            open.add(
                    "--stations FILE with each station's name and position: the table has several, and --position is one");
        }
        if (station.needsGrid()) {
            open.add("--crs EPSG:CODE: the reference system of the positions (EPSG:4326 if they are degrees)");
        }
        open.addAll(needs.open(table));
        times.addNeeds(open);
        List<Integer> candidates = IntStream.range(table.addedColumns(), columns.size())
                .filter(i -> (!columns.heading(i).isKnown() || i == columns.index(Role.QUALITY))
                        && !CellText.isBookkeeping(columns.heading(i).text())
                        && !columns.heading(i).text().matches("(?i)record.*"))
                .boxed()
                .toList();
        series.tellingColumns(rows, candidates)
                .ifPresent(words -> open.add(
                        "--where HEADING=VALUE for one series, as rows give different levels for one time: " + words));
        if (!open.isEmpty()) {
            if (level == null && hasReadings() && levelAttributes.isEmpty()) {
                open.add("--column level=HEADING with --datum NAME, if a column holds water levels");
            }
            flags.unknown()
                    .ifPresent(seen -> open.add("--good-flags A,B: which of " + seen
                            + " mean a sound measurement; levels with the others stay off chart datum"));
            throw needs.failure(file, open, table, rows.headings());
        }
    }

    private Flags.Said said(List<String> cells, LevelColumn levels) {
        Flags.Said flagged = flags.read(cells).and(levels.mayBeMarker(cells) ? Flags.Said.SUSPECT : Flags.Said.NOTHING);
        boolean predicted = levels.heading().saysComputed()
                || (predictedByPreamble && levels.heading().role() != null);
        return predicted ? new Flags.Said(DataDescription.PREDICTED, null) : flagged;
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
        if (predictedByPreamble && level != null) {
            sink.warn(
                    file + ": " + (table.title().isEmpty() ? "" : "the sheet's name or ")
                            + "the lines above its header speak of predictions, so its levels were taken as such. If they were measured, head their column \"Observed\".");
        }
        if (!unused.isEmpty() && !table.isPublished()) {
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
                && options.unit().filter(unit -> !used.contains(unit)).isPresent()) {
            unused.add("--unit");
        }
        if (level != null
                && level.heading().datum() == null
                && options.datum().filter(datum -> !used.contains(datum)).isPresent()) {
            unused.add("--datum");
        }
        if (columns.has(Role.TIMEZONE)
                && options.timezone()
                        .filter(zone -> !used.contains(zone.normalized()) && times.allRowsNameAZone())
                        .isPresent()) {
            unused.add("--timezone");
        }
        if (!used.isEmpty() && !unused.isEmpty()) {
            sink.warn(file + ": " + String.join(" and ", unused)
                    + " had no effect, as the file or the station list says that for every row.");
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
        Flags.Said said = said(cells, Objects.requireNonNull(levelAttributes.get(Attribute.WATER_LEVEL_INC_TIDE)));
        if (!said.description().isObservation() && values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            said.putInto(values);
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
        Flags.Said said = level != null ? said(cells, level) : flags.read(cells);
        if (!said.description().isObservation() || !values.has(Attribute.DATA_DESCRIPTION)) {
            said.putInto(values);
        }
        return report.with(report.details().withExactLevel(metres).withUsualChartDatum(table.usualChartDatum()));
    }
}
