package io.github.s112.io.formats;

import io.github.s112.model.MetHydroDataAISMessage;
import java.io.Closeable;
import java.io.IOException;

/** Writes one dataset, as a stream. It is used by one thread at a time. */
public interface FormatWriter extends Closeable {
    /** Writes a feature. In the draft profile it may keep its observation time, which dates the dataset and is no column. */
    void write(MetHydroDataAISMessage feature) throws IOException;

    /** Completes the dataset and flushes it. */
    void finish() throws IOException;

    /** Frees what the writer holds. Without {@link #finish} before it, the output is thrown away. */
    @Override
    void close() throws IOException;
}
