package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads through a table before anything is converted. It finds the facts that neither the table nor the options give,
 * such as the unit. It also finds out whether the rows mix several series of levels.
 */
final class TableSurvey {
    private final TableLayout layout;
    private final String file;
    private final TableOptions options;
    private final Columns columns;
    private final TimeColumns times;
    private final TimeSurvey timeSurvey;
    private final StationColumns station;
    private final Table table;
    private final ChosenRows rows;
    private final Flags flags;
    private final @Nullable LevelColumn level;
    private final Map<Attribute, LevelColumn> levelAttributes;
    private final Map<LevelColumn, DecimalMarks> marks = new HashMap<>();
    private Series series = new Series();
    private SeriesColumns seriesColumns;
    private HighsAndLows highsAndLows = new HighsAndLows();
    private RepeatedHours repeatedHours = new RepeatedHours();
    private final TableNeeds needs = new TableNeeds();
    private final Set<Object> used = new HashSet<>();
    private final List<String> unusedMarkers;
    private boolean usesPlaceholderMmsi;
    private int nextRow;
    private long predictionsFromLine;

    private TableSurvey(TableLayout layout) {
        this.layout = layout;
        file = layout.file;
        options = layout.options;
        unusedMarkers = new ArrayList<>(layout.givenMarkers);
        columns = layout.columns;
        times = layout.times;
        station = layout.station;
        table = layout.table;
        rows = layout.rows;
        flags = layout.flags;
        level = layout.level;
        levelAttributes = layout.levelAttributes;
        timeSurvey = new TimeSurvey(columns, times);
        seriesColumns = new SeriesColumns(rows.headings(), unreadColumns());
        usesPlaceholderMmsi = !layout.needsSource && !columns.has(Role.MMSI);
        levelAttributes.values().forEach(column -> marks.put(column, DecimalMarks.NONE));
        if (level != null) {
            marks.put(level, DecimalMarks.NONE);
        }
    }

    /** Returns the plan for reading a table, or throws if the table cannot be read with its options. */
    static TablePlan plan(TableLayout layout) throws IOException {
        TableSurvey survey = new TableSurvey(layout);
        layout.rows.forEach(survey::add);
        return survey.finish();
    }

    /** Returns the plan that a table would have if this were its only row, or throws as {@link #plan} does. */
    static TablePlan planOfOneRow(TableLayout layout, List<String> cells, long line) throws IOException {
        TableSurvey survey = new TableSurvey(layout);
        survey.add(cells, line);
        return survey.finish();
    }

    private void add(List<String> cells, long line) throws S112Exception {
        checkForSection(cells, line);
        survey(cells);
    }

    private TablePlan finish() throws IOException {
        boolean isSeriesWhole = !timeSurvey.dependsOnAllRows();
        if (!layout.needsSource && !needs.isMet(TableNeeds.Need.SOURCE)) {
            // No row has an MMSI, so all rows get the placeholder of nine zeros. If only some rows have none, those
            // rows are rejected instead, because an empty cell may mean "the same as above".
            usesPlaceholderMmsi = true;
            isSeriesWhole = false;
            needs.note(TableNeeds.Need.SOURCE, true);
        }
        if (layout.isGauge() && !isSeriesWhole) {
            // The first pass changed how dates or MMSIs are read, so a second pass must collect the series again.
            series = new Series();
            seriesColumns = new SeriesColumns(rows.headings(), unreadColumns());
            highsAndLows = new HighsAndLows();
            repeatedHours = new RepeatedHours();
            nextRow = 0;
            rows.forEach((cells, line) -> {
                AttributeValues values = gaugeValues();
                addToSeries(cells, tryReading(() -> station.read(cells, usesPlaceholderMmsi, values)) ? values : null);
            });
        }
        series.compare();
        refuseMeans();
        checkNeeds();
        if (highsAndLows.areAllThereIs()) {
            table.cautions(
                    "it has only high and low waters, as a tide table has. They were taken as measured. If they are predicted, name their column as the prediction.");
        }
        return new TablePlan(
                timeSurvey.order(),
                Map.copyOf(marks),
                usesPlaceholderMmsi,
                series.furtherSamples()::get,
                repeatedHours.settle(),
                Set.copyOf(used),
                timeSurvey.allRowsNameAZone(),
                List.copyOf(station.unusedOptions()),
                List.copyOf(unusedMarkers));
    }

