package io.github.s112.model.text;

/** Numbers and users' text as messages and file names spell them, the same in any locale. */
public final class ValueText {

    private static final int LONGEST_QUOTE = 80;

    private ValueText() {}

    public static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** Quotes a user's text for a message: cut short, and with nothing in it that a terminal would act on. */
    public static String quoted(String text) {
        return "\"" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** Replaces control characters and broken surrogate pairs with question marks. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints().forEach(c -> clean.appendCodePoint(isPrintable(c) ? c : '?'));
        return clean.toString();
    }

    public static boolean isPrintable(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
    }
}
