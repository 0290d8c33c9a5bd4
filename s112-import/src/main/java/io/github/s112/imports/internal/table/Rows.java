package io.github.s112.imports.internal.table;

import java.io.IOException;
import java.util.List;

/** A table whose rows can be read more than once. */
public interface Rows {
    List<String> headings();

    /** Returns the text above the header. */
    default String preamble() {
        return "";
    }

    void forEach(Visitor visitor) throws IOException;

    /** Receives a row's cells, without the spaces around them. A row may have more or fewer cells than headings. */
    @FunctionalInterface
    interface Visitor {
        void row(List<String> cells, long line) throws IOException;
    }
}
