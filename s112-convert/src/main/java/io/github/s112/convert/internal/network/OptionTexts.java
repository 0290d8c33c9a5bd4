package io.github.s112.convert.internal.network;

import io.github.s112.io.files.Failures;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.Options;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Options as the user wrote them, such as {@code unit=cm}. An archive stores these, so that it can tell when they have
 * changed, and can read a file again as it did before.
 *
 * @param texts one for each value, in the order of the keys
 */
public record OptionTexts(List<String> texts) {
    static OptionTexts of(SortedMap<String, List<String>> valuesByKey) {
        List<String> texts = new ArrayList<>();
        valuesByKey.forEach((key, values) -> values.forEach(value -> texts.add(key + "=" + value)));
        return new OptionTexts(List.copyOf(texts));
    }

    public Options parsed() throws S112Exception {
        Options options = Options.NONE;
        for (String text : texts) {
            String[] keyAndValue = text.split("=", 2);
            Option<?> option = NetworkKeys.option(keyAndValue[0]);
            if (option == null || keyAndValue.length < 2) {
                throw Failures.options(ValueText.quoted(text) + " is not an option of this release.");
            }
            options = options.withText(option, keyAndValue[1]);
        }
        return options;
    }
}
