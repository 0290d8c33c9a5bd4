package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.OrderedWork;
import io.github.s112.model.S112Exception;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of CSV or TSV, under a header that has been found. */
final class DelimitedRows implements Rows {

    private final String name;
    private final Predicate<String> known;
    private final Opener opener;
    private final HeaderSearch.Header header;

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
            return builder(separator).ofCsvRecord(line).stream()
                    .findFirst()
                    .map(DelimitedRows::clean)
                    .orElse(List.of());
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    private static CsvReader.CsvReaderBuilder builder(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(1 << 20);
    }

    private static List<String> clean(CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            String field = record.getField(i);
            int from = 0;
            int to = field.length();
            while (from < to && isSpace(field.charAt(from))) {
                from++;
            }
            while (to > from && isSpace(field.charAt(to - 1))) {
                to--;
            }
            cells.add(from == 0 && to == field.length() ? field : field.substring(from, to));
        }
        return cells;
    }

    /** Includes the no-break and zero-width spaces, a stray byte-order mark, and the end-of-file mark of DOS. */
    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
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
            Parsing parsing =
                    new Parsing(builder(header.separator()).ofCsvRecord(text).iterator());
            boolean[] ended = {false};
            // Parsing takes about as long as reading the cells does, so it has a thread of its own.
            try (OrderedWork<Batch> work = OrderedWork.inTurn(batch -> {
                for (Row row : batch.rows()) {
                    visitor.row(row.cells(), row.line());
                }
                if (batch.failure() != null) {
                    throw batch.failure();
                }
                ended[0] = batch.rows().isEmpty();
            })) {
                while (!ended[0]) {
                    Interruption.check();
                    work.add(parsing::next);
                }
            }
        }
    }

    /** The next rows, or none at the end; and what stopped the parser after them. */
    private record Batch(List<Row> rows, @Nullable IOException failure) {}

    /** One pass over the text. */
    private final class Parsing {
        private static final int CELLS_IN_A_BATCH = 8192;
        private static final int CHARACTERS_LIKE_A_CELL = 64;
        private static final int MOST_REMEMBERED = 10_000;

        private final Iterator<CsvRecord> records;

        /** Whether a word is a heading. That is slow to find, and a table has the same few words over and over. */
        private final Map<String, Boolean> words = new HashMap<>();

        private long line = header.lines();
        private boolean failed;

        Parsing(Iterator<CsvRecord> records) {
            this.records = records;
        }

        Batch next() {
            List<Row> rows = new ArrayList<>();
            try {
                for (int weight = 0; weight < CELLS_IN_A_BATCH && !failed && records.hasNext(); ) {
                    CsvRecord record = records.next();
                    line = header.lines() + record.getStartingLineNumber();
                    List<String> cells = clean(record);
                    int characters = 0;
                    for (String cell : cells) {
                        characters += cell.length();
                        checkQuotes(cell, cells.size());
                    }
                    if (characters > 0 && !cells.equals(header.headings()) && !isComment(cells)) {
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
