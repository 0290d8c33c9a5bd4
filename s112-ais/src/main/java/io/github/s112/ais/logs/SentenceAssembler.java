package io.github.s112.ais.logs;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Joins fragments into messages. Fragments are matched by their tag group, or else by receiver, channel and sequence
 * number.
 *
 * <p>A log may merge several receivers without naming them. The fragments of two messages can then be mixed under one
 * sequence number. Each sentence has a good checksum, but joining the wrong halves would give a wrong reading. So when
 * a message starts just after another with the same number, the later message is held for a few lines. If a second last
 * fragment arrives in that time, both messages are rejected. The exception is two messages of two fragments whose last
 * fragments are equal.
 */
final class SentenceAssembler {
    /**
     * A message waits this many lines, or {@link #EXPIRY_SECONDS}, for its other fragments. This number also limits how
     * many messages can wait.
     */
    static final int EXPIRY_LINES = 1000;

    static final int EXPIRY_SECONDS = 60;

    private static final int CONTEST_LINES = 20;

    /**
     * A message whose first fragment has arrived. A message of an unwanted type has no bits. It is tracked only so that
     * its later fragments are not reported as orphans.
     */
    private static final class Partial {
        long key;
        long source;
        long group;
        long line;
        long ownTime;
        long doubtful;
        LineMarks marks = LineMarks.NONE;

        /** The times of the log's clocks at the first fragment, or null if that line had a time of its own. */
        long @Nullable [] clocks;

        long firstPayload;
        long lastPayload;
        int count;
        int next = 2;

        @Nullable
        Bits bits;
        /** The message that began just before this one under the same number, and differs from it. */
        @Nullable
        Partial rival;

        final List<String> sentences = new ArrayList<>(0);
    }

    /** Takes a whole message, with the notes on its first line. */
    @FunctionalInterface
    interface Messages {
        void message(Bits bits, long line, LineNotes notes, List<String> sentences) throws IOException;
    }

    private final String file;
    private final ReportSink sink;
    private final LogClock clock;
    private final Messages messages;
    private final List<Partial> waiting = new ArrayList<>();
    private final LineNotes whole = new LineNotes();
    private @Nullable Partial held;

    SentenceAssembler(String file, ReportSink sink, LogClock clock, Messages messages) {
        this.clock = clock;
        this.file = file;
        this.sink = sink;
        this.messages = messages;
    }

    /** Notes the first fragment of a message that is not wanted. */
    void skipFirst(long key, int count, LineNotes notes, long line) throws IOException {
        begin(key, count, notes, line, 0);
    }

    /** Skips a later fragment if it belongs to a message that is not wanted, and returns whether it did so. */
    boolean skipNext(long key, int number, LineNotes notes, long line) throws IOException {
        expire(line, notes);
        Partial partial = find(key, number, notes);
        if (partial == null || partial.bits != null) {
            return false;
        }
        if (partial.next++ == partial.count) {
            waiting.remove(partial);
            rejectIncomplete(partial.rival);
        }
        return true;
    }

    void add(Fragment fragment) throws IOException {
        LineNotes notes = fragment.notes();
        long line = fragment.text().line;
        Partial partial;
        if (fragment.number() == 1) {
            partial = fragment.count() == 1
                    ? describe(new Partial(), notes, line)
                    : begin(fragment.key(), fragment.count(), notes, line, fragment.payloadKey());
            partial.bits = new Bits();
            partial.doubtful = notes.damagedTime;
            partial.marks = notes.marks;
        } else {
            partial = find(fragment.key(), fragment.number(), notes);
            if (partial == null) {
                handleUnmatchedFragment(fragment);
                return;
            }
            partial.next++;
            partial.lastPayload = fragment.payloadKey();
            partial.ownTime = partial.ownTime == AisMessage.NO_CLOCK ? notes.time : partial.ownTime;
        }
        Bits bits = Objects.requireNonNull(partial.bits);
        String sentence = fragment.sentence();
        if (sentence != null) {
            partial.sentences.add(sentence);
        }
        boolean valid = bits.appendArmoured(fragment.text().bytes, fragment.payload(), fragment.payloadEnd());
        if (valid && fragment.number() < fragment.count()) {
            return;
        }
        if (fragment.count() > 1) {
            waiting.remove(partial);
        }
        bits.dropLast(fragment.fillBits());
        if (!valid || bits.length() < AisMessage.HEADER_BITS) {
            sink.reject(
                    valid ? Reason.TOO_SHORT : Reason.MALFORMED_SENTENCE,
                    file,
                    line,
                    (valid ? "the message ends before its MMSI: " : "its payload is too long, or not six-bit text: ")
                            + fragment.text().quoted());
            rejectIncomplete(partial.rival);
            return;
        }
        release();
        if (partial.rival == null) {
            deliver(partial);
        } else {
            held = partial;
        }
    }

    private static Partial describe(Partial partial, LineNotes notes, long line) {
        partial.source = notes.source;
        partial.group = notes.group;
        partial.ownTime = notes.time;
        partial.line = line;
        return partial;
    }

