package io.github.s112.cli;

import io.github.s112.convert.Production;
import io.github.s112.convert.ProductionReport;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run a network of gauges: add new readings to its archive, and issue the datasets that changed.",
        customSynopsis = "s112 produce NETWORK.toml [OPTIONS]",
        footer = {
            "  s112 produce network.toml",
            "  s112 produce network.toml --dry-run",
            "  s112 produce network.toml --since 2026-03-10 --until 2026-03-10 --require-complete 95"
        })
final class ProduceCommand extends Subcommand {
    @Parameters(paramLabel = "NETWORK.toml", description = "The network file, which names the archive and the sources.")
    Path network = Path.of("");

    @Option(names = "--dry-run", order = 1, description = "Say what would be issued and why, and change nothing.")
    boolean dryRun;

    @Option(
            names = "--rebuild",
            order = 2,
            description = "Start again from the files that are there now. The earlier readings move to the history.")
    boolean rebuild;

    @Option(
            names = "--since",
            order = 3,
            paramLabel = "TIME",
            description =
                    "Issue no period that ends before this UTC time, day or month, and report on the stations from then.")
    @Nullable
    String since;

    @Option(
            names = "--until",
            order = 4,
            paramLabel = "TIME",
            description =
                    "Issue no period that begins after this UTC time, day or month, and report on the stations up to then.")
    @Nullable
    String until;

    @Option(
            names = "--require-complete",
            order = 5,
            paramLabel = "PERCENT",
            description =
                    "Exit with 1 if a listed station has a smaller share of usable levels. Datasets are issued all the same.")
    @Nullable
    String required;

    @Option(names = "--summary", order = 6, paramLabel = "FILE.json", description = "Write the report as JSON too.")
    @Nullable
    Path summary;

    @Override
    int run(Terminal terminal) throws IOException {
        Production production = Production.of(network);
        if (dryRun) {
            production.dryRun();
        }
        if (rebuild) {
            production.rebuild();
        }
        if (since != null) {
            production.option("--since", since);
        }
        if (until != null) {
            production.option("--until", until);
        }
        if (required != null) {
            production.requireComplete(percent(required));
        }
        Optional.ofNullable(summary).ifPresent(production::summary);
        ProductionReport report = ProgressDisplay.ofSteps(
                terminal, progress -> production.onProgress(progress).run());
        terminal.tell(report.toString());
        return report.succeeded() ? Main.OK : Main.DATA_FELL_SHORT;
    }

    private static double percent(String text) throws S112Exception {
        if (!text.matches("(100(\\.0+)?|\\d{1,2}(\\.\\d+)?)%?")) {
            throw wrongUsage("--require-complete: " + ShownText.quoted(text) + " is not a percentage from 0 to 100.");
        }
        return Double.parseDouble(text.replace("%", ""));
    }
}
