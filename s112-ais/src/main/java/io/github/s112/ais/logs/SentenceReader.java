package io.github.s112.ais.logs;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Reads the sentences that the scanner finds. The first payload character gives the message type. A message of an
 * unwanted type is only counted, and its checksum is not checked.
 */
final class SentenceReader {
    private static final int BASE_STATION = 4;

    private final String file;
    private final long types;
    private final MessageSink messages;
    private final ReportSink sink;
    private final LogClock clock;
    private final SentenceAssembler assembler;
    private final LineTimes times;
    private final LineNotes notes = new LineNotes();
    private final long[] skipped = new long[64];
    private long otherSentences;
    private long comments;
    private boolean sawOtherText;
    private final Banners banners = new Banners();
    private boolean keepText;
    private long arrival = AisMessage.NO_CLOCK;

    /** The time, receiver and marks of the current record, when the input comes from another AIS decoder. */
    private final LineNotes record = new LineNotes();

    /**
     * True while {@link #notes} holds a tag block that was alone on its line. That block belongs to the sentence on the
     * next line.
     */
    private boolean tagBefore;

    /** The last skipped sentence with text around it. Its time is read only if a later line has none. */
    private final Segment lastNoted = new Segment();

    private boolean lastNotedUnread;

    SentenceReader(String file, long types, LineTimes times, MessageSink messages, ReportSink sink) {
        this.file = file;
        this.times = times;
        this.types = types;
        this.messages = messages;
        this.sink = sink;
        clock = new LogClock(sink);
        assembler = new SentenceAssembler(file, sink, clock, this::deliver);
    }

    void arrivedAt(long seconds) {
        arrival = seconds;
    }

    void keepText() {
        keepText = true;
    }

    void sentence(Segment text) throws IOException {
        banners.sentenceWasFound();
        byte[] bytes = text.bytes;
        int at = text.mark;
        if (bytes[at + 3] != 'V'
                || bytes[at + 4] != 'D'
                || (bytes[at + 5] != 'M' && bytes[at + 5] != 'O')
                || bytes[at + 6] != ',') {
            notAis(text);
            return;
        }
        int channel = text.find(',', at + 11, text.end) + 1;
        int payload = text.find(',', channel, text.end) + 1;
        int count = bytes[at + 7] - '0';
        int number = bytes[at + 9] - '0';
        if (payload >= text.end
                || bytes[at + 8] != ','
                || bytes[at + 10] != ','
                || count < 0
                || count > 9
                || number < 0
                || number > Math.max(1, count)) {
            reject(Reason.MALFORMED_SENTENCE, text, "its fields are not count, number, sequence, channel and payload");
            return;
        }
        int type = Bits.unarmour(bytes[payload]);
        if (count <= 1 && type >= 0 && (types >>> type & 1) == 0 && type != BASE_STATION) {
            skipped[type]++;
            skipKeepingNotes(text);
        } else {
            // Some receivers give a lone sentence a count of 0.
            fragment(text, Math.max(1, count), Math.max(1, number), payload);
        }
    }

    private void skipKeepingNotes(Segment text) throws IOException {
        if (tagBefore || !(clock.isSet() || times.sawUnread())) {
            if (tagBefore || hasNotes(text)) {
                readNotes(text, text.star());
            }
        } else if (hasNotes(text)) {
            lastNoted.copy(text);
            lastNotedUnread = true;
        }
    }

    private static boolean hasNotes(Segment text) {
        return text.lineStart < text.mark || text.bytes[text.end - 3] != '*';
    }

    private void readNotes(Segment text, int star) throws IOException {
        if (!tagBefore) {
            notes.clear();
        }
        tagBefore = false;
        notes.read(text, star, times);
        if (notes.time == AisMessage.NO_CLOCK) {
            beforeBufferMoves();
        }
        lastNotedUnread = false;
        clock.received(notes.marks.ownTime() ? AisMessage.NO_CLOCK : notes.time);
    }

    /** Reads the time of the last skipped sentence while its bytes are still there. */
    void beforeBufferMoves() throws IOException {
        if (lastNotedUnread) {
            lastNotedUnread = false;
            LineNotes last = new LineNotes();
            last.read(lastNoted, lastNoted.star(), times);
            clock.received(last.time);
        }
    }

    private void fragment(Segment text, int count, int number, int payload) throws IOException {
        int star = text.star();
        readNotes(text, star);
        int type = number == 1 ? Bits.unarmour(text.bytes[payload]) : -1;
        boolean wanted = type < 0
                || (types >>> type & 1) != 0
                || (type == BASE_STATION && count == 1 && hasCorrectChecksum(text, star));
        // The key holds the fields that all fragments of a message share: the talker, VDM or VDO, the count, the
        // sequence number and the channel.
        long key = count == 1 ? 0 : text.key(text.mark + 1, text.mark + 8) * 31 + text.key(text.mark + 11, payload);
        if (!wanted) {
            skipped[type]++;
            if (count > 1) {
                assembler.skipFirst(key, count, notes, text.line);
            }
            return;
        }
        if (number > 1 && assembler.skipNext(key, number, notes, text.line)) {
            return;
        }
        int payloadEnd = star < 0 ? -1 : text.find(',', payload, star);
        if (star < 0) {
            reject(Reason.MALFORMED_SENTENCE, text, "it has no checksum");
        } else if (text.checksum(text.mark + 1, star) != text.hex(star)) {
            reject(
                    Reason.BAD_CHECKSUM,
                    text,
                    "its checksum should be "
                            + HexFormat.of().withUpperCase().toHexDigits((byte) text.checksum(text.mark + 1, star)));
        } else if (payloadEnd + 1 >= star
                || text.bytes[payloadEnd + 1] < '0'
                || text.bytes[payloadEnd + 1] > '5'
                || text.isDigit(payloadEnd + 2)) {
            reject(Reason.MALFORMED_SENTENCE, text, "it has no count of fill bits from 0 to 5");
        } else {
            Fragment fragment = new Fragment(
                    text,
                    key,
                    count,
                    number,
                    payload,
                    payloadEnd,
                    notes,
                    keepText ? text.text(text.mark, star + 3) : null);
            assembler.add(fragment);
        }
    }

