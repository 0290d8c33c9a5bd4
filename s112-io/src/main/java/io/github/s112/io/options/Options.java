package io.github.s112.io.options;

import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The values of the options that the user gave. Instances are immutable. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<Option<?>, Object> values;

    private Options(Map<Option<?>, Object> values) {
        this.values = values;
    }

    /** Returns a copy in which the option has the given value. */
    public <T> Options with(Option<T> option, T value) {
        Map<Option<?>, Object> more = new LinkedHashMap<>(values);
        more.put(option, Objects.requireNonNull(value, option.method()));
        return new Options(more);
    }

    /** Returns a copy with a value that the user typed. An option that may be repeated keeps its earlier values. */
    public <T> Options withText(Option<T> option, String text) throws S112Exception {
        try {
            return with(option, option.form().read(get(option), text));
        } catch (IllegalArgumentException e) {
            throw new Failure(
                    S112Exception.Kind.OPTIONS,
                    option.name().then(": ").then(Message.of(e)).then("."),
                    e,
                    List.of());
        }
    }

    public Options without(Collection<Option<?>> options) {
        Map<Option<?>, Object> fewer = new LinkedHashMap<>(values);
        fewer.keySet().removeAll(options);
        return new Options(fewer);
    }

    @SuppressWarnings("unchecked") // The method "with" stores only a T for an Option<T>.
    public <T> Optional<T> get(Option<T> option) {
        return Optional.ofNullable((T) values.get(option));
    }

    public boolean has(Option<?> option) {
        return values.containsKey(option);
    }

    /** Returns the options that have a value, in the order in which they were given. */
    public List<Option<?>> given() {
        return List.copyOf(values.keySet());
    }
}
