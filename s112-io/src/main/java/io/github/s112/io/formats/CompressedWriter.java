package io.github.s112.io.formats;

import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Temporary;
import io.github.s112.model.messages.Message;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a text format with gzip. The dataset is first written uncompressed to a temporary file, because some writers
 * go back to the start of their file when they finish.
 */
public final class CompressedWriter implements FormatWriter, Destination {
    public static final String EXTENSION = ".gz";

    private final Path target;
    private final Destination packed;
    private final Temporary work;
    private final Path plain;
    private final FormatWriter writer;

    /** {@code packed} is the destination of {@code target}. */
    public CompressedWriter(Path target, Destination packed, WritableFormat format, DatasetHeader header)
            throws IOException {
        if (!format.isText()) {
            throw Failures.options(
                    target + ": only text formats are written compressed, as a GIS could not open this one. Leave out "
                            + EXTENSION + ".");
        }
        this.target = target;
        this.packed = packed;
        Path staged = packed.file();
        work = staged != null
                ? Temporary.fileIn(Objects.requireNonNull(staged.getParent()), Temporary.OnSignal.KEEP_FOR_HOOKS)
                : Temporary.privateFolderIn(Temporary.systemFolder());
        try {
            plain = staged != null ? work.path() : Files.createFile(work.path().resolve("dataset"));
            writer = format.writer(this, header);
        } catch (IOException e) {
            work.close();
            throw e;
        }
    }

    public static boolean isNamedSo(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    @Override
    public String name() {
        return packed.nameWith("");
    }

    @Override
    public Path file() {
        return plain;
    }

    @Override
    public OutputStream open() throws IOException {
        return Files.newOutputStream(plain, StandardOpenOption.WRITE);
    }

    /** Adds a sidecar file. If an uncompressed dataset of the same name exists, its sidecars are not replaced. */
    @Override
    public void sidecar(String fileName, Supplier<String> content) throws IOException {
        // GDAL looks for x.gml.gfs beside x.gml.gz.
        if (fileName.endsWith(".gfs")) {
            packed.sidecar(name() + ".gfs", content);
        } else if (!Files.exists(target.resolveSibling(name())) || !Files.exists(target.resolveSibling(fileName))) {
            packed.sidecar(fileName, content);
        }
    }

    @Override
    public void warn(Message message) {
        packed.warn(message);
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        writer.write(values);
    }

    @Override
    public Optional<Message> whyEmpty() {
        return writer.whyEmpty();
    }

    @Override
    public void finish() throws IOException {
        writer.finish();
        writer.close();
        try (OutputStream out = new GZIPOutputStream(packed.open(), 1 << 16)) {
            Files.copy(plain, out);
        }
        Path staged = packed.file();
        if (staged != null) {
            // GDAL ignores a .gfs that is older than its dataset. The sidecars were written before the compressed file,
            // so give that file the earlier time of the uncompressed one.
            Files.setLastModifiedTime(staged, Files.getLastModifiedTime(plain));
        }
    }

    @Override
    public void close() throws IOException {
        try (work) {
            writer.close();
        }
    }
}
