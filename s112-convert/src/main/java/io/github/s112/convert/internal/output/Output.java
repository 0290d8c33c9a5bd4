package io.github.s112.convert.internal.output;

import io.github.s112.convert.Format;
import io.github.s112.convert.Split;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Where a run's features go. */
@FunctionalInterface
public interface Output {
    /** Returns the writer. Its files take their names when the staging is committed. */
    FormatWriter open(DatasetHeader header, Staging staging, Consumer<String> warnings) throws IOException;

    static Format formatOf(Path file) throws S112Exception {
        return Format.ofFile(file)
                .orElseThrow(() -> Failures.options("the extension of " + file
                        + " names no format. Use .gml, .xml, .gpkg, .geojson, .csv, .html or .nmea, or give --to."));
    }

    static Output file(Path file, Format format) {
        return (header, staging, warnings) -> {
            if (format == Format.GPKG && Files.exists(Path.of(file + "-wal"))) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        "cannot replace " + file
                                + ": its -wal file shows that a GIS has it open. Close it there, or write another file.");
            }
            return ExplainedWriter.open(file, format, new StagedDestination(file, staging, null, warnings), header);
        };
    }

    static Output stream(OutputStream out, Format format) {
        return (header, staging, warnings) ->
                ExplainedWriter.open("the output", format, new StreamDestination(out, format), header);
    }

    static Output folder(Path folder, DatasetNames names, Split split) {
        return (header, staging, warnings) ->
                new SplitWriter(staging.addFolder(folder, names::isSplitFile, warnings), names, split, header);
    }
}
