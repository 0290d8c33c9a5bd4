package io.github.s112.model.text;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Formats numbers and users' text for messages and file names, in the same way in every locale. */
public final class ValueText {

    private static final int LONGEST_QUOTE = 80;
    private static final int MAX_PLAIN_NUMBER_LENGTH = 12;

    /** What {@link #plainSteps} returns for a text that it cannot read. It is outside every attribute's range. */
    public static final int NOT_PLAIN = Integer.MIN_VALUE;

    private ValueText() {}

    public static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /**
     * Quotes a user's text for a message. Long text is cut short, and characters that a terminal would act on are
     * replaced.
     */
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
        boolean isSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
        return !Character.isISOControl(c) && !isSurrogate && c != 0xFFFE && c != 0xFFFF;
    }

    /**
     * Returns a plain number in steps of 10<sup>-precision</sup>. For example, "3.4" with precision 2 gives 340.
     * Returns {@link #NOT_PLAIN} if the text is not a plain number, needs rounding, or does not fit in an int. Nearly
     * every value in a large file is a plain number, and this method is much faster than BigDecimal.
     */
    public static int plainSteps(String text, int precision) {
        return plainSteps(text, 0, text.length(), precision);
    }

    /** Does the same as {@link #plainSteps(String, int)} for a part of a text. */
    public static int plainSteps(String text, int from, int to, int precision) {
        if (from == to || to - from > MAX_PLAIN_NUMBER_LENGTH) {
            return NOT_PLAIN;
        }
        int first = text.charAt(from) == '-' ? from + 1 : from;
        int point = -1;
        long steps = 0;
        for (int i = first; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                steps = 10 * steps + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return NOT_PLAIN;
            }
        }
        int places = point < 0 ? 0 : to - point - 1;
        if (places > precision || to == first + (point < 0 ? 0 : 1)) {
            return NOT_PLAIN;
        }
        for (; places < precision && steps <= Integer.MAX_VALUE; places++) {
            steps *= 10;
        }
        return steps > Integer.MAX_VALUE ? NOT_PLAIN : (int) (first == from ? steps : -steps);
    }

    /** Returns the number that a run of up to nine digits spells, or -1 if the run is empty or holds anything else. */
    public static int digits(String text, int from, int to) {
        int number = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return to > from && to - from <= 9 ? number : -1;
    }

    /**
     * Reads a time in exactly the form 2026-03-21T03:06:00Z, twenty times as fast as java.time does. Returns null for
     * any other text.
     */
    public static @Nullable LocalDateTime plainTime(String text) {
        if (text.length() != 20
                || text.charAt(4) != '-'
                || text.charAt(7) != '-'
                || text.charAt(10) != 'T'
                || text.charAt(13) != ':'
                || text.charAt(16) != ':'
                || text.charAt(19) != 'Z'
                || digits(text, 0, 4) < 1000) {
            return null;
        }
        try {
            return LocalDateTime.of(
                    digits(text, 0, 4),
                    digits(text, 5, 7),
                    digits(text, 8, 10),
                    digits(text, 11, 13),
                    digits(text, 14, 16),
                    digits(text, 17, 19));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
