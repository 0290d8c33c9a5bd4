package io.github.s112.cli;

import io.github.s112.convert.Format;
import io.github.s112.convert.Split;
import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.model.S112Exception;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the datasets that {@code convert} and {@code listen} write. */
final class DatasetOptions {
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description =
                    "gml, xml, gpkg, geojson, csv, html or nmea. The default is an output file's extension, else gml.")
    @Nullable
    Format format;

    @Option(
            names = "--split",
            paramLabel = "message|station|day",
            description = "Write a dataset for each, into a folder.")
    @Nullable
    Split split;

    @Option(
            names = "--producer",
            paramLabel = "CODE",
            description = "Your four-character producer code, for S-100 file names.")
    @Nullable
    String producer;

    @Option(names = "--title", paramLabel = "TEXT", description = "The dataset's title.")
    String title = DatasetHeader.DEFAULT_TITLE;

    @Option(
            names = "--issue-date",
            paramLabel = "DAY",
            description = "The dataset's date. The default is the day of the latest observation.")
    @Nullable
    LocalDate issueDate;

    @Option(names = "--strict", description = "Exit with 1 if any record is rejected; convert then writes no file.")
    boolean strict;

    Settings addTo(Settings settings) {
        settings.title = title;
        settings.issueDate = issueDate;
        settings.strict = strict;
        return settings;
    }

    Format formatOrGml() {
        return Objects.requireNonNullElse(format, Format.GML);
    }

    @Nullable
    DatasetNames names() throws S112Exception {
        try {
            return producer == null ? null : new DatasetNames(producer, formatOrGml().format);
        } catch (IllegalArgumentException e) {
            throw Failures.options("--producer: " + e.getMessage() + ".");
        }
    }
}
