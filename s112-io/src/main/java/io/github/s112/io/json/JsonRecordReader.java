package io.github.s112.io.json;

import io.github.s112.model.reports.ReportSink;
import java.io.IOException;

/** Reads one kind of record that a JSON input may hold. */
public interface JsonRecordReader {
    boolean reads(JsonRecord record);

    /** Reads a record. {@code collection} holds the members of the enclosing object that came before the record. */
    void read(String file, JsonRecord record, JsonRecord collection, ReportSink sink) throws IOException;
}
