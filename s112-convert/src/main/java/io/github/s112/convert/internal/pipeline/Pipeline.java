package io.github.s112.convert.internal.pipeline;

import io.github.s112.convert.internal.corrections.CorrectionStage;
import io.github.s112.convert.internal.corrections.EditedCopies;
import io.github.s112.convert.internal.dates.Dating;
import io.github.s112.convert.internal.dates.DatingByOption;
import io.github.s112.convert.internal.dates.StampChecks;
import io.github.s112.convert.internal.levels.StationStage;
import io.github.s112.convert.internal.output.InheritedHeader;
import io.github.s112.convert.internal.quality.Conflicts;
import io.github.s112.convert.internal.quality.DatumPlausibility;
import io.github.s112.convert.internal.quality.QualityStage;
import io.github.s112.convert.internal.reference.StationMemories;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.sites.SiteJoin;
import io.github.s112.convert.internal.stages.InputMix;
import io.github.s112.convert.internal.stages.Pace;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the reports from the readers into features. Each feature gets its date and position, and its level is put on
 * chart datum where possible. Duplicates are removed.
 */
public final class Pipeline implements ReportSink, Closeable {
    /** The first stages, which need only the file that a report comes from. Each is given the step after it. */
    private static final List<StageMaker> READING_STAGES =
            List.of(RejectPlaceholderMmsi::new, Dating::new, DatingByOption::new);

    /** The other stages, in the order in which a report passes them. */
    private static final List<StageMaker> STAGES = List.of(
            SiteJoin::new,
            CorrectionStage::of,
            StationStage::new,
            EditedCopies::new,
            RequireAndFilter::new,
            StampChecks::new,
            NotifyObserver::new,
            Duplicates::new,
            SharedIdentityCheck::new,
            Conflicts::new,
            QualityStage::new,
            DatumPlausibility::new,
            CountFeatures::new);

    private static final int MOST_FILES_NAMED = 20;

    private final StageContext context;
    private final List<Stage> stages = new ArrayList<>();
    private final List<String> filesWithNoRecords = new ArrayList<>();

    /** The current input, until it gives a record. */
    private @Nullable String fileWithNoRecords;

    private InheritedHeader inputHeader = new InheritedHeader();
    private long sequence;
    private Consumer<Report> onDecoded = report -> {};

    @FunctionalInterface
    private interface StageMaker {
        Stage make(StageContext context, ReportConsumer next) throws IOException;
    }

    /**
     * Receives each finished feature with all its values, because a writer may need more than the attributes of its
     * profile.
     */
    @FunctionalInterface
    public interface Features {
        void accept(AttributeValues feature) throws IOException;
    }

    public Pipeline(Settings settings, Pace pace, Tally tally, Features features) throws IOException {
        this(
                new StageContext(settings, pace, tally),
                Stream.concat(READING_STAGES.stream(), STAGES.stream()).toList(),
                report -> features.accept(report.values()));
    }

    private Pipeline(StageContext context, List<StageMaker> makers, ReportConsumer end) throws IOException {
        this.context = context;
        ReportConsumer next = report -> {
            Interruption.check();
            end.accept(report);
        };
        for (int i = makers.size() - 1; i >= 0; i--) {
            Stage stage = makers.get(i).make(context, next);
            stages.add(0, stage);
            next = stage;
        }
    }

    /** Returns the first part of a pipeline. It dates reports, and passes them on to be stored in an archive. */
    public static Pipeline toArchive(Settings settings, Tally tally, ReportConsumer readings) throws IOException {
        List<StageMaker> makers = new ArrayList<>(READING_STAGES);
        makers.add(SiteJoin::onlyForFilesWithoutClock);
        return new Pipeline(new StageContext(settings, Pace.FILES, tally), makers, readings);
    }

    /**
     * Returns the rest of a pipeline. It makes the features of one span of time, which the settings give, from an
     * archive's readings for that span and the days around it.
     */
    public static Pipeline fromArchive(
            Settings settings, Tally tally, StationMemories memories, ReportConsumer features) throws IOException {
        StageContext context = new StageContext(settings, Pace.FILES, tally);
        context.isPartOfArchive = true;
        context.memories = memories;
        return new Pipeline(context, STAGES, features);
    }

