package io.github.s112.cli;

import io.github.s112.convert.CommandOptions;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Listening;
import io.github.s112.convert.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Turn a live feed into rolling datasets, until stopped.",
        customSynopsis = "s112 listen (--tcp HOST:PORT | --udp [ADDRESS:]PORT) -o FOLDER [OPTIONS]",
        footer = {
            "  s112 listen --tcp localhost:10110 -o live --roll 1h",
            "  s112 listen --udp 10110 -o live --split message --producer GB00"
        })
final class ListenCommand extends Subcommand {
    @Option(
            names = "--tcp",
            order = -6,
            paramLabel = "HOST:PORT",
            description = "Connect to a server, and again whenever the link is lost.")
    OptionTypes.@Nullable Endpoint tcp;

    @Option(
            names = "--udp",
            order = -5,
            paramLabel = "[ADDRESS:]PORT",
            description = "Take datagrams, on the loopback address unless another is given.")
    OptionTypes.@Nullable Endpoint udp;

    @Option(
            names = {"-o", "--output"},
            required = true,
            order = -4,
            paramLabel = "FOLDER",
            description = "The folder for the datasets and the journal.")
    Path folder = Path.of("");

    @Option(
            names = "--roll",
            order = -3,
            paramLabel = "PERIOD",
            description = "The length of a period, up to a day: such as 10m or 1h (the default).")
    Duration roll = Duration.ofHours(1);

    @Option(
            names = "--silence",
            order = -2,
            paramLabel = "PERIOD",
            description = "Connect again after this long without data. The default is 5m.")
    Duration silence = Duration.ofMinutes(5);

    @Option(
            names = "--status",
            order = -1,
            paramLabel = "FILE.json",
            description = "Keep each station's state in a file: ok, silent, no readings or never heard.")
    @Nullable
    Path status;

    @Mixin
    OutputOptions dataset = new OutputOptions();

    @Override
    Optional<CommandOptions> libraryOptions() {
        return Optional.of(CommandOptions.LISTEN);
    }

    @Override
    int run(Terminal terminal) throws IOException {
        Conversion conversion = options.appliedTo(Conversion.ofFeed());
        if (roll.compareTo(Duration.ofDays(1)) > 0) {
            throw wrongUsage("--roll may be at most 1d.");
        }
        String producer = dataset.producer();
        Consumer<String> log =
                line -> terminal.tell(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + ShownText.printable(line));
        Listening listening = feed().options(conversion)
                .format(dataset.formatOrGml())
                .roll(roll)
                .silence(silence)
                .onStatus(log);
        Optional.ofNullable(dataset.split).ifPresent(listening::split);
        Optional.ofNullable(producer).ifPresent(listening::producer);
        Optional.ofNullable(status).ifPresent(listening::statusFile);
        // On a signal, close the feed and wait until the current period is closed. Then end the process with the exit
        // code of the run, not that of the signal.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                listening.stop();
            } catch (IOException e) {
                log.accept("The feed could not be closed: " + e.getMessage());
            }
            Runtime.getRuntime().halt(terminal.exitCode().join());
        }));
        Summary summary = listening.writeTo(folder);
        terminal.tell(summary.toString());
        return exitCode(!options.values("--strict").isEmpty(), summary);
    }

    private Listening feed() throws IOException {
        if (tcp != null && udp == null && !tcp.host().isEmpty()) {
            return Listening.tcp(tcp.host(), tcp.port());
        }
        if (udp != null && tcp == null) {
            return Listening.udp(udp.host().isEmpty() ? "127.0.0.1" : udp.host(), udp.port());
        }
        throw wrongUsage("give one of --tcp HOST:PORT and --udp [ADDRESS:]PORT.");
    }
}
