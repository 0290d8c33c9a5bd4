package io.github.s112.cli;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Split;
import io.github.s112.convert.Summary;
import java.io.IOException;
import java.nio.file.Path;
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

    @Mixin
    InputArguments inputs = new InputArguments();

    @Mixin
    DatasetOptions dataset = new DatasetOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    FileOptions files = new FileOptions();

    @Override
    int run(Terminal terminal) throws IOException {
        Conversion conversion =
                dataset.addTo(files.addTo(reading.addTo(Conversion.from(inputs.inputs(terminal))), reading.table()));
        boolean toStream = output.toString().equals("-");
        String producer = dataset.producer();
        Split split = dataset.split;
        if ((split == null) != (producer == null) || (split != null && toStream)) {
            throw wrongUsage("--split and --producer CODE go together, and -o then names a folder.");
        }
        Summary summary = inputs.read(terminal, !toStream, progress -> {
            conversion.onProgress(progress);
            if (split != null && producer != null) {
                return conversion.splitInto(output, split, producer, dataset.formatOrGml());
            }
            if (toStream) {
                return conversion.writeTo(terminal.out(), dataset.formatOrGml());
            }
            return dataset.format == null ? conversion.writeTo(output) : conversion.writeTo(output, dataset.format);
        });
        terminal.tell((toStream ? "" : "Wrote " + ShownText.printable(output.toString()) + ".\n") + summary);
        return Main.OK;
    }
}
