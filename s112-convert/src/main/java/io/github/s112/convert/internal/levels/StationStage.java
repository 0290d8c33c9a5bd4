package io.github.s112.convert.internal.levels;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.ListedStations;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.Position;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives each observation the name and position of its station, and puts its level on chart datum where possible. Both
 * steps need the station as it was sent, before any change, so they are in one stage.
 *
 * <p>A row with a name does not apply to an FI 31 report if the same MMSI also sends a site with that name. That site
 * may appear later in the input. So once a report's rows depend on later input, that report and all later ones wait
 * until the end of the run or period. This keeps the order of the input.
 */
public final class StationStage implements Stage {
    private static final int FAR_MOVE_METRES = 1000;

    private static final Message MAY_BE_A_DEPTH = Message.of(
                    "on datum 2 of 366/33, taken as a local river datum and put on chart datum. Version 1.1 calls that code a depth of water; say which version the station sends with ")
            .then(ReadingOptions.ENVIRONMENTAL_VERSION)
            .then(".");

    /** The warning for a level that may lack its offset because its position was damaged. */
    public static final Message NO_ROW_FITS = Message.of(
            "from a place that no row of the station list fits, though that MMSI has an offset at another place. If the position is wrong, these levels lack the offset. If it is another gauge, give it a row of its own.");

    private final StageContext context;
    private final ReportConsumer next;
    private final ListedStations stations;
    private final RowUsage usage;
    private final Set<Integer> sourcesWithPlacedOffset;
    private final AidNames aids = new AidNames();
    private final ReportQueue waiting = new ReportQueue();
    private final @Nullable VerticalDatum named;
    private final boolean isVersionOpen;
    private boolean chartDatumMattered;

    /** Whether the current level was worked out in this run, or confirmed by a row. */
    private boolean isWorkedOut;

    public StationStage(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        stations = context.stations();
        named = context.settings().get(ReadingOptions.CHART_DATUM).orElse(null);
        isVersionOpen = context.settings().environmentalVersion() == EnvironmentalVersion.TOLERANT;
        usage = new RowUsage(stations.list());
        sourcesWithPlacedOffset = stations.list().rows().stream()
                .filter(row -> row.site() == null
                        && row.place() != null
                        && row.datum() != VerticalDatum.CHART_DATUM
                        && row.offset() != null)
                .map(row -> row.station().mmsi())
                .collect(Collectors.toSet());
    }

    @Override
    public void accept(Report report) throws IOException {
        boolean waits = !waiting.isEmpty();
        if (report.isObservation() && stations.lists(report.values())) {
            StationIdentity station = StationIdentity.of(report.values());
            stations.hear(station);
            waits = waits
                    || (!context.passesOnAtOnce()
                            && stations.dependsOnLaterReports(
                                    station, report.values().datedMinute()));
        }
        if (waits) {
            waiting.add(report);
        } else {
            complete(report);
        }
    }

    private void complete(Report report) throws IOException {
        AttributeValues values = report.values();
        if (report.kind() == Report.Kind.AID) {
            aids.note(values);
            return;
        }
        isWorkedOut = false;
        boolean isListed = stations.lists(values);
        boolean wasWithheld = isListed && OutcomeRecording.bringBackForTheRule(values);
        LevelNote note = isListed ? completeListed(report) : completeUnlisted(report);
        if (wasWithheld && values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            note = OutcomeRecording.withhold(values, OutcomeRecording.FLAGGED);
        } else if (report.details().hold() == ReportDetails.Hold.WITHHELD
                && values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            note = OutcomeRecording.withhold(values, "withheld by a correction");
        }
        ChartDatumLabel.record(values, named, isWorkedOut, context);
        if (report.kind() != Report.Kind.FEATURE) {
            aids.name(values);
        }
        next.accept(note.isEmpty() ? report : report.with(note));
    }

    private LevelNote completeUnlisted(Report report) throws S112Exception {
        AttributeValues values = report.values();
        // Nearly every FI 31 level just claims chart datum, and nothing contradicts it. Skip the rule for those, to
        // avoid creating its objects.
        boolean bareClaim = !values.has(Attribute.REPORTED_WATER_LEVEL)
                && !values.has(Attribute.DATA_DESCRIPTION)
                && !LevelFlags.isCorrected(values)
                && report.details().hold() == null;
        SentLevel sent = bareClaim ? null : levelOf(report);
        return sent == null ? LevelNote.NONE : record(decide(sent, StationMatch.NONE), sent, values);
    }

    private static @Nullable SentLevel levelOf(Report report) {
        SentLevel sent = SentLevel.of(report);
        return sent != null && report.details().hold() == ReportDetails.Hold.UNDATED
                ? sent.withTimeDoubt(DatumOutcome.Cause.UNDATED)
                : sent;
    }

