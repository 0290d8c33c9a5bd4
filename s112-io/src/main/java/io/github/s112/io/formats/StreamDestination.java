package io.github.s112.io.formats;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A stream that belongs to the caller, and so is flushed but never closed. */
public record StreamDestination(OutputStream out, WritableFormat format, Warnings warnings) implements Destination {
    @Override
    public String name() {
        return "dataset." + format.name();
    }

    @Override
    public @Nullable Path file() {
        return null;
    }

    @Override
    public OutputStream open() {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                out.flush();
            }
        };
    }

    @Override
    public void warn(Message message) {
        warnings.warn(WarningKind.OUTPUT, message);
    }

    @Override
    public void sidecar(String fileName, Supplier<String> content) {
        // Nothing can stand beside a stream.
    }
}
