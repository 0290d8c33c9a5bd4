package io.github.s112.imports.format;

import io.github.s112.imports.internal.table.StationListReader;
import io.github.s112.io.files.Failures;
import io.github.s112.model.Station;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The user's list of stations, which is a table too. */
public final class StationListFormat {
    private StationListFormat() {}

    /** Reads the rows. Any fault stops the run. */
    public static List<Station> read(Path file, TableOptions options, Warnings warnings) throws IOException {
        try {
            return StationListReader.read(file, options, warnings);
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }
}
