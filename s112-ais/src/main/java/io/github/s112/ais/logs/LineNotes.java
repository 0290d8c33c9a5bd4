package io.github.s112.ais.logs;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.reports.LineMarks;
import java.io.IOException;

/** What a logger wrote around a sentence: when it was received, by which receiver, and in which group. */
final class LineNotes {
    private static final String CATCHER_TIME = "timestamp: ";

    long time = AisMessage.NO_CLOCK;
    /** The time in a tag block whose checksum is wrong. */
    long damagedTime = AisMessage.NO_CLOCK;
    /** The key of the receiver, or 0 if there is none. The same rule applies to {@link #group}, the tag group's key. */
    long source;

    long group;

    LineMarks marks = LineMarks.NONE;

    void clear() {
        time = AisMessage.NO_CLOCK;
        damagedTime = AisMessage.NO_CLOCK;
        source = 0;
        group = 0;
        marks = LineMarks.NONE;
    }

    /**
     * Adds the notes around a sentence. The time in a tag block is preferred, because a date at the start of the line
     * may be in local time.
     */
    void read(Segment text, int star, LineTimes times) throws IOException {
        readTagBlocks(text);
        int after = star < 0 ? text.end : star + 3;
        int afterEnd = text.find('\\', after, Math.min(text.end, after + LineTimes.MAX_SEARCHED_BYTES));
        long last = after < afterEnd ? readSuffix(text, after, afterEnd) : AisMessage.NO_CLOCK;
        if (time == AisMessage.NO_CLOCK) {
            time = before(text, times, last);
        }
        if (time == AisMessage.NO_CLOCK && after < afterEnd) {
            time = times.find(text, after, afterEnd, AisMessage.NO_CLOCK);
        }
    }

    /**
     * Returns the time that is written before a sentence, or else {@code after}, the Unix time that follows the
     * sentence. One line may hold several sentences. The text between two of them belongs to the second sentence only
     * if the line also has text before its first sentence.
     */
    private static long before(Segment text, LineTimes times, long after) throws IOException {
        if (text.bytes[text.lineStart] == '\\' || text.lineStart == text.firstMark) {
            return after;
        }
        long number = text.endsLine() ? after : AisMessage.NO_CLOCK;
        int star = text.find('*', text.prefix, text.mark);
        long own = text.mark == text.firstMark
                ? AisMessage.NO_CLOCK
                : outsideTags(text, Math.min(star + 3, text.mark), text.mark, times, number);
        long found =
                own != AisMessage.NO_CLOCK ? own : outsideTags(text, text.lineStart, text.firstMark, times, number);
        return found != AisMessage.NO_CLOCK ? found : after;
    }

    private static long outsideTags(Segment text, int from, int to, LineTimes times, long number) throws IOException {
        return times.find(text, from, text.find('\\', from, Math.min(to, from + LineTimes.MAX_SEARCHED_BYTES)), number);
    }

    /** Adds the tag blocks before the sentence, and returns whether there was one. */
    boolean readTagBlocks(Segment text) {
        boolean found = false;
        int open = text.find('\\', text.prefix, text.mark);
        while (open < text.mark) {
            int close = text.find('\\', open + 1, text.mark);
            if (close < text.mark && text.find(':', open, close) < close) {
                found = true;
                readTagBlock(text, open + 1, close);
            }
            open = close;
        }
        return found;
    }

    private void readTagBlock(Segment text, int from, int close) {
        boolean summed = close - from > 3 && text.bytes[close - 3] == '*';
        int to = summed ? close - 3 : close;
        boolean damaged = summed && text.checksum(from, to) != text.hex(to);
        for (int at = from; at < to; ) {
            int end = text.find(',', at, to);
            int colon = text.find(':', at, end);
            int key = colon == at + 1 && colon < end ? text.bytes[at] : 0;
            if (key == 'c') {
                long seconds = LogTimes.unix(text, colon + 1, end, 1);
                if (damaged) {
                    damagedTime = seconds;
                } else if (seconds != AisMessage.NO_CLOCK) {
                    time = seconds;
                }
            } else if (key == 't') {
                marks = text.matches(colon + 1, LineMarks.START) ? LineMarks.parse(text.text(colon + 1, end)) : marks;
            } else if (key == 's') {
                source = text.key(colon + 1, end);
            } else if (key == 'g') {
                group = text.key(text.find('-', text.find('-', colon, end) + 1, end), end);
            } else if (colon < end && text.isDigit(at) && text.find('G', at, colon) < colon) {
                group = text.key(colon, end);
            }
            at = end + 1;
        }
    }

    /**
     * Reads the fields after the checksum, and returns the last field if it is Unix time. In the US Coast Guard's
     * format, the field before that time names the receiver.
     */
    private long readSuffix(Segment text, int from, int limit) {
        for (int at = from; at < limit && time == AisMessage.NO_CLOCK; at++) {
            if (text.bytes[at] == 't' && text.matches(at, CATCHER_TIME)) {
                time = LogTimes.leading(text, at + CATCHER_TIME.length(), limit);
            }
        }
        int to = limit;
        while (to > from && !text.isDigit(to - 1) && text.bytes[to - 1] < 'A') {
            to--;
        }
        int last = fieldStart(text, from, to);
        long number = LogTimes.unix(text, last, to, 10);
        if (source == 0 && text.bytes[from] == ',') {
            int end = number != AisMessage.NO_CLOCK ? last - 1 : to;
            int start = fieldStart(text, from, end);
            // Signal strength, slot and time of arrival (d-076, S1570, t000041.00, T41.8) differ from line to line, so
            // they must not be mistaken for the name of a receiver.
            boolean measurement = start + 1 < end
                    && "dSstTx".indexOf(text.bytes[start]) >= 0
                    && (text.isDigit(start + 1) || text.bytes[start + 1] == '-');
            if (start < end && text.bytes[start] >= 'A' && !measurement) {
                source = text.key(start, end);
            }
        }
        return number;
    }

    private static int fieldStart(Segment text, int from, int end) {
        int at = end;
        while (at > from && text.bytes[at - 1] != ',' && text.bytes[at - 1] != ';' && text.bytes[at - 1] > ' ') {
            at--;
        }
        return at;
    }
}
