package io.github.s112.convert;

import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;

/** How messages name an option. */
public enum Wording {
    /** By its method, such as {@code Conversion.date()}. This is the default. */
    JAVA,
    /** By its flag, such as {@code --date}, for a program that offers the options of the {@code s112} command. */
    COMMAND_LINE,
    /** By its key in a network file, such as {@code "date"}. A {@link Production} names options in this way. */
    NETWORK_FILE;

    String text(Message message) {
        return Settings.DEFAULT.with(this).text(message);
    }

    /** Returns the same failure with its message in this wording. */
    S112Exception worded(S112Exception failure) {
        return failure instanceof Failure own ? own.worded(this::text) : failure;
    }
}
