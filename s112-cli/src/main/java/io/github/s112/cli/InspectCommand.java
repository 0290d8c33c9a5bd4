package io.github.s112.cli;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Inspection;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Show an input's stations, time span, message counts and problems.",
        customSynopsis = "s112 inspect INPUT... [OPTIONS]",
        footer = {"  s112 inspect receiver.log", "  s112 inspect archive/ --mmsi 002320999"})
final class InspectCommand extends Subcommand {
    @Mixin
    InputArguments inputs = new InputArguments();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    FileOptions files = new FileOptions();

    @Override
    int run(Terminal terminal) throws IOException {
        Conversion conversion = files.addTo(reading.addTo(Conversion.from(inputs.inputs(terminal))), reading.table());
        terminal.print(inputs.read(terminal, true, progress -> Inspection.of(conversion.onProgress(progress)))
                .toString());
        return Main.OK;
    }
}
