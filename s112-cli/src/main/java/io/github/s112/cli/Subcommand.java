package io.github.s112.cli;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Summary;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: help, and turning a failure into a message and an exit code. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        optionListHeading = "%nOptions:%n",
        footerHeading = "%nExamples:%n")
abstract class Subcommand implements Callable<Integer> {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(names = "--debug", order = 99, description = "Show the stack trace of a failure.")
    boolean debug;

    final LibraryOptions options = new LibraryOptions();

    private @Nullable Terminal attached;
    private List<String> typed = List.of();

    /** Returns the exit code. */
    abstract int run(Terminal terminal) throws IOException;

    /** Returns the options that this command passes on to the library, if it has any. */
    Optional<CommandOptions> libraryOptions() {
        return Optional.empty();
    }

    /** Returns the extra files that the user asked for. They are written only after the main output is complete. */
    List<String> sideFiles() {
        return List.of();
    }

    final Subcommand on(Terminal terminal, List<String> arguments) {
        attached = terminal;
        typed = arguments;
        return this;
    }

    @Override
    public final Integer call() {
        Terminal terminal = Objects.requireNonNull(attached);
        try {
            return run(terminal);
        } catch (IOException | RuntimeException | Error e) {
            if (e instanceof Terminal.ClosedPipe || e.getCause() instanceof Terminal.ClosedPipe) {
                sideFiles()
                        .forEach(
                                file -> terminal.tell(
                                        "s112: " + ShownText.printable(file)
                                                + " was not written, because the program that read the output stopped before its end."));
                return Main.OK;
            }
            if (LowMemory.wasTold() || (LowMemory.caused(e) && !debug)) {
                LowMemory.tell();
                return Main.COULD_NOT_RUN;
            }
            terminal.tell(
                    "s112: " + message(e).lines().map(ShownText::printable).collect(Collectors.joining("\n")));
            if (e instanceof S112Exception failure && !failure.argumentsToAdd().isEmpty()) {
                terminal.tell("To go on, put your values in place of the words in capitals:\n  "
                        + ShownText.printable(NextCommand.of(typed, failure.argumentsToAdd())));
            }
            if (debug) {
                e.printStackTrace(terminal.err());
            }
            return !(e instanceof S112Exception failure)
                    ? Main.COULD_NOT_RUN
                    : switch (failure.kind()) {
                        case DATA -> Main.DATA_FELL_SHORT;
                        case OPTIONS -> Main.WRONG_USAGE;
                        case CANNOT_RUN -> Main.COULD_NOT_RUN;
                    };
        }
    }

    private static String message(Throwable e) {
        if (e instanceof S112Exception) {
            return String.valueOf(e.getMessage());
        }
        if (LowMemory.caused(e)) {
            return LowMemory.MESSAGE;
        }
        return e instanceof IOException
                ? e.toString()
                : "an internal error: " + e + ". Run it again with --debug, and report what that prints.";
    }

    /** Returns the exit code of a run that has gone to its end. */
    static int exitCode(boolean isStrict, Summary summary) {
        return isStrict && (!summary.rejected().isEmpty() || summary.conflicts() > 0) ? Main.DATA_FELL_SHORT : Main.OK;
    }

    static S112Exception wrongUsage(String message) {
        return new S112Exception(S112Exception.Kind.OPTIONS, message);
    }
}
