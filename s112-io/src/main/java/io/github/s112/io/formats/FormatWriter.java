package io.github.s112.io.formats;

import io.github.s112.model.messages.Message;
import io.github.s112.model.values.AttributeValues;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Writes one dataset, as a stream. It is used by one thread at a time. */
public interface FormatWriter extends Closeable {
    /**
     * Writes the values of a feature. The values must be complete, and the writer may keep a reference to them. They
     * may include attributes that the profile does not have, and those are not written as attributes.
     */
    void write(AttributeValues values) throws IOException;

    /**
     * Returns a sentence that explains why the dataset would be empty although features were written. If there is such
     * a reason, the dataset cannot be finished.
     */
    default Optional<Message> whyEmpty() {
        return Optional.empty();
    }

    /** Completes the dataset and flushes it. */
    void finish() throws IOException;

    /** Frees what the writer holds. Without {@link #finish} before it, the output is thrown away. */
    @Override
    void close() throws IOException;
}
