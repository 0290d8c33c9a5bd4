package io.github.s112.convert.internal.stages;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Takes what readers find, and passes on features: dated, placed, on chart datum where they can be, and each once. */
public final class Pipeline implements ReportSink, Closeable {
    /** The stages, in the order in which a report passes them. Each is given the step that comes after it. */
    private static final List<BiFunction<StageContext, ReportConsumer, Stage>> STAGES =
            List.of(Dating::new, SiteJoin::new, StationStage::new, Admission::new, Duplicates::new, Counting::new);

    private final StageContext context;
    private final List<Stage> stages = new ArrayList<>();
    private long sequence;

    /** Whether reports may wait for what comes after them. */
    public enum Pace {
        /** They wait for a clock, a location or a name, and keep their order. */
        IN_ORDER,
        /** Only one that has no place yet waits, at the cost of their order and of later names. */
        AT_ONCE
    }

    /** Takes the values of finished features. */
    @FunctionalInterface
    public interface Features {
        void accept(AttributeValues feature) throws IOException;
    }

    public Pipeline(Settings settings, Pace pace, Tally tally, Features features) throws IOException {
        context = new StageContext(settings, pace, tally);
        // Even in the draft profile, the observation time dates the dataset and the tag block.
        AttributeSet kept = context.written().with(Attribute.OBSERVATION_TIME);
        ReportConsumer next = report -> {
            Interruption.check();
            report.values().retain(kept);
            features.accept(report.values());
        };
        for (int i = STAGES.size() - 1; i >= 0; i--) {
            Stage stage = STAGES.get(i).apply(context, next);
            stages.add(0, stage);
            next = stage;
        }
    }

    public StationList stations() {
        return context.list();
    }

    /** Counts in another tally from now on. */
    public void countIn(Tally other) {
        context.countIn(other);
    }

    @Override
    public void report(Report report) throws IOException {
        Interruption.check();
        stages.get(0).accept(report.withSequence(++sequence));
    }

    @Override
    public void firstClock(Instant time) throws IOException {
        for (Stage stage : stages) {
            stage.firstClock(time);
        }
    }

    public void endFile() throws IOException {
        for (Stage stage : stages) {
            stage.endFile();
        }
    }

    public void startPeriod(Instant start) {
        stages.forEach(stage -> stage.startPeriod(start));
    }

    public void endPeriod() throws IOException {
        endFile();
        for (Stage stage : stages) {
            stage.endPeriod();
        }
    }

    public void endRun() throws IOException {
        endFile();
        for (Stage stage : stages) {
            stage.endRun();
        }
    }

    @Override
    public void reject(Reason reason, String file, long line, String detail) throws IOException {
        context.tally().reject(reason, file, line, detail);
    }

    @Override
    public void skip(String kind, long count) {
        context.tally().skip(kind, count);
    }

    @Override
    public void leftOut(String kind) {
        context.tally().leftOut(kind);
    }

    @Override
    public void warn(String message) {
        context.tally().warn(message);
    }

    @Override
    public void close() throws IOException {
        for (Stage stage : stages) {
            stage.close();
        }
    }
}
