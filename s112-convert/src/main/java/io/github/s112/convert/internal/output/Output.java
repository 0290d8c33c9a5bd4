package io.github.s112.convert.internal.output;

import io.github.s112.convert.Split;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.StagedFolder;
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

/** Where a run's features go. */
@FunctionalInterface
public interface Output {
    /** Returns the writer. Its files get their final names when the staging is committed. */
    FormatWriter open(DatasetHeader header, Staging staging, Tally tally) throws IOException;

    /** Returns whether the output is a folder of datasets, and not a single one. */
    default boolean isSplit() {
        return false;
    }

    static Output file(Path file, WritableFormat format) {
        return (header, staging, tally) -> {
            format.checkReplaceable(file);
            return FailureNamingWriter.open(file, format, new StagedDestination(file, staging, null, tally), header);
        };
    }

    static Output stream(OutputStream out, WritableFormat format) {
        return (header, staging, tally) ->
                FailureNamingWriter.open("the output", format, new StreamDestination(out, format, tally), header);
    }

    static Output folder(Path folder, SplitNames names, Split split, StagedFolder.Earlier earlier) {
        return new Output() {
            @Override
            public FormatWriter open(DatasetHeader header, Staging staging, Tally tally) throws IOException {
                return new SplitWriter(
                        new ConversionFolder(staging.addFolder(folder, names, earlier, tally), names, tally),
                        names.format(),
                        split,
                        header);
            }

            @Override
            public boolean isSplit() {
                return true;
            }
        };
    }
}
