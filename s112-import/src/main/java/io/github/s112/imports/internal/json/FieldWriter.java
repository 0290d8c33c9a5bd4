package io.github.s112.imports.internal.json;

import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.messages.BadValue;
import java.math.BigDecimal;

/** Writes a record's values into the fields of a layout, each of which starts as "not available". */
record FieldWriter(Layout layout, Bits bits, int start, JsonRecord record) {
    FieldWriter {
        layout.putBlank(bits, start);
    }

    void put(String name, long raw) {
        put(layout.field(name), raw);
    }

    private void put(Field field, long raw) {
        if (!field.coding().fits(raw)) {
            throw new BadValue("its " + field.name()
                    + " is beyond what the message can hold, so the record is not as its decoder wrote it");
        }
        field.put(bits, start, raw);
    }

    /** Copies a key whose value is the field's raw integer, if the record has it. */
    FieldWriter raw(String name, String key) {
        return record.has(key) ? raw(layout.field(name), key) : this;
    }

    FieldWriter raw(Field field, String key) {
        Object given = record.get(key);
        if (given != null) {
            double value = given instanceof BigDecimal number ? number.doubleValue() : number(field.name(), key);
            if (value != Math.rint(value)) {
                throw new BadValue(key + " " + value + " should be a whole number in this decoder's records");
            }
            put(field, (long) value);
        }
        return this;
    }

    /** Copies a key whose value is in the field's unit, if the record has it. */
    FieldWriter scaled(String name, String key) {
        if (record.has(key)) {
            put(name, layout.field(name).coding().rawOfScaled(number(name, key)));
        }
        return this;
    }

    /**
     * Returns the number under a key. Decoders write true and false only for fields of one or two bits. In a wider
     * field they are refused, because they would be mistaken for readings of 1 and 0.
     */
    double number(String name, String key) {
        if (record.get(key) instanceof Boolean flag
                && layout.field(name).coding().width() > 2) {
            throw new BadValue(key + " is " + flag + ", and should be a number");
        }
        return record.number(key);
    }

    FieldWriter text(String name, String text) {
        Field field = layout.field(name);
        bits.putText(start + field.offset(), field.coding().width() / 6, text);
        return this;
    }

    int get(String name) {
        return layout.at(bits, start).raw(name);
    }
}
