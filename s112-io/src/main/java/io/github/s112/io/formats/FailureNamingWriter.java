package io.github.s112.io.formats;

import io.github.s112.io.files.Failures;
import io.github.s112.model.messages.Message;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Wraps the writer of a format, and adds the name of the output to its failures. */
public record FailureNamingWriter(Object name, FormatWriter writer) implements FormatWriter {
    /**
     * Opens a writer. {@code name} is the path of a file, or a description of a stream such as "the output". A file
     * whose name ends in {@code .gz} is compressed.
     */
    public static FormatWriter open(Object name, WritableFormat format, Destination destination, DatasetHeader header)
            throws IOException {
        try {
            return new FailureNamingWriter(
                    name,
                    name instanceof Path file && CompressedWriter.isNamedSo(file)
                            ? new CompressedWriter(file, destination, format, header)
                            : format.writer(destination, header));
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        try {
            writer.write(values);
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public Optional<Message> whyEmpty() {
        return writer.whyEmpty();
    }

    @Override
    public void finish() throws IOException {
        try {
            writer.finish();
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            writer.close();
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }
}
