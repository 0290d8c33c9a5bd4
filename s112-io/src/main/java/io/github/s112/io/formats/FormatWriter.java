package io.github.s112.io.formats;

import io.github.s112.model.values.AttributeValues;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Writes one dataset, as a stream. It is used by one thread at a time. */
public interface FormatWriter extends Closeable {
    /** Writes a feature's values, which must be complete and may be kept. They may include attributes that the profile lacks, which are not written as such. */
    void write(AttributeValues values) throws IOException;

    /** Returns a sentence on why the dataset would hold nothing, although features were written. Then it cannot be finished. */
    default Optional<String> whyEmpty() {
        return Optional.empty();
    }

    /** Completes the dataset and flushes it. */
    void finish() throws IOException;

    /** Frees what the writer holds. Without {@link #finish} before it, the output is thrown away. */
    @Override
    void close() throws IOException;
}
