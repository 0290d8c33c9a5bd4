package io.github.s112.cli;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Comparison;
import io.github.s112.convert.Conversion;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show how the features of two inputs differ, station by station. Exit with 1 if they do.",
        customSynopsis = "s112 diff OLD NEW [OPTIONS]",
        footer = {
            "  s112 diff archive/history/issue-1/112GB00D20260310.GML archive/current/112GB00D20260310.GML",
            "  s112 diff tides.gml edited.gpkg --summary changes.json"
        })
final class DiffCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "A file, a folder, or - for standard input.")
    Path before = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The same for the newer input. Options apply to both.")
    Path after = Path.of("");

    @Option(names = "--summary", order = -1, paramLabel = "FILE.json", description = "Write the result as JSON too.")
    @Nullable
    Path summary;

    @Override
    Optional<CommandOptions> libraryOptions() {
        return Optional.of(CommandOptions.DIFF);
    }

    @Override
    int run(Terminal terminal) throws IOException {
        if (before.toString().equals("-") && after.equals(before)) {
            throw wrongUsage("standard input can be read only once. Give a file for OLD or for NEW.");
        }
        Comparison comparison = Comparison.of(conversion(before, terminal), conversion(after, terminal));
        terminal.print(comparison.toString());
        if (summary != null) {
            comparison.writeJson(summary);
        }
        return comparison.differs() ? Main.DATA_FELL_SHORT : Main.OK;
    }

    private Conversion conversion(Path path, Terminal terminal) throws S112Exception {
        return options.appliedTo(Conversion.from(List.of(InputArguments.input(path, terminal))));
    }
}
