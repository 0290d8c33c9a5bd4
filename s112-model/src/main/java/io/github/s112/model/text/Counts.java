package io.github.s112.model.text;

import java.util.List;

/** Formats counts and lists for messages, in the same way in every locale. */
public final class Counts {
    private Counts() {}

    /** Returns a number with commas, such as {@code 1,234}. */
    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        int firstDigit = number < 0 ? 1 : 0;
        for (int at = digits.length() - 3; at > firstDigit; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Returns a number with its noun, such as {@code 1 station} or {@code 2 stations}. */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Joins choices into a phrase, such as {@code a, b or c}. */
    public static String either(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }
}
