package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of one part of a table, and keeps the rows of data. It fails at a second header that differs from the
 * first. It also fails at an unclosed quotation mark, which would turn the following rows into one cell.
 */
final class RowChecks {
    private static final int CHARACTERS_LIKE_A_CELL = 64;
    private final String name;
    private final HeaderSearch.Header header;
    private final Predicate<String> isHeading;
    private final CellSplitter.Lines records;
    private final long linesBefore;
    private boolean failed;

    /** The next rows, and the failure that stopped the parser after them, if any. At the end there are no rows. */
    record Batch(List<Row> rows, @Nullable IOException failure) {
        void giveTo(Rows.Visitor visitor) throws IOException {
            for (Row row : rows) {
                visitor.row(row.cells(), row.line());
            }
            if (failure != null) {
                throw failure;
            }
        }
    }

    RowChecks(
            String name,
            HeaderSearch.Header header,
            Predicate<String> isHeading,
            CellSplitter.Lines records,
            long linesBefore) {
        this.name = name;
        this.header = header;
        this.isHeading = isHeading;
        this.records = records;
        this.linesBefore = linesBefore;
    }

    Batch next(int mostCells) {
        List<Row> rows = new ArrayList<>();
        try {
            for (int weight = 0; weight < mostCells && !failed && records.rows().hasNext(); ) {
                CellSplitter.Line record = records.rows().next();
                long line = linesBefore + record.number();
                List<String> cells = record.cells();
                int characters = record.characters();
                for (int i = 0; record.hasQuotes() && i < cells.size(); i++) {
                    checkQuotes(cells.get(i), cells.size(), line);
                }
                if (characters > 0 && !header.headings().equals(cells) && !isComment(cells)) {
                    checkForHeader(cells, line);
                    rows.add(new Row(header.headings(), cells, line));
                    weight += cells.size() + characters / CHARACTERS_LIKE_A_CELL;
                }
            }
            return new Batch(rows, null);
        } catch (CsvParseException e) {
            CellSplitter.rethrowError(e);
            return failure(
                    rows,
                    new S112Exception(
                            S112Exception.Kind.CANNOT_RUN,
                            name + ":" + (linesBefore + records.lineBegun())
                                    + ": the row has text after a closing quotation mark, or is longer than the limit of 1048576 characters or 16384 cells. Check its quotation marks.",
                            e));
        } catch (UncheckedIOException e) {
            return failure(rows, Objects.requireNonNull(e.getCause()));
        } catch (S112Exception e) {
            return failure(rows, e);
        }
    }

    private Batch failure(List<Row> rows, IOException cause) {
        failed = true;
        return new Batch(rows, cause);
    }

    private void checkQuotes(String cell, int cells, long line) throws S112Exception {
        if (cell.length() > 2
                && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                && cell.chars().filter(c -> c == header.separator()).count()
                        >= 2L * (header.headings().size() - 1) - cells + 1) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    name + ":" + line
                            + ": a quotation mark is never closed, and would swallow the rows after it. Close it or take it out.");
        }
    }

    private void checkForHeader(List<String> cells, long line) throws S112Exception {
        if (HeaderSearch.knownHeadings(cells, isHeading) >= 2) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    name + ":" + line
                            + ": a second header differs from the first, so the rows below it may mean something else. Save each table as a file of its own.");
        }
    }

    /**
     * Returns whether a row is a comment. A name may also start with #, so a row as wide as the header is data. A
     * comment that speaks of predictions is passed on, because it may describe the rows below it.
     */
    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#")
                && cells.size() != header.headings().size()
                && !Vocabulary.speaksOfPredictions(String.join(" ", cells));
    }
}