    /** Gives a live run what the quality tests learned earlier. The run adds to it. */
    public void remember(StationMemories memories) {
        context.memories = memories;
    }

    public StationList stations() {
        return context.stations().list();
    }

    /** Says that the next reports were already written before a restart. Such reports need no quality tests. */
    public void startReplay() {
        context.isReplay = true;
    }

    /** Says that the next reports are new. */
    public void endReplay() {
        context.isReplay = false;
    }

    /** Says what the inputs may be, and where to keep the header of a dataset among them. */
    public void expect(InputMix inputs, InheritedHeader header) {
        context.inputMix = inputs;
        inputHeader = header;
    }

    /** Shows each report to a listener before any stage has held or changed it. */
    public void onDecoded(Consumer<Report> listener) {
        onDecoded = listener;
    }

    /** Counts in another tally from now on. */
    public void countIn(Tally other) {
        context.countIn(other);
    }

    @Override
    public void report(Report report) throws IOException {
        Interruption.check();
        fileWithNoRecords = null;
        onDecoded.accept(report);
        stages.get(0).accept(report.withSequence(++sequence));
    }

    @Override
    public void firstClock(ClockReading reading) throws IOException {
        for (Stage stage : stages) {
            stage.firstClock(reading);
        }
    }

    /** Starts an input. {@code isDataset} says whether the input is in a format that is used for publishing. */
    public void startFile(String name, boolean isDataset) {
        context.readingDataset = isDataset;
        fileWithNoRecords = name;
    }

    public void endFile() throws IOException {
        if (fileWithNoRecords != null) {
            filesWithNoRecords.add(fileWithNoRecords);
            fileWithNoRecords = null;
        }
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
        updateWarnings();
    }

    public void endRun() throws IOException {
        endFile();
        for (Stage stage : stages) {
            stage.endRun();
        }
        updateWarnings();
    }

    /** Brings the warnings that sum up many reports up to date. */
    public void updateWarnings() {
        SummaryWarnings warnings = new SummaryWarnings();
        stages.forEach(stage -> stage.sumUp(warnings));
        context.sumUpUnusedOptions(warnings);
        // If no input has a record, the run itself fails and says so.
        if (!filesWithNoRecords.isEmpty() && sequence > 0) {
            warnings.put(
                    "no records",
                    WarningKind.NOT_READ,
                    Counts.count(filesWithNoRecords.size(), "file") + " held no records: "
                            + String.join(
                                    ", ",
                                    filesWithNoRecords.subList(
                                            0, Math.min(filesWithNoRecords.size(), MOST_FILES_NAMED)))
                            + (filesWithNoRecords.size() > MOST_FILES_NAMED ? ", and more." : "."));
        }
        context.tally().replaceSummaryWarnings(warnings);
    }

    @Override
    public void used(OptionName option) {
        context.used(option);
    }

    @Override
    public void levelColumn(String heading, boolean isMeasured) {
        context.tally().levelColumn(heading, isMeasured);
    }

    @Override
    public void datasetHeader(@Nullable String title, @Nullable LocalDate date) {
        inputHeader.read(title, date);
    }

    @Override
    public void unreadTime(String file, Message words) {
        context.unreadTimes.put(file, words);
    }

    @Override
    public void reject(Reason reason, String file, long line, Message detail) throws IOException {
        fileWithNoRecords = null;
        context.tally().reject(reason, file, line, detail);
    }

    @Override
    public void skip(String kind, long count) {
        fileWithNoRecords = null;
        context.tally().skip(kind, count);
    }

    @Override
    public void leftOut(String kind) {
        context.tally().leftOut(kind);
    }

    @Override
    public void warn(WarningKind kind, Message message) {
        context.tally().warn(kind, message);
    }

    @Override
    public void close() throws IOException {
        for (Stage stage : stages) {
            stage.close();
        }
    }
}
