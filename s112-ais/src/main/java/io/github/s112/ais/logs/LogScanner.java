package io.github.s112.ais.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.model.TableOptions;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Finds the lines and sentences of an AIS log.
 *
 * <p>Almost all messages in an archive are ship positions, so this class is tuned to skip them quickly. It reads eight
 * bytes at a time and creates no objects. It looks only for line ends, {@code !} and {@code $}, which are all below
 * {@code %} in ASCII. Payload characters, commas and tag blocks are all above {@code %}. One comparison therefore finds
 * every byte that matters.
 */
public final class LogScanner {
    public static final int MAX_LINE_BYTES = 1 << 20;

    /** Room after the data, so that a word or a sentence's header can be read without testing for the end. */
    private static final int PADDING_BYTES = 32;

    /** A length in bytes that is greater than any sentence together with its tag blocks. */
    private static final int LONGEST_SENTENCE = 4096;

    private final String file;
    private final ReportSink sink;
    private final LineTimes times;
    private final SentenceReader sentences;
    private final Segment segment = new Segment();
    private byte[] buffer = new byte[(1 << 16) + PADDING_BYTES];
    private int end;
    private long line = 1;
    private boolean afterCarriageReturn;
    private boolean inLongLine;

    /**
     * Creates a scanner for one log.
     *
     * @param types a bit for each message type to pass on; the rest are only counted
     * @param sink receives the rejections, the counts and the first time of each clock, but no reports
     */
    public LogScanner(String file, long types, MessageSink messages, ReportSink sink) {
        this.file = file;
        this.sink = sink;
        times = new LineTimes(file, sink);
        sentences = new SentenceReader(file, types, times, messages, sink);
    }

    /** Makes each message keep the text of its sentences. */
    public LogScanner keepingSentences() {
        sentences.keepText();
        return this;
    }

    /** Reads dates such as 03/04/2024 in the order that the user gave, if there is one. */
    public LogScanner withDatesAs(TableOptions options) {
        options.dateOrder().ifPresent(times::takeOrder);
        return this;
    }

    /**
     * Sets the arrival time of the next lines, in seconds since 1970. A line that has no time of its own gets this time
     * instead of the time of the log's clock.
     */
    public void arrivedAt(long seconds) {
        sentences.arrivedAt(seconds);
    }

    /** Reads a whole log. */
    public void read(InputStream in) throws IOException {
        for (int count; (count = in.read(buffer, end, buffer.length - PADDING_BYTES - end)) >= 0; ) {
            scanAddedBytes(count);
        }
        finish();
    }

    /**
     * Reads a whole log, and looks ahead for the order of day and month if necessary. That is necessary when the first
     * date can be read in two ways, such as 03/04/2024.
     */
    public void readSearchingAhead(InputStream in) throws IOException {
        try (LookAhead log = new LookAhead(in)) {
            times.searchWith(() -> log.dateOrder(buffer, end));
            read(log);
        }
    }

