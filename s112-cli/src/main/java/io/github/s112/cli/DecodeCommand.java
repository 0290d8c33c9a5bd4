package io.github.s112.cli;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.convert.Decoding;
import io.github.s112.convert.InputFormat;
import io.github.s112.convert.Wording;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Print every field of every known AIS message as JSON Lines.",
        customSynopsis = "s112 decode INPUT... [OPTIONS]",
        footer = {"  s112 decode receiver.log > messages.jsonl", "  tail -f receiver.log | s112 decode -"})
final class DecodeCommand extends Subcommand {
    @Mixin
    InputArguments inputs = new InputArguments();

    @Option(
            names = "--environmental-version",
            paramLabel = "1.1|1.5",
            description = "Read 366/33 strictly by one version.")
    EnvironmentalVersion version = EnvironmentalVersion.TOLERANT;

    @Option(
            names = "--from",
            paramLabel = "nmea|json",
            description = "The inputs' format, if their content does not show it.")
    @Nullable
    InputFormat format;

    @Override
    int run(Terminal terminal) throws IOException {
        Decoding decoding = Decoding.of(inputs.inputs(terminal))
                .wording(Wording.COMMAND_LINE)
                .environmentalVersion(version);
        Optional.ofNullable(format).ifPresent(decoding::inputFormat);
        terminal.tell(decoding.writeTo(terminal.out()).toString());
        return Main.OK;
    }
}
