package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.s112.io.text.UserText;
import io.github.s112.model.S112Exception;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** CSV or TSV. The separator and the header are those that give the most known headings, so a preamble is passed over. */
final class DelimitedRows implements Rows {
    static final int MAX_PREAMBLE_LINES = 500;
    private static final int PEEK = 1 << 17;
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9][0-9.,]*");
    private final String name;
    private final Predicate<String> known;
    private final Opener opener;
    private final Header header;

    /** Opens the text again from its start. */
    @FunctionalInterface
    interface Opener {
        BufferedReader open() throws IOException;
    }

    /** A header, the number of lines above it, and how many of its headings are known. */
    record Header(List<String> headings, char separator, int linesAbove, long known) {}

    DelimitedRows(String name, Opener opener, Predicate<String> known) throws IOException {
        this.name = name;
        this.known = known;
        this.opener = opener;
        try (BufferedReader text = opener.open()) {
            header = findHeader(UserText.peek(text, PEEK), known);
        }
    }

    static Header findHeader(String start, Predicate<String> known) {
        Header best = new Header(List.of(), ',', 0, -1);
        List<String> lines = start.lines().limit(MAX_PREAMBLE_LINES).toList();
        for (int i = 0; i < lines.size(); i++) {
            // Once rows of data have begun, a fuller header further down belongs to a second table.
            if (best.known() >= 2 && isData(cells(lines.get(i), best.separator()))) {
                break;
            }
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                List<String> cells = lines.get(i).indexOf(separator) < 0 ? List.of() : cells(lines.get(i), separator);

                long count = knownHeadings(cells, known);
                if (count > best.known() && !cells.isEmpty()) {
                    best = new Header(cells, separator, i, count);
                }
            }
        }
        return best;
    }

    /** A row with a number in it is data, or a line of a preamble such as "Latitude,47.6". */
    private static long knownHeadings(List<String> cells, Predicate<String> known) {
        return cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches())
                ? 0
                : cells.stream().filter(known).count();
    }

    private static boolean isData(List<String> cells) {
        return cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches())
                && cells.stream().anyMatch(cell -> cell.matches("\\d{7,14}|\\d+[-/.]\\w+[-/.]\\d.*"));
    }

    private static List<String> cells(String line, char separator) {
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

    long knownHeadings() {
        return header.known();
    }

    @Override
    public List<String> headings() {
        return header.headings();
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        int above = header.linesAbove() + 1;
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
                    if (knownHeadings(cells, known) >= 2) {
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