    /** Takes the next bytes of a log. The bytes may end in the middle of a line. */
    public void feed(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, buffer.length - PADDING_BYTES - end);
            System.arraycopy(bytes, from + done, buffer, end, count);
            done += count;
            scanAddedBytes(count);
        }
    }

    /**
     * Starts a record that another AIS decoder wrote. The caller then passes the sentences or the bits of that record.
     *
     * @param time its receive time, or {@link AisMessage#NO_CLOCK}
     * @param doubtful a time that may show when a log was replayed, not received; or {@link AisMessage#NO_CLOCK}
     * @param receiver the name of its receiver, or empty
     */
    public void record(long time, long doubtful, String receiver, LineMarks marks) throws IOException {
        sentences.record(time, doubtful, receiver.hashCode(), marks);
    }

    /** Returns the time that is written in a text from a record, or {@link AisMessage#NO_CLOCK} if there is none. */
    public long timeIn(String text, long recordLine) throws IOException {
        return times.find(text, recordLine, AisMessage.NO_CLOCK);
    }

    /** Takes one sentence that a record kept. */
    public void sentence(String text, long recordLine) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        line = recordLine;
        feed(bytes, 0, bytes.length);
        endLine();
    }

    /** Takes a message that was rebuilt from a record's fields. */
    public void message(Bits bits, long recordLine) throws IOException {
        sentences.message(bits, recordLine);
    }

    /** Ends a line that had no line end. */
    public void endLine() throws IOException {
        if (end > 0 || inLongLine) {
            feed(new byte[] {'\n'}, 0, 1);
        }
    }

    /** Passes on the counts so far, and any message that was held back in case a later line contradicts it. */
    public void flush() throws IOException {
        sentences.flush();
    }

    /** Ends the log. Messages that still wait for a fragment are rejected as orphans. */
    public void finish() throws IOException {
        endLine();
        sentences.finish();
    }

    private void scanAddedBytes(int count) throws IOException {
        int old = end;
        end += count;
        int complete = end;
        while (complete > old && buffer[complete - 1] != '\n' && buffer[complete - 1] != '\r') {
            complete--;
        }
        if (complete > old) {
            scan(complete);
            sentences.beforeBufferMoves();
            System.arraycopy(buffer, complete, buffer, 0, end - complete);
            end -= complete;
        } else if (end > MAX_LINE_BYTES) {
            scanPartOfLine();
        } else if (end == buffer.length - PADDING_BYTES) {
            buffer = Arrays.copyOf(buffer, Math.min(end * 2, MAX_LINE_BYTES + 1) + PADDING_BYTES);
        }
    }

    /** Scans the lines before {@code limit}. The byte just before {@code limit} must be a line end. */
    private void scan(int limit) throws IOException {
        int at = afterCarriageReturn && buffer[0] == '\n' ? 1 : 0;
        while (at < limit) {
            at = scanLine(at);
            inLongLine = false;
            line++;
            at += buffer[at] == '\r' && at + 1 < limit && buffer[at + 1] == '\n' ? 2 : 1;
        }
        afterCarriageReturn = buffer[limit - 1] == '\r';
    }

    /**
     * Frees space when one line fills the whole buffer. Most of the line is scanned as if it were a complete line, and
     * only the last part stays in the buffer.
     */
    private void scanPartOfLine() throws IOException {
        int start = afterCarriageReturn && buffer[0] == '\n' ? 1 : 0;
        int cut = cutBetweenSentences(start);
        if (!inLongLine && lastSentence(start, cut) < 0) {
            sink.reject(
                    Reason.LINE_TOO_LONG,
                    file,
                    line,
                    "the line has no sentence in its first " + MAX_LINE_BYTES + " bytes");
        }
        inLongLine = true;
        afterCarriageReturn = false;
        byte atCut = buffer[cut];
        buffer[cut] = '\n';
        scanLine(start);
        sentences.beforeBufferMoves();
        buffer[cut] = atCut;
        System.arraycopy(buffer, cut, buffer, 0, end - cut);
        end -= cut;
    }

    /** Returns a place to cut near the end of the buffer, so that every sentence keeps its tag block and time. */
    private int cutBetweenSentences(int start) {
        int earliest = end - 2 * LONGEST_SENTENCE;
        int last = lastSentence(earliest, end - LONGEST_SENTENCE);
        if (last < 0) {
            return end - LONGEST_SENTENCE - LineTimes.MAX_SEARCHED_BYTES;
        }
        int before = lastSentence(earliest, last);
        if (before < 0 || startsSentence(buffer, start)) {
            return before < 0 ? last - LineTimes.MAX_SEARCHED_BYTES : last;
        }
        while (before < last - 3 && buffer[before] != '*') {
            before++;
        }
        return before + 3;
    }

    private int lastSentence(int from, int to) {
        int at = to - 1;
        while (at >= from && !startsSentence(buffer, at)) {
            at--;
        }
        return at >= from ? at : -1;
    }

    /** Hands over each sentence of the line that starts here, and returns where the line ends. */
    private int scanLine(int start) throws IOException {
        byte[] bytes = buffer;
        segment.line(bytes, line, start);
        int prefix = start;
        int mark = -1;
        int at = nextLowByte(bytes, start);
        for (; bytes[at] != '\n' && bytes[at] != '\r'; at = nextLowByte(bytes, at + 1)) {
            if (startsSentence(bytes, at)) {
                if (mark >= 0) {
                    sentences.sentence(segment.set(prefix, mark, at));
                    prefix = mark;
                }
                mark = at;
            }
        }
        if (mark >= 0) {
            sentences.sentence(segment.set(prefix, mark, at));
        } else if (!inLongLine) {
            sentences.noSentence(segment.set(start, at, at));
        }
        return at;
    }

    private static int nextLowByte(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = Segment.word(bytes, at);
            long low = (word - Segment.EACH_BYTE * '%') & ~word & Segment.TOP_BITS;
            if (low != 0) {
                return at + (Long.numberOfTrailingZeros(low) >>> 3);
            }
        }
    }

    /**
     * Returns whether a sentence starts at {@code mark}. Other text may also contain {@code !} or {@code $}, so an
     * address must follow: four to eight characters from {@code -} to {@code Z} in ASCII, and then a comma. An example
     * is {@code !AIVDM,}.
     */
    private static boolean startsSentence(byte[] bytes, int mark) {
        if (bytes[mark] != '!' && bytes[mark] != '$') {
            return false;
        }
        int at = mark + 1;
        while (at < mark + 9 && bytes[at] >= '-' && bytes[at] <= 'Z') {
            at++;
        }
        return at > mark + 4 && bytes[at] == ',';
    }
}
