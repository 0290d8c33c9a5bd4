package io.github.s112.imports.internal.json;

import io.github.s112.ais.applications.Applications;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.text.CellText;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TableOptions;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Takes other decoders' records back to the bits of their messages, so that one decoder reads everything and a record
 * gives what its sentences would have given.
 */
final class DecodedRecords {
    private final String file;
    private final ReportSink sink;
    private final LogScanner scanner;
    private boolean wholeOnly;

    DecodedRecords(String file, long types, MessageSink messages, ReportSink sink) {
        this.file = file;
        this.sink = sink;
        scanner = new LogScanner(file, types, messages, sink);
    }

    /** Has records skipped that carry neither sentences nor a payload. */
    DecodedRecords wholeMessagesOnly() {
        wholeOnly = true;
        return this;
    }

    void finish() throws IOException {
        scanner.finish();
    }

    /** Reads dates such as 03/04/2024 in the order that the user gave. */
    DecodedRecords withDatesAs(TableOptions options) {
        scanner.withDatesAs(options);
        return this;
    }

    /** Takes a line between the records if it has a sentence, and returns whether it has. */
    boolean addLine(String text, long line) throws IOException {
        boolean holdsSentence = Wrappers.holdsSentence(text);
        if (holdsSentence) {
            scanner.record(AisMessage.NO_CLOCK, AisMessage.NO_CLOCK, "", LineMarks.NONE);
            scanner.sentence(text, line);
        }
        return holdsSentence;
    }

    void add(JsonRecord record) throws IOException {
        add(record, "");
    }

