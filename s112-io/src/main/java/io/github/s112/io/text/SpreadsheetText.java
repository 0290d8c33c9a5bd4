package io.github.s112.io.text;

/** Stops a spreadsheet from running the text in a CSV cell as a formula. {@link #unguard} restores the exact text. */
public final class SpreadsheetText {
    private SpreadsheetText() {}

    /**
     * Puts an apostrophe before text that starts like a formula, such as {@code =A1}. Text that already looks guarded,
     * such as {@code '=A1}, gets one more apostrophe.
     */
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