    private LevelNote completeListed(Report report) throws S112Exception {
        AttributeValues values = report.values();
        StationIdentity station = StationIdentity.of(values);
        StationMatch match = stations.match(station, values.datedMinute());
        if (report.details().takesListedDatum() && match.onlyDatum() != null) {
            values.put(
                    Attribute.VERTICAL_DATUM,
                    Objects.requireNonNull(match.onlyDatum()).code());
        }
        values.stationPlace(match.placeAfterMoves());
        SentLevel sent = levelOf(report);
        usage.matched(station, match);
        nameAndPlace(station, match, values);
        if (sent == null) {
            return LevelNote.NONE;
        }
        if (!match.outOfForce().isEmpty() && !TakenOffset.isNoted(values)) {
            sent = sent.withTimeDoubt(
                    values.has(Attribute.OBSERVATION_TIME)
                            ? DatumOutcome.Cause.NO_ROW_FOR_TIME
                            : DatumOutcome.Cause.UNDATED);
        }
        DatumOutcome outcome = decide(sent, match);
        ListedRow row = outcome instanceof DatumOutcome.OnChartDatum on
                ? on.row()
                : outcome instanceof DatumOutcome.AsRecorded same ? same.row() : null;
        if (row != null) {
            usage.offsetTaken(row, station);
        }
        if (outcome instanceof DatumOutcome.Contradicted contradicted) {
            String message = contradicted.rows() + ": " + station + ". Correct the station list.";
            // A listener only warns. If it stopped, it would lose the other stations too, and it would stop again when
            // it read its journal after a restart.
            if (!context.isLive()) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN, report.file() + ":" + report.line() + ": " + message);
            }
            context.tally().warn(WarningKind.STATION_LIST, "Its levels are kept off chart datum, as " + message);
        }
        LevelNote note = record(outcome, sent, values);
        noteDatum(outcome, sent, match, values);
        boolean mayHaveLostOffset = outcome instanceof DatumOutcome.AsClaimed
                && match.ranks().isEmpty()
                && station.anonymous()
                && report.kind() == Report.Kind.OBSERVATION
                && !report.reception().marks().offsetTaken()
                && sourcesWithPlacedOffset.contains(station.mmsi());
        return mayHaveLostOffset ? note.withWarning(NO_ROW_FITS) : note;
    }

    private void noteDatum(DatumOutcome outcome, SentLevel sent, StationMatch match, AttributeValues values) {
        if (outcome instanceof DatumOutcome.AsClaimed) {

            boolean byName = named != null && match.rows().stream().anyMatch(row -> row.datum() == named);
            usage.datumTaken(match, byName ? Objects.requireNonNull(named) : VerticalDatum.CHART_DATUM, false);
        } else {
            usage.datumTaken(
                    match,
                    values.verticalDatum(),
                    outcome instanceof DatumOutcome.OnChartDatum
                            && !sent.claimed()
                            && values.verticalDatum() != sent.datum());
        }
    }

    private void nameAndPlace(StationIdentity station, StationMatch match, AttributeValues values)
            throws S112Exception {
        // The features may get a new name here. When they are read again, they must still match the same rows. So
        // record the station's ID where that is needed.
        String name = match.name();
        List<ListedRow> rows = match.outOfForce().size() == 1 ? match.outOfForce() : match.rows();
        if (station.siteText() == null && !rows.isEmpty()) {
            values.putText(Attribute.STATION_ID, rows.get(0).station().siteId());
        } else if (station.site() != null
                && station.id() == null
                && name != null
                && !name.equalsIgnoreCase(station.name())) {
            values.putText(Attribute.STATION_ID, station.name());
        }
        if (name != null) {
            values.name(name);
        }
        Position place = match.place();
        if (place != null) {
            Position own = station.place();
            if (own != null && own.metresTo(place) > FAR_MOVE_METRES) {
                context.tally()
                        .warn(
                                WarningKind.POSITION,
                                values,
                                "report",
                                "moved " + Position.distance(own.metresTo(place)) + " by the station list, to " + place
                                        + ". Check that its row is for this station.");
            }
            place.putInto(values);
        }
    }

    private DatumOutcome decide(SentLevel sent, StationMatch match) {

        DatumOutcome outcome = ChartDatumRule.decide(sent, match, named);
        // Naming the chart datum had an effect if it changed an outcome, or if it confirmed the datum of a level.
        chartDatumMattered = chartDatumMattered
                || named == null
                || sent.datum() == named
                || !outcome.equals(ChartDatumRule.decide(sent, match, null));
        return outcome;
    }

    private LevelNote record(DatumOutcome outcome, SentLevel sent, AttributeValues values) {
        isWorkedOut = outcome instanceof DatumOutcome.OnChartDatum
                || (outcome instanceof DatumOutcome.AsRecorded same && same.row() != null);
        LevelNote note = OutcomeRecording.record(outcome, sent, values);
        boolean mayBeADepth = outcome instanceof DatumOutcome.OnChartDatum
                && sent.datum() == VerticalDatum.LOCAL_RIVER_DATUM
                && values.sourceFormat() == SourceFormat.USCG_ENVIRONMENTAL_366
                && isVersionOpen;
        return mayBeADepth ? note.withWarning(MAY_BE_A_DEPTH) : note;
    }

    @Override
    public void endPeriod() throws IOException {
        waiting.drain(this::complete);
    }

    @Override
    public void endRun() throws IOException {
        endPeriod();
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        usage.warnings(warnings);

        if (chartDatumMattered) {
            context.used(ReadingOptions.CHART_DATUM);
        }
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}
