package io.github.s112.imports.internal.table;

import java.util.List;

/** A row of a table, with the headings that name its cells. */
public record Row(List<String> headings, List<String> cells, long line) {
    /** Returns the cell under a heading; empty if there is none. */
    public String get(String heading) {
        for (int i = 0; i < headings.size(); i++) {
            if (Columns.same(headings.get(i), heading)) {
                return Columns.cell(cells, i);
            }
        }
        return "";
    }
}
