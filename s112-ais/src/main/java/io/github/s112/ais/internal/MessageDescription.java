package io.github.s112.ais.internal;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.Reading;
import io.github.s112.ais.internal.layout.EnvironmentalLayouts;
import io.github.s112.ais.internal.layout.EnvironmentalVariant;
import io.github.s112.ais.internal.layout.Field;
import io.github.s112.ais.internal.layout.Fields;
import io.github.s112.ais.internal.layout.Layout;
import io.github.s112.ais.internal.layout.MetHydroLayouts;
import io.github.s112.ais.internal.layout.SeawayLayouts;
import io.github.s112.ais.internal.layout.StationLayouts;
import io.github.s112.model.Coded;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Every field of a known message as plain values (maps, lists, text, numbers, booleans and null), for printing as JSON.
 * Numbers are in units, and a field with no reading is null. {@code atLeast} and {@code atMost} list the fields whose
 * number is only a limit, and {@code reserved} gives the codes that have no meaning.
 */
public final class MessageDescription {
    /** The message types that are described. */
    public static final long TYPES = MessageMapper.TYPES | 0b111110;

    private MessageDescription() {}

    /** Returns the fields in message order, or null for a message whose layout is not known. */
    public static @Nullable Map<String, @Nullable Object> of(AisMessage message, EnvironmentalVersion version) {
        Map<String, @Nullable Object> out = new LinkedHashMap<>();
        out.put("type", message.type());
        out.put("repeat", message.repeat());
        out.put("mmsi", ValueText.padded(message.mmsi(), 9));
        out.put(
                "receiveTime",
                message.clock() == AisMessage.NO_CLOCK
                        ? null
                        : Instant.ofEpochSecond(message.clock()).toString());
        Layout layout = StationLayouts.ofType(message.type());
        if (layout != null) {
            describe(out, layout.at(message.bits(), AisMessage.HEADER_BITS));
            if (message.type() == 21) {
                out.put("name", StationLayouts.aidName(message.bits()));
            }
        } else if (message.dataLength() < 0 || !binary(out, message, version)) {
            return null;
        }
        out.put("payload", message.bits().armoured());
        out.put("fillBits", message.bits().fillBits());
        return out;
    }

    private static boolean binary(Map<String, @Nullable Object> out, AisMessage message, EnvironmentalVersion version) {
        if (message.dataStart() != AisMessage.BROADCAST_DATA) {
            out.put("destination", ValueText.padded(message.bits().unsigned(40, 30), 9));
        }
        out.put("dac", message.dac());
        out.put("fi", message.fi());
        SourceFormat format = message.format();
        EnvironmentalVariant variant = format == null ? null : EnvironmentalVariant.of(format, version);
        if (variant != null) {
            out.put(
                    "reports",
                    EnvironmentalLayouts.headers(message).stream()
                            .map(header -> environmental(header, variant))
                            .toList());
        } else if (format == SourceFormat.MET_HYDRO || format == SourceFormat.OLD_MET_HYDRO) {
            describe(out, (format == SourceFormat.MET_HYDRO ? MetHydroLayouts.FI31 : MetHydroLayouts.FI11).of(message));
        } else if (format != null) {
            List<Fields> reports = SeawayLayouts.reports(message);
            out.put("reports", reports.stream().map(MessageDescription::report).toList());
            return !reports.isEmpty();
        } else if (message.dac() == 1 && (message.fi() == 29 || message.fi() == 30)) {
            describe(out, StationLayouts.TEXT.of(message));
        } else {
            return false;
        }
        return true;
    }

    private static Map<String, @Nullable Object> environmental(Fields header, EnvironmentalVariant variant) {
        Fields body = EnvironmentalLayouts.of(variant).body(header);
        Map<String, @Nullable Object> out = new LinkedHashMap<>();
        out.put("report", body == null ? "reserved" : body.layout().name());
        if (body == null) {
            describe(out, header);
        } else {
            describe(out, header, body);
        }
        return out;
    }

    private static Map<String, @Nullable Object> report(Fields fields) {
        Map<String, @Nullable Object> out = new LinkedHashMap<>();
        out.put("report", fields.layout().name());
        describe(out, fields);
        return out;
    }

    private static void describe(Map<String, @Nullable Object> out, Fields... parts) {
        Map<String, List<String>> limits = new TreeMap<>();
        Map<String, Integer> reserved = new LinkedHashMap<>();
        for (Fields fields : parts) {
            for (Field field : fields.layout().fields()) {
                String name = field.name();
                if (field.coding().isText()) {
                    out.put(name, fields.text(name));
                    continue;
                }
                Reading reading = fields.reading(name);
                Object meaning = fields.meaning(name, Object.class);
                out.put(
                        name,
                        meaning != null
                                ? plain(meaning)
                                : reading.value()
                                        .or(reading::limit)
                                        .map(BigDecimal::stripTrailingZeros)
                                        .orElse(null));
                if (reading.limit().isPresent()) {
                    limits.computeIfAbsent(
                                    reading.status() == Reading.Status.AT_LEAST ? "atLeast" : "atMost",
                                    unused -> new ArrayList<>())
                            .add(name);
                } else if (reading.status() == Reading.Status.RESERVED) {
                    reserved.put(name, fields.raw(name));
                }
            }
        }
        out.putAll(limits);
        if (!reserved.isEmpty()) {
            out.put("reserved", reserved);
        }
    }

    private static Object plain(Object meaning) {
        if (meaning instanceof VerticalDatum datum) {
            return datum.shortName();
        }
        return meaning instanceof Coded listed
                ? listed.label()
                : meaning instanceof Boolean ? meaning : meaning.toString();
    }
}
