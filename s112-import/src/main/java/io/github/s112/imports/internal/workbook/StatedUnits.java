package io.github.s112.imports.internal.workbook;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Remembers which units the headings of a sheet state. This decides whether a number that is shown in metres needs its
 * unit in the CSV text. Usually it does not, and columns such as a wave height take only plain numbers. But if
 * something else states another unit, the metres must be written, so that the reader of the table sees the conflict.
 */
final class StatedUnits {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)[cm]m|ft|feet|foot|(centi|milli)met(er|re)s?");

    private final boolean optionStatesOther;
    private final BitSet inMetres = new BitSet();
    private final BitSet inOther = new BitSet();

    /** Takes whether the options give a unit other than metres. */
    StatedUnits(boolean optionStatesOther) {
        this.optionStatesOther = optionStatesOther;
    }

    /** Notes the units in a cell of text, which may be the heading of its column. */
    void note(int column, String text) {
        // Most cells of text are times. They hold no unit, and there are too many of them to split into words.
        if (text.isEmpty()
                || (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1)))) {
            return;
        }
        for (String word : BETWEEN_WORDS.split(text, -1)) {
            if (OTHER_UNIT.matcher(word).matches()) {
                inOther.set(column);
            } else if (FormatLabels.METRES.equals(FormatLabels.symbol(word))) {
                inMetres.set(column);
            }
        }
    }

    /** Returns whether a plain number in this column and row might be read in a unit other than metres. */
    boolean mayBeOther(int column, List<String> row) {
        return inOther.get(column)
                || (!inMetres.get(column)
                        && (optionStatesOther
                                || row.stream()
                                        .anyMatch(text ->
                                                OTHER_UNIT.matcher(text.strip()).matches())));
    }
}
