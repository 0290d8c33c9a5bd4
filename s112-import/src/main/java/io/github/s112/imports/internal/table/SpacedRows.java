package io.github.s112.imports.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/**
 * Rows whose cells are separated by one or more spaces. AM or PM stays in the same cell as its time. Lines that start
 * with # are comments.
 */
record SpacedRows(DelimitedRows.Opener opener, List<String> headings, int linesAbove, String preamble) implements Rows {
    static List<String> cells(String line) {
        return line.isBlank() ? List.of() : List.of(line.strip().split("(?i)[\\s\\u00a0]++(?![ap]m(?:\\s|$))", -1));
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        try (BufferedReader text = opener.open()) {
            long number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                List<String> cells = cells(line.replace('\u001a', ' '));
                if (++number > linesAbove
                        && !cells.isEmpty()
                        && !cells.get(0).startsWith("#")
                        && !cells.equals(headings)) {
                    // If a cell is missing, we cannot tell which one. So a short row is split only if it has no decimal
                    // number. Any other short row is passed on as a single cell.
                    boolean slipped = cells.size() < headings.size()
                            && cells.stream().anyMatch(cell -> cell.matches("[-+]?\\d*[.,]\\d+\\p{L}?"));
                    visitor.row(slipped ? List.of(line.strip()) : cells, number);
                }
            }
        }
    }
}
