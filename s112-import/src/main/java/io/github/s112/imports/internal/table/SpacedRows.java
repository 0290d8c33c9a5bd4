package io.github.s112.imports.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose cells are separated by one or more spaces. AM or PM stays in the same cell as its time. Lines that start
 * with # are comments. If the columns are aligned, each cell is placed by its position, so a cell may be blank.
 */
final class SpacedRows implements Rows {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d*[.,]\\d+\\p{L}?");
    private static final Pattern DIGIT = Pattern.compile("\\d");

    private final DelimitedRows.Opener opener;
    private final List<String> headings;
    private final int linesAbove;
    private final String preamble;
    private @Nullable Alignment alignment;

    @FunctionalInterface
    private interface LineVisitor {
        void line(String text, List<String> cells, long number) throws IOException;
    }

    SpacedRows(DelimitedRows.Opener opener, List<String> headings, int linesAbove, String preamble) {
        this.opener = opener;
        this.headings = headings;
        this.linesAbove = linesAbove;
        this.preamble = preamble;
    }

    static List<String> cells(String line) {
        return Alignment.CELL.matcher(line).results().map(MatchResult::group).toList();
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public String preamble() {
        return preamble;
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        Alignment columns = alignment();
        forEachLine((line, cells, number) -> {
            List<String> placed = isData(cells) ? columns.place(line, cells) : null;
            // If a cell is missing and nothing shows which, a row with a decimal number is passed on as a single cell.
            boolean slipped = cells.size() < headings.size() && cells.stream().anyMatch(DECIMAL.asMatchPredicate());
            visitor.row(placed != null ? placed : slipped ? List.of(line.strip()) : cells, number);
        });
    }

    private static boolean isData(List<String> cells) {
        return cells.stream().filter(DIGIT.asPredicate()).limit(2).count() == 2
                && !cells.get(0).startsWith("#");
    }

    /** A comment that speaks of predictions is passed on, because it may describe the rows below it. */
    private boolean isComment(String line) {
        return line.stripLeading().startsWith("#") && (preamble.isEmpty() || !Vocabulary.speaksOfPredictions(line));
    }

    private Alignment alignment() throws IOException {
        if (alignment == null) {
            Alignment found = new Alignment();
            forEachLine((line, cells, number) -> {
                if (isData(cells)) {
                    found.add(line);
                }
            });
            found.finish(headings.size());
            alignment = found;
        }
        return alignment;
    }

    private void forEachLine(LineVisitor visitor) throws IOException {
        try (BufferedReader text = opener.open()) {
            long number = 0;
            for (String read = text.readLine(); read != null; read = text.readLine()) {
                String line = read.replace('\u001a', ' ');
                List<String> cells = cells(line);
                if (++number > linesAbove && !cells.isEmpty() && !isComment(line) && !cells.equals(headings)) {
                    visitor.line(line, cells, number);
                }
            }
        }
    }
}