    private Partial begin(long key, int count, LineNotes notes, long line, long payload) throws IOException {
        expire(line, notes);
        Partial partial = describe(new Partial(), notes, line);
        partial.key = key;
        partial.count = count;
        partial.firstPayload = payload;
        partial.clocks = notes.time == AisMessage.NO_CLOCK ? clock.now() : null;
        for (int i = waiting.size() - 1; i >= 0; i--) {
            Partial other = waiting.get(i);
            // Two equal first fragments are one message that two receivers heard. They are not rivals, because either
            // ending fits either start.
            if (other.key == key
                    && other.source == partial.source
                    && other.group == partial.group
                    && other.firstPayload != payload) {
                waiting.remove(i);
                rejectIncomplete(other.rival);
                other.rival = null;
                if (partial.rival == null && line - other.line <= CONTEST_LINES) {
                    partial.rival = other;
                } else {
                    rejectIncomplete(other);
                }
            }
        }
        waiting.add(partial);
        return partial;
    }

    /** Finds the message that a fragment continues. A later fragment need not repeat the receiver or the group. */
    private @Nullable Partial find(long key, int number, LineNotes notes) {
        Partial loose = null;
        int looseCount = 0;
        for (int i = waiting.size() - 1; i >= 0; i--) {
            Partial partial = waiting.get(i);
            boolean grouped = notes.group != 0 && partial.group != 0;
            if (partial.next != number
                    || (notes.source != 0 && partial.source != 0 && notes.source != partial.source)
                    || (grouped ? notes.group != partial.group : key != partial.key)) {
                continue;
            }
            if (key == partial.key && notes.source == partial.source && notes.group == partial.group) {
                return partial;
            }
            if (loose == null || (key == partial.key && loose.key != key)) {
                loose = partial;
                looseCount = 1;
            } else if ((loose.key == key) == (partial.key == key) && loose.firstPayload != partial.firstPayload) {
                looseCount++;
            }
        }
        return looseCount == 1 ? loose : null;
    }

    /**
     * Handles a later fragment that continues no waiting message. Either its message never began, or another last
     * fragment has just completed that message.
     */
    private void handleUnmatchedFragment(Fragment fragment) throws IOException {
        Partial contested = held;
        Partial rival = contested == null ? null : contested.rival;
        if (contested == null
                || rival == null
                || contested.key != fragment.key()
                || fragment.number() != contested.count) {
            sink.reject(
                    Reason.ORPHAN_FRAGMENT,
                    file,
                    fragment.text().line,
                    "fragment " + fragment.number() + " of " + fragment.count() + " came without the one before it");
            return;
        }
        contested.rival = null;
        Bits rivalBits = rival.bits;
        if (contested.count == 2 && contested.lastPayload == fragment.payloadKey()) {
            // The two last fragments are equal, so it does not matter which one belongs to which message.
            if (rivalBits != null
                    && rivalBits.appendArmoured(fragment.text().bytes, fragment.payload(), fragment.payloadEnd())) {
                rivalBits.dropLast(fragment.fillBits());
                rival.sentences.addAll(contested.sentences.subList(
                        Math.min(1, contested.sentences.size()), contested.sentences.size()));
                if (rivalBits.length() >= AisMessage.HEADER_BITS) {
                    deliver(rival);
                } else {
                    rejectIncomplete(rival);
                }
            }
            release();
            return;
        }
        held = null;
        for (Partial partial : List.of(rival, contested)) {
            if (partial.bits != null) {
                sink.reject(
                        Reason.AMBIGUOUS_FRAGMENT,
                        file,
                        partial.line,
                        "the messages that start on lines " + rival.line + " and " + contested.line
                                + " cannot be told apart");
            }
        }
    }

    /**
     * Gives up on fragments that have waited too long. If a fragment has its own receive time, its age is measured by
     * the same receiver's clock, because the clock of another receiver may differ. The age of any other fragment is
     * measured by the log's clocks.
     */
    private void expire(long line, LineNotes notes) throws IOException {
        long time = notes.time;
        if (held != null && line - held.line > CONTEST_LINES) {
            release();
        }
        for (int i = 0; i < waiting.size(); ) {
            Partial partial = waiting.get(i);
            if (line - partial.line > EXPIRY_LINES
                    || i < waiting.size() - EXPIRY_LINES
                    || (partial.clocks != null && clock.hasAdvanced(partial.clocks, EXPIRY_SECONDS))
                    || (time != AisMessage.NO_CLOCK
                            && partial.ownTime != AisMessage.NO_CLOCK
                            && time - partial.ownTime > EXPIRY_SECONDS
                            && partial.source == notes.source)) {
                rejectIncomplete(waiting.remove(i));
            } else {
                i++;
            }
        }
    }

    /** Passes on the held message, because no second last fragment has arrived. */
    void release() throws IOException {
        Partial partial = held;
        if (partial != null) {
            held = null;
            rejectIncomplete(partial.rival);
            deliver(partial);
        }
    }

    void finish() throws IOException {
        release();
        for (Partial partial : waiting) {
            rejectIncomplete(partial);
        }
        waiting.clear();
    }

    private void rejectIncomplete(@Nullable Partial partial) throws IOException {
        if (partial == null) {
            return;
        }
        rejectIncomplete(partial.rival);
        if (partial.bits != null) {
            sink.reject(
                    Reason.ORPHAN_FRAGMENT,
                    file,
                    partial.line,
                    "fragment " + partial.next + " of " + partial.count + " never came");
        }
    }

    private void deliver(Partial partial) throws IOException {
        whole.source = partial.source;
        whole.time = partial.ownTime;
        whole.damagedTime = partial.doubtful;
        whole.marks = partial.marks;
        messages.message(Objects.requireNonNull(partial.bits), partial.line, whole, partial.sentences);
    }
}
