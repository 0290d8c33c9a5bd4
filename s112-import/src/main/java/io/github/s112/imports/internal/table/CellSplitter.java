package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * Collects FastCSV's fields as cells, without the spaces around them. This class replaces the library's own records,
 * which need two objects for each empty cell. Most cells of a wide table are empty.
 */
public final class CellSplitter extends AbstractBaseCsvCallbackHandler<CellSplitter.Line> {
    public static final int MOST_CHARACTERS = 1 << 20;
    static final int MOST_CELLS = 1 << 14;
    private char[] row = new char[256];
    private int[] ends = new int[64];
    private int cells;
    private int characters;
    private boolean hasQuotes;

    /**
     * One row of the text.
     *
     * @param number the line on which the row starts
     * @param characters the total number of characters in the cells
     * @param hasQuotes whether any cell was in quotation marks
     */
    record Line(List<String> cells, long number, int characters, boolean hasQuotes) {}

    /** The rows of a text. If the text is malformed, {@code rows} throws a {@link CsvParseException}. */
    record Lines(Iterator<Line> rows, CellSplitter splitter) {
        /** Returns the first line of the latest row, even if the parser could not finish that row. */
        long lineBegun() {
            return splitter.getStartingLineNumber();
        }
    }

    private CellSplitter() {}

    /** Splits any text. */
    static Lines split(Reader text, char separator) {
        CellSplitter splitter = new CellSplitter();
        return new Lines(
                builder(separator)
                        .trimWhitespacesAroundQuotes(true)
                        .build(splitter, text)
                        .iterator(),
                splitter);
    }

    /** Splits a text that has no quotation mark, for which the library has a quicker parser. */
    static Lines splitUnquoted(String text, char separator) {
        CellSplitter splitter = new CellSplitter();
        return new Lines(builder(separator).build(splitter, text).iterator(), splitter);
    }

    /**
     * Throws the cause of an exception if it is an {@link Error}. FastCSV wraps even an out-of-memory error in its own
     * exception, and that must not be reported as a fault in the table.
     */
    static void rethrowError(CsvParseException e) {
        if (e.getCause() instanceof Error error) {
            throw error;
        }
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
        cells = 0;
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
        int end = characters + to - from;
        if (end > row.length || index >= ends.length) {
            makeRoom(end, index + 1);
        }
        // Cells are so short that a loop is quicker than a call to copy them.
        for (int i = from, at = characters; i < to; i++, at++) {
            row[at] = text[i];
        }
        characters = end;
        hasQuotes |= quoted;
        ends[index] = end;
        cells = index + 1;
    }

    private void makeRoom(int forCharacters, int forCells) {
        if (forCells > MOST_CELLS || forCharacters > MOST_CHARACTERS) {
            throw new CsvParseException("the row is too long");
        }
        row = Arrays.copyOf(row, Math.max(row.length, Math.min(2 * forCharacters, MOST_CHARACTERS)));
        ends = Arrays.copyOf(ends, Math.max(ends.length, Math.min(2 * forCells, MOST_CELLS)));
    }

    @Override
    protected Line buildRecord() {
        return new Line(
                new PackedCells(new String(row, 0, characters), Arrays.copyOf(ends, cells)),
                getStartingLineNumber(),
                characters,
                hasQuotes);
    }

    /** Includes the no-break and zero-width spaces, a stray byte-order mark, and the end-of-file mark of DOS. */
    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
