package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.s112.model.S112Exception;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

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
        for (String field : record.getFields()) {
            int from = 0;
            int to = field.length();
            while (from < to && isSpace(field.charAt(from))) {
                from++;
            }
            while (to > from && isSpace(field.charAt(to - 1))) {
                to--;
            }
            cells.add(field.substring(from, to));
        }
        return cells;
    }

    /** Includes the no-break and zero-width spaces, a stray byte-order mark, and the end-of-file mark of DOS. */
    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    @Override
    public List<String> headings() {
        return header.headings();
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        int above = header.lines();
        long line = above;
        try (BufferedReader text = opener.open()) {
            for (int i = 0; i < above; i++) {
                text.readLine();
            }
            for (CsvRecord record : builder(header.separator()).ofCsvRecord(text)) {
                line = above + record.getStartingLineNumber();
                List<String> cells = clean(record);
                if (cells.stream()
                        .anyMatch(cell -> cell.lines().count() > 1
                                && cell.chars()
                                                .filter(c -> c == header.separator())
                                                .count()
                                        >= 2L * (header.headings().size() - 1) - cells.size() + 1)) {
                    throw new S112Exception(
                            S112Exception.Kind.CANNOT_RUN,
                            name + ":" + line
                                    + ": a quotation mark is never closed, and would swallow the rows after it. Close it or take it out.");
                }
                if (!cells.stream().allMatch(String::isEmpty)
                        && !cells.equals(header.headings())
                        && !isComment(cells)) {
                    if (HeaderSearch.knownHeadings(cells, known) >= 2) {
                        throw new S112Exception(
                                S112Exception.Kind.CANNOT_RUN,
                                name + ":" + line
                                        + ": a second header differs from the first, so the rows below it may mean something else. Save each table as a file of its own.");
                    }
                    visitor.row(cells, line);
                }
            }
        } catch (CsvParseException e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    name + ":" + (line + 1)
                            + ": the row has text after a closing quotation mark, or is longer than the limit of 1048576 characters or 16384 cells. Check its quotation marks.",
                    e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A name may start with # too, so a row as wide as the header is data. */
    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#") && cells.size() != header.headings().size();
    }
}
