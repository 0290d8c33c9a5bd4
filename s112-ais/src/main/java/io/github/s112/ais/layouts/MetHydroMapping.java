package io.github.s112.ais.layouts;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.TakenOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Maps FI 31 and FI 11 to the model, and the model back to FI 31. Each field maps to the attribute whose code equals
 * the field's name. Decoding must be fast, so it uses only {@code int} values and creates no object for a field.
 */
public final class MetHydroMapping {
    public static final MetHydroMapping FI31 = new MetHydroMapping(MetHydroLayouts.FI31, SourceFormat.MET_HYDRO);
    public static final MetHydroMapping FI11 = new MetHydroMapping(MetHydroLayouts.FI11, SourceFormat.OLD_MET_HYDRO);

    /** This constant and the next two are special entries in a table of steps. No attribute can have these values. */
    private static final int NOT_AVAILABLE = Integer.MIN_VALUE + 1;

    private static final int RESERVED = Integer.MIN_VALUE + 2;
    private static final int OUT_OF_RANGE = Integer.MIN_VALUE + 3;

    /** Fields up to this wide are decoded by looking their bits up. Only the position is wider. */
    private static final int TABLE_BITS = 12;

    private static final class Binding {
        final Field field;
        final Attribute attribute;
        final int ordinal;
        final int offset;
        final int width;
        final int[] table;

        Binding(Field field, Attribute attribute) {
            this.field = field;
            this.attribute = attribute;
            ordinal = attribute.ordinal();
            if (ordinal >= Long.SIZE) {
                throw new IllegalArgumentException(attribute + " is not among the first 64 attributes");
            }

            offset = field.offset();
            width = field.coding().width();
            table = new int[width <= TABLE_BITS ? 1 << width : 0];
        }

        /**
         * Returns the steps for a field's bits, and caches them in the table. The table stores each value with its top
         * bit flipped, so that 0 can mean "not computed yet".
         */
        int lookUp(int bits) {
            if (bits >= table.length) {
                return steps(bits);
            }
            int known = table[bits];
            if (known == 0) {
                known = steps(bits) ^ Integer.MIN_VALUE;
                table[bits] = known;
            }
            return known ^ Integer.MIN_VALUE;
        }

        int steps(int bits) {
            Coding coding = field.coding();
            ValueDomain domain = attribute.domain();
            int raw = coding.raw(bits);
            CodeStatus status = coding.status(raw);
            if (status == CodeStatus.NOT_AVAILABLE || status == CodeStatus.RESERVED) {
                return status == CodeStatus.RESERVED ? RESERVED : NOT_AVAILABLE;
            }
            if (coding.meaning(raw) instanceof Coded listed) {
                return listed.code();
            }
            long steps = coding.steps(raw, domain.precision());
            if (steps == 0 && domain.omitsZero()) {
                return NOT_AVAILABLE;
            }
            return steps < domain.min() || steps > domain.max() ? OUT_OF_RANGE : (int) steps;
        }
    }

    private final Layout layout;
    private final SourceFormat format;
    private final Binding[] bindings;

    public Layout layout() {
        return layout;
    }

    public SourceFormat format() {
        return format;
    }

    /**
     * Returns how many bits of data a message needs in order to be read. Real FI 11 messages end before the ice field,
     * so that field is not required.
     */
    public int shortest() {
        return (format == SourceFormat.MET_HYDRO ? 350 : 344) - AisMessage.BROADCAST_DATA;
    }

    private MetHydroMapping(Layout layout, SourceFormat format) {
        this.layout = layout;
        this.format = format;
        List<Binding> bound = new ArrayList<>();
        for (Field field : layout.fields()) {
            Attribute attribute = Attribute.ofCode(field.name()).orElse(null);
            if (attribute != null) {
                bound.add(new Binding(field, attribute));
            }
        }
        bindings = bound.toArray(new Binding[0]);
    }

    /** Reads every field that lies within the message. */
    public Report decode(AisMessage message, Consumer<String> leftOut) {
        Report report = message.report(Report.Kind.OBSERVATION, format);
        AttributeValues values = report.values();
        Bits bits = message.bits();
        int start = message.dataStart();
        int length = message.dataLength();
        long present = 0;
        // The window holds the next 64 bits, from which several fields are cut.
        long window = 0;
        int windowEnd = 0;
        for (Binding binding : bindings) {
            int end = binding.offset + binding.width;
            if (end > length) {
                break;
            }
            if (end > windowEnd) {
                window = bits.window(start + binding.offset);
                windowEnd = binding.offset + Long.SIZE;
            }
            int steps = binding.lookUp((int) (window >>> (windowEnd - end)) & ((1 << binding.width) - 1));
            // A processor cannot predict whether a reading is there, so this number is found without a branch: 1 or 0.
            long isThere = ((long) OUT_OF_RANGE - steps) >>> (Long.SIZE - 1);
            values.putUnmarked(binding.ordinal, steps & (int) -isThere);
            present |= isThere << binding.ordinal;
            if (steps == RESERVED || steps == OUT_OF_RANGE) {
                noteUnusable(binding, steps, values, leftOut);
            }
        }
        values.markAsPresent(0, (int) present);
        values.markAsPresent(Integer.SIZE, (int) (present >>> Integer.SIZE));
        if (format == SourceFormat.MET_HYDRO && message.type() == 8) {
            values.put(Attribute.SPARE, bits.unsigned(AisMessage.HEADER_BITS, 2));
        }
        if (message.reception().marks().offsetTaken()) {
            TakenOffset.note(values);
        }
        return report;
    }

    private static void noteUnusable(Binding binding, int steps, AttributeValues values, Consumer<String> leftOut) {
        if (steps == OUT_OF_RANGE && binding.attribute == Attribute.HORIZONTAL_VISIBILITY) {
            // FI 11 can report a visibility twice as great as the maximum of S-112.
            values.put(binding.attribute, binding.attribute.domain().max());
            values.put(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED, 1);
        } else {
            leftOut.accept(binding.field.name() + (steps == RESERVED ? LeftOut.RESERVED : LeftOut.OUT_OF_RANGE));
        }
    }

    /** Encodes a feature as the 360 bits of FI 31. Missing attributes are sent as "not available". */
    public static Bits encode(AttributeValues values) {
        Bits bits = AisMessage.broadcast(
                values.get(Attribute.REPEAT_INDICATOR), values.get(Attribute.SOURCE_ID), 1, 31, FI31.layout.length());
        bits.put(AisMessage.HEADER_BITS, 2, values.get(Attribute.SPARE));
        for (Binding binding : FI31.bindings) {
            Attribute attribute = binding.attribute;
            Coding coding = binding.field.coding();
            ValueDomain domain = attribute.domain();
            int raw = !values.has(attribute)
                    ? coding.notAvailable()
                    : domain.kind() == ValueDomain.Kind.LISTED
                            ? coding.rawOfMeaning(values.listed(attribute))
                            : coding.rawOfSteps(values.get(attribute), domain.precision());
            binding.field.put(bits, AisMessage.BROADCAST_DATA, raw);
        }
        return bits;
    }
}
