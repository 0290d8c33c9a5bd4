package io.github.s112.convert.internal.corrections;

import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies an operator's corrections. It first undoes those that a dataset already has, so each counts only once.
 *
 * <p>It comes before the station list, because dated rows must see the corrected time. So it cannot yet take a level
 * off chart datum, and leaves a {@link ReportDetails.Hold} for the next stage to do that.
 */
public final class CorrectionStage implements Stage {
    private static final Comparator<CorrectionRow> BY_START = Comparator.comparingInt(
                    (CorrectionRow row) -> row.span.first())
            .thenComparing(row -> row.correction.reason());

    private final StageContext context;
    private final ReportConsumer next;
    private final CorrectionList list;
    private final CorrectedStations stations;
    private final CorrectionUsage usage;
    private final ReportQueue waiting = new ReportQueue();

    private CorrectionStage(StageContext context, ReportConsumer next, CorrectionList list) {
        this.context = context;
        this.next = next;
        this.list = list;
        stations = new CorrectedStations(list, context.stations());
        usage = new CorrectionUsage(list);
    }

    /** Returns the stage. If the user gave no corrections, features keep those that they have. */
    public static Stage of(StageContext context, ReportConsumer next) throws IOException {
        CorrectionList list = CorrectionList.of(context.settings(), context.tally());
        if (list != null) {
            return new CorrectionStage(context, next, list);
        }
        return report -> {
            LevelEdits.restoreReportedLevel(report.values());
            next.accept(report);
        };
    }

    @Override
    public void accept(Report report) throws IOException {
        boolean mustWait = hasRows(report) && stations.hear(report) && !context.passesOnAtOnce();
        if (mustWait || !waiting.isEmpty()) {
            waiting.add(report);
        } else {
            correct(report);
        }
    }

    private boolean hasRows(Report report) {
        return report.values().has(Attribute.SOURCE_ID)
                && list.hasRowsFor(report.values().get(Attribute.SOURCE_ID));
    }

    private void correct(Report report) throws IOException {
        AttributeValues values = report.values();
        boolean wasCorrected = LevelFlags.isCorrected(values);
        String withheldFor = LevelFlags.isWithheld(values) ? values.freeText(Attribute.CORRECTION_REASON) : null;
        int minuteBefore = values.minute();
        if (wasCorrected) {
            undo(values);
        }
        Report corrected = report.isObservation() && hasRows(report) ? apply(report, withheldFor) : report;
        if (corrected == null) {
            return;
        }
        if (wasCorrected && !LevelFlags.isCorrected(values) && values.hasPosition()) {
            warn(report, "had corrections in the dataset that are not among those given now. They were undone.");
        }
        if (values.minute() != minuteBefore
                && values.get(Attribute.CHART_DATUM_HEIGHT) != 0
                && !context.stations().lists(values)) {
            warn(
                    report,
                    "moved in time, with the offset that the dataset has for the old time. If the gauge was re-levelled, give the station list again.");
        }
        next.accept(corrected);
    }

    private static void undo(AttributeValues values) {
        if (values.has(Attribute.TIME_CORRECTION)
                && values.has(Attribute.OBSERVATION_TIME)
                && shift(values, -values.get(Attribute.TIME_CORRECTION))) {
            values.clear(Attribute.TIME_CORRECTION);
        }
        LevelEdits.undo(values);
    }

    /**
     * Returns the corrected report, or null if it is dropped or rejected.
     *
     * @param withheldFor the reasons that a dataset gives for a level that it withholds, or null
     */
    private @Nullable Report apply(Report report, @Nullable String withheldFor) throws IOException {
        AttributeValues values = report.values();
        List<RowsOfStation> ofStation = stations.find(values);
        usage.hear(values, ofStation);
        boolean isMarked = report.reception().marks().offsetTaken() || TakenOffset.isNoted(values);
        if (!values.has(Attribute.OBSERVATION_TIME)) {
            return ofStation.isEmpty() ? report : undated(report, ofStation, isMarked);
        }
        List<CorrectionRow> rows = new ArrayList<>();
        ofStation.forEach(each -> each.addRowsAt(values.minute(), rows));
        if (withheldFor != null && !has(rows, Correction.Action.WITHHOLD)) {
            rows.addAll(stations.withholdsUnderAFormerName(values, withheldFor));
        }
        rows.forEach(row -> row.hasReading |= !row.isForLevels() || LevelFlags.hasLevel(values));
        if (rows.isEmpty()) {
            return report;
        }
        rows.removeIf(row -> row.isForLevels() && !LevelFlags.hasLevel(values));
        Consumer<List<CorrectionRow>> counter = usage.counterFor(values);
        if (has(rows, Correction.Action.DROP)) {
            counter.accept(rows.stream()
                    .filter(row -> row.action() == Correction.Action.DROP)
                    .toList());
            context.tally().filteredOut();
            return null;
        }
        if (isMarked && rows.removeIf(row -> row.correction.value() != null)) {
            warn(
                    report,
                    "not added to or shifted, because the input is marked as having had its offsets and corrections. To correct them, convert the raw input.");
        }
        if (LevelSums.isEditedByHand(values) && rows.removeIf(row -> row.action() == Correction.Action.ADD)) {
            warn(
                    report,
                    "not added to, because the level was edited by hand. To have one worked out again, empty both waterLevelIncTide and chartDatumHeight.");
        }
        Report corrected = change(report, rows);
        if (corrected != null) {
            counter.accept(rows);
        }
        return corrected;
    }

