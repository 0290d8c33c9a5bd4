package io.github.s112.imports.internal.table;

import io.github.s112.io.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table's separator and header near the start of a text. Lines above the header are the preamble. */
final class HeaderSearch {
    static final int MAX_PREAMBLE_LINES = 500;
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9][0-9.,]*");
    private static final Pattern DATE = Pattern.compile("\\d{7,14}|\\d+[-/.]\\w+[-/.]\\d.*");
    private static final Pattern DATE_IN_COLUMNS = Pattern.compile(
            "(^| )((1[89]|20)\\d\\d(\\.0+)?( \\d\\d?(\\.0+)?){2}|\\d\\d? \\d\\d? (19|20)\\d\\d) \\d\\d?([.,:][\\d:]+)? ");
    private static final Pattern LEVEL = Pattern.compile("[-+]?[0-9][0-9.,]*( ?(m|cm|mm|ft))?");

    /** The comma comes after the semicolon, the tab and the bar, because it may be a decimal mark in such a table. */
    private static final char[] SEPARATORS_OF_DATA = {';', '\t', '|', ',', ' '};

    /** A header may be followed by rows of units, or have a line break in a heading. */
    private static final int MOST_HEADER_LINES = 3;

    private final List<String> lines;
    private final Predicate<String> known;

    /**
     * A table's header. If the table has no header, the headings are #1, #2 and so on.
     *
     * @param separator the character between cells; a space means one or more spaces
     * @param lines the number of lines from the start of the text to the end of the header
     * @param known how many of the headings are known
     */
    record Header(List<String> headings, char separator, int lines, long known, String preamble) {}

    private HeaderSearch(String start, Predicate<String> known) {
        lines = start.lines().limit(MAX_PREAMBLE_LINES).toList();
        this.known = known;
    }

    /**
     * Returns the line with the most known headings. If no line has two known headings, the header is looked for above
     * the first row of data instead.
     */
    static Header find(String start, Predicate<String> known) {
        HeaderSearch search = new HeaderSearch(start, known);
        Header best = search.bestKnown();
        Header above = search.aboveFirstData();
        // A comment may have known words between separators too. The line that heads the rows then wins.
        boolean isComment = above != null
                && above.lines() > best.lines()
                && search.isComment(best.lines() - 1)
                && !search.isComment(above.lines() - 1)
                && above.separator() != ' '
                && !above.headings().get(0).equals("#1")
                && above.headings().stream().noneMatch(heading -> Heading.unit(heading) != null);
        return above == null || (best.known() >= 2 && !isComment) ? best : above;
    }

    static boolean hasData(String start) {
        return new HeaderSearch(start, heading -> false).aboveFirstData() != null;
    }

    static Header mostKnown(String start, Predicate<String> known) {
        return new HeaderSearch(start, known).bestKnown();
    }

    private Header bestKnown() {
        Header best = new Header(List.of(), ',', 1, -1, "");
        for (int i = 0; i < lines.size(); i++) {
            // Stop at the first row of data. A better header further down would belong to a second table.
            if (best.known() >= 2 && isData(cells(lines.get(i), best.separator()))) {
                break;
            }
            for (char separator : SEPARATORS) {
                Header header = lines.get(i).indexOf(separator) < 0 ? null : at(i, separator);
                if (header != null
                        && header.known() > best.known()
                        && !header.headings().isEmpty()) {
                    best = header;
                }
            }
        }
        return best;
    }

    private Header at(int index, char separator) {
        int end = index + 1;
        for (int last = index + 1; last <= Math.min(lines.size(), index + MOST_HEADER_LINES); last++) {
            if (String.join("", lines.subList(index, last))
                                    .chars()
                                    .filter(c -> c == '"')
                                    .count()
                            % 2
                    == 0) {
                end = last;
                break;
            }
        }
        List<String> cells = cells(String.join(" ", lines.subList(index, end)), separator);
        return new Header(
                cells, separator, end, knownHeadings(cells, known), String.join("\n", lines.subList(0, index)));
    }

    private boolean isComment(int index) {
        return lines.get(index).startsWith("#");
    }

    /**
     * Returns the header above the rows of data, for the separator that explains the most lines; or null if none does.
     */
    private @Nullable Header aboveFirstData() {
        char best = 0;
        List<Integer> bestRows = List.of();
        for (char separator : SEPARATORS_OF_DATA) {
            List<Integer> rows = IntStream.range(0, lines.size())
                    .filter(i -> isRow(i, separator))
                    .boxed()
                    .toList();
            // A table with separators has spaces too, so a later separator must explain far more lines to win.
            if (rows.size() > 2 * bestRows.size()) {
                best = separator;
                bestRows = rows;
            }
        }
        if (bestRows.isEmpty()) {
            return null;
        }
        char separator = best;
        // In a table with spaces, the first row may have a blank cell.
        List<Integer> widths = bestRows.stream()
                .map(i -> cells(lines.get(i), separator).size())
                .distinct()
                .toList();
        return above(firstRow(bestRows.get(0), separator), separator, separator == ' ' ? widths : widths.subList(0, 1));
    }

    private boolean isRow(int index, char separator) {
        String line = lines.get(index);
        if (isComment(index)
                || line.indexOf(separator) < 0
                || (separator == ',' && line.matches("[^,]*:\\d\\d +-?\\d+,\\d.*"))) {
            return false;
        }
        List<String> row = cells(line, separator);
        return isData(row) || (index == 0 && row.size() > 2 && row.stream().allMatch(NUMBER.asMatchPredicate()));
    }

    /**
     * Returns the index of the table's first row. Rows with a missing level may come before {@code data}, the first row
     * that has a number. They are recognised by a date in the same column.
     */
    private int firstRow(int data, char separator) {
        List<String> row = cells(lines.get(data), separator);
        int date = IntStream.range(0, row.size())
                .filter(i -> DATE.matcher(row.get(i)).matches())
                .findFirst()
                .orElse(-1);
        int first = data;
        while (first > 0
                && !lines.get(first - 1).startsWith("#")
                && DATE.matcher(Columns.cell(cells(lines.get(first - 1), separator), date))
                        .matches()) {
            first--;
        }
        return first;
    }

    private Header above(int data, char separator, List<Integer> widths) {
        Header best = null;
        for (int i = data - 1, seen = 0; i >= 0 && seen < MOST_HEADER_LINES; i--) {
            seen += lines.get(i).isBlank() ? 0 : 1;
            Header header = at(i, separator);
            boolean fits = separator == ' '
                    ? widths.contains(header.headings().size())
                    : header.headings().size() > 1;
            if (fits
                    && header.headings().stream().noneMatch(NUMBER.asMatchPredicate())
                    && (best == null
                            || (header.known() > best.known() && (!isComment(i) || isComment(best.lines() - 1))))) {
                best = header;
            }
        }
        return best != null
                ? best
                : new Header(
                        IntStream.rangeClosed(1, Collections.max(widths))
                                .mapToObj(number -> "#" + number)
                                .toList(),
                        separator,
                        data,
                        0,
                        String.join("\n", lines.subList(0, data)));
    }

    private static List<String> cells(String line, char separator) {
        return separator == ' ' ? SpacedRows.cells(line.replaceFirst("^#", "")) : DelimitedRows.cells(line, separator);
    }

    /**
     * Counts the known headings in a row. A row that has a number counts as 0, because it is data or a line of a
     * preamble such as "Latitude,47.6".
     */
    static long knownHeadings(List<String> cells, Predicate<String> known) {
        // This method runs for every row, and nearly every row has a plain number, so try that quick test first.
        for (String cell : cells) {
            if (!cell.isEmpty() && Character.isDigit(cell.charAt(0)) && Numbers.isPlainNumber(cell)) {
                return 0;
            }
        }
        return cells.stream().anyMatch(NUMBER.asMatchPredicate())
                ? 0
                : cells.stream().filter(known).count();
    }

    private static boolean isData(List<String> cells) {
        return cells.size() > 1
                && cells.stream().anyMatch(LEVEL.asMatchPredicate())
                && (cells.stream().anyMatch(DATE.asMatchPredicate())
                        || DATE_IN_COLUMNS.matcher(String.join(" ", cells)).find());
    }
}
