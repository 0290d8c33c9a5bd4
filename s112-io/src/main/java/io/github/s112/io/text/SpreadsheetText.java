package io.github.s112.io.text;

/** Keeps text in a CSV cell from being run as a formula, in a way that reading undoes exactly. */
public final class SpreadsheetText {
    private SpreadsheetText() {}

    /** Puts an apostrophe before text that starts like a formula, or like text that was so guarded. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
    }
}