    /** Nothing shows which corrections hold for an undated level. A marked level has had them already. */
    private Report undated(Report report, List<RowsOfStation> ofStation, boolean isMarked) {
        if (isMarked && ofStation.stream().noneMatch(rows -> rows.mayRemove(report.values()))) {
            warn(
                    report,
                    "not corrected, because the input has no dates and is marked as having had its offsets and corrections.");
            return report;
        }
        return report.with(report.details().withHold(ReportDetails.Hold.UNDATED));
    }

    /** Makes the changes. It takes the rows that had no effect out of the list. */
    private @Nullable Report change(Report report, List<CorrectionRow> rows) throws IOException {
        AttributeValues values = report.values();
        long millimetres = total(rows, Correction.Action.ADD);
        long minutes = total(rows, Correction.Action.SHIFT_TIME);
        if (Math.abs(millimetres) > Attribute.LEVEL_CORRECTION.domain().max()
                || Math.abs(minutes) > Attribute.TIME_CORRECTION.domain().max()
                || !shift(values, (int) minutes)) {
            context.tally()
                    .reject(
                            Reason.BAD_VALUE,
                            report.file(),
                            report.line(),
                            "its corrections, such as " + rows.get(0).place
                                    + ", add up to more than a feature can hold");
            return null;
        }
        values.put(Attribute.TIME_CORRECTION, (int) minutes);
        if (has(rows, Correction.Action.ADD)) {
            LevelEdits.setCorrection(values, (int) millimetres);
        }
        boolean withholds = has(rows, Correction.Action.WITHHOLD);
        boolean mustTakeOff = withholds && LevelEdits.withhold(values);
        if (has(rows, Correction.Action.ACCEPT) && (withholds || !LevelEdits.accept(values))) {
            rows.removeIf(row -> row.action() == Correction.Action.ACCEPT);
        }
        if (!rows.isEmpty()) {
            values.putText(Attribute.CORRECTION_REASON, reasons(rows));
        }
        return mustTakeOff ? report.with(report.details().withHold(ReportDetails.Hold.WITHHELD)) : report;
    }

    private static boolean has(List<CorrectionRow> rows, Correction.Action action) {
        return rows.stream().anyMatch(row -> row.action() == action);
    }

    private static long total(List<CorrectionRow> rows, Correction.Action action) {
        return rows.stream()
                .filter(row -> row.action() == action)
                .mapToLong(CorrectionRow::steps)
                .sum();
    }

    /** Adds minutes to the time, and returns false if the result is not a time that a feature can have. */
    private static boolean shift(AttributeValues values, int minutes) {
        try {
            values.observedAt(values.instant(Attribute.OBSERVATION_TIME).plusSeconds(60L * minutes));
            return true;
        } catch (BadValue e) {
            return false;
        }
    }

    /** Joins the reasons in the order of time. If they are too long for the attribute, the end is cut off. */
    private static String reasons(List<CorrectionRow> rows) {
        String all = rows.stream()
                .sorted(BY_START)
                .map(row -> row.correction.reason().strip())
                .distinct()
                .collect(Collectors.joining("; "));
        int most = Attribute.CORRECTION_REASON.domain().max();
        return all.codePointCount(0, all.length()) <= most
                ? all
                : all.substring(0, all.offsetByCodePoints(0, most - 3)) + "...";
    }

    private void warn(Report report, String words) {
        context.tally().warn(WarningKind.CORRECTION, report.values(), "report", words);
    }

    @Override
    public void startPeriod(Instant start) {
        usage.forgetReadings();
    }

    @Override
    public void endPeriod() throws IOException {
        waiting.drain(this::correct);
    }

    @Override
    public void endRun() throws IOException {
        endPeriod();
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        context.tally().corrections(usage.results());
        if (!context.isPartOfArchive) {
            usage.warnOfIdleRows(warnings, context.isLive());
        }
        usage.warnOfWideRows(warnings);
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}
