package io.github.s112.cli;

import io.github.s112.convert.Format;
import io.github.s112.convert.Split;
import io.github.s112.model.S112Exception;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the format and the files that {@code convert} and {@code listen} write. */
final class OutputOptions {
    @Option(
            names = "--to",
            order = -1,
            paramLabel = "FORMAT",
            description = "${bundle:outputs}. The default is an output file's extension, else gml.")
    @Nullable
    Format format;

    @Option(
            names = "--split",
            order = -1,
            paramLabel = "message|station|day|month",
            description = "Write a dataset for each, into a folder.")
    @Nullable
    Split split;

    @Option(
            names = "--producer",
            order = -1,
            paramLabel = "CODE",
            description = "Your four-character producer code, for the S-100 names of files in a folder.")
    @Nullable
    String producer;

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
