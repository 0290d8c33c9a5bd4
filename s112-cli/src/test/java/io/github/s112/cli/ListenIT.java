package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Validation;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged listener against a server on loopback. */
@Timeout(600)
class ListenIT {
    private static final String TIME = Wire.at("2026-03-21T23:59:00Z");
    private ServerSocket server;
    private Process listener;

    @TempDir
    Path folder;

    @BeforeEach
    void serve() throws IOException {
        Files.createDirectories(folder.resolve("tmp"));
        server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        server.setSoTimeout(120_000);
    }

    @AfterEach
    void stop() throws IOException {
        listener.destroyForcibly();
        server.close();
    }

    private Socket start(String before, String options) throws IOException {
        listener = new ProcessBuilder(
                        "bash",
                        "-c",
                        before + "exec \"$0\" -Xmx96m -Djava.io.tmpdir=tmp -jar \"$1\" listen --tcp 127.0.0.1:"
                                + server.getLocalPort() + " -o out " + options,
                        S112.JAVA.toString(),
                        S112.JAR.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        return server.accept();
    }

    /** Hangs up, waits until the listener calls again and so has read everything, and sends it SIGTERM. */
    private void end(Socket link) throws Exception {
        link.close();
        server.accept().close();
        listener.destroy();
        assertThat(listener.waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isZero();
    }

    private static String report(int number) {
        return TIME + Wire.level(21, number / 4000 / 60, number / 4000 % 60, number % 4000 - 999);
    }

    private List<MetHydroDataAISMessage> checkedFeatures() throws IOException {
        Path[] datasets = S112.files(folder.resolve("out"), ".*\\.gml").toArray(Path[]::new);
        List<MetHydroDataAISMessage> written =
                S112.features(Conversion.from(datasets).keepDuplicates());
        List<MetHydroDataAISMessage> expected = S112.features(Conversion.from(folder.resolve("out/journal")));
        assertThat(written.size()).isEqualTo(expected.size());
        assertThat(new HashSet<>(written).equals(new HashSet<>(expected))).isTrue();
        // The made-up reports crowd many levels into one minute, so those conflict. Nothing else may be wrong.
        assertThat(Validation.of(datasets).run().findings())
                .filteredOn(finding -> !finding.check().equals("S112_0016"))
                .isEmpty();
        assertThat(S112.files(folder, ".*\\.(part|open\\.nmea)")).isEmpty();
        return written;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--roll 1s", "--roll 2s --split message"})
    void twentyKillsLoseNothingThatWasJournalled(String options) throws Exception {
        Random random = new Random(8);
        int number = 0;
        for (int kill = 0; kill < 20; kill++) {
            try (Socket link = start("", options)) {
                link.setTcpNoDelay(true);
                for (int lines = random.nextInt(150); lines > 0; lines--) {
                    byte[] line = (random.nextInt(5) > 0
                                    ? report(random.nextInt(10) == 0 ? random.nextInt(number + 1) : ++number)
                                    : TIME
                                            + Wire.line(Wire.broadcast(
                                                    7,
                                                    367,
                                                    33,
                                                    random.nextInt(9) == 0
                                                            ? Wire.location(kill % 5, 45, -123)
                                                            : Wire.waterLevel(random.nextInt(5), 0, ++number, 0, 1))))
                            .getBytes(UTF_8);
                    int cut = random.nextInt(line.length);
                    link.getOutputStream().write(line, 0, cut);
                    Thread.sleep(random.nextInt(20));
                    link.getOutputStream().write(line, cut, line.length - cut);
                }
                listener.destroyForcibly().waitFor();
            }
        }
        end(start("", options));
        assertThat(checkedFeatures()).hasSizeGreaterThan(300);
    }

    @Test
    void aRestartAfterAFullDiskFinishesThePeriod() throws Exception {
        try (Socket link = start("ulimit -f 300; ", "")) {
            link.getOutputStream()
                    .write(IntStream.range(0, 800)
                            .mapToObj(ListenIT::report)
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));

            assertThat(listener.waitFor()).isEqualTo(3);
        }
        assertThat(folder.resolve("log")).content().contains("cannot write");
        assertThat(S112.files(folder, ".*\\.(gml|part)")).isEmpty();
        server.close();
        serve();
        end(start("", ""));
        assertThat(checkedFeatures()).hasSizeGreaterThan(200);
    }

    @Test
    void linesThatArriveDuringALongReplayOutlastAKill() throws Exception {
        Path journal = Files.createDirectories(folder.resolve("out/journal"));
        for (int day = 10; day < 26; day++) {
            Files.writeString(
                    journal.resolve("202603" + day + "T000000Z.nmea"),
                    IntStream.range(0, 30_000).mapToObj(ListenIT::report).collect(Collectors.joining()));
        }
        try (Socket link = start("", "--quality flag")) {
            link.getOutputStream()
                    .write(IntStream.range(0, 100)
                            .mapToObj(ListenIT::report)
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));
            while (openLines(journal) < 100) {
                Thread.sleep(20);
            }
            listener.destroyForcibly().waitFor();
        }

        assertThat(folder.resolve("log")).content().contains("is read again").doesNotContain("Listening to");
    }

    private static long openLines(Path journal) throws IOException {
        long lines = 0;
        for (Path part : S112.files(journal, ".*\\.open\\.nmea")) {
            lines += Files.readAllLines(part).size();
        }
        return lines;
    }

    @Test
    void aListenerThatWritesGeoPackagesLeavesNothingInTheTemporaryFolder() throws Exception {
        Socket link = start("", "--to gpkg");
        link.getOutputStream().write(report(1).getBytes(UTF_8));
        end(link);

        assertThat(S112.files(folder, ".*\\.gpkg")).hasSize(1);
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aShipDoesNotStopAListenerThatSplitsByStation() throws Exception {
        Socket link = start("", "--split station --quality withhold");
        link.getOutputStream()
                .write(IntStream.range(0, 200_001)
                        .mapToObj(i -> TIME
                                + Wire.line(Wire.fi31(
                                        235_000_001,
                                        Map.of(
                                                "longitude",
                                                i % 1000 * 100,
                                                "latitude",
                                                i / 1000 * 100,
                                                "waterLevelIncTide",
                                                1100))))
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
        end(link);
        link = start("", "--split station --quality withhold");
        link.getOutputStream().write(report(1).getBytes(UTF_8));
        end(link);

        assertThat(S112.files(folder, ".*S002320999.*\\.gml")).hasSize(1);
        assertThat(S112.files(folder, ".*\\.open\\.nmea")).isEmpty();
    }

    /** The sender keeps the pace of 50,000 lines a second; the test is that nothing is lost, not how long it takes. */
    @Test
    void aHeavyFeedLosesNothing() throws Exception {
        List<byte[]> batches = IntStream.range(0, 400)
                .mapToObj(batch -> IntStream.range(batch * 500, batch * 500 + 500)
                        .mapToObj(ListenIT::report)
                        .collect(Collectors.joining())
                        .getBytes(UTF_8))
                .toList();
        Socket link = start("", "--roll 1s");
        long start = System.nanoTime();
        for (int i = 0; i < batches.size(); i++) {
            TimeUnit.NANOSECONDS.sleep(start + i * 10_000_000L - System.nanoTime());
            link.getOutputStream().write(batches.get(i));
        }
        end(link);
        assertThat(checkedFeatures().size()).isEqualTo(200_000);
    }
}
