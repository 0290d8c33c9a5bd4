package io.github.s112.imports.internal.table;

import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.io.Reader;

/** A reader that fails at a line longer than the limit for a row, before the whole line is held in memory. */
final class LineLimit extends Reader {
    private final String name;
    private final Reader text;
    private long line = 1;
    private int length;
    private char previous;

    LineLimit(String name, Reader text) {
        this.name = name;
        this.text = text;
    }

    @Override
    public int read(char[] into, int from, int most) throws IOException {
        int count = text.read(into, from, most);
        for (int i = from; i < from + count; i++) {
            char c = into[i];
            if (c == '\n' || c == '\r') {
                line += c == '\n' && previous == '\r' ? 0 : 1;
                length = 0;
            } else if (++length > CellSplitter.MOST_CHARACTERS) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        name + ":" + line + ": the row is longer than the limit of " + CellSplitter.MOST_CHARACTERS
                                + " characters. Check that the file is a table, and that it has line ends.");
            }
            previous = c;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
