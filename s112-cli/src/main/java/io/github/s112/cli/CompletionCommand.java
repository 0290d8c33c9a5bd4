package io.github.s112.cli;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(description = "Print the completion script for bash and zsh.", footer = "  source <(s112 completion)")
final class CompletionCommand extends Subcommand {
    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    int run(Terminal terminal) throws IOException {
        terminal.printDocument(
                AutoComplete.bash("s112", Objects.requireNonNull(spec).root().commandLine()));
        return Main.OK;
    }
}
