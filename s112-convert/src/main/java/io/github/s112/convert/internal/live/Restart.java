package io.github.s112.convert.internal.live;

import io.github.s112.convert.internal.settings.CallersFailure;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Failures;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads the journal again when a listener starts. It finishes the periods that an earlier run left open. It reads the
 * recent finished periods too, so that the listener remembers sites, duplicates and levels.
 *
 * <p>A bad journal must not make every restart fail. A file that fails is left as it is, with a warning. Some failures
 * end the whole process, such as a lack of memory. To notice those, this class counts the starts that did not finish
 * reading the journal. A start that is killed while it reads a small journal is not counted.
 */
final class Restart {
    /** After this many starts in a row have failed to read the journal, the finished periods are no longer read. */
    private static final int STARTS_WITH_MEMORY = 3;

    /** After this many such starts, the open periods are not read either. */
    private static final int STARTS_WITH_OPEN_PERIODS = 5;

    /**
     * A journal under this size, about 10,000 lines, cannot fill the memory. If the process vanishes while it reads so
     * little, it was killed for another reason. Giving up the finished periods would then lose data for nothing.
     */
    private static final long SMALL_JOURNAL_BYTES = 1 << 20;

    private static final long DAY_SECONDS = 86_400;

    private final Journal journal;
    private final Periods periods;
    private final Tally tally;
    private final Consumer<String> log;
    private final long rememberedSeconds;

    /** Creates a restart that reads the finished periods up to {@code remembered} before the latest period. */
    Restart(Journal journal, Periods periods, Tally tally, Consumer<String> log, Duration remembered) {
        this.journal = journal;
        this.periods = periods;
        this.tally = tally;
        this.log = log;
        rememberedSeconds = remembered.toSeconds();
    }

    /** Reads the parts, which are in the order of their starts. */
    void read(List<Journal.Part> parts, Instant now) throws IOException {
        Path counter = journal.folder().resolve(".starts");
        long failedStarts = Files.exists(counter) ? Files.size(counter) : 0;
        List<Journal.Part> wanted = partsToTry(inReadingOrder(parts, now), failedStarts);
        boolean isSmall =
                wanted.stream().mapToLong(part -> part.file().toFile().length()).sum() < SMALL_JOURNAL_BYTES;
        if (!isSmall) {
            countStart(counter);
        }
        try {
            for (Journal.Part part : wanted) {
                readOrWarn(part);
            }
        } catch (Error e) {
            if (isSmall) {
                countStart(counter);
            }
            throw e;
        }
        Files.deleteIfExists(counter);
    }

    /** Counts this start as failed, by adding a byte to the file. */
    private static void countStart(Path counter) throws IOException {
        try {
            Files.write(counter, new byte[1], StandardOpenOption.CREATE, StandardOpenOption.APPEND);

        } catch (IOException e) {
            throw Failures.writing(counter, e);
        }
    }

    /**
     * Returns the parts to read, in order. Parts that start more than a day in the future say nothing about the
     * present. They are read first, and only if one of them is open.
     */
    private List<Journal.Part> inReadingOrder(List<Journal.Part> parts, Instant now) {
        long tomorrow = now.getEpochSecond() + DAY_SECONDS;
        List<Journal.Part> future =
                parts.stream().filter(part -> part.start() > tomorrow).toList();
        List<Journal.Part> ordered = new ArrayList<>();
        if (!future.isEmpty()) {
            tally.warn(
                    WarningKind.JOURNAL,
                    "The journal has " + Counts.count(future.size(), "file")
                            + " for periods that have not yet come, from "
                            + Instant.ofEpochSecond(future.get(0).start())
                            + ". Check this machine's clock. If it is right now, it was ahead then, and lines with no time of their own got wrong dates: move those files and their datasets out of the folder.");
        }
        if (future.stream().anyMatch(Journal.Part::open)) {
            ordered.addAll(openOrRecent(future));
        }
        ordered.addAll(openOrRecent(parts.subList(0, parts.size() - future.size())));
        return ordered;
    }

    private List<Journal.Part> openOrRecent(List<Journal.Part> parts) {
        return parts.stream()
                .filter(part -> part.open()
                        || part.start() >= parts.get(parts.size() - 1).start() - rememberedSeconds)
                .toList();
    }

    private List<Journal.Part> partsToTry(List<Journal.Part> parts, long failedStarts) {
        if (failedStarts < STARTS_WITH_MEMORY) {
            return parts;
        }
        tally.warn(
                WarningKind.JOURNAL,
                "The last " + failedStarts
                        + " starts ended while they read the journal, so this start does not read the finished periods."
                        + " It does not remember earlier sites, duplicates or levels."
                        + " Observations that were waiting for their site's location are only in the journal; s112 convert can read them there. If memory ran out, give Java more, as with -Xmx1g.");
        List<Journal.Part> readable = new ArrayList<>();
        for (Journal.Part part : parts.stream().filter(Journal.Part::open).toList()) {
            // The datasets of single messages are numbered. Without the earlier periods, the numbers would differ from
            // those already written, so a message could be skipped or could replace another.
            if (failedStarts < STARTS_WITH_OPEN_PERIODS && !Files.exists(part.progress())) {
                readable.add(part);
            } else {
                warnOfOpen(part, "earlier starts ended while they read the journal.");
            }
        }
        return readable;
    }

    private void readOrWarn(Journal.Part part) throws IOException {
        try {
            read(part);
        } catch (CallersFailure e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            Interruption.check();
            periods.forgetEverything();
            String cause = e instanceof S112Exception ? String.valueOf(e.getMessage()) : e + ".";
            if (part.open()) {
                warnOfOpen(part, cause);
            } else {
                tally.warn(
                        WarningKind.JOURNAL,
                        part.file()
                                + " could not be read again, so the sites, duplicates and levels up to then are not remembered: "
                                + cause);
            }
        }
    }

    private void warnOfOpen(Journal.Part part, String cause) {
        tally.warn(
                WarningKind.JOURNAL,
                "The datasets of " + part.file() + " were not finished: " + cause
                        + " The file stays, and the next start tries again. You can also convert it with s112 convert, and move it out of the journal.");
    }

    private void read(Journal.Part part) throws IOException {
        if (part.open() && Journal.mend(part) > 0) {
            tally.warn(
                    WarningKind.JOURNAL,
                    part.file()
                            + " ended in the middle of a line, as after a power cut or on a full disk. That line was dropped.");
        }
        periods.start(part, part.open() ? tally : new Tally(Settings.DEFAULT, null, warning -> {}));
        long features = periods.finish();
        if (part.open()) {
            journal.finish(part);
            log.accept("Finished the period from " + Instant.ofEpochSecond(part.start()) + " out of the journal: "
                    + Counts.count(features, "feature") + ".");
        }
    }
}
