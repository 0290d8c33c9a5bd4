package io.github.s112.cli;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Format;
import io.github.s112.convert.Split;
import io.github.s112.model.S112Exception;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the datasets that {@code convert} and {@code listen} write. */
final class DatasetOptions {
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "${bundle:outputs}. The default is an output file's extension, else gml.")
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
    @Nullable
    String title;

    @Option(
            names = "--issue-date",
            paramLabel = "DAY",
            description = "The dataset's date. The default is the day of the latest observation.")
    @Nullable
    LocalDate issueDate;

    @Option(
            names = "--strict",
            description = "Exit with 1 if a record is rejected or two levels conflict; convert then writes no file.")
    boolean strict;

    Conversion addTo(Conversion conversion) {
        Optional.ofNullable(title).ifPresent(conversion::title);
        Optional.ofNullable(issueDate).ifPresent(conversion::issueDate);
        return strict ? conversion.strict() : conversion;
    }

    Format formatOrGml() {
        return Objects.requireNonNullElse(format, Format.GML);
    }

    /** Returns the producer's code, if one was given. */
    @Nullable
    String producer() throws S112Exception {
        if (producer != null && !producer.matches("[A-Za-z0-9]{4}")) {
            throw Subcommand.wrongUsage("--producer: a producer code is four letters or digits, such as GB00, not "
                    + ShownText.quoted(producer) + ".");
        }
        return producer;
    }
}
