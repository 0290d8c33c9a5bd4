package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.github.s112.io.text.UserText;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.OrderedWork;
import io.github.s112.model.S112Exception;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of CSV or TSV, under a header that has been found. */
final class DelimitedRows implements Rows {

    private static final int BLOCK = 1 << 15;
    private static final int CELLS_IN_A_BATCH = 8192;
    private final String name;
    private final Predicate<String> known;
    private final Opener opener;
    private final HeaderSearch.Header header;

    /** Whether a word is a heading. That is slow to find, and a table has the same few words over and over. */
    private final Map<String, Boolean> words = new ConcurrentHashMap<>();

    /** Opens the text again from its start. */
    @FunctionalInterface
    interface Opener {
        BufferedReader open() throws IOException;
    }

    DelimitedRows(String name, Opener opener, Predicate<String> known, HeaderSearch.Header header) {
        this.name = name;
        this.opener = opener;
        this.known = known;
        this.header = header;
    }

    @Override
    public String preamble() {
        return header.preamble();
    }

    static List<String> cells(String line, char separator) {
        try {
            Iterator<CellSplitter.Line> rows = CellSplitter.split(new StringReader(line), separator);
            return rows.hasNext() ? rows.next().cells() : List.of();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    @Override
    public List<String> headings() {
        return header.headings();
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        try (BufferedReader text = opener.open()) {
            for (int i = 0; i < header.lines(); i++) {
                text.readLine();
            }
            long lines = readUnquoted(text, visitor);
            readRest(new Parsing(CellSplitter.split(text, header.separator()), lines), visitor);
        }
    }

    /**
     * Until a quotation mark turns up, every line is a row, so blocks of lines are parsed on all cores. Returns the number of
     * the last line that was read.
     */
    private long readUnquoted(BufferedReader text, Visitor visitor) throws IOException {
        long lines = header.lines();
        try (OrderedWork<Batch> work = new OrderedWork<>(batch -> batch.giveTo(visitor))) {
            for (String block = unquotedLines(text); !block.isEmpty(); block = unquotedLines(text)) {
                Interruption.check();
                Parsing parsing = new Parsing(CellSplitter.splitUnquoted(block, header.separator()), lines);
                work.add(() -> parsing.next(Integer.MAX_VALUE));
                lines += countLines(block);
            }
            work.finish();
        }
        return lines;
    }

    /** Reads a block of whole lines. It reads nothing if they have a quotation mark, or no line ends within a block. */
    private static String unquotedLines(BufferedReader text) throws IOException {
        String ahead = UserText.peek(text, BLOCK);
        int end = ahead.indexOf('"') >= 0 ? 0 : ahead.lastIndexOf('\n') + 1;
        return ahead.substring(0, (int) text.skip(end));
    }

    /** A line ends in LF, CR LF or CR alone. The block itself ends in LF. */
    private static int countLines(String block) {
        int lines = 0;
        for (int at = block.indexOf('\n'); at >= 0; at = block.indexOf('\n', at + 1)) {
            lines++;
        }
        for (int at = block.indexOf('\r'); at >= 0; at = block.indexOf('\r', at + 1)) {
            lines += block.charAt(at + 1) == '\n' ? 0 : 1;
        }
        return lines;
    }

    /** One parser goes through the rest. That takes about as long as reading the cells does, so it has a thread of its own. */
    private static void readRest(Parsing parsing, Visitor visitor) throws IOException {
        boolean[] ended = {false};
        try (OrderedWork<Batch> work = OrderedWork.inTurn(batch -> {
            batch.giveTo(visitor);
            ended[0] = batch.rows().isEmpty();
        })) {
            while (!ended[0]) {
                Interruption.check();
                work.add(() -> parsing.next(CELLS_IN_A_BATCH));
            }
        }
    }

    /** The next rows, or none at the end; and what stopped the parser after them. */
    private record Batch(List<Row> rows, @Nullable IOException failure) {
        void giveTo(Visitor visitor) throws IOException {
            for (Row row : rows) {
                visitor.row(row.cells(), row.line());
            }
            if (failure != null) {
                throw failure;
            }
        }
    }

    /** One pass over a part of the text. */
    private final class Parsing {
        private static final int CHARACTERS_LIKE_A_CELL = 64;
        private static final int MOST_REMEMBERED = 10_000;
        private final Iterator<CellSplitter.Line> records;
        private final long linesBefore;
        private long line;
        private boolean failed;

        Parsing(Iterator<CellSplitter.Line> records, long linesBefore) {
            this.records = records;
            this.linesBefore = linesBefore;
            line = linesBefore;
        }

        Batch next(int mostCells) {
            List<Row> rows = new ArrayList<>();
            try {
                for (int weight = 0; weight < mostCells && !failed && records.hasNext(); ) {
                    CellSplitter.Line record = records.next();
                    line = linesBefore + record.number();
                    List<String> cells = record.cells();
                    int characters = record.characters();
                    for (int i = 0; record.hasQuotes() && i < cells.size(); i++) {
                        checkQuotes(cells.get(i), cells.size());
                    }
                    if (characters > 0 && !header.headings().equals(cells) && !isComment(cells)) {
                        checkForHeader(cells);
                        rows.add(new Row(header.headings(), cells, line));
                        weight += cells.size() + characters / CHARACTERS_LIKE_A_CELL;
                    }
                }
                return new Batch(rows, null);
            } catch (CsvParseException e) {
                return failure(
                        rows,
                        new S112Exception(
                                S112Exception.Kind.CANNOT_RUN,
                                name + ":" + (line + 1)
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

        private void checkQuotes(String cell, int cells) throws S112Exception {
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

        private void checkForHeader(List<String> cells) throws S112Exception {
            if (words.size() > MOST_REMEMBERED) {
                words.clear();
            }
            if (HeaderSearch.knownHeadings(cells, word -> words.computeIfAbsent(word, known::test)) >= 2) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        name + ":" + line
                                + ": a second header differs from the first, so the rows below it may mean something else. Save each table as a file of its own.");
            }
        }
    }

    /** A name may start with # too, so a row as wide as the header is data. */
    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#") && cells.size() != header.headings().size();
    }
}
