package io.github.s112.catalogue.checks;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The numbers in a list of positions. They are parsed piece by piece as the text arrives, because the whole text may
 * need far more memory than the numbers.
 */
final class Numbers {
    static final int MOST = 15_000_000;

    private static final int LONGEST = 100;
    private static final Pattern EXPONENT = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)[eE][-+]?\\d+");

    private final StringBuilder word = new StringBuilder();
    private double[] values = new double[4];
    private int count;
    private @Nullable String wrong;

    static Numbers of(String text) {
        Numbers numbers = new Numbers();
        numbers.read(text.toCharArray(), 0, text.length());
        numbers.endWord();
        return numbers;
    }

    /** Reads more text. A number may go on in the next piece. */
    void read(char[] text, int from, int length) {
        for (int i = from; i < from + length; i++) {
            if (text[i] <= ' ') {
                endWord();
            } else if (word.length() <= LONGEST) {
                word.append(text[i]);
            }
        }
    }

    void endWord() {
        if (word.isEmpty()) {
            return;
        }
        String text = word.toString();
        word.setLength(0);
        double value = text.length() <= LONGEST
                        && (ValueChecks.places(text) >= 0
                                || EXPONENT.matcher(text).matches())
                ? Double.parseDouble(text)
                : Double.NaN;
        wrong = wrong == null && !Double.isFinite(value) ? text : wrong;
        add(value);
    }

    void addAll(Numbers more) {
        for (int i = 0; i < more.count; i++) {
            add(more.values[i]);
        }
    }

    private void add(double value) {
        values = count < values.length ? values : Arrays.copyOf(values, count + count / 2);
        values[count++] = value;
    }

    int count() {
        return count;
    }

    double get(int index) {
        return values[index];
    }

    /** Returns the first word that is no number, or null. */
    @Nullable
    String wrong() {
        return wrong;
    }
}
