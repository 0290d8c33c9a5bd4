package io.github.s112.imports.internal.table;

import java.util.List;

/**
 * One thing that the user is asked for.
 *
 * @param words the line of the message
 * @param arguments the flags and placeholders that it adds to the command
 */
record Request(String words, List<String> arguments) {
    static Request of(String flag, String placeholder, String words) {
        return new Request(words, List.of(flag, placeholder));
    }

    /** Returns a request whose line starts with its flag and placeholder. */
    static Request startingWith(String flag, String placeholder, String rest) {
        return of(flag, placeholder, flag + " " + placeholder + rest);
    }

    /** Returns a line of advice, which adds nothing to the command. */
    static Request advice(String words) {
        return new Request(words, List.of());
    }
}
