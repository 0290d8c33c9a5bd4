package io.github.s112.convert.internal.summary;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.s112.io.files.Failures;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.model.reports.Reason;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;

/** The CSV file that lists each rejected record. */
public final class RejectList implements Closeable {
    private final Path name;
    private final OutputStream out;
    private final CsvWriter csv;

    public RejectList(Path name, OutputStream out, boolean withHeader) {
        this.name = name;
        this.out = out;
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        if (withHeader) {
            csv.writeRecord("file", "line", "reason", "detail");
        }
    }

    void add(String file, long line, Reason reason, String detail) throws IOException {
        try {
            csv.writeRecord(
                    SpreadsheetText.guard(file), Long.toString(line), reason.id(), SpreadsheetText.guard(detail));
        } catch (UncheckedIOException e) {
            throw Failures.writing(name, Objects.requireNonNull(e.getCause()));
        }
    }

    public void flush() throws IOException {
        try {
            csv.flush();
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
