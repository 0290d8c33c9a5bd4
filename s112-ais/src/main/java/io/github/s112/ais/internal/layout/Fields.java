package io.github.s112.ais.internal.layout;

import io.github.s112.ais.Reading;
import io.github.s112.ais.internal.Bits;
import io.github.s112.model.TimeStamp;
import org.jspecify.annotations.Nullable;

/** A layout laid over bits. A field that the layout lacks, or that lies past the end, is not available. */
public record Fields(Layout layout, Bits bits, int start, int end) {
    public boolean has(String name) {
        Field field = layout.find(name);
        return field != null && start + field.offset() + field.coding().width() <= end;
    }

    public int raw(String name) {
        Field field = layout.field(name);
        return field.coding()
                .raw(bits.unsigned(start + field.offset(), field.coding().width()));
    }

    public Reading reading(String name) {
        return has(name) ? layout.field(name).coding().reading(raw(name)) : Reading.NOT_AVAILABLE;
    }

    /** Returns what a listed field's code stands for, if that is of the given class. */
    public <T> @Nullable T meaning(String name, Class<T> type) {
        Object meaning = has(name) ? layout.field(name).coding().meaning(raw(name)) : null;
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

    /** Returns the time in the fields named by a prefix and Day, Hour and Minute. */
    public @Nullable TimeStamp stamp(String prefix) {
        return stamp(reading(prefix + "Day"), reading(prefix + "Hour"), reading(prefix + "Minute"));
    }

    public static @Nullable TimeStamp stamp(Reading day, Reading hour, Reading minute) {
        return day.value().isEmpty() || hour.value().isEmpty() || minute.value().isEmpty()
                ? null
                : new TimeStamp(
                        day.value().get().intValue(),
                        hour.value().get().intValue(),
                        minute.value().get().intValue());
    }
}
