package io.github.s112.convert.internal.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.ais.applications.Applications;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.threads.Taker;
import io.github.s112.model.reports.CallRecorder;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reception;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Takes lines from the feed and writes the useful ones to the journal. It runs on a thread of its own, so the journal
 * is up to date even while the listener reads old periods again or writes a dataset.
 *
 * <p>It tells the listener what happened in {@link Event}s. The lines themselves wait in the journal, not in memory.
 */
final class Intake {
    private static final long TICK_MILLIS = 100;

    private final Feed feed;
    private final JournalWriter journal;
    private final long rollSeconds;
    private final Taker<Event> events;
    private final LogScanner scanner;
    private final StringBuilder lines = new StringBuilder();

    /**
     * Rejections wait here until the good lines around them are in the journal, because the code that receives a
     * rejection may end the run.
     */
    private final List<Finding> findings = new ArrayList<>();

    private final Map<String, Long> skipped = new HashMap<>();
    private @Nullable LinesAdded lastAdded;
    private long periodStart;
    private long groups;
    private long journalled;

    /** Something that the listener must act on. The listener handles events in the order in which they are sent. */
    sealed interface Event {}

    /** A new journal file was begun. */
    record PartStarted(Journal.Part part) implements Event {}

    /** The current journal file has grown. This event is not sent again until the listener has seen it. */
    record LinesAdded(AtomicBoolean seen) implements Event {}

    /** A line was rejected, or deserves a warning. */
    record Finding(CallRecorder.Call call) implements Event {}

    /** A period is over, and its journal file, if it has one, is complete. */
    record PeriodEnded(long start, long journalled, Map<String, Long> skipped) implements Event {}

    Intake(Feed feed, JournalWriter journal, Duration roll, Taker<Event> events) {
        this.feed = feed;
        this.journal = journal;
        this.events = events;
        rollSeconds = roll.toSeconds();
        scanner = new LogScanner(feed.toString(), MessageMapper.TYPES, this::keep, new Findings()).keepingSentences();
    }

    /** Runs until the feed is closed, and then ends the period. */
    void run() throws IOException {
        long second = Instant.now().getEpochSecond();
        periodStart = startOfPeriod(second);
        while (true) {
            // The poll must come after this test, because it is what throws if the feed has failed.
            boolean isOver = feed.isOver();
            Feed.Chunk chunk = feed.poll(TICK_MILLIS);
            if (isOver) {
                scanner.finish();
                endPeriod();
                return;
            }
            long now = Instant.now().getEpochSecond();
            if (startOfPeriod(now) != periodStart) {
                endPeriod();
                periodStart = startOfPeriod(now);
            }
            scan(chunk);
            pass();
            if (now != second) {
                second = now;
                journal.sync();
            }
        }
    }

    private long startOfPeriod(long second) {
        return second - Math.floorMod(second, rollSeconds);
    }

    private void scan(Feed.@Nullable Chunk chunk) throws IOException {
        if (chunk == null) {
            scanner.flush();
            return;
        }
        scanner.arrivedAt(chunk.arrival());
        scanner.feed(chunk.bytes(), 0, chunk.bytes().length);
        if (chunk.endsLine()) {
            scanner.endLine();
        }
    }

    /**
     * Keeps the original sentences of a useful message, and tags them with the receiver and the time. The sentences of
     * a multi-sentence message also get a group number.
     */
    private void keep(AisMessage message) {
        if (Applications.format(message) == null && message.type() != 21) {
            skipped.merge(AisMessage.trafficName(message.type()), 1L, Long::sum);
            return;
        }
        List<String> sentences = message.sentences();
        Reception reception = message.reception();
        // Keep the mark that an offset was taken. Drop the mark for the line's own time, because we add a time here.
        String notes = (reception.receiver() == 0 ? "" : "s:" + Long.toHexString(reception.receiver()) + ",")
                + "c:" + Objects.requireNonNull(reception.clock()).getEpochSecond()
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

    /** Writes the kept lines to the journal, and then tells the listener of them and of the findings. */
    private void pass() throws IOException {
        if (!lines.isEmpty()) {
            if (!journal.hasPart()) {
                events.take(
                        new PartStarted(journal.start(periodStart, Instant.now().getEpochSecond())));
                lastAdded = null;
            }
            journal.append(lines.toString().getBytes(ISO_8859_1));
            lines.setLength(0);
            if (lastAdded == null || lastAdded.seen().get()) {
                lastAdded = new LinesAdded(new AtomicBoolean());
                events.take(lastAdded);
            }
        }
        for (Finding finding : findings) {
            events.take(finding);
        }
        findings.clear();
    }

    private void endPeriod() throws IOException {
        pass();
        journal.endPart();
        events.take(new PeriodEnded(periodStart, journalled, Map.copyOf(skipped)));
        journalled = 0;
        skipped.clear();
    }

    /** Receives the scanner's rejections, warnings and counts of skipped lines. */
    private final class Findings extends CallRecorder {
        @Override
        protected void record(Call call) {
            findings.add(new Finding(call));
        }

        @Override
        public void skip(String kind, long count) {
            Tally.countSkipped(skipped, kind, count);
        }
    }
}
