package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kills {@code produce} at seeded moments, and lets it run out of disk. CI makes 10 kills, and {@code
 * -Ds112.trials=all} makes 50.
 */
class StoppedProductionIT {
    private static final int KILLS = "all".equals(System.getProperty("s112.trials")) ? 50 : 10;
    private static final int DAYS = 40;
    private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");

    @TempDir
    Path folder;

    /** Writes a made-up gauge. Each night's version changes every level, so all datasets are issued again. */
    private void night(int night) throws IOException {
        Files.writeString(
                folder.resolve("quay.csv"),
                "mmsi,latitude,longitude,Time (UTC),Water level (cm above CD)\n"
                        + IntStream.range(0, 24 * DAYS)
                                .mapToObj(hour -> "1,50,1," + START.plusSeconds(3600L * hour) + ","
                                        + (300 + hour % 24 + night) + "\n")
                                .collect(Collectors.joining()));
        for (String archive : List.of("killed", "calm")) {
            Files.writeString(
                    folder.resolve(archive + ".toml"),
                    "producer = \"XX00\"\narchive = \"" + archive + "\"\n[[source]]\nfiles = \"quay.csv\"\n");
        }
    }

    private Process start() throws IOException {
        return new ProcessBuilder(
                        S112.JAVA.toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        S112.JAR.toString(),
                        "produce",
                        folder.resolve("killed.toml").toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private String checksums(String archive) throws IOException {
        return S112.shell(folder.resolve(archive), "64m", "find . -name '*.GML' | sort | xargs sha256sum")
                .output();
    }

    @Test
    void afterAKillAtAnyMomentTheNextRunFinishesTheWork() throws Exception {
        night(0);
        long begin = System.nanoTime();
        assertThat(start().waitFor()).isZero();
        int wholeRunMillis = (int) ((System.nanoTime() - begin) / 1_000_000);
        S112.run("produce", folder.resolve("calm.toml")).output();
        Random random = new Random(26);

        for (int kill = 1; kill <= KILLS; kill++) {
            night(kill);
            Process process = start();
            if (kill % 2 == 0) {
                process.waitFor(random.nextInt(wholeRunMillis), TimeUnit.MILLISECONDS);
            } else {
                // The renames take only a few milliseconds, so a moment that is chosen by the clock would miss them.
                while (process.isAlive() && !Files.exists(folder.resolve("killed/.work/moves.json"))) {
                    LockSupport.parkNanos(200_000);
                }
                LockSupport.parkNanos(random.nextInt(8_000_000));
            }
            process.destroyForcibly().waitFor();
            S112.run("produce", folder.resolve("killed.toml")).output();
            S112.run("produce", folder.resolve("calm.toml")).output();
        }

        assertThat(checksums("killed")).isEqualTo(checksums("calm")).hasLineCount(DAYS * (KILLS + 1));
        assertThat(Pattern.compile("\"issue\": \\d+,\\s*\"sha256\": \"(\\w+)\",\\s*\"file\": \"(.*)\"")
                        .matcher(Files.readString(folder.resolve("killed/manifest.json")))
                        .results()
                        .map(entry -> entry.group(1) + "  ./" + entry.group(2))
                        .sorted()
                        .toList())
                .isEqualTo(checksums("killed").lines().sorted().toList());
    }

    /** A limit on the size of a file stands in for a full disk. Each limit stops the run at another step. */
    @ParameterizedTest
    @ValueSource(ints = {8, 60, 400})
    void aFullDiskLeavesTheArchiveAsItWas(int kilobytes) throws IOException {
        night(0);
        S112.run("produce", folder.resolve("killed.toml")).output();
        String listing = "find . -type f | sort | xargs sha256sum";
        String before = S112.shell(folder.resolve("killed"), "64m", listing).output();
        night(1);
        // A month's dataset is larger than any temporary file, so the largest limit is reached while it is written.
        Files.writeString(
                folder.resolve("killed.toml"),
                "period = \"month\"\n" + Files.readString(folder.resolve("killed.toml")));

        Tool full = S112.shell(folder, "256m", "trap '' XFSZ; ulimit -f " + kilobytes + "; s112 produce killed.toml");

        assertThat(full.exit()).as(full.err()).isEqualTo(3);
        assertThat(S112.shell(folder.resolve("killed"), "64m", listing).output())
                .isEqualTo(before);
    }
}
