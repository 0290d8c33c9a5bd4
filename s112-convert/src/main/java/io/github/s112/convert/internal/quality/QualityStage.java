package io.github.s112.convert.internal.quality;

import io.github.s112.convert.Quality;
import io.github.s112.convert.internal.dates.StampChecks;
import io.github.s112.convert.internal.levels.StationStage;
import io.github.s112.convert.internal.predictions.PredictionMatching;
import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.quality.series.LevelResult;
import io.github.s112.quality.series.Outcome;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests each station's levels, if the user asked for that. Reports wait for the end of the run or of a period, unless
 * the run must pass them on at once. They keep their order.
 */
public final class QualityStage implements Stage {
    private final StageContext context;
    private final ReportConsumer next;

    private final Filter filter;
    private final @Nullable WaitingLevels waiting;
    private final PredictionMatching predictions;
    private final SeriesIndex index;
    private final FlagRecording recording;

    public QualityStage(StageContext context, ReportConsumer next) throws IOException {
        this.context = context;
        this.next = next;
        Settings settings = context.settings();
        filter = settings.filter();
        Quality mode = settings.qualityMode();
        recording = new FlagRecording(mode == Quality.WITHHOLD, settings.use().heedsFlags());
        predictions = new PredictionMatching(
                mode == Quality.OFF
                        ? List.of()
                        : settings.predictions()
                                .load(settings.options(), context.stations().list(), context.tally()),
                settings.get(ReadingOptions.CHART_DATUM).orElse(null));
        index = new SeriesIndex(context, predictions);
        waiting = mode == Quality.OFF
                ? null
                : context.isLive() ? new HeardLevels(context, index) : new WholeInput(context, index);
        if (waiting != null) {
            context.outsideTimeSpan = waiting::remember;
            context.used(ReadingOptions.PREDICTIONS);
        }
    }

    @Override
    public void accept(Report report) throws IOException {
        if (waiting == null) {
            passOn(report, recording.withholdIfNeeded(report, context.tally()));
        } else if (context.isReplay) {
            waiting.remember(report);
        } else {
            waiting.add(report);
            if (context.passesOnAtOnce()) {
                release();
            }
        }
    }

    private void release() throws IOException {
        if (waiting != null) {
            waiting.release(this::pass);
        }
    }

    private void pass(Report report, LevelResult result) throws IOException {
        result.prediction().ifPresent(report.values()::predictedLevel);
        Outcome doubt = result.outcome().test() == null ? doubt(report, result.outcome()) : null;
        passOn(report, recording.record(report, doubt == null ? result : LevelResult.of(doubt), context.tally()));
    }

    /** Returns a fault that the series of levels cannot show, or null if there is none. */
    private @Nullable Outcome doubt(Report report, Outcome tested) {
        if (!LevelFlags.isMeasured(report.values())) {
            return null;
        }
        if (StationStage.NO_ROW_FITS.equals(report.levelNote().warning())
                || (tested == Outcome.NOT_EVALUATED && index.isStray(report.values()))) {
            return Outcome.STRAY;
        }
        return StampChecks.isStampedAhead(report) ? Outcome.STAMPED_AHEAD : null;
    }

    /** Applies the user's filter again if a level was withheld, because its feature may no longer pass. */
    @SuppressWarnings("ReferenceEquality") // The usual report is unchanged, and its note then need not be compared.
    private void passOn(Report before, Report after) throws IOException {
        if (after == before
                || after.levelNote().equals(before.levelNote())
                || filter.accepts(after.values(), context.written())) {
            next.accept(after);
        } else {
            context.tally().filteredOut();
        }
    }

    @Override
    public void startPeriod(Instant start) {
        if (waiting instanceof HeardLevels heard) {
            heard.startPeriod(start);
        }
    }

    @Override
    public void endPeriod() throws IOException {
        release();
    }

    @Override
    public void endRun() throws IOException {
        release();
    }

    @Override
    public void sumUp(SummaryWarnings warnings) {
        for (UntestedLevels.Group group : index.untested()) {
            warnings.put(
                    List.of("not tested", group.whose()),
                    WarningKind.LIMIT,
                    Message.of(
                                    group.whose() + ": " + Counts.count(group.levels(), "level")
                                            + " not evaluated by the quality tests, because " + group.cause()
                                            + ". Other stations are not affected. To test a gauge among them, convert it alone, with ")
                            .then(ReadingOptions.MMSI)
                            .then(" or ")
                            .then(ReadingOptions.BBOX)
                            .then("."));
        }
        predictions.sumUp(!context.isPartOfArchive, (key, words) -> warnings.put(key, WarningKind.LEVEL, words));
    }

    @Override
    public void close() throws IOException {
        if (waiting != null) {
            waiting.close();
        }
    }
}
