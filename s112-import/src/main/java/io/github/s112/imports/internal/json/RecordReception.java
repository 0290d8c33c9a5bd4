package io.github.s112.imports.internal.json;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.reports.LineMarks;
import java.util.Locale;

/**
 * How a record's message was received, according to the keys of known decoders. Times are in seconds, or are
 * {@link AisMessage#NO_CLOCK}.
 *
 * @param stated the receive time
 * @param read the time at which AIS-catcher read the message, if no receive time is stated
 * @param replayed whether AIS-catcher read the message from a file
 */
record RecordReception(long stated, long read, boolean replayed, String receiver, LineMarks marks) {
    static RecordReception of(JsonRecord record) {
        long stated = RecordTimes.stated(record);
        return new RecordReception(
                stated,
                stated != AisMessage.NO_CLOCK ? AisMessage.NO_CLOCK : RecordTimes.read(record),
                record.text("hardware").toLowerCase(Locale.ROOT).startsWith("file"),
                record.get(record.key("receiver", "tagblock_station")) instanceof String name ? name : "",
                LineMarks.parse(record.get("marks") instanceof String marks ? marks : ""));
    }

    boolean hasTime() {
        return stated != AisMessage.NO_CLOCK || read != AisMessage.NO_CLOCK;
    }
}