    /**
     * Refuses a table in which data follows a line of words such as "Predicted". Such a line describes the rows below
     * it. At the end of a table it is only a footnote, and is allowed.
     */
    private void checkForSection(List<String> cells, long line) throws S112Exception {
        boolean isData = isData(table, cells);
        if (!isData && Vocabulary.speaksOfPredictions(String.join(" ", cells))) {
            predictionsFromLine = line;
        } else if (isData && predictionsFromLine > 0) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    file + ":" + predictionsFromLine
                            + ": this line speaks of predictions, so the rows below it may not be measured. Say so in the level's heading or in a column headed Flag, and take the line out.");
        }
    }

    /** Returns whether a row holds data and not just words: at least two of its own cells have a digit. */
    static boolean isData(Table table, List<String> cells) {
        int withDigits = 0;
        for (int i = table.addedColumns(); i < cells.size() && withDigits < 2; i++) {
            withDigits += hasDigit(cells.get(i)) ? 1 : 0;
        }
        return withDigits == 2;
    }

    private static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private void survey(List<String> cells) {
        AttributeValues values = gaugeValues();
        needs.row(cells);
        marks.replaceAll((column, seen) -> seen.with(column.text(cells)));
        flags.read(cells);
        unusedMarkers.removeIf(marker -> cells.stream().anyMatch(cell -> LevelColumn.isMarkedBy(cell, marker)));
        tryReading(() -> timeSurvey.add(cells));
        tryReading(() -> Optional.ofNullable(times.zoneOfRow(cells))
                .map(ZoneId::normalized)
                .ifPresent(used::add));
        boolean isRead = tryReading(() -> station.read(cells, usesPlaceholderMmsi, values));
        needs.note(TableNeeds.Need.SOURCE, !isRead || values.has(Attribute.SOURCE_ID));
        needs.note(
                TableNeeds.Need.POSITION,
                !isRead
                        || !layout.needsPosition
                        || station.hasPosition(values)
                        || station.needsGrid()
                        || station.exportedPoint(cells) != null);
        tryReading(() -> noteStated(
                TableNeeds.Need.DATUM, layout.isGauge() ? layout.datum(cells, values) : VerticalDatum.CHART_DATUM));
        needs.note(TableNeeds.Need.DATUM, options.datum().isPresent());
        boolean isUnit = tryReading(() -> noteStated(TableNeeds.Need.UNIT, layout.unit(cells)));
        needs.note(TableNeeds.Need.UNIT, !isUnit);
        if (layout.isGauge()) {
            addToSeries(cells, isRead ? values : null);
        }
    }

    private static AttributeValues gaugeValues() {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_FORMAT, SourceFormat.TABLE.ordinal());
        return values;
    }

    private void noteStated(TableNeeds.Need need, @Nullable Object value) {
        needs.note(need, value != null);
        Optional.ofNullable(value).ifPresent(used::add);
    }

    /**
     * Runs one step of the survey, and returns whether the step could read its cells. A row with unreadable cells is
     * not rejected here, but in the last pass.
     */
    private static boolean tryReading(Runnable step) {
        try {
            step.run();
            return true;
        } catch (BadValue e) {
            return false;
        }
    }

    /**
     * Adds a measured row to the series. If the column of levels is not known yet, whole rows are compared instead of
     * levels. {@code values} is null if the row's station could not be read.
     */
    private void addToSeries(List<String> cells, @Nullable AttributeValues values) {
        int row = nextRow++;
        if (values == null) {
            return;
        }
        tryReading(() -> {
            times.noteLocalTime(
                    cells,
                    timeSurvey.order(),
                    (local, zone) -> repeatedHours.add(row, StationIdentity.of(values), local, zone));
            Instant time = times.exact(cells, timeSurvey.order());
            if (time != null
                    && (level == null
                            || (level.hasLevel(cells)
                                    && layout.meaningOfFlags(cells, level)
                                            .description()
                                            .isObservation()))) {
                Object whose = List.of(StationIdentity.of(values), columns.cell(cells, Role.DATUM));
                BigDecimal number = level == null
                        ? null
                        : Numbers.parse("level", level.text(cells)).stripTrailingZeros();
                series.add(row, whose, time, number == null ? cells : number);
                if (number != null) {
                    seriesColumns.add(cells, whose, time, number.doubleValue());
                    highsAndLows.add(time, number.doubleValue());
                }
            }
        });
    }

    /** Returns the columns that have no role, and so may tell series apart. */
    private List<Integer> unreadColumns() {
        return IntStream.range(table.addedColumns(), columns.size())
                .filter(i -> (!columns.heading(i).isKnown() || i == columns.index(Role.QUALITY))
                        && !CellText.isBookkeeping(columns.heading(i).text())
                        && !columns.heading(i).text().matches("(?i)record.*"))
                .boxed()
                .toList();
    }

    /** Refuses a table of means over a day or more. Such a mean was never the height of the water at any known time. */
    private void refuseMeans() throws S112Exception {
        if (level == null) {
            return;
        }
        String sign = Vocabulary.computed(level.heading().text()).equals("mean")
                ? "the heading " + ValueText.quoted(level.heading().text()) + " says so"
                : (layout.meansByPreamble || table.holdsMeansIfDaily()) && timeSurvey.hasOneTimeOfDay()
                        ? "its header suggests so, and all its rows have the same time of day"
                        : null;
        if (sign != null) {
            throw new S112Exception(
                    S112Exception.Kind.DATA,
                    file + " holds daily or monthly means, and not water levels: " + sign
                            + ". Get the levels as they were measured, such as hourly ones.");
        }
    }

    private void checkNeeds() throws IOException {
        List<MissingOption> open = new ArrayList<>(columns.problems());
        if (level == null ? !layout.hasReadings() : level.text(needs.firstRow()).matches(".*\\d:\\d\\d.*")) {
            open.add(MissingOption.startingWith(
                    TableOptionList.COLUMN, "level=HEADING", ", or prediction=HEADING, as no heading names the level"));
        }
        if (level != null && !level.heading().unrecognisedWords().isEmpty()) {
            open.add(MissingOption.of(
                    TableOptionList.COLUMN,
                    "level=HEADING",
                    MissingOption.mention(TableOptionList.COLUMN, "level=HEADING")
                            .then(", if " + ValueText.quoted(level.heading().text())
                                    + " is a height above its datum, with ")
                            .then(TableOptionList.UNIT)
                            .then(" and ")
                            .then(TableOptionList.DATUM)
                            .then(": "
                                    + ValueText.quoted(
                                            String.join(" ", level.heading().unrecognisedWords()))
                                    + " is not understood. If it is not measured, give ")
                            .then(MissingOption.mention(TableOptionList.COLUMN, "prediction=HEADING"))));
        }
        if (station.sharesPosition()) {
            open.add(MissingOption.of(
                    OptionName.STATIONS,
                    "FILE",
                    OptionName.STATIONS
                            .with("FILE")
                            .then(" with each station's name and position: the table has several, and ")
                            .then(TableOptionList.POSITION)
                            .then(" is one")));
        }
        if (station.needsGrid()) {
            open.add(MissingOption.startingWith(
                    TableOptionList.CRS,
                    "EPSG:CODE",
                    ": the reference system of the positions (EPSG:4326 if they are degrees)"));
        }
        if (level == null) {
            // The column that the user will choose may give these. An option would then be ignored.
            needs.note(TableNeeds.Need.UNIT, columns.anyUnknownGives(Heading::unit));
            needs.note(TableNeeds.Need.DATUM, columns.anyUnknownGives(Heading::datum));
        }
        open.addAll(needs.open(table));
        timeSurvey.addNeeds(open);
        series.requestToChoose(rows, unreadColumns())
                .or(seriesColumns::requestToChoose)
                .ifPresent(open::add);
        if (!open.isEmpty()) {
            if (level == null && layout.hasReadings() && levelAttributes.isEmpty()) {
                open.add(MissingOption.advice(MissingOption.mention(TableOptionList.COLUMN, "level=HEADING")
                        .then(" with ")
                        .then(TableOptionList.DATUM.with("NAME"))
                        .then(", if a column holds water levels")));
            }
            flags.unknown()
                    .ifPresent(
                            seen -> open.add(
                                    MissingOption.of(
                                            TableOptionList.GOOD_FLAGS,
                                            "FLAGS",
                                            flags.goodFlagsExample()
                                                    .then(
                                                            ": which of " + seen
                                                                    + " mean a sound measurement; levels with the others stay off chart datum"))));
            throw needs.failure(file, open, table, rows.headings());
        }
    }
}
