package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TableOptions;
import io.github.s112.model.Unit;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Turns each row of a table into a report, or rejects it. */
final class RowReader {
    private static final int MOST_REMEMBERED = 4096;

    private final TableLayout layout;
    private final String file;
    private final TableOptions options;
    private final Columns columns;
    private final TimeColumns times;
    private final StationColumns station;
    private final Table table;
    private final Flags flags;
    private final @Nullable LevelColumn level;
    private final Map<Attribute, LevelColumn> levelAttributes;
    private final ReportSink sink;
    private final Attribute[] attributes;
    private final int[] indexes;

    /** For each attribute, whether a plain number needs more checks. It may be a level in feet, or a missing value. */
    private final boolean[] needsCare;

    private final boolean hasOwnOffset;
    private final Map<Attribute, Message> badReadings = new EnumMap<>(Attribute.class);
    private final Map<Attribute, Map<String, Integer>> stepsOfCells = new EnumMap<>(Attribute.class);

    /** The decimal marks in the plan of the current row. */
    private Map<LevelColumn, DecimalMarks> decimalMarks = Map.of();

    RowReader(TableLayout layout, ReportSink sink) {
        this.layout = layout;
        this.sink = sink;
        file = layout.file;
        options = layout.options;
        columns = layout.columns;
        times = layout.times;
        station = layout.station;
        table = layout.table;
        flags = layout.flags;
        level = layout.level;
        levelAttributes = layout.levelAttributes;
        attributes = columns.attributes().keySet().toArray(new Attribute[0]);
        indexes = columns.attributes().values().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        needsCare = new boolean[attributes.length];
        for (int i = 0; i < attributes.length; i++) {
            needsCare[i] = levelAttributes.containsKey(attributes[i])
                    || !options.missing().isEmpty();
            ValueDomain domain = attributes[i].domain();
            if (!domain.isNumber() && domain.kind() != ValueDomain.Kind.TEXT) {
                stepsOfCells.put(attributes[i], new HashMap<>());
            }
        }
        hasOwnOffset = columns.heading(Role.CHART_DATUM_HEIGHT).isCode();
    }

