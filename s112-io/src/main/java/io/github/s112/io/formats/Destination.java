package io.github.s112.io.formats;

import io.github.s112.model.messages.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a writer puts a dataset. The caller makes it appear under its name once it is whole. */
public interface Destination {
    /** Returns the dataset's file name, without folders. */
    String name();

    /** Returns the empty temporary file to write, or null when the dataset goes to a stream. */
    @Nullable
    Path file();

    /** Opens the file or the stream, unbuffered. The writer closes it. */
    OutputStream open() throws IOException;

    /**
     * Adds a file beside the dataset, with a later modification time than the dataset. A dataset that goes to a stream
     * has no such files.
     */
    void sidecar(String fileName, Supplier<String> content) throws IOException;

    /** Tells the user something about the dataset. Only {@link FormatWriter#finish} may call this. */
    default void warn(Message message) {}

    default void warn(String words) {
        warn(Message.of(words));
    }

    /** Returns the name of the dataset's schema, which the datasets of one folder may share. */
    default String schemaName(String extension) {
        return nameWith(extension);
    }

    /** Returns the dataset's file name with another extension, which is given with its dot. */
    default String nameWith(String extension) {
        int dot = name().lastIndexOf('.');
        return (dot > 0 ? name().substring(0, dot) : name()) + extension;
    }
}