    private void add(JsonRecord record, String timeAround) throws IOException {
        try {
            String own = RecordTimes.beside(record);
            String time = own.isEmpty() ? timeAround : own;
            List<String> sentences = Wrappers.sentences(record);
            List<JsonRecord> inner = !sentences.isEmpty() || record.has("decoded") || AisStream.is(record)
                    ? List.of()
                    : Wrappers.inner(record);
            if (!inner.isEmpty()) {
                for (JsonRecord each : inner) {
                    add(each, time);
                }
            } else if (sentences.isEmpty()) {
                JsonRecord message = message(record);
                noteTime(record, message.has("mmsi") ? time : "");
                rebuild(message);
            } else {
                // A time of the wrapper's stands before the sentence as in a log, so that the sentence's own tag block
                // wins.
                String before = noteTime(record, "") ? "" : time;
                for (String sentence : sentences) {
                    scanner.sentence(Wrappers.holdsSentence(sentence) ? before + sentence : sentence, record.line());
                }
            }
        } catch (UncertainRecord e) {
            sink.reject(Reason.UNCERTAIN_RECORD, file, record.line(), String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException | DateTimeException e) {
            sink.reject(
                    Reason.MALFORMED_RECORD, file, record.line(), ValueText.printable(String.valueOf(e.getMessage())));
        }
    }

    private static JsonRecord message(JsonRecord record) throws UncertainRecord {
        if (AisStream.is(record)) {
            return AisStream.asGpsd(record);
        }
        return BarentsWatch.is(record)
                ? BarentsWatch.withGpsdKeys(record)
                : record.has("decoded") ? record.record("decoded") : record;
    }

    /** Starts a record, and returns whether it has a time by a known decoder's key. Without one, the text may give it. */
    private boolean noteTime(JsonRecord record, String otherwise) throws IOException {
        long stated = RecordTimes.stated(record);
        long read = stated != AisMessage.NO_CLOCK ? AisMessage.NO_CLOCK : RecordTimes.read(record);
        boolean isKnown = stated != AisMessage.NO_CLOCK || read != AisMessage.NO_CLOCK;
        long time = isKnown || otherwise.isEmpty() ? stated : scanner.timeIn(otherwise, record.line());
        boolean replayed = record.text("hardware").toLowerCase(Locale.ROOT).startsWith("file");
        if (replayed && read != AisMessage.NO_CLOCK) {
            sink.warn(
                    file
                            + ": AIS-catcher read these records from a file, so their rxtime may be that of the replay. It dates only the reports that bear it out.");
        }
        String receiver = record.get(record.key("receiver", "tagblock_station")) instanceof String name ? name : "";
        scanner.record(
                time != AisMessage.NO_CLOCK || replayed ? time : read,
                replayed ? read : AisMessage.NO_CLOCK,
                receiver,
                LineMarks.parse(record.get("marks") instanceof String marks ? marks : ""));
        return isKnown;
    }

    private void rebuild(JsonRecord record) throws IOException, UncertainRecord {
        if (record.has("payload") && record.has("fillbits")) {
            Bits bits = Bits.ofArmoured(record.text("payload"), record.whole("fillbits", 5));
            if (bits.length() < AisMessage.HEADER_BITS) {
                throw new IllegalArgumentException("its payload ends before the MMSI");
            }
            scanner.message(bits, record.line());
            return;
        }
        String typeKey = record.key("msg_type", "type", "id");
        if (!record.has("mmsi") && (record.has("class") || !record.has(typeKey))) {
            sink.skip("JSON records that are not AIS", 1);
            return;
        }
        int type = record.has(typeKey) || !record.has("dac") ? record.whole(typeKey, 63) : 8;
        boolean isBinary = record.has("dac") && record.has(record.key("fid", "fi"));
        Bits bits = isBinary ? binary(record) : wholeOnly ? null : StationRecords.rebuild(type, record);
        if (bits != null) {
            scanner.message(bits, record.line());
        } else if (isBinary) {
            sink.skip(AisMessage.trafficName(record.whole("dac", 1023), record.whole(record.key("fid", "fi"), 63)), 1);
        } else {
            sink.skip(AisMessage.trafficName(type), 1);
        }
    }

    private @Nullable Bits binary(JsonRecord record) throws IOException, UncertainRecord {
        SourceFormat format = Applications.format(record.whole("dac", 1023), record.whole(record.key("fid", "fi"), 63));
        if (format == null) {
            return null;
        }
        if (record.has("data")) {
            return payload(record);
        }
        if (wholeOnly) {
            throw new UncertainRecord("it has neither its sentences nor its payload");
        }
        if (record.has("utcday")
                || record.has("receivetime")
                || record.records("reports").stream().anyMatch(report -> report.has("report"))) {
            throw new UncertainRecord("a record of s112 decode is read from its payload and fillBits; keep those two");
        }
        if (BarentsWatch.is(record)) {
            return BarentsWatch.rebuild(record, format, sink);
        }
        Dialect dialect = Dialect.of(record);
        return format == SourceFormat.MET_HYDRO || format == SourceFormat.OLD_MET_HYDRO
                ? new MetHydroRecord(file, record, dialect, format, sink).rebuild()
                : new SensorRecords(file, record, sink).rebuild(dialect, format);
    }

    /** Starts a binary broadcast with a record's envelope. */
    static Bits broadcast(JsonRecord record, int dataLength) {
        String repeat = record.key("repeat", "repeat_indicator");
        Bits bits = AisMessage.broadcast(
                record.has(repeat) ? record.whole(repeat, 3) : 0,
                record.whole("mmsi", (1 << 30) - 1),
                record.whole("dac", 1023),
                record.whole(record.key("fid", "fi"), 63),
                dataLength);
        if (record.has("spare")) {
            bits.put(AisMessage.HEADER_BITS, 2, record.whole("spare", 3));
        }
        return bits;
    }

    /** gpsd prints undecoded data as a bit count and hexadecimal digits, and pyais as Base64. */
    private static Bits payload(JsonRecord record) {
        String data = record.text("data");
        int colon = data.indexOf(':');
        byte[] bytes =
                colon < 0 ? Base64.getDecoder().decode(data) : HexFormat.of().parseHex(data.substring(colon + 1));
        int length = colon < 0 ? bytes.length * 8 : CellText.whole("the bit count", data.substring(0, colon));
        if (length > bytes.length * 8 || bytes.length * 8 > Bits.MAX_BITS) {
            throw new IllegalArgumentException(
                    "its data is shorter than its bit count, or longer than any AIS message");
        }
        Bits bits = broadcast(record, bytes.length * 8);
        for (int i = 0; i < bytes.length; i++) {
            bits.put(AisMessage.BROADCAST_DATA + i * 8, 8, bytes[i]);
        }
        bits.dropLast(bytes.length * 8 - length);
        return bits;
    }
}
