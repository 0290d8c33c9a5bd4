package io.github.s112.convert;

import io.github.s112.convert.internal.run.PushedLines;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;

/**
 * Takes the lines of an AIS feed as they arrive, and hands over each feature before {@link #push} returns.
 *
 * <pre>{@code
 * try (LineFeed feed = Conversion.ofFeed().stations(list).push("receiver", System.out::println)) {
 *     feed.push(line);
 * }
 * }</pre>
 *
 * <p>There are two exceptions. An Environmental observation waits up to a day for its site's location. A message whose
 * fragments may have been mixed with those of another message waits for the next message, or for {@link #flush()}.
 *
 * <p>Duplicates are looked for over the last 24 hours. A feed is not thread-safe, and cannot be used after it has
 * thrown an exception.
 */
public final class LineFeed implements Closeable {
    private final PushedLines lines;
    private final Wording wording;
    private boolean usable = true;

    LineFeed(PushedLines lines, Wording wording) {
        this.lines = lines;
        this.wording = wording;
    }

    /**
     * Takes a whole line. A line with no time of its own is dated by this computer's clock. If {@code Conversion.date}
     * was given, such a line is instead dated in the same way as in a log.
     */
    public void push(String line) throws IOException {
        step(() -> lines.push(line, null));
    }

    /** Takes a whole line and the time at which it was received. A time on the line itself overrides that time. */
    public void push(String line, Instant received) throws IOException {
        if (received.isBefore(Instant.EPOCH)
                || received.atOffset(ZoneOffset.UTC).getYear() >= 2990) {
            throw new IllegalArgumentException(received + " is no time at which AIS was received");
        }
        step(() -> lines.push(line, received));
    }

    /**
     * Passes on a message that was held back because its fragments may have been mixed with those of another message.
     * It also updates the summary's warnings and its counts of other traffic.
     */
    public void flush() throws IOException {
        step(lines::flush);
    }

    /** Returns the summary of the lines so far. The returned object keeps counting as more lines are pushed. */
    public Summary summary() {
        return lines.tally();
    }

    /**
     * Ends the feed. Reports that still have no location are rejected. The summary file and the list of rejects are
     * written, if they were asked for.
     */
    @Override
    public void close() throws IOException {
        try (lines) {
            if (usable) {
                step(lines::finish);
            }
        } finally {
            usable = false;
        }
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    private void step(Step step) throws IOException {
        if (!usable) {
            throw new IllegalStateException("the feed is closed, or has failed");
        }
        // If the step throws, this stays false: the scanner may have stopped half way through a line.
        usable = false;
        usable = Caller.run(wording, () -> {
            step.run();
            return true;
        });
    }
}
