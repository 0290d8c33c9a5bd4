package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.TableText;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Recognises a publisher's header by some of its headings. They may be in any order, and a spreadsheet may have changed
 * the separator or added quotation marks.
 */
final class HeaderLine {
    private static final int LONGEST = 4000;
    private static final int MOST_LINES = 500;
    private static final Pattern BETWEEN_CELLS = Pattern.compile("[,;\\t|]");
    private static final Pattern AROUND_CELL = Pattern.compile("^[\\s\"]++|(?<![\\s\"])[\\s\"]++$");

    private final List<Predicate<String>> headings;

    /** Takes a pattern for each heading that must be there, in any letter case. */
    HeaderLine(String... patterns) {
        headings = Arrays.stream(patterns)
                .map(pattern -> Pattern.compile("(?i)" + pattern).asMatchPredicate())
                .toList();
    }

    boolean isIn(String start) {
        return start.lines().limit(MOST_LINES).anyMatch(this::is);
    }

    private boolean is(String line) {
        List<String> cells = line.length() <= LONGEST ? cells(line) : List.of();
        return headings.stream().allMatch(heading -> cells.stream().anyMatch(heading));
    }

    /** Returns the rows under the header. The text must have this header. */
    Rows rowsIn(TableText text) {
        List<String> lines = text.start().lines().limit(MOST_LINES).toList();
        int index = IntStream.range(0, lines.size())
                .filter(i -> is(lines.get(i)))
                .findFirst()
                .orElseThrow();
        return text.delimited(
                BETWEEN_CELLS
                        .matcher(lines.get(index))
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group()
                        .charAt(0),
                index + 1);
    }

    private static List<String> cells(String line) {
        return BETWEEN_CELLS
                .splitAsStream(line)
                .map(cell -> AROUND_CELL.matcher(cell).replaceAll(""))
                .toList();
    }
}
