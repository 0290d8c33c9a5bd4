package io.github.s112.cli;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Split;
import io.github.s112.convert.Summary;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Convert logs, decoded records, tables and datasets to any output.",
        customSynopsis = "s112 convert INPUT... -o OUTPUT [OPTIONS]",
        footer = {
            "  s112 convert receiver.log -o tides.gml",
            "  s112 convert old.log --date 2015-07 --stations stations.csv -o tides.gpkg",
            "  s112 convert archive/ --split day --producer GB00 -o datasets",
            "  s112 convert gauge.csv --source-id 002320999 --position 50.8,-1.1 \\",
            "      --datum CD --unit cm --timezone UTC -o tides.html"
        })
final class ConvertCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            order = -2,
            paramLabel = "OUTPUT",
            description = "A ${bundle:extensions} file; a folder with --split; or - for standard output.")
    Path output = Path.of("");

    @Option(
            names = "--replace",
            order = -1,
            description =
                    "With --split, discard the earlier datasets that are changed or removed. By default they are kept in FOLDER.replaced-TIME.")
    boolean replace;

    @Mixin
    InputArguments inputs = new InputArguments();

    @Mixin
    OutputOptions dataset = new OutputOptions();

    @Override
    Optional<CommandOptions> libraryOptions() {
        return Optional.of(CommandOptions.CONVERT);
    }

    @Override
    int run(Terminal terminal) throws IOException {
        Conversion conversion = options.appliedTo(Conversion.from(inputs.inputs(terminal)));
        boolean toStream = output.toString().equals("-");
        String producer = dataset.producer();
        Split split = dataset.split;
        checkSplit(split, producer, toStream);
        if (replace) {
            conversion.replace();
        }
        if (split == null && producer != null && Files.isDirectory(output)) {
            output = output.resolve(dataset.formatOrGml().datasetName(producer, stem(inputs.paths.get(0))));
        }
        Summary summary = ProgressDisplay.ofBytes(terminal, !toStream, progress -> {
            conversion.onProgress(progress);
            if (split != null) {
                return producer == null
                        ? conversion.splitByStation(output, dataset.formatOrGml())
                        : conversion.splitInto(output, split, producer, dataset.formatOrGml());
            }
            if (toStream) {
                return conversion.writeTo(terminal.out(), dataset.formatOrGml());
            }
            return dataset.format == null ? conversion.writeTo(output) : conversion.writeTo(output, dataset.format);
        });
        terminal.tell((toStream ? "" : "Wrote " + ShownText.printable(output.toString()) + ".\n") + summary);
        return Main.OK;
    }

    @Override
    List<String> sideFiles() {
        return Stream.of("--summary", "--rejects")
                .flatMap(flag -> options.values(flag).stream())
                .toList();
    }

    /** Returns the start of an input's name, before its first dot. */
    private static String stem(Path input) {
        return String.valueOf(input.toAbsolutePath().normalize().getFileName()).replaceFirst("\\..*", "");
    }

    private void checkSplit(@Nullable Split split, @Nullable String producer, boolean toStream) throws S112Exception {
        if (split == null && replace) {
            throw wrongUsage("--replace is for a folder of datasets. Give --split too, or leave it out.");
        }
        if (split != null && toStream) {
            throw wrongUsage("--split writes several datasets, so -o must name a folder.");
        }
        if (split != null && split != Split.STATION && producer == null) {
            throw wrongUsage("this split names its files by S-100's convention. Give your code with --producer CODE.");
        }
    }
}
