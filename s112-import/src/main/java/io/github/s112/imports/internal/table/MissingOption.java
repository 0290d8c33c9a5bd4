package io.github.s112.imports.internal.table;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import java.util.List;

/**
 * One option that an error message asks the user to give.
 *
 * @param words the line in the error message
 * @param arguments the flag and the placeholder to add to the user's command; empty for a line that is only advice
 */
record MissingOption(Message words, List<String> arguments) {
    static MissingOption of(OptionName option, String placeholder, Message words) {
        return new MissingOption(words, List.of(option.flag(), placeholder));
    }

    /** Returns a request whose line starts with the option and its placeholder. */
    static MissingOption startingWith(OptionName option, String placeholder, String rest) {
        return of(option, placeholder, mention(option, placeholder).then(rest));
    }

    /** Returns an option with its placeholder. A pair such as level=HEADING is two arguments in Java. */
    static Message mention(OptionName option, String placeholder) {
        return option.with(placeholder, placeholder.replace("=", ", "));
    }

    static MissingOption advice(Message words) {
        return new MissingOption(words, List.of());
    }
}
