package io.github.s112.cli;

import io.github.s112.gml.Gml;
import io.github.s112.model.Profile;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code s112} command. */
public final class Main {
    static final int OK = 0;
    static final int DATA_FELL_SHORT = 1;
    static final int WRONG_USAGE = 2;
    static final int COULD_NOT_RUN = 3;
    private static final List<String> COMMANDS =
            List.of("convert", "validate", "inspect", "produce", "diff", "decode", "catalogue", "listen", "completion");

    private Main() {}

    /** Runs the command, and ends the process with its exit code. */
    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofProcess();
        Thread.setDefaultUncaughtExceptionHandler(LowMemory::threadDied);
        LowMemory.watch(() -> endForLackOfMemory(terminal));
        try {
            if (arguments.length > 0 && arguments[0].equals("convert")) {
                warmUp();
            }
            end(terminal, run(terminal, arguments));
        } catch (RuntimeException | Error e) {
            if (LowMemory.caused(e)) {
                endForLackOfMemory(terminal);
            }
            e.printStackTrace(terminal.err());
            end(terminal, COULD_NOT_RUN);
        }
    }

    private static void endForLackOfMemory(Terminal terminal) {
        LowMemory.tell();
        end(terminal, COULD_NOT_RUN);
    }

    private static void end(Terminal terminal, int code) {
        terminal.exitCode().complete(code);
        System.exit(code);
    }

    /** Builds the attribute table and the usual schema on a spare core, while the command line is being read. */
    private static void warmUp() {
        Thread thread = new Thread(() -> Gml.schema(Profile.EXTENDED), "s112-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Root());
        // Reading a command's options takes time, so only the one that is asked for is set up.
        boolean one = arguments.length > 0 && COMMANDS.contains(arguments[0]) && !arguments[0].equals("completion");
        for (String name : one ? List.of(arguments[0]) : COMMANDS) {
            Subcommand command = command(name).on(terminal, List.of(arguments));
            CommandLine subcommand = new CommandLine(command);
            command.libraryOptions().ifPresent(options -> command.options.addTo(subcommand.getCommandSpec(), options));
            line.addSubcommand(name, subcommand);
        }
        OptionTypes.register(line);
        return line.setExpandAtFiles(false)
                .setResourceBundle(new FormatNames())
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(34)
                .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), terminal.textEncoding()), true))
                .setErr(terminal.err())
                .setParameterExceptionHandler(new WrongUsage(terminal))
                .execute(arguments);
    }

    /** Explains a wrong command line. Like the converter in {@link OptionTypes}, it is no lambda, for a quick start. */
    private record WrongUsage(Terminal terminal) implements CommandLine.IParameterExceptionHandler {
        @Override
        public int handleParseException(CommandLine.ParameterException e, String[] given) {
            terminal.tell("s112: " + ShownText.printable(String.valueOf(e.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.tell("Run " + e.getCommandLine().getCommandSpec().qualifiedName()
                    + " --help for the options and examples.");
            return WRONG_USAGE;
        }
    }

    private static Subcommand command(String name) {
        return switch (name) {
            case "convert" -> new ConvertCommand();
            case "validate" -> new ValidateCommand();
            case "inspect" -> new InspectCommand();
            case "produce" -> new ProduceCommand();
            case "diff" -> new DiffCommand();
            case "decode" -> new DecodeCommand();
            case "catalogue" -> new CatalogueCommand();
            case "listen" -> new ListenCommand();
            default -> new CompletionCommand();
        };
    }

    @Command(
            name = "s112",
            mixinStandardHelpOptions = true,
            versionProvider = Version.class,
            synopsisSubcommandLabel = "COMMAND",
            description = "Turns AIS tide and weather reports into IHO S-112 datasets, and checks S-100 datasets.",
            footer = {
                "%nExamples:",
                "  s112 convert receiver.log -o tides.gml",
                "  s112 validate tides.gml",
                "  s112 convert tides.gml -o tides.html",
                "%nExit codes: 0 done, 1 the data fell short, 2 the command line is wrong, 3 it could not run."
            })
    static final class Root implements Callable<Integer> {
        @Spec
        @Nullable
        CommandSpec spec;

        @Override
        public Integer call() {
            CommandLine line = Objects.requireNonNull(spec).commandLine();
            line.usage(line.getErr());
            return WRONG_USAGE;
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "s112 "
                        + Optional.ofNullable(Main.class.getModule().getDescriptor())
                                .flatMap(ModuleDescriptor::rawVersion)
                                .orElse(Objects.requireNonNullElse(
                                        Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
            };
        }
    }
}
