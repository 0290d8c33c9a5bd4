package io.github.s112.cli;

/** Keeps what a user typed, or a file holds, from being acted on by a terminal. */
final class ShownText {
    private static final int LONGEST_QUOTE = 80;

    private ShownText() {}

    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
    }

    static String quoted(String text) {
        return "\"" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }
}
