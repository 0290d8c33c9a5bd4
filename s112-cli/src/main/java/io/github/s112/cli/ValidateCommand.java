package io.github.s112.cli;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Validation;
import io.github.s112.convert.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Check datasets, catalogues or raw FI 31 logs against the feature catalogue.",
        customSynopsis = "s112 validate INPUT... [OPTIONS]",
        footer = {
            "  s112 validate tides.gml --report findings.html",
            "  s112 validate receiver.log",
            "  s112 validate 1240001.GML --catalogue 124_FC.xml --schemas s100-schemas"
        })
final class ValidateCommand extends Subcommand {
    @Mixin
    InputArguments inputs = new InputArguments();

    @Override
    Optional<CommandOptions> libraryOptions() {
        return Optional.of(CommandOptions.VALIDATE);
    }

    @Override
    int run(Terminal terminal) throws IOException {
        Validation validation = Validation.of(inputs.inputs(terminal)).wording(Wording.COMMAND_LINE);
        options.passTo(validation::option);
        validation.onFinding(finding -> print(finding, terminal));
        ValidationReport report = ProgressDisplay.ofBytes(
                terminal, true, progress -> validation.onProgress(progress).run());
        terminal.print(report + "\n");
        return report.failed() ? Main.DATA_FELL_SHORT : Main.OK;
    }

    /** Prints one finding of {@code --all-findings} on a line of its own. */
    private static void print(Finding finding, Terminal terminal) {
        try {
            terminal.print(finding.severity().name() + " " + finding.check() + " " + finding.file()
                    + (finding.line() > 0 ? ":" + finding.line() : "") + ": "
                    + (finding.feature().isEmpty() ? "" : finding.feature() + ": ") + finding.message() + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
