package io.github.s112.imports.internal.json;

import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.StationLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.json.JsonRecord;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rebuilds base station reports, which give a log its date, and aid-to-navigation reports, which name stations. */
final class StationRecords {
    private static final Pattern TIME = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)T(\\d\\d):(\\d\\d):(\\d\\d)Z");
    private static final List<String> TIME_FIELDS = List.of("year", "month", "day", "hour", "minute", "second");

    private StationRecords() {}

    /** Returns the message, or null if it is of another type. */
    static @Nullable Bits rebuild(int type, JsonRecord record) {
        if (type != 4 && type != 21) {
            return null;
        }
        Layout layout = type == 4 ? StationLayouts.BASE_STATION : StationLayouts.AID;
        int end = AisMessage.HEADER_BITS + layout.length();
        Bits bits = Bits.zeros(end + (type == 21 ? 14 * 6 : 0));
        bits.put(0, 6, type);
        bits.put(8, 30, record.whole("mmsi", (1 << 30) - 1));
        FieldWriter out = new FieldWriter(layout, bits, AisMessage.HEADER_BITS, record);
        if (type == 4) {
            Matcher time = TIME.matcher(record.text("timestamp"));
            for (int i = 0; i < TIME_FIELDS.size(); i++) {
                if (time.matches()) {
                    out.put(TIME_FIELDS.get(i), Integer.parseInt(time.group(i + 1)));
                } else {
                    out.raw(TIME_FIELDS.get(i), TIME_FIELDS.get(i));
                }
            }
            return bits;
        }
        if (record.text("scaled").equals("false")) {
            out.raw("longitude", "lon").raw("latitude", "lat");
        } else {
            out.scaled("longitude", record.key("x", "lon")).scaled("latitude", record.key("y", "lat"));
        }
        String name = record.text("name");
        String extension = record.text("name_ext");
        name = extension.isEmpty() ? name : name + " ".repeat(Math.max(0, 20 - name.length())) + extension;
        out.text("name", name);
        bits.putText(end, 14, name.substring(Math.min(20, name.length())));
        return bits;
    }
}
