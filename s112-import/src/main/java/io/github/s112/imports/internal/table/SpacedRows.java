package io.github.s112.imports.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/** Rows whose cells are parted by runs of spaces. AM or PM stays with its time, and lines that start with # are comments. */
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
                    // With a cell missing, nothing tells which. Only a row that ends before its first number can be
                    // read.
                    boolean slipped = cells.size() < headings.size()
                            && cells.stream().anyMatch(cell -> cell.matches("[-+]?\\d*[.,]\\d+\\p{L}?"));
                    visitor.row(slipped ? List.of(line.strip()) : cells, number);
                }
            }
        }
    }
}
