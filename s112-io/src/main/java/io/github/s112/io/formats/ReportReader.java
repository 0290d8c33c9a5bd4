package io.github.s112.io.formats;

import io.github.s112.model.reports.ReportSink;
import java.io.IOException;

/** Reads one format, as a stream. */
@FunctionalInterface
public interface ReportReader {
    /** Reads a source to its end. A bad record is rejected; only a source that cannot be read further throws. */
    void read(Source source, ReportSink sink) throws IOException;
}
