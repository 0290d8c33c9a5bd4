package io.github.s112.convert.internal.quality;

import io.github.s112.convert.Quality;
import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.Attribute;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.LevelFlags;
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
    private final Quality mode;
    private final Filter filter;
    private final @Nullable WaitingLevels waiting;
    private boolean flaggedAny;

    public QualityStage(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        filter = context.settings().filter();
        mode = context.settings().qualityMode();
        waiting = mode == Quality.OFF ? null : context.isLive() ? new HeardLevels() : new WholeInput();
        if (waiting != null) {
            context.outsideTimeSpan = waiting::remember;
        }
    }

    @Override
    public void accept(Report report) throws IOException {
        if (waiting == null) {
            noteFlag(report);
            next.accept(report);
        } else if (context.isReplay) {
            waiting.remember(report);
        } else {
            waiting.add(report);
            if (context.passesOnAtOnce()) {
                release();
            }
        }
    }

    private void noteFlag(Report report) {
        flaggedAny |= report.values().has(Attribute.WATER_LEVEL_INC_TIDE) && LevelFlags.isFlagged(report.values());
    }

    private void release() throws IOException {
        if (waiting != null) {
            waiting.release(this::pass);
        }
    }

    private void pass(Report report, Outcome outcome) throws IOException {
        Report flagged = FlagRecording.record(report, outcome, mode == Quality.WITHHOLD, context.tally());
        noteFlag(flagged);
        // Apply the user's filter again, because a feature may no longer pass it after its level was withheld.
        if (filter.accepts(flagged.values(), context.written())) {
            next.accept(flagged);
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
        for (UntestedLevels.Group group : waiting == null ? List.<UntestedLevels.Group>of() : waiting.untested()) {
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
        if (flaggedAny && !context.settings().use().heedsFlags()) {
            warnings.put(
                    "flags",
                    WarningKind.OUTPUT,
                    Message.of(
                                    "The flags are lost, as the draft profile and sentences have no room for them, so suspect and bad levels look like any other. ")
                            .then(ReadingOptions.QUALITY.with(Quality.WITHHOLD))
                            .then(" leaves those out."));
        }
    }

    @Override
    public void close() throws IOException {
        if (waiting != null) {
            waiting.close();
        }
    }
}
