package io.github.s112.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.files.Staging;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A dataset's file and the files beside it, all under temporary names until their staging is committed. */
public final class StagedDestination implements Destination {
    private final Path target;
    private final Staging staging;
    private final Staging.Entry entry;
    private final @Nullable String sharedSchema;
    private final Warnings warnings;

    /** {@code sharedSchema} is the name, without extension, of a schema that serves the whole folder; or null. */
    public StagedDestination(Path target, Staging staging, @Nullable String sharedSchema, Warnings warnings)
            throws IOException {
        this.target = target;
        this.staging = staging;
        this.sharedSchema = sharedSchema;
        this.warnings = warnings;
        entry = staging.add(target);
    }

    /** Opens a dataset in a folder whose datasets share one schema. */
    public static FormatWriter inFolder(
            Path file, WritableFormat format, DatasetHeader header, Staging staging, Warnings warnings)
            throws IOException {
        return FailureNamingWriter.open(
                file, format, new StagedDestination(file, staging, "S112-" + header.profile(), warnings), header);
    }

    @Override
    public String name() {
        return String.valueOf(target.getFileName());
    }

    @Override
    public @Nullable Path file() {
        return entry.temporary();
    }

    @Override
    public OutputStream open() throws IOException {
        return entry.open();
    }

    @Override
    public void warn(Message message) {
        warnings.warn(WarningKind.OUTPUT, message);
    }

    @Override
    public String schemaName(String extension) {
        return sharedSchema == null ? nameWith(extension) : sharedSchema + extension;
    }

    @Override
    public void sidecar(String fileName, Supplier<String> content) throws IOException {
        Path file = target.resolveSibling(fileName);
        if (fileName.endsWith(".prj") && Files.exists(target.resolveSibling(nameWith(".shp")))) {
            warnings.warn(
                    WarningKind.OUTPUT,
                    file + " belongs to a shapefile and was left alone. The positions in " + target
                            + " are WGS 84, whatever it says.");
        } else if (entry.temporary() != null && !fileName.equals(name()) && !isSharedAndUpToDate(file, content)) {
            staging.add(file).write(content.get());
        }
    }

    /** A shared schema is written once. It is replaced if an earlier release wrote it, with fewer attributes. */
    private boolean isSharedAndUpToDate(Path file, Supplier<String> content) throws IOException {
        return sharedSchema != null
                && file.toString().endsWith(".xsd")
                && Files.exists(file)
                && Arrays.equals(Files.readAllBytes(file), content.get().getBytes(UTF_8));
    }
}
