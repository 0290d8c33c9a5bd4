package io.github.s112.ais.layouts;

import io.github.s112.ais.wire.Bits;
import io.github.s112.model.TimeStamp;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of a layout from the bits of a message. A field is "not available" if the layout does not have it,
 * or if it lies past the end of the data.
 */
public record Fields(Layout layout, Bits bits, int start, int end) {
    public boolean has(String name) {
        return present(name) != null;
    }

    public @Nullable Field present(String name) {
        Field field = layout.find(name);
        return field != null && start + field.offset() + field.coding().width() <= end ? field : null;
    }

    public int raw(String name) {
        return raw(layout.field(name));
    }

    public int raw(Field field) {
        return field.coding()
                .raw(bits.unsigned(start + field.offset(), field.coding().width()));
    }

    public CodeStatus status(String name) {
        Field field = present(name);
        return field != null ? field.coding().status(raw(field)) : CodeStatus.NOT_AVAILABLE;
    }

    /** Returns the number of a reading or of a limit, in the field's unit. */
    public Optional<BigDecimal> number(String name) {
        Field field = present(name);
        return Optional.ofNullable(field != null ? field.coding().number(raw(field)) : null);
    }

    /** Returns the number of an exact reading. */
    public Optional<BigDecimal> value(String name) {
        Field field = present(name);
        int raw = field != null ? raw(field) : 0;
        return Optional.ofNullable(
                field != null && field.coding().status(raw) == CodeStatus.EXACT
                        ? field.coding().number(raw)
                        : null);
    }

    /** Returns what a listed field's code stands for, if that is of the given class. */
    public <T> @Nullable T meaning(String name, Class<T> type) {
        Field field = present(name);
        Object meaning = field != null ? field.coding().meaning(raw(field)) : null;
        return type.isInstance(meaning) ? type.cast(meaning) : null;
    }

    /** Returns text without its padding, or null if there is none. */
    public @Nullable String text(String name) {
        Field field = layout.field(name);
        int from = start + field.offset();
        String text = bits.text(from, Math.min(field.coding().width(), end - from) / 6)
                .strip();
        return text.isEmpty() ? null : text;
    }

    /** Returns the time of the report itself. */
    public @Nullable TimeStamp stamp() {
        return stamp(whole("UTCDay"), whole("UTCHour"), whole("UTCMinute"));
    }

    public @Nullable TimeStamp forecastStamp() {
        return stamp(whole("forecastDay"), whole("forecastHour"), whole("forecastMinute"));
    }

    /** Returns an exact reading that is a whole number and never negative, or -1 if there is none. */
    private int whole(String name) {
        Field field = present(name);
        return field != null && field.coding().status(raw(field)) == CodeStatus.EXACT
                ? (int) field.coding().steps(raw(field), 0)
                : -1;
    }

    private static @Nullable TimeStamp stamp(int day, int hour, int minute) {
        return day < 0 || hour < 0 || minute < 0 ? null : new TimeStamp(day, hour, minute);
    }

    public static @Nullable TimeStamp stamp(
            Optional<BigDecimal> day, Optional<BigDecimal> hour, Optional<BigDecimal> minute) {
        return day.isEmpty() || hour.isEmpty() || minute.isEmpty()
                ? null
                : new TimeStamp(
                        day.get().intValue(),
                        hour.get().intValue(),
                        minute.get().intValue());
    }
}
