package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Takes FastCSV's fields as cells, without the spaces around them. It is used in place of the library's own records, which
 * cost two objects for each empty cell, and most cells of a wide table are empty.
 */
final class CellSplitter extends AbstractBaseCsvCallbackHandler<CellSplitter.Line> {
    static final int MOST_CHARACTERS = 1 << 20;
    static final int MOST_CELLS = 1 << 14;
    private List<String> cells = new ArrayList<>();
    private int characters;
    private boolean hasQuotes;

    /** The cells of one row, the line on which it starts, how many characters the cells have in all, and whether any was quoted. */
    record Line(List<String> cells, long number, int characters, boolean hasQuotes) {}

    private CellSplitter() {}

    /** Splits any text. A fault in it comes out of the iterator as a {@link CsvParseException}. */
    static Iterator<Line> split(Reader text, char separator) {
        return builder(separator)
                .trimWhitespacesAroundQuotes(true)
                .build(new CellSplitter(), text)
                .iterator();
    }

    /** Splits a text that has no quotation mark, for which the library has a quicker parser. */
    static Iterator<Line> splitUnquoted(String text, char separator) {
        return builder(separator).build(new CellSplitter(), text).iterator();
    }

    private static CsvReader.CsvReaderBuilder builder(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(MOST_CHARACTERS);
    }

    @Override
    protected void handleBegin(long line) {
        cells = new ArrayList<>(cells.size());
        characters = 0;
        hasQuotes = false;
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(text[from])) {
            from++;
        }
        while (to > from && isSpace(text[to - 1])) {
            to--;
        }
        characters += to - from;
        hasQuotes |= quoted;
        if (index >= MOST_CELLS || characters > MOST_CHARACTERS) {
            throw new CsvParseException("the row is too long");
        }
        cells.add(from == to ? "" : new String(text, from, to - from));
    }

    @Override
    protected Line buildRecord() {
        return new Line(cells, getStartingLineNumber(), characters, hasQuotes);
    }

    /** Includes the no-break and zero-width spaces, a stray byte-order mark, and the end-of-file mark of DOS. */
    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
