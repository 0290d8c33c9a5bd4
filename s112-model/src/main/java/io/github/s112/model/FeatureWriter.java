package io.github.s112.model;

import java.io.Closeable;
import java.io.IOException;

/**
 * Writes one dataset, a feature at a time. A file appears only with {@link #finish()}, so a failure half way never
 * leaves half a dataset. A writer must be closed, and is not thread-safe.
 */
public interface FeatureWriter extends Closeable {
    /** Writes a feature, without the attributes that the dataset's profile lacks. */
    void write(MetHydroDataAISMessage feature) throws IOException;

    /** Completes the dataset. A file gets its final name, and replaces any file with that name. A stream is flushed. */
    void finish() throws IOException;

    /**
     * Frees what the writer holds. A stream is left open.
     *
     * @throws IllegalStateException if {@link #finish()} was never called, and so the dataset was thrown away
     */
    @Override
    void close() throws IOException;
}
