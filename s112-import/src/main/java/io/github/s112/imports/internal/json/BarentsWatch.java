package io.github.s112.imports.internal.json;

import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.MetHydroLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.ReportSink;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the records of BarentsWatch, which gives FI 31 and FI 11 as decoded values without the original bits.
 *
 * <p>BarentsWatch does not publish how it decodes messages. In real records, the sea state and all later fields are
 * wrong, so we leave them out. We also leave out any number that the message could not have held.
 */
final class BarentsWatch {
    /** The keys of BarentsWatch that differ from the attribute codes. */
    private static final Map<String, String> KEYS = Map.of(
            "UTCDay",
            "day",
            "UTCHour",
            "hour",
            "UTCMinute",
            "minute",
            "averageWindSpeed",
            "avgwindspeed",
            "waterLevelIncTide",
            "waterlevel",
            "surfaceCurrentSpeedIncTide",
            "surfacecurrentspeed");

    private static final Set<String> MISREAD =
            Set.of("seaState", "waterTemperature", "precipitationType", "salinity", "ice");

    private BarentsWatch() {}

    static boolean is(JsonRecord record) {
        return record.has("msgtime") && record.has("mmsi");
    }

    /** Returns a copy of the record that also has gpsd's keys for the message type, DAC, FI and position. */
    static JsonRecord withGpsdKeys(JsonRecord record) {
        Map<String, Object> fields = new HashMap<>(record.fields());
        // BarentsWatch's combined records describe ships and have no message type, so they count as type 1.
        fields.put("type", fields.getOrDefault("messagetype", "1"));
        Map.of("designatedareacode", "dac", "functionalid", "fid", "latitude", "lat", "longitude", "lon")
                .forEach((own, gpsd) ->
                        Optional.ofNullable(record.get(own)).ifPresent(value -> fields.put(gpsd, value)));
        return new JsonRecord(fields, record.line());
    }

    static Bits rebuild(JsonRecord record, SourceFormat format, ReportSink sink) throws UncertainRecord {
        if (format != SourceFormat.MET_HYDRO && format != SourceFormat.OLD_MET_HYDRO) {
            throw new UncertainRecord("of BarentsWatch's binary messages only FI 31 and FI 11 are read");
        }
        Layout layout = format == SourceFormat.MET_HYDRO ? MetHydroLayouts.FI31 : MetHydroLayouts.FI11;
        FieldWriter out = new FieldWriter(
                layout, RecordBits.broadcast(record, layout.length()), AisMessage.BROADCAST_DATA, record);
        out.scaled("latitude", "lat").scaled("longitude", "lon");
        for (Field field : layout.fields()) {
            String key = KEYS.getOrDefault(field.name(), field.name().toLowerCase(Locale.ROOT));
            if (record.has(key)
                    && !key.endsWith("itude")
                    && !record.text(key).contains("NotAvailable")
                    && !copy(record, key, field, out)) {
                sink.leftOut(field.name() + ": BarentsWatch's value cannot be shown to be right");
            }
        }
        return out.bits();
    }

    private static boolean copy(JsonRecord record, String key, Field field, FieldWriter out) {
        if (record.text(key).equals("Steady")) {
            out.put(field.name(), 0);
            return true;
        }
        if (MISREAD.contains(field.name()) || !(record.get(key) instanceof BigDecimal)) {
            return false;
        }
        boolean isHeld = field.coding().holdsScaled(record.number(key));
        if (isHeld) {
            out.scaled(field.name(), key);
        }
        return isHeld;
    }
}
