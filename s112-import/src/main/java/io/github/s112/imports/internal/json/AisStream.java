package io.github.s112.imports.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.messages.BadValue;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The records of aisstream.io, which gives a binary message's data with a byte for each bit. */
final class AisStream {
    private AisStream() {}

    static boolean is(JsonRecord record) {
        return record.get("messagetype") instanceof String && record.get("message") instanceof JsonRecord;
    }

    /** Returns a copy of the record that uses gpsd's keys. */
    static JsonRecord asGpsd(JsonRecord record) throws UncertainRecord {
        JsonRecord message =
                record.record("message").record(record.text("messagetype").toLowerCase(Locale.ROOT));
        JsonRecord application = message.record("applicationid");
        Map<String, Object> fields = new HashMap<>();
        if (message.has("userid")) {
            fields.put("type", message.text("messageid"));
            fields.put("mmsi", message.text("userid"));
        }
        Map.of(
                        "repeatindicator",
                        "repeat",
                        "name",
                        "name",
                        "nameextension",
                        "name_ext",
                        "latitude",
                        "lat",
                        "longitude",
                        "lon")
                .forEach((own, gpsd) ->
                        Optional.ofNullable(message.get(own)).ifPresent(value -> fields.put(gpsd, value)));
        if (message.text("valid").equals("false")) {
            throw new UncertainRecord("aisstream marks it as not valid");
        }
        if (application.has("functionidentifier") && !application.text("valid").equals("false")) {
            fields.put("dac", application.text("designatedareacode"));
            fields.put("fid", application.text("functionidentifier"));
            fields.put("data", packed(message.text(message.key("payload", "binarydata"))));
        }
        return new JsonRecord(fields, record.line());
    }

    /** Turns the bytes, as text or in Base64, into gpsd's bit count and hexadecimal digits. */
    private static String packed(String data) {
        byte[] bits = data.startsWith("A") ? Base64.getDecoder().decode(data) : data.getBytes(UTF_8);
        byte[] bytes = new byte[(bits.length + 7) / 8];
        for (int i = 0; i < bits.length; i++) {
            if (bits[i] != 0 && bits[i] != 1) {
                throw new BadValue("its BinaryData is not a byte of 0 or 1 for each bit");
            }
            bytes[i / 8] |= (byte) (bits[i] << (7 - i % 8));
        }
        return bits.length + ":" + HexFormat.of().formatHex(bytes);
    }
}
