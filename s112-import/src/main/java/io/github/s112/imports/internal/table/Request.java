package io.github.s112.imports.internal.table;

import java.util.List;

/**
 * One option that an error message asks the user to give.
 *
 * @param words the line in the error message
 * @param arguments the flags and placeholders to add to the user's command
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
