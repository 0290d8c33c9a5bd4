package io.github.s112.imports.internal.json;

import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.ais.wire.MessageSink;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.json.JsonScanner;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.HeldCalls;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns other decoders' JSON records back into the bits of their AIS messages. Our one decoder can then read every
 * input, and a record gives the same result as its original sentences.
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

    /** Makes this reader skip records that have neither sentences nor a payload. */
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

    /** Reads a line of text between the records if it has a sentence. Returns whether the line had one. */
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

    /**
     * Does the slow part of {@link #add}, and returns the remaining work. Any thread may call this method. It returns
     * null for a record that is faulty, or that holds sentences or other records. Such a record must be passed to
     * {@link #add} in input order.
     */
    JsonScanner.@Nullable Prepared prepare(JsonRecord record) throws IOException {
        HeldCalls notes = new HeldCalls();
        try {
            if (!Wrappers.sentences(record).isEmpty() || !inner(record).isEmpty()) {
                return null;
            }
            JsonRecord message = message(record);
            String beside = RecordTimes.beside(record);
            String time = message.has("mmsi") ? beside : "";
            RecordReception reception = RecordReception.of(record);
            Bits bits = new RecordBits(file, wholeOnly, notes).rebuild(message);
            // The remaining work must not use the record, because another core would have to fetch the record from this
            // core's cache.
            long line = record.line();
            long messageLine = message.line();
            return () -> {
                try {
                    start(reception, time, line);
                    notes.passTo(sink);
                    pass(bits, messageLine);
                } catch (IllegalArgumentException | DateTimeException e) {
                    reject(line, e);
                }
            };
        } catch (UncertainRecord | IllegalArgumentException | DateTimeException e) {
            return null;
        }
    }

    private void add(JsonRecord record, String timeAround) throws IOException {
        try {
            String own = RecordTimes.beside(record);
            String time = own.isEmpty() ? timeAround : own;
            List<String> sentences = Wrappers.sentences(record);
            List<JsonRecord> inner = sentences.isEmpty() ? inner(record) : List.of();
            if (!inner.isEmpty()) {
                for (JsonRecord each : inner) {
                    add(each, time);
                }
            } else if (sentences.isEmpty()) {
                JsonRecord message = message(record);
                start(RecordReception.of(record), message.has("mmsi") ? time : "", record.line());
                pass(new RecordBits(file, wholeOnly, sink).rebuild(message), message.line());
            } else {
                // Put the wrapper's time in front of the sentence, as in a log. A time in the sentence's own tag block
                // then has priority.
                RecordReception reception = RecordReception.of(record);
                start(reception, "", record.line());
                String before = reception.hasTime() ? "" : time;
                for (String sentence : sentences) {
                    scanner.sentence(Wrappers.holdsSentence(sentence) ? before + sentence : sentence, record.line());
                }
            }
        } catch (UncertainRecord e) {
            sink.reject(Reason.UNCERTAIN_RECORD, file, record.line(), String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException | DateTimeException e) {
            reject(record.line(), e);
        }
    }

    private static List<JsonRecord> inner(JsonRecord record) {
        return record.has("decoded") || AisStream.is(record) ? List.of() : Wrappers.inner(record);
    }

    private void pass(@Nullable Bits bits, long line) throws IOException {
        if (bits != null) {
            scanner.message(bits, line);
        }
    }

    private void reject(long line, RuntimeException cause) throws IOException {
        sink.reject(Reason.MALFORMED_RECORD, file, line, ValueText.printable(String.valueOf(cause.getMessage())));
    }

    private static JsonRecord message(JsonRecord record) throws UncertainRecord {
        if (AisStream.is(record)) {
            return AisStream.asGpsd(record);
        }
        return BarentsWatch.is(record)
                ? BarentsWatch.withGpsdKeys(record)
                : record.has("decoded") ? record.record("decoded") : record;
    }

    /** Starts a record. If no key of a known decoder gives its time, the time is looked for in {@code otherwise}. */
    private void start(RecordReception own, String otherwise, long line) throws IOException {
        long time = own.hasTime() || otherwise.isEmpty() ? own.stated() : scanner.timeIn(otherwise, line);
        if (own.replayed() && own.read() != AisMessage.NO_CLOCK) {
            sink.warn(
                    WarningKind.READING,
                    file
                            + ": AIS-catcher read these records from a file, so their rxtime may be that of the replay. It dates only the reports that bear it out.");
        }
        scanner.record(
                time != AisMessage.NO_CLOCK || own.replayed() ? time : own.read(),
                own.replayed() ? own.read() : AisMessage.NO_CLOCK,
                own.receiver(),
                own.marks());
    }
}
