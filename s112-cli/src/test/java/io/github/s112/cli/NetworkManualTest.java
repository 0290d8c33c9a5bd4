package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the page "Running a network", and tries the options of its commands. */
class NetworkManualTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyTheExample() throws IOException {
        Tool.run("cp", "-r", Checkout.file("examples/network"), folder.resolve("tides"))
                .output();
    }

    private Tool s112(String command) {
        return S112.run(Stream.of(command.split(" +"))
                .map(word -> word.startsWith("tides/") ? folder.resolve(word) : word)
                .toArray());
    }

    /** A line of the page that begins with "$ " is a command, and the lines below it are part of what it prints. */
    @Test
    void eachCommandPrintsWhatThePageShows() throws IOException {
        List<MatchResult> steps = Pattern.compile("(?m)^    \\$ (.*)\\n((?:    (?!\\$).*\\n|\\n(?=    [^$]))*)")
                .matcher(Files.readString(Checkout.file("docs/network.md")))
                .results()
                .toList();
        assertThat(steps).hasSizeGreaterThan(5);

        for (MatchResult step : steps.subList(1, steps.size())) {
            Matcher append = Pattern.compile("echo '(.*)' >> (.*)").matcher(step.group(1));
            if (append.matches()) {
                Files.writeString(folder.resolve(append.group(2)), append.group(1) + "\n", StandardOpenOption.APPEND);
            } else {
                Tool result = s112(step.group(1).replaceFirst("^\\./s112 ", ""));
                assertThat(result.out() + result.err()).contains(step.group(2).replaceAll("(?m)^    ", ""));
                assertThat(result.exit()).isEqualTo(step.group(1).contains(" diff ") ? 1 : 0);
            }
        }
    }

    @Test
    void thePageShowsTheExamplesNetworkFile() throws IOException {
        assertThat(Files.readString(Checkout.file("docs/network.md")))
                .contains(Files.readString(folder.resolve("tides/network.toml")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --require-complete 100                               | 0 | 2 new
            --require-complete 95% --until 2026-03-09            | 1 | Below the 95% that is required: Outer Buoy.
            --since 2026-03-10 --rebuild --summary tides/s.json  | 0 | 1 new
            --require-complete 101                               | 2 | is not a percentage
            --since March                                        | 2 | --since: "March" is not a UTC time
            --since 2026-04 --until 2026-03                      | 2 | is after
            --summary tides/stations.csv                         | 2 | is never replaced
            --summary tides/loggers/quay.csv                     | 2 | is never replaced
            """)
    void theExitCodeSaysHowTheRunWent(String options, int exit, String words) {
        Tool result = s112("produce tides/network.toml " + options);

        assertThat(result.err()).contains(words);
        assertThat(result.exit()).isEqualTo(exit);
    }

    @Test
    void diffExitsWithZeroIfNothingDiffers() {
        Tool result = s112("diff tides/ais tides/ais/receiver.nmea --summary tides/diff.json");

        assertThat(result.output()).isEqualTo("No differences in 96 features.\n");
        assertThat(folder.resolve("tides/diff.json")).content().contains("\"differs\": false");
        assertThat(s112("diff - -").exit()).isEqualTo(2);
    }
}
