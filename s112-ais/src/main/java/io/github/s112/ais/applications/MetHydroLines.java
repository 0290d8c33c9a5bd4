package io.github.s112.ais.applications;

import io.github.s112.ais.layouts.CodeStatus;
import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Prints a complete FI 31 or FI 11 broadcast as a line of JSON, with the same content that {@link MessageDescription}
 * gives.
 *
 * <p>This class exists for speed. Building a map of forty values for each message would take most of the decoding time.
 * Instead, each field caches its finished text for every code that it has seen. Any thread may print.
 */
public final class MetHydroLines {
    private static final int TABLE_BITS = 12;
    private static final MetHydroLines FI31 = new MetHydroLines(MetHydroMapping.FI31.layout());
    private static final MetHydroLines FI11 = new MetHydroLines(MetHydroMapping.FI11.layout());

    private final Layout layout;
    private final Field[] fields;

    /**
     * The cached texts, indexed by field and then by the field's bits. Two threads may fill the same entry at once.
     * That is safe, because their values are equal and immutable.
     */
    private final @Nullable Printed[][] printed;

    private record Printed(String text, CodeStatus status) {}

    private MetHydroLines(Layout layout) {
        this.layout = layout;
        fields = layout.fields().toArray(new Field[0]);
        printed = Arrays.stream(fields)
                .map(field -> new Printed
                        [field.coding().width() <= TABLE_BITS
                                ? 1 << field.coding().width()
                                : 0])
                .toArray(Printed[][]::new);
    }

    /** Returns the printer for a message, or null if the message must be described by {@link MessageDescription}. */
    public static @Nullable MetHydroLines of(AisMessage message) {
        if (message.type() != 8
                || message.dataLength() < 0
                || message.dac() != 1
                || !message.reception().marks().isEmpty()) {
            return null;
        }
        MetHydroLines lines = message.fi() == 31 ? FI31 : message.fi() == 11 ? FI11 : null;
        return lines != null && message.dataLength() >= lines.layout.length() ? lines : null;
    }

    /**
     * Appends the line, which is ASCII. No value needs escaping, because the names and labels are defined by this
     * library, and a payload contains no quote or backslash.
     */
    public void print(AisMessage message, StringBuilder line) {
        Instant clock = message.reception().clock();
        line.append("{\"type\":8,\"repeat\":")
                .append(message.repeat())
                .append(",\"mmsi\":\"")
                .append(ValueText.padded(message.mmsi(), 9))
                .append("\",\"receiveTime\":");
        line.append(clock == null ? "null" : "\"" + time(clock) + "\"");
        if (message.reception().receiver() != 0) {
            line.append(",\"receiver\":\"")
                    .append(Long.toHexString(message.reception().receiver()))
                    .append('"');
        }
        line.append(",\"dac\":1,\"fi\":").append(message.fi());
        Fields data = layout.of(message);
        boolean allPlain = true;
        for (int i = 0; i < fields.length; i++) {
            Printed field = printed(i, data.raw(fields[i]));
            line.append(field.text());
            allPlain &= field.status() == CodeStatus.EXACT || field.status() == CodeStatus.NOT_AVAILABLE;
        }
        if (!allPlain) {
            list(data, CodeStatus.AT_LEAST, ",\"atLeast\":[", line);
            list(data, CodeStatus.AT_MOST, ",\"atMost\":[", line);
            list(data, CodeStatus.RESERVED, ",\"reserved\":{", line);
        }
        line.append(",\"payload\":\"")
                .append(message.bits().armoured())
                .append("\",\"fillBits\":")
                .append(message.bits().fillBits())
                .append("}\n");
    }

    /** Formats a time in the same way as {@link Instant#toString}, but faster. */
    private static String time(Instant clock) {
        LocalDateTime time = LocalDateTime.ofInstant(clock, ZoneOffset.UTC);
        return time.getNano() != 0 ? clock.toString() : time + (time.getSecond() == 0 ? ":00Z" : "Z");
    }

    private Printed printed(int index, int raw) {
        @Nullable Printed[] table = printed[index];
        Printed known = table.length == 0 ? null : table[raw & (table.length - 1)];
        if (known == null) {
            Field field = fields[index];
            Object value = FieldDescription.value(field.coding(), raw);
            known = new Printed(
                    ",\"" + field.name() + "\":"
                            + (value instanceof BigDecimal number
                                    ? number.toPlainString()
                                    : value instanceof String ? "\"" + value + "\"" : value),
                    field.coding().status(raw));
            if (table.length > 0) {
                table[raw & (table.length - 1)] = known;
            }
        }
        return known;
    }

    private void list(Fields data, CodeStatus status, String start, StringBuilder line) {
        boolean any = false;
        for (Field field : fields) {
            int raw = data.raw(field);
            if (field.coding().status(raw) == status) {
                line.append(any ? "," : start)
                        .append('"')
                        .append(field.name())
                        .append(status == CodeStatus.RESERVED ? "\":" + raw : "\"");
                any = true;
            }
        }
        line.append(!any ? "" : status == CodeStatus.RESERVED ? "}" : "]");
    }
}
