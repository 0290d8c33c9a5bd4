package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.StationLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.text.ValueText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes every field of a known message with plain values, for printing as JSON. The values are maps, lists, text,
 * numbers, booleans and null.
 *
 * <p>Numbers are scaled to the unit of their field, and a field with no reading is null. {@code atLeast} and
 * {@code atMost} list the fields whose number is only a limit. {@code reserved} gives the codes that have no meaning.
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
        out.put("receiveTime", Objects.toString(message.reception().clock(), null));
        if (message.reception().receiver() != 0) {
            out.put("receiver", Long.toHexString(message.reception().receiver()));
        }
        if (!message.reception().marks().isEmpty()) {
            out.put("marks", message.reception().marks().toString());
        }
        Layout layout = StationLayouts.ofType(message.type());
        if (layout != null) {
            out.putAll(FieldDescription.of(layout.at(message.bits(), AisMessage.HEADER_BITS)));
            if (message.type() == 21) {
                out.put("name", StationLayouts.aidName(message.bits()));
            }
        } else {
            AisApplication application = Applications.of(message);
            Map<String, @Nullable Object> data = application == null
                    ? null
                    : application.describe(message, version).orElse(null);
            if (data == null) {
                return null;
            }
            if (message.dataStart() != AisMessage.BROADCAST_DATA) {
                out.put("destination", ValueText.padded(message.bits().unsigned(40, 30), 9));
            }
            out.put("dac", message.dac());
            out.put("fi", message.fi());
            out.putAll(data);
        }
        out.put("payload", message.bits().armoured());
        out.put("fillBits", message.bits().fillBits());
        return out;
    }
}
