package io.github.s112.cli;

/** Makes text from a user or a file safe to print, so that a terminal does not obey control characters in it. */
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
