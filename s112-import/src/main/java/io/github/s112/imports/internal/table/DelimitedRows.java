package io.github.s112.imports.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.github.s112.io.text.UserText;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.Job;
import io.github.s112.io.threads.OrderedWork;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The rows of CSV or TSV, under a header that has been found. */
final class DelimitedRows implements Rows {

    private static final int BLOCK = 1 << 15;
    private static final int CELLS_IN_A_BATCH = 8192;
    private static final int MOST_REMEMBERED = 10_000;
    private final String name;
    private final Predicate<String> known;
    private final Opener opener;
    private final HeaderSearch.Header header;

    /** Remembers whether each word is a known heading. The test is slow, and a table repeats the same few words. */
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
            Iterator<CellSplitter.Line> rows =
                    CellSplitter.split(new StringReader(line), separator).rows();
            return rows.hasNext() ? rows.next().cells() : List.of();
        } catch (CsvParseException e) {
            CellSplitter.rethrowError(e);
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
                skipLine(text);
            }
            long lines = readUnquoted(text, visitor);
            readRest(checks(CellSplitter.split(text, header.separator()), lines), visitor);
        }
    }

    /**
     * Reads the part of the text that has no quotation marks, and returns the number of the last line read. In that
     * part every line is one row, so blocks of lines can be parsed on all cores.
     */
    private long readUnquoted(BufferedReader text, Visitor visitor) throws IOException {
        long lines = header.lines();
        try (OrderedWork<RowChecks.Batch> work = new OrderedWork<>(batch -> batch.giveTo(visitor))) {
            Job.Work<String> next = () -> unquotedLines(text);
            for (String block = work.readInput(next); !block.isEmpty(); block = work.readInput(next)) {
                Interruption.check();
                RowChecks rows = checks(CellSplitter.splitUnquoted(block, header.separator()), lines);
                work.add(() -> rows.next(Integer.MAX_VALUE));
                lines += countLines(block);
            }
            work.finish();
        }
        return lines;
    }

    /** Reads a block of whole lines. Reads nothing if the next block has a quotation mark, or has no LF. */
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

    /**
     * Reads the rest of the text with a single parser. The parser has its own thread, because parsing takes about as
     * long as interpreting the cells.
     */
    private static void readRest(RowChecks rows, Visitor visitor) throws IOException {
        boolean[] ended = {false};
        try (OrderedWork<RowChecks.Batch> work = OrderedWork.singleWorker(batch -> {
            batch.giveTo(visitor);
            ended[0] = batch.rows().isEmpty();
        })) {
            while (!ended[0]) {
                Interruption.check();
                work.add(() -> rows.next(CELLS_IN_A_BATCH));
            }
        }
    }

    private RowChecks checks(CellSplitter.Lines records, long linesBefore) {
        return new RowChecks(name, header, this::isHeading, records, linesBefore);
    }

    private boolean isHeading(String word) {
        if (words.size() > MOST_REMEMBERED) {
            words.clear();
        }
        return words.computeIfAbsent(word, known::test);
    }

    /** Unlike {@code readLine}, this needs no memory for a very long line. */
    private static void skipLine(BufferedReader text) throws IOException {
        int c = text.read();
        while (c >= 0 && c != '\n' && c != '\r') {
            c = text.read();
        }
        text.mark(1);
        if (c == '\r' && text.read() != '\n') {
            text.reset();
        }
    }
}