    /**
     * Returns whether the sentence has a correct checksum. A base station report is only one more source of the time,
     * so a damaged report is skipped like other traffic, and not rejected.
     */
    private static boolean hasCorrectChecksum(Segment text, int star) {
        return star >= 0 && text.checksum(text.mark + 1, star) == text.hex(star);
    }

    void record(long time, long doubtful, long receiver, LineMarks marks) throws IOException {
        assembler.release();
        beforeBufferMoves();
        clock.received(marks.ownTime() ? AisMessage.NO_CLOCK : time);
        record.time = time;
        record.damagedTime = doubtful;
        record.source = receiver;
        record.marks = marks;
    }

    void message(Bits bits, long line) throws IOException {
        deliver(bits, line, record, List.of());
    }

    private void deliver(Bits bits, long line, LineNotes own, List<String> sentences) throws IOException {
        long time = record.time != AisMessage.NO_CLOCK ? record.time : own.time;
        long receiver = own.source != 0 ? own.source : record.source;
        LineMarks marks = own.marks.isEmpty() ? record.marks : own.marks;
        // In a live feed, use the message's own time or else its arrival time. Times on other lines are ignored.
        Reception reception = arrival != AisMessage.NO_CLOCK
                ? new Reception(
                        new ClockReading(
                                ClockReading.Kind.RECEIVE_TIME,
                                Instant.ofEpochSecond(time != AisMessage.NO_CLOCK ? time : arrival)),
                        List.of(),
                        null,
                        receiver,
                        marks)
                : clock.reception(
                        time,
                        record.damagedTime != AisMessage.NO_CLOCK ? record.damagedTime : own.damagedTime,
                        receiver,
                        marks);
        AisMessage message = new AisMessage(bits, file, line, reception, sentences);
        if (message.type() == BASE_STATION) {
            clock.baseStation(bits);
        }
        if ((types >>> message.type() & 1) != 0) {
            messages.message(message);
        } else {
            skipped[message.type()]++;
        }
    }

    private void notAis(Segment text) throws IOException {
        otherSentences++;
        if (text.matches(text.mark, "$PGHP,")
                || text.matches(text.mark + 3, "RMC,")
                || text.matches(text.mark + 3, "ZDA,")) {
            int star = text.star();
            if (hasCorrectChecksum(text, star)) {
                beforeBufferMoves();
                clock.gnss(LogTimes.sentence(text, star));
            }
        }
        skipKeepingNotes(text);
    }

    void noSentence(Segment text) throws IOException {
        int first = text.lineStart;
        while (first < text.end && text.bytes[first] >= 0 && text.bytes[first] <= ' ') {
            first++;
        }
        if (first == text.end) {
            return;
        }
        if (text.bytes[first] == '#') {
            comments++;
            return;
        }
        if (!tagBefore) {
            notes.clear();
        }
        tagBefore = text.bytes[first] == '\\' && notes.readTagBlocks(text);
        if (tagBefore) {
            return;
        }
        if (banners.isBanner(text)) {
            sink.skip("header and banner lines", 1);
        } else {
            sawOtherText = true;
            sink.reject(Reason.NOT_A_SENTENCE, file, text.line, text.quoted());
        }
    }

    private void reject(Reason reason, Segment text, String why) throws IOException {
        tagBefore = false;
        sink.reject(reason, file, text.line, why + ": " + text.quoted());
    }

    void flush() throws IOException {
        assembler.release();
        for (int type = 0; type < skipped.length; type++) {
            if (skipped[type] > 0) {
                sink.skip(AisMessage.trafficName(type), skipped[type]);
            }
        }
        if (otherSentences > 0) {
            sink.skip("other NMEA sentences", otherSentences);
        }
        if (comments > 0) {
            sink.skip("comment lines", comments);
        }
        Arrays.fill(skipped, 0);
        otherSentences = 0;
        comments = 0;
    }

    void finish() throws IOException {
        assembler.finish();
        flush();
        if (sawOtherText && !banners.sawSentence() && arrival == AisMessage.NO_CLOCK) {
            sink.warn(
                    WarningKind.NOT_READ,
                    Message.of(
                                    file
                                            + " is plain text: not a log, and not a table with a date and a number in its rows. If it is a table, give ")
                            .then(OptionName.FROM.with("csv", "CSV"))
                            .then("."));
        }
    }
}
