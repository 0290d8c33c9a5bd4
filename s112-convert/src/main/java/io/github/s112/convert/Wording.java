package io.github.s112.convert;

import io.github.s112.io.text.OptionNames;

/** How messages name an option. */
public enum Wording {
    /** By its method, such as {@code Conversion.date()}. This is the default. */
    JAVA,
    /** By its flag, such as {@code --date}, for a program that offers the options of the {@code s112} command. */
    COMMAND_LINE;

    String apply(String message) {
        return this == JAVA ? OptionNames.forJava(message) : message;
    }
}
