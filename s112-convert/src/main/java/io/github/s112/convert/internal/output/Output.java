package io.github.s112.convert.internal.output;

import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.FailureNamingWriter;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.StagedDestination;
import io.github.s112.io.formats.StreamDestination;
import io.github.s112.io.formats.WritableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Where a run's features go. */
@FunctionalInterface
public interface Output {
    /** Returns the writer. Its files take their names when the staging is committed. */
    FormatWriter open(DatasetHeader header, Staging staging, Consumer<String> warnings) throws IOException;

    static Output file(Path file, WritableFormat format) {
        return (header, staging, warnings) -> {
            format.checkReplaceable(file);
            return FailureNamingWriter.open(file, format, new StagedDestination(file, staging, null, warnings), header);
        };
    }

    static Output stream(OutputStream out, WritableFormat format) {
        return (header, staging, warnings) ->
                FailureNamingWriter.open("the output", format, new StreamDestination(out, format, warnings), header);
    }

    static Output folder(Path folder, DatasetNames names, Grouping split) {
        return (header, staging, warnings) -> new SplitWriter(
                        staging.addFolder(folder, names::isSplitFile, warnings), names, split, header)
                .warningTo(warnings);
    }
}
