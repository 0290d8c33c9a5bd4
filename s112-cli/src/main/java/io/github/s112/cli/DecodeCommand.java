package io.github.s112.cli;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Decoding;
import io.github.s112.convert.Wording;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Print every field of every known AIS message as JSON Lines.",
        customSynopsis = "s112 decode INPUT... [OPTIONS]",
        footer = {"  s112 decode receiver.log > messages.jsonl", "  tail -f receiver.log | s112 decode -"})
final class DecodeCommand extends Subcommand {
    @Mixin
    InputArguments inputs = new InputArguments();

    @Override
    Optional<CommandOptions> libraryOptions() {
        return Optional.of(CommandOptions.DECODE);
    }

    @Override
    int run(Terminal terminal) throws IOException {
        Decoding decoding = Decoding.of(inputs.inputs(terminal)).wording(Wording.COMMAND_LINE);
        options.passTo(decoding::option);
        terminal.tell(decoding.writeTo(terminal.out()).toString());
        return Main.OK;
    }
}
