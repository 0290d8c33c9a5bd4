package io.github.s112.convert.internal.live;

import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.convert.internal.health.StatusBoard;
import io.github.s112.convert.internal.output.Grouping;
import io.github.s112.convert.internal.output.SplitFolder;
import io.github.s112.convert.internal.output.SplitWriter;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.Pipeline;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.StagedDestination;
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
import org.jspecify.annotations.Nullable;

/**
 * Turns the journal into datasets. It sees nothing but the journal's bytes, so after a restart the same journal gives
 * the same datasets under the same names, and nothing is lost or written twice.
 */
final class Periods implements Closeable {

    private final Settings settings;
    private final Listener.Layout layout;
    private final Pipeline pipeline;
    private final Staging staging = new Staging(List.of()).durable();

    private Journal.@Nullable Part part;
    private @Nullable LogScanner scanner;
    private @Nullable FormatWriter writer;
    private long count;
    private long alreadyWritten;

    Periods(Settings settings, Listener.Layout layout, Tally tally) throws IOException {
        this.settings = settings;
        this.layout = layout;
        pipeline = new Pipeline(
                settings,
                layout.split() == Grouping.MESSAGE ? Pipeline.Pace.MESSAGES : Pipeline.Pace.PERIODS,
                tally,
                this::feature);
    }

    /** Returns a board that hears all that is read from now on. */
    StatusBoard statusBoard() {
        StatusBoard board = new StatusBoard(pipeline.stations(), settings.filter);
        pipeline.onDecoded(report -> board.hear(report, Instant.now()));
        return board;
    }

    /** Starts a period. One that is done already is read only to remember its sites and reports. */
    void start(Journal.Part next, Tally tally) throws IOException {
        part = next;
        count = 0;
        alreadyWritten = Files.exists(next.progress()) ? Files.size(next.progress()) : 0;
        pipeline.countIn(tally);
        pipeline.onlyRemembering(!next.open());
        pipeline.startPeriod(Instant.ofEpochSecond(next.start()));
        scanner = new LogScanner(
                next.file().toString().replace(".open.nmea", ".nmea"),
                MessageMapper.TYPES,
                new MessageMapper(pipeline, settings.environmentalVersion),
                pipeline);
    }

    void read(InputStream journal) throws IOException {
        Objects.requireNonNull(scanner).read(journal);
    }

    void add(byte[] lines) throws IOException {
        Objects.requireNonNull(scanner).feed(lines, 0, lines.length);
    }

    private void feature(AttributeValues feature) throws IOException {
        Journal.Part current = Objects.requireNonNull(part);
        if (!current.open() || ++count <= alreadyWritten) {
            return;
        }
        if (writer == null) {
            writer = open(current);
        }
        writer.write(feature);
        if (layout.split() == Grouping.MESSAGE) {
            commit();
            // A byte for each message: the count cannot be torn, and a dataset that was collected is not written again.
            try {
                Files.write(current.progress(), new byte[1], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw Failures.writing(current.progress(), e);
            }
        }
    }

    private FormatWriter open(Journal.Part current) throws IOException {
        if (layout.split() == Grouping.STATION || layout.split() == Grouping.DAY) {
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
                pipeline::warn);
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

    /** Ends the period, and returns how many features its datasets hold. */
    long finish() throws IOException {
        Objects.requireNonNull(scanner).finish();
        pipeline.endPeriod();
        commit();
        return count;
    }

    @Override
    public void close() throws IOException {
        try (staging;
                pipeline) {
            if (writer != null) {
                writer.close();
            }
        }
    }

    /** Names the datasets of one period. Each reaches the disk before it takes its name. */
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

        @Override
        public void finished(Collection<String> warnings) {
            warnings.forEach(pipeline::warn);
        }
    }
}
