package io.github.s112.cli;

import io.github.s112.convert.Format;
import io.github.s112.convert.Split;
import io.github.s112.convert.Summary;
import io.github.s112.convert.internal.Run;
import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.convert.internal.output.Output;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.files.Failures;
import io.github.s112.model.text.ValueText;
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
            description =
                    "A .gml, .xml, .gpkg, .geojson, .csv, .html or .nmea file; a folder with --split; or - for standard output.")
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
        Settings settings = dataset.addTo(files.addTo(reading.settings()));
        boolean toStream = output.toString().equals("-");
        DatasetNames names = dataset.names();
        Split split = dataset.split;
        if ((split == null) != (names == null) || (split != null && toStream)) {
            throw Failures.options("--split and --producer CODE go together, and -o then names a folder.");
        }
        Output target = split != null && names != null
                ? Output.folder(output, names, split)
                : toStream
                        ? Output.stream(terminal.out(), dataset.formatOrGml().format)
                        : Output.file(
                                output, (dataset.format != null ? dataset.format : Format.required(output)).format);
        Summary summary =
                inputs.read(terminal, !toStream, given -> Run.convert(settings, Run.Origin.of(given), target));
        terminal.tell((toStream ? "" : "Wrote " + ValueText.printable(output.toString()) + ".\n") + summary);
        return Main.OK;
    }
}
