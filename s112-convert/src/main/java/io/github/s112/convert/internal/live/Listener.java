package io.github.s112.convert.internal.live;

import io.github.s112.convert.Quality;
import io.github.s112.convert.Split;
import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.RejectList;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.files.Temporary;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.options.Option;
import io.github.s112.io.threads.Producer;
import io.github.s112.io.threads.Workers;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.text.Counts;
import io.github.s112.quality.series.RecentLevels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a feed until it is closed. Useful messages go to the journal first, and from there into the datasets. */
public final class Listener {
    /** A report may wait a day for a location that is itself a day old, so two days are read again on a restart. */
    private static final long REMEMBERED_SECONDS = 2 * 86_400;

    /** How many events, which are mostly rejected lines, may wait while the listener is busy. */
    private static final int MOST_EVENTS = 100_000;

    private final Settings settings;
    private final Layout layout;
    private final Feed feed;
    private final Consumer<String> log;

    private Journal.@Nullable Part part;
    private @Nullable Path statusFile;

    private long rejectedBefore;
    private long duplicatesBefore;

    /**
     * The folder, the names and the contents of the datasets. If no producer was given, {@code names} is null and the
     * datasets are named only by their time.
     */
    public record Layout(
            Path folder,
            WritableFormat format,
            Duration roll,
            @Nullable Split split,
            @Nullable DatasetNames names) {
        String name(String unique) {
            return names != null ? names.of(unique) : unique + "." + format.name();
        }
    }

    public Listener(Settings settings, Layout layout, Feed feed, Consumer<String> log) {
        this.settings = settings;
        this.layout = layout;
        this.feed = feed;
        this.log = log;
    }

    /** Runs until the feed is closed, which any thread may do, and then closes the period. */
    public Tally run() throws IOException {
        try (feed;
                Journal journal = new Journal(layout.folder());
                RejectList rejects = openRejects()) {
            Temporary.sweep(layout.folder());
            Tally tally = new Tally(settings, rejects, line -> log.accept("Warning: " + line));
            try (Periods periods = new Periods(settings, layout, journal.folder(), tally, log);
                    StatusFile status = openStatus(periods)) {
                if (status != null) {
                    status.check();
                }
                // Write the summary now, so that a bad file name fails at once and not an hour after the operator has
                // left.
                writeSummary(tally);
                for (Option<?> option : List.of(ReadingOptions.DATE, ReadingOptions.IGNORE_CLOCK)) {
                    if (settings.has(option)) {
                        tally.warn(
                                WarningKind.OPTION,
                                option.name()
                                        .then(
                                                " has no effect here: a line with no time of its own is dated on arrival."));
                    }
                }
                listen(journal, periods, tally, rejects, status);
                if (status != null) {
                    status.rewrite();
                }
            }
            return tally;
        }
    }

    /** Sets the file that is kept up to date with each station's state. Null means no such file. */
    public Listener withStatus(@Nullable Path file) {
        statusFile = file;
        return this;
    }

    private @Nullable StatusFile openStatus(Periods periods) {
        return statusFile == null
                ? null
                : new StatusFile(
                        statusFile,
                        Stream.concat(listsAndRejects().stream(), settings.get(ReadingOptions.SUMMARY).stream())
                                .toList(),
                        periods.statusBoard(),
                        log);
    }

    private @Nullable RejectList openRejects() throws IOException {
        Path file = settings.get(ReadingOptions.REJECTS).orElse(null);
        if (file == null) {
            return null;
        }
        try {
            for (Path list : settings.listFiles()) {
                if (Files.exists(file) && Files.isSameFile(file, list)) {
                    throw Failures.options(Message.of(file + " is a list that this run reads. Give ")
                            .then(ReadingOptions.REJECTS)
                            .then(" another name."));
                }
            }
            boolean isNew = !Files.exists(file) || Files.size(file) == 0;
            return new RejectList(
                    file, Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND), isNew);
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }

    /**
     * Returns how many seconds of the journal to read again on a restart. The quality tests need a longer history. So
     * does the status file, to tell a silent station from one that was never heard.
     */
    private long remembered() {
        return settings.qualityMode() == Quality.OFF && statusFile == null
                ? REMEMBERED_SECONDS
                : (RecentLevels.DAYS + 1) * 86_400L;
    }

    private void listen(
            Journal journal, Periods periods, Tally tally, @Nullable RejectList rejects, @Nullable StatusFile status)
            throws IOException {
        List<Journal.Part> earlier = journal.parts(tally);
        try (JournalWriter writer = new JournalWriter(
                        journal.folder(), layout.folder(), Instant.now().getEpochSecond());
                Workers thread = new Workers("s112-journal", 1)) {
            feed.start();
            Producer<Intake.Event, Boolean> intake = new Producer<>(thread, MOST_EVENTS, events -> {
                new Intake(feed, writer, layout.roll(), events).run();
                return true;
            });
            try {
                if (!earlier.isEmpty()) {
                    log.accept("Journalling " + feed + ", while the earlier journal is read again.");
                }
                new Restart(journal, periods, tally, log, layout.roll().plusSeconds(remembered()))
                        .read(earlier, Instant.now());
                if (status != null) {
                    status.start();
                }
                log.accept("Listening to " + feed + ", and writing to " + layout.folder() + ".");
                for (Intake.Event event = intake.next(); event != null; event = intake.next()) {
                    handle(event, journal, periods, tally);
                    if (rejects != null) {
                        rejects.flush();
                    }
                }
            } finally {
                // Even after a failure, the lines that were received still go to the journal. Closing the thread waits
                // until they are written.
                intake.discard();
                feed.close();
            }
        } finally {
            feed.abandon();
        }
    }

    private void handle(Intake.Event event, Journal journal, Periods periods, Tally tally) throws IOException {
        if (event instanceof Intake.PartStarted started) {
            part = started.part();
            periods.start(part, tally);
        } else if (event instanceof Intake.LinesAdded added) {
            added.seen().set(true);
            periods.readNewLines();
        } else if (event instanceof Intake.Finding finding) {
            finding.call().playTo(tally);
        } else if (event instanceof Intake.PeriodEnded ended) {
            closePeriod(ended, journal, periods, tally);
        }
    }

    private List<Path> listsAndRejects() {
        return Stream.concat(settings.listFiles().stream(), settings.get(ReadingOptions.REJECTS).stream())
                .toList();
    }

    private void writeSummary(Tally tally) throws IOException {
        Optional<Path> file = settings.get(ReadingOptions.SUMMARY);
        if (file.isPresent()) {
            try (Staging staging = new Staging(listsAndRejects()).durable()) {
                staging.add(file.get()).write(tally.toJson());
                staging.commit();
            }
        }
    }

    private void closePeriod(Intake.PeriodEnded period, Journal journal, Periods periods, Tally tally)
            throws IOException {
        period.skipped().forEach(tally::skip);
        long features = 0;
        Journal.Part closing = part;
        if (closing != null) {
            features = periods.finish();
            journal.finish(closing);

            part = null;
        }
        writeSummary(tally);
        log.accept("Period from " + Instant.ofEpochSecond(period.start()) + ": "
                + Counts.count(period.journalled(), "message")
                + " journalled, " + Counts.count(features, "feature") + " written, "
                + Counts.count(tally.duplicates() - duplicatesBefore, "duplicate") + ", "
                + Counts.number(tally.rejectedCount() - rejectedBefore) + " rejected.");

        duplicatesBefore = tally.duplicates();
        rejectedBefore = tally.rejectedCount();
    }
}
