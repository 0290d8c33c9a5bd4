package io.github.s112.imports.internal.json;

import io.github.s112.ais.applications.Applications;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.text.CellText;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Turns one record back into the bits of its message. No other record is needed, so any thread may do this.
 *
 * @param wholeOnly whether to skip records that have no payload
 */
record RecordBits(String file, boolean wholeOnly, ReportSink sink) {
    /** Returns a record's message. If the record is skipped, tells the sink and returns null. */
    @Nullable
    Bits rebuild(JsonRecord record) throws IOException, UncertainRecord {
        if (record.has("payload") && record.has("fillbits")) {
            Bits bits = Bits.ofArmoured(record.text("payload"), record.whole("fillbits", 5));
            if (bits.length() < AisMessage.HEADER_BITS) {
                throw new BadValue("its payload ends before the MMSI");
            }
            return bits;
        }
        String typeKey = record.key("msg_type", "type", "id");
        if (!record.has("mmsi") && (record.has("class") || !record.has(typeKey))) {
            sink.skip("JSON records that are not AIS", 1);
            return null;
        }
        int type = record.has(typeKey) || !record.has("dac") ? record.whole(typeKey, 63) : 8;
        boolean isBinary = record.has("dac") && record.has(record.key("fid", "fi"));
        Bits bits = isBinary ? binary(record) : wholeOnly ? null : StationRecords.rebuild(type, record);
        if (bits != null) {
            return bits;
        }
        if (isBinary) {
            sink.skip(AisMessage.trafficName(record.whole("dac", 1023), record.whole(record.key("fid", "fi"), 63)), 1);
        } else {
            sink.skip(AisMessage.trafficName(type), 1);
        }
        return null;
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
                || (record.has("reports")
                        && record.records("reports").stream().anyMatch(report -> report.has("report")))) {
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

    /** Starts a binary broadcast message, with the repeat indicator, MMSI, DAC and FI from a record. */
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
            throw new BadValue("its data is shorter than its bit count, or longer than any AIS message");
        }
        Bits bits = broadcast(record, bytes.length * 8);
        for (int i = 0; i < bytes.length; i++) {
            bits.put(AisMessage.BROADCAST_DATA + i * 8, 8, bytes[i]);
        }
        bits.dropLast(bytes.length * 8 - length);
        return bits;
    }
}
