package io.github.s112.convert.internal.summary;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out rows in columns, under their headings. A column whose cells are all empty is left out. */
public final class TextTable {
    private TextTable() {}

    public static String of(List<String> headings, List<List<String>> cells, Set<String> toTheRight) {
        List<List<String>> rows =
                Stream.concat(Stream.of(headings), cells.stream()).toList();
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < headings.size(); column++) {
            int at = column;
            if (cells.stream().allMatch(row -> row.get(at).isEmpty())) {
                continue;
            }
            int width =
                    rows.stream().mapToInt(row -> row.get(at).length()).max().orElseThrow();
            for (int i = 0; i < rows.size(); i++) {
                String cell = rows.get(i).get(column);
                String padding = " ".repeat(width - cell.length());
                lines.get(i)
                        .append(toTheRight.contains(headings.get(column)) ? padding + cell : cell + padding)
                        .append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
