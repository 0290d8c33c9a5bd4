package io.github.s112.convert.internal.live;

import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.convert.Split;
import io.github.s112.convert.internal.health.StatusBoard;
import io.github.s112.convert.internal.output.SplitFolder;
import io.github.s112.convert.internal.output.SplitWriter;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.Pace;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.StagedDestination;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the journal into datasets. Its only input is the bytes of the journal. So after a restart the same journal
 * gives the same datasets with the same names, and nothing is lost or written twice.
 */
final class Periods implements Closeable {
    /**
     * If a period starts more than this long before an earlier period, the clock was set back. The remembered state
     * then belongs to another time, and is dropped.
     */
    private static final long CLOCK_STEP_SECONDS = 86_400;

    private final Settings settings;
    private final Listener.Layout layout;
    private final Tally tally;
    private final LearnedFile learned;
    private final Consumer<String> log;
    private final byte[] buffer = new byte[1 << 16];
    private Pipeline pipeline;
    private @Nullable StatusBoard board;
    private long latestStart = Long.MIN_VALUE;
    private @Nullable InputStream journal;
    private Staging staging = new Staging(List.of()).durable();

    private Journal.@Nullable Part part;
    private @Nullable LogScanner scanner;
    private @Nullable FormatWriter writer;
    private long count;
    private long alreadyWritten;

    Periods(Settings settings, Listener.Layout layout, Path journalFolder, Tally tally, Consumer<String> log)
            throws IOException {
        learned = new LearnedFile(journalFolder, settings, tally);
        this.log = log;
        this.settings = settings;
        this.layout = layout;
        this.tally = tally;
        pipeline = newPipeline();
    }

    private Pipeline newPipeline() throws IOException {
        Pipeline fresh = new Pipeline(
                settings, layout.split() == Split.MESSAGE ? Pace.MESSAGES : Pace.PERIODS, tally, this::feature);
        fresh.remember(learned.memories);
        fresh.onDecoded(report -> {
            if (board != null) {
                board.hear(report, Instant.now());
            }
        });
        return fresh;
    }

    /** Forgets all earlier periods, and drops the unfinished datasets of the current one. */
    void forgetEverything() throws IOException {
        close();
        staging = new Staging(List.of()).durable();
        pipeline = newPipeline();
        latestStart = Long.MIN_VALUE;
    }

    /** Returns a status board that receives every report that is read from now on. */
    StatusBoard statusBoard() {
        board = new StatusBoard(pipeline.stations(), settings.filter());
        return board;
    }

    /** Starts a period. A period that is already finished is read only to remember its sites and reports. */
    void start(Journal.Part next, Tally counts) throws IOException {
        if (next.start() + CLOCK_STEP_SECONDS < latestStart) {
            // Observations that still wait for a location are counted as rejected here.
            pipeline.endRun();
            forgetEverything();
        }
        latestStart = Math.max(latestStart, next.start());
        try {
            journal = Files.newInputStream(next.file());
        } catch (IOException e) {
            throw Failures.reading(next.file().toString(), e);
        }
        part = next;
        count = 0;
        alreadyWritten = Files.exists(next.progress()) ? Files.size(next.progress()) : 0;
        pipeline.countIn(counts);
        if (next.open()) {
            pipeline.endReplay();
        } else {
            pipeline.startReplay();
        }
        pipeline.startPeriod(Instant.ofEpochSecond(next.start()));
        scanner = new LogScanner(
                next.finished().file().toString(),
                MessageMapper.TYPES,
                new MessageMapper(pipeline, settings.environmentalVersion()),
                pipeline);
    }

    /** Reads what has been added to the period's journal file since the last call. */
    void readNewLines() throws IOException {
        for (int length; (length = Objects.requireNonNull(journal).read(buffer)) > 0; ) {
            Objects.requireNonNull(scanner).feed(buffer, 0, length);
        }
    }

    private void feature(AttributeValues feature) throws IOException {
        if (board != null) {
            board.written(feature);
        }
        Journal.Part current = Objects.requireNonNull(part);
        if (!current.open() || ++count <= alreadyWritten) {
            return;
        }
        if (writer == null) {
            writer = open(current);
        }
        writer.write(feature);
        if (layout.split() == Split.MESSAGE) {
            commit();
            // Count the messages by appending one byte for each, so that a crash cannot leave a half-written number.
            // With this count, a restart does not write a dataset again even if someone has moved it away.
            try {
                Files.write(current.progress(), new byte[1], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw Failures.writing(current.progress(), e);
            }
        }
    }

    private FormatWriter open(Journal.Part current) throws IOException {
        if (layout.split() != null && layout.split() != Split.MESSAGE) {
            return new SplitWriter(
                    new PeriodFolder(current),
                    layout.format(),
                    Objects.requireNonNull(layout.split()),
                    settings.header());
        }
        return StagedDestination.inFolder(
                layout.folder()
                        .resolve(layout.name(
                                current.stamp() + (layout.split() == null ? "" : "M" + ValueText.padded(count, 9)))),
                layout.format(),
                settings.header(),
                staging,
                pipeline);
    }

    private void commit() throws IOException {
        try (FormatWriter whole = writer) {
            writer = null;
            if (whole != null) {
                whole.finish();
            }
        }
        staging.commit();
    }

    /** Reads the rest of the period, ends it, and returns how many features its datasets hold. */
    long finish() throws IOException {
        readNewLines();
        Objects.requireNonNull(journal).close();
        Objects.requireNonNull(scanner).finish();
        pipeline.endPeriod();
        commit();
        learned.save();
        return count;
    }

    @Override
    @SuppressWarnings("try") // The resources are named only to have each of them closed.
    public void close() throws IOException {
        try (Staging files = staging;
                Pipeline stages = pipeline;
                InputStream lines = journal;
                FormatWriter unfinished = writer) {
            writer = null;
        }
    }

    /** Names the datasets of one period. Each dataset is synced to disk before it gets its final name. */
    private final class PeriodFolder implements SplitFolder {
        private final Journal.Part period;

        PeriodFolder(Journal.Part period) {
            this.period = period;
        }

        @Override
        public Path file(String unique) {
            return layout.folder().resolve(layout.name(period.stamp() + unique));
        }

        @Override
        public Staging staging() {
            return new Staging(List.of()).durable();
        }

        /**
         * Logs which station a file is for, because a number such as N1 may mean another station in the next period.
         */
        @Override
        public void written(Path dataset, int files, StationIndex.@Nullable Entry station) {
            if (station != null) {
                log.accept("Wrote " + dataset.getFileName() + " for " + station + ".");
            }
        }

        @Override
        public void finished(Collection<Message> warnings) {
            warnings.forEach(warning -> pipeline.warn(WarningKind.OUTPUT, warning));
        }
    }
}
