package io.github.s112.cli;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Inspection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Show an input's stations and their health, its time span, message counts and problems.",
        customSynopsis = "s112 inspect INPUT... [OPTIONS]",
        footer = {"  s112 inspect receiver.log", "  s112 inspect archive/ --write-stations stations.csv"})
final class InspectCommand extends Subcommand {
    @Option(
            names = "--write-stations",
            order = -2,
            paramLabel = "FILE",
            description = "Write a station list of what was heard, to fill in and give to --stations.")
    @Nullable
    Path stationList;

    @Option(names = "--strict", order = -1, description = "Exit with 1 if a record is rejected or two levels conflict.")
    boolean strict;

    @Mixin
    InputArguments inputs = new InputArguments();

    @Override
    Optional<CommandOptions> libraryOptions() {
        return Optional.of(CommandOptions.INSPECT);
    }

    @Override
    int run(Terminal terminal) throws IOException {
        Conversion conversion = options.appliedTo(Conversion.from(inputs.inputs(terminal)));
        Inspection inspection =
                ProgressDisplay.ofBytes(terminal, true, progress -> Inspection.of(conversion.onProgress(progress)));
        terminal.print(inspection.toString());
        if (stationList != null) {
            inspection.writeStations(stationList);
            terminal.tell("Wrote " + ShownText.printable(stationList.toString()) + ".");
        }
        return exitCode(strict, inspection.summary());
    }
}