    /** Reads a row. Rows are numbered from 0, as in the plan. */
    void read(List<String> cells, long line, int row, TablePlan plan) throws IOException {
        decimalMarks = plan.decimalMarks();
        boolean complete = columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE);
        Report report =
                new Report(complete ? Report.Kind.FEATURE : Report.Kind.OBSERVATION, new AttributeValues(), file, line);
        AttributeValues values = report.values();
        try {
            columns.checkWidth(cells);
            times.read(
                    cells,
                    plan.dateOrder(),
                    plan.settledOffsets().isEmpty()
                            ? null
                            : plan.settledOffsets().get(row),
                    values);
            station.read(cells, plan.usesPlaceholderMmsi(), layout.usesList, values);
            for (int i = 0; i < attributes.length; i++) {
                if (!(cells instanceof PackedCells cut && readPlain(i, cut, values))) {
                    readOther(i, cells, line, values);
                }
            }
            if (!columns.attributes().containsKey(Attribute.SOURCE_FORMAT)) {
                values.put(Attribute.SOURCE_FORMAT, SourceFormat.TABLE.ordinal());
            }
            if (complete) {
                readOffsetAndFlags(cells, values);
            } else {
                report = level(cells, report);
            }
            if (complete && station.hasPointNotInDegrees(cells)) {
                sink.warn(
                        WarningKind.POSITION,
                        Message.of(
                                        file
                                                + ": its points are not in degrees, so the latitude and longitude columns were taken. If points were moved, give ")
                                .then(TableOptionList.CRS)
                                .then(", or save the layer in EPSG:4326."));
            }
            CellText.finishRow(
                    values, complete || !values.hasPosition() ? station.exportedPoint(cells) : null, file, sink);
        } catch (BadValue e) {
            sink.reject(Reason.BAD_VALUE, file, line, Message.of(e));
            return;
        }
        sink.report(report);
    }

    /** Quickly reads a cell that is empty or a plain number, as nearly all are. Returns false for any other cell. */
    private boolean readPlain(int column, PackedCells cells, AttributeValues values) {
        if (needsCare[column]) {
            return false;
        }
        return cells.isEmpty(indexes[column])
                ? !values.has(attributes[column])
                : cells.tryPlain(indexes[column], attributes[column], values);
    }

    /** Reads a cell that is not a plain number. Labels, times and MMSIs come again, so each is parsed only once. */
    private void readOther(int column, List<String> cells, long line, AttributeValues values) {
        Attribute attribute = attributes[column];
        Map<String, Integer> known = stepsOfCells.get(attribute);
        String cell = Columns.cell(cells, indexes[column]);
        Integer steps = known == null ? null : known.get(cell);
        if (steps != null) {
            values.put(attribute, steps);
            return;
        }
        attributeOrLeaveOut(column, cell, cells, line, values);
        if (known != null && values.has(attribute) && !cell.isBlank()) {
            if (known.size() == MOST_REMEMBERED) {
                known.clear();
            }
            known.put(cell, values.get(attribute));
        }
    }

    /** Reads a cell. A bad reading of the weather is left out, so that it does not cost the row's level. */
    private void attributeOrLeaveOut(int column, String cell, List<String> cells, long line, AttributeValues values) {
        Attribute attribute = attributes[column];
        // Many instruments call north 360. Under the attribute's own code, 360 may be AIS's code for "not available".
        boolean isNorth = attribute.domain().unit() == Unit.DEGREE
                && AttributeSet.READINGS.contains(attribute)
                && cell.matches("360([.,]0*)?")
                && !columns.heading(indexes[column]).isCode();
        try {
            attribute(attribute, isNorth ? "0" : cell, cells, values);
        } catch (BadValue e) {
            if (!isWeather(attribute) || (level == null && levelAttributes.isEmpty())) {
                throw e;
            }
            values.clear(attribute);
            sink.leftOut(attribute.code() + ": a value that cannot be read");
            badReadings.putIfAbsent(
                    attribute,
                    Message.of(file + ":" + line + ": ")
                            .then(Message.of(e))
                            .then(". Such readings were left out, and the rest of their rows was kept."));
        }
    }

    private static boolean isWeather(Attribute attribute) {
        return AttributeSet.READINGS.contains(attribute) && !attribute.code().matches("(?i).*waterLevel(IncTide)?");
    }

    /** Names the first bad reading of each kind. */
    void warn() {
        badReadings.values().forEach(message -> sink.warn(WarningKind.NOT_READ, message));
    }

    private void attribute(Attribute attribute, String cell, List<String> cells, AttributeValues values) {
        LevelColumn levels = levelAttributes.get(attribute);
        if (levels != null) {
            BigDecimal metres = levels.metres(cells, marksOf(levels), sink);
            if (metres != null) {
                values.set(attribute, metres);
            }
        } else if (cell.isEmpty()) {
            values.clear(attribute);
        } else if (attribute.domain().kind() == ValueDomain.Kind.TEXT) {
            values.putText(attribute, SpreadsheetText.unguard(cell));
        } else if (Numbers.isNothing(cell) || LevelColumn.isNamedMissing(cell, options)) {
            values.clear(attribute);
        } else if (attribute.domain().isNumber()) {
            BigDecimal number = Numbers.parse(attribute.code(), cell);
            if (values.trySet(attribute, number)) {
                return;
            }
            if (LevelColumn.looksLikeMarker(number)) {
                sink.leftOut(attribute.code() + ": a marker for missing");
            } else {
                values.set(attribute, number);
            }
        } else {
            CellText.put(values, attribute, cell);
        }
    }

    /** Reads the chart datum height and the flags of a row, in a table that has a waterLevelIncTide column. */
    private void readOffsetAndFlags(List<String> cells, AttributeValues values) {
        String height = columns.cell(cells, Role.CHART_DATUM_HEIGHT);
        if (hasOwnOffset && !Numbers.isNothing(height)) {
            values.set(Attribute.CHART_DATUM_HEIGHT, Numbers.parse("chartDatumHeight", height));
        }
        Flags.Meaning meaning = layout.meaningOfFlags(
                cells, Objects.requireNonNull(levelAttributes.get(Attribute.WATER_LEVEL_INC_TIDE)));
        if (!meaning.description().isObservation() && values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            meaning.putInto(values);
        }
    }

    private Report level(List<String> cells, Report report) {
        AttributeValues values = report.values();
        BigDecimal metres = level == null ? null : level.metres(cells, marksOf(level), sink);
        if (metres != null) {
            values.set(
                    Attribute.REPORTED_WATER_LEVEL,
                    layout.direction == TableLayout.Direction.DOWN ? metres.negate() : metres);
        }
        if (!values.has(Attribute.REPORTED_WATER_LEVEL)) {
            return report;
        }
        VerticalDatum datum = layout.ownDatum(cells);
        VerticalDatum listed = station.listedDatum(values);
        values.put(
                Attribute.VERTICAL_DATUM,
                Objects.requireNonNullElse(datum, VerticalDatum.UNKNOWN).code());
        if (datum != null && listed != null && listed != datum) {
            sink.warn(
                    WarningKind.STATION_LIST,
                    file + ": levels were taken to be on " + datum.shortName() + ", so the station list's row for "
                            + listed.shortName() + " was not applied to them.");
        }
        // A level with no type stays off chart datum, also when its dataset is converted again.
        if (layout.direction == TableLayout.Direction.IN_DOUBT) {
            values.clear(Attribute.REPORTED_WATER_LEVEL_TYPE);
        } else if (!values.has(Attribute.REPORTED_WATER_LEVEL_TYPE)) {
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
        }
        Flags.Meaning meaning = level != null ? layout.meaningOfFlags(cells, level) : flags.read(cells);
        if (!meaning.description().isObservation() || !values.has(Attribute.DATA_DESCRIPTION)) {
            meaning.putInto(values);
        }
        ReportDetails details =
                withPrediction(report.details(), cells, values).withUsualChartDatum(table.usualChartDatum());
        return report.with(datum == null ? details.takingListedDatum() : details);
    }

    /** Adds the predicted level of a row, if the table has one on the datum of the measured level. */
    private ReportDetails withPrediction(ReportDetails details, List<String> cells, AttributeValues values) {
        LevelColumn predictions = layout.predictions;
        if (predictions == null || level == null) {
            return details;
        }
        VerticalDatum datum = predictions.heading().datum();
        if (datum != null && datum != layout.datum(cells, values)) {
            sink.warn(
                    WarningKind.NOT_READ,
                    file + ": the predictions in "
                            + ValueText.quoted(predictions.heading().text())
                            + " are on another datum than the levels, so the quality tests do not use them.");
            return details;
        }
        OptionalInt centimetres = predictions.predictedCentimetres(cells, level);
        return centimetres.isPresent() ? details.withPrediction(centimetres.getAsInt()) : details;
    }

    private DecimalMarks marksOf(LevelColumn column) {
        return decimalMarks.getOrDefault(column, DecimalMarks.NONE);
    }
}
