package io.github.s112.convert.internal.network;

import io.github.s112.io.options.Option;
import io.github.s112.model.messages.BadValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Turns the value of a key into the texts that would follow its flag on the command line. */
final class TomlValues {
    private TomlValues() {}

    /** Returns one text for each time that the flag would be given. A switch that is off has none. */
    static List<String> ofOption(Option<?> option, Object value) {
        if (option.form().label().isEmpty()) {
            if (!(value instanceof Boolean isOn)) {
                throw new BadValue("it takes true or false, without quotation marks");
            }
            return isOn ? List.of("") : List.of();
        }
        if (option.form().isRepeatable()) {
            return value instanceof TomlTable pairs
                    ? pairs.keySet().stream()
                            .sorted()
                            .map(key -> key + "=" + text(Objects.requireNonNull(pairs.get(List.of(key)))))
                            .toList()
                    : texts(value);
        }
        // A value with several parts, such as a position, may be written as a list.
        return List.of(option.form().label().contains(",") ? String.join(",", texts(value)) : text(value));
    }

    static List<String> texts(Object value) {
        return value instanceof TomlArray array
                ? array.toList().stream().map(TomlValues::text).toList()
                : List.of(text(value));
    }

    static String text(Object value) {
        if (value instanceof TomlArray || value instanceof TomlTable || value instanceof Boolean) {
            throw new BadValue("it takes one text in quotation marks, or one number");
        }
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).toPlainString()
                : value.toString();
    }
}
