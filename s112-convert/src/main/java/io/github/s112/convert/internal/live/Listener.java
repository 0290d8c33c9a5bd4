package io.github.s112.convert.internal.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.ais.applications.Applications;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.convert.internal.output.Grouping;
import io.github.s112.convert.internal.settings.QualityMode;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.RejectList;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.files.Temporary;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.reports.HeldCalls;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.text.Counts;
import io.github.s112.quality.series.RecentLevels;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a feed without end. What it uses goes to the journal first, and from there into the datasets. */
public final class Listener {
    /** A report may wait a day for a location that is itself a day old, so two days are read again on a restart. */
    private static final long REMEMBERED_SECONDS = 2 * 86_400;

    private static final long TICK_MILLIS = 100;
    private final Settings settings;
    private final Layout layout;
    private final Feed feed;
    private final Consumer<String> log;
    private final StringBuilder lines = new StringBuilder();

    /**
     * What the scanner says of a block's other lines waits here until its messages are in the journal. Whoever hears of a
     * rejection may end the run, and that must not lose the good lines around it.
     */
    private final HeldCalls rejections = new HeldCalls();

    private Journal.@Nullable Part part;
    private @Nullable Path statusFile;
    private long groups;
    private long journalled;
    private long rejectedBefore;
    private long duplicatesBefore;

    /** Where the datasets go, what they are called, and what each holds. Without a producer they are named by time alone. */
    public record Layout(
            Path folder,
            WritableFormat format,
            Duration roll,
            @Nullable Grouping split,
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
            try (Periods periods = new Periods(settings, layout, tally);
                    StatusFile status = openStatus(periods)) {
                if (status != null) {
                    status.check();
                }
                // A name that cannot be written shows now, and not an hour after the operator has left.
                writeSummary(tally);
                if (settings.date != null || settings.ignoreClock) {
                    tally.warn((settings.ignoreClock ? "--ignore-clock" : "--date")
                            + " has no effect here: a line with no time of its own is dated on arrival.");
                }
                feed.start();
                recover(journal, periods, tally);
                if (status != null) {
                    status.start();
                }
                log.accept("Listening to " + feed + ", and writing to " + layout.folder() + ".");
                listen(journal, periods, tally, rejects);
                if (status != null) {
                    status.rewrite();
                }
            }
            return tally;
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
    }

    /** Has a file kept current with each station's state; or none, for null. */
    public Listener withStatus(@Nullable Path file) {
        statusFile = file;
        return this;
    }

    private @Nullable StatusFile openStatus(Periods periods) {
        return statusFile == null
                ? null
                : new StatusFile(
                        statusFile,
                        Stream.of(settings.stationFile, settings.rejects, settings.summary)
                                .filter(Objects::nonNull)
                                .toList(),
                        periods.statusBoard(),
                        log);
    }

    private @Nullable RejectList openRejects() throws IOException {
        Path file = settings.rejects;
        if (file == null) {
            return null;
        }
        try {
            if (settings.stationFile != null && Files.exists(file) && Files.isSameFile(file, settings.stationFile)) {
                throw Failures.options(file + " is the station list. Give --rejects another name.");
            }
            boolean isNew = !Files.exists(file) || Files.size(file) == 0;
            return new RejectList(
                    file, Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND), isNew);
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }

    /** The tests of levels need a longer past, and so does telling a silent station from one that was never heard. */
    private long remembered() {
        return settings.qualityMode() == QualityMode.OFF && statusFile == null
                ? REMEMBERED_SECONDS
                : (RecentLevels.DAYS + 1) * 86_400L;
    }

    private void recover(Journal journal, Periods periods, Tally tally) throws IOException {
        List<Journal.Part> parts = journal.parts();
        for (Journal.Part old : parts) {
            if (!old.open()
                    && old.start()
                            < parts.get(parts.size() - 1).start()
                                    - remembered()
                                    - layout.roll().toSeconds()) {
                continue;
            }
            if (old.open()) {
                Journal.mend(old);
            }
            periods.start(old, old.open() ? tally : new Tally(new Settings(), null, warning -> {}));
            try (InputStream in = Files.newInputStream(old.file())) {
                periods.read(in);
            }
            long features = periods.finish();
            if (old.open()) {
                journal.finish(old);
                log.accept("Finished the period from " + Instant.ofEpochSecond(old.start()) + " out of the journal: "
                        + Counts.count(features, "feature") + ".");
            }
        }
    }

