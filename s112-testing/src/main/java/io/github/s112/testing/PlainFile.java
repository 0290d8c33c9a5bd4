package io.github.s112.testing;

import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A destination that writes straight to its file. */
public record PlainFile(Path file) implements Destination {
    /** Writes features with a writer, finishes it and closes it. */
    public static void writeAll(FormatWriter writer, Iterable<MetHydroDataAISMessage> features) throws IOException {
        try (writer) {
            for (MetHydroDataAISMessage feature : features) {
                writer.write(AttributeValues.of(feature));
            }
            writer.finish();
        }
    }

    @Override
    public String name() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public OutputStream open() throws IOException {
        return Files.newOutputStream(file);
    }

    @Override
    public void sidecar(String fileName, Supplier<String> content) throws IOException {
        Files.writeString(file.resolveSibling(fileName), content.get());
    }
}
