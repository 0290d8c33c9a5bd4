package io.github.s112.io.options;

import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.List;

/** Collects options in the order in which a class declares them, so that nobody has to list them a second time. */
public final class OptionList {
    private final List<Option<?>> options = new ArrayList<>();

    public <T> Option<T> add(Option<T> option) {
        options.add(option);
        return option;
    }

    public List<Option<?>> all() {
        return List.copyOf(options);
    }

    /** Finds an option by its flag, or throws a failure that says so. */
    public static Option<?> named(String flag, List<Option<?>> options) throws S112Exception {
        for (Option<?> option : options) {
            if (option.flag().equals(flag)) {
                return option;
            }
        }
        throw new S112Exception(S112Exception.Kind.OPTIONS, ValueText.quoted(flag) + " is not an option here.");
    }
}