    private void listen(Journal journal, Periods periods, Tally tally, @Nullable RejectList rejects)
            throws IOException, InterruptedException {
        LogScanner scanner = new LogScanner(
                        feed.toString(), MessageMapper.TYPES, message -> note(message, tally), rejections)
                .keepingSentences();
        long roll = layout.roll().toSeconds();
        long second = Instant.now().getEpochSecond();
        long period = second / roll;
        for (boolean over = false; !over; ) {
            Feed.Chunk chunk = feed.poll(TICK_MILLIS);
            long now = Instant.now().getEpochSecond();
            over = chunk == null && feed.isOver();
            if (chunk == null) {
                scanner.flush();
            }
            if (over) {
                scanner.finish();
            }
            pass(journal, periods, tally, period * roll);
            if (now != second || over) {
                second = now;
                journal.sync();
                if (rejects != null) {
                    rejects.flush();
                }
            }
            if (now / roll != period || over) {
                closePeriod(journal, periods, tally, period * roll);
                period = now / roll;
            }
            if (chunk != null) {
                scanner.arrivedAt(chunk.arrival());
                scanner.feed(chunk.bytes(), 0, chunk.bytes().length);
                if (chunk.endsLine()) {
                    scanner.endLine();
                }
                pass(journal, periods, tally, period * roll);
            }
        }
    }

    /** Keeps a message that is of use as its own sentences, with its receiver, its time and, if it has several, a group to bind them. */
    private void note(AisMessage message, Tally tally) {
        if (Applications.format(message) == null && message.type() != 21) {
            tally.skip(AisMessage.trafficName(message.type()), 1);
            return;
        }
        List<String> sentences = message.sentences();
        Reception reception = message.reception();
        // A line that is dated on arrival has a time of its own from here on, so of the marks only the offset's still
        // holds.
        String notes = (reception.receiver() == 0 ? "" : "s:" + Long.toHexString(reception.receiver()) + ",") + "c:"
                + Objects.requireNonNull(reception.clock()).getEpochSecond()
                + (reception.marks().offsetTaken() ? ",t:" + new LineMarks(true, false) : "");
        groups = groups % 999_999 + 1;
        for (int i = 0; i < sentences.size(); i++) {
            String group = sentences.size() == 1 ? "" : "g:" + (i + 1) + "-" + sentences.size() + "-" + groups + ",";
            lines.append(Sentences.tagBlock(group + notes))
                    .append(sentences.get(i))
                    .append("\r\n");
        }
        journalled++;
    }

    private void pass(Journal journal, Periods periods, Tally tally, long periodStart) throws IOException {
        if (!lines.isEmpty()) {
            journalLines(journal, periods, tally, periodStart);
        }
        rejections.passTo(tally);
    }

    private void journalLines(Journal journal, Periods periods, Tally tally, long periodStart) throws IOException {
        if (part == null) {
            part = journal.start(periodStart, Instant.now().getEpochSecond());
            periods.start(part, tally);
        }
        byte[] bytes = lines.toString().getBytes(ISO_8859_1);
        lines.setLength(0);
        journal.append(part, bytes);
        periods.add(bytes);
    }

    private void writeSummary(Tally tally) throws IOException {
        if (settings.summary != null) {
            try (Staging staging = new Staging(Stream.of(settings.stationFile, settings.rejects)
                            .filter(Objects::nonNull)
                            .toList())
                    .durable()) {
                staging.add(settings.summary).write(tally.toJson());
                staging.commit();
            }
        }
    }

    private void closePeriod(Journal journal, Periods periods, Tally tally, long periodStart) throws IOException {
        long features = 0;
        Journal.Part closing = part;
        if (closing != null) {
            features = periods.finish();
            journal.finish(closing);
            part = null;
        }
        writeSummary(tally);
        log.accept("Period from " + Instant.ofEpochSecond(periodStart) + ": " + Counts.count(journalled, "message")
                + " journalled, " + Counts.count(features, "feature") + " written, "
                + Counts.count(tally.duplicates() - duplicatesBefore, "duplicate") + ", "
                + Counts.number(tally.rejectedCount() - rejectedBefore) + " rejected.");
        journalled = 0;
        duplicatesBefore = tally.duplicates();
        rejectedBefore = tally.rejectedCount();
    }
}
