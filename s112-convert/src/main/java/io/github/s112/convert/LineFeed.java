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
 * <p>Two things wait all the same. An Environmental observation waits up to a day for its site's location. A message
 * whose fragments may have been mixed with another's waits for the next message, or for {@link #flush()}. Duplicates are
 * looked for over the last 24 hours. A feed is not thread-safe, and is of no more use once it has thrown.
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
     * Takes a whole line. One that has no time of its own is dated by this computer's clock; or, if {@code
     * Conversion.date} was given, as in a log.
     */
    public void push(String line) throws IOException {
        step(() -> lines.push(line, null));
    }

    /** Takes a whole line, with the time at which it was received. A time on the line itself comes first. */
    public void push(String line, Instant received) throws IOException {
        if (received.isBefore(Instant.EPOCH)
                || received.atOffset(ZoneOffset.UTC).getYear() >= 2990) {
            throw new IllegalArgumentException(received + " is no time at which AIS was received");
        }
        step(() -> lines.push(line, received));
    }

    /** Hands over a message that waits on a rival's fragments, and brings the summary's warnings and other traffic up to date. */
    public void flush() throws IOException {
        step(lines::flush);
    }

    /** Returns what has become of the lines so far. It goes on counting. */
    public Summary summary() {
        return lines.tally();
    }

    /** Ends the feed. What still waits is rejected, and any summary file and list of rejects are written. */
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
