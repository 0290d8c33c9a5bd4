package io.github.s112.convert.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Split;
import io.github.s112.convert.Validation;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.gml.format.GmlFormat;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the listener against servers on loopback. */
@Timeout(120)
class ListenerTest {
    private static final String TIME = Wire.at("2026-03-21T03:07:00Z");
    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private Future<Tally> start(Feed feed, Duration roll, Split split) {
        FutureTask<Tally> run =
                new FutureTask<>(new Listener(
                        Settings.DEFAULT,
                        new Listener.Layout(folder, new GmlFormat(), roll, split, null),
                        feed,
                        log::add)::run);
        new Thread(run).start();
        return run;
    }

    private static ServerSocket server() throws IOException {
        return new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    }

    private Feed feed(ServerSocket server, int silenceSeconds) {
        return new TcpFeed("127.0.0.1", server.getLocalPort(), Duration.ofSeconds(silenceSeconds), log::add);
    }

    /** Sends text in small packets. When the listener connects again, it has taken all of it. */
    private static void send(ServerSocket server, String text) throws IOException {
        try (Socket link = server.accept()) {
            link.setTcpNoDelay(true);
            for (int at = 0; at < text.length(); at += 7) {
                link.getOutputStream()
                        .write(text.substring(at, Math.min(text.length(), at + 7))
                                .getBytes(UTF_8));
            }
        }
    }

    private Tally run(Split split, String... connections) throws Exception {
        try (ServerSocket server = server()) {
            Feed feed = feed(server, 60);
            Future<Tally> run = start(feed, Duration.ofDays(1), split);
            for (String text : connections) {
                send(server, text);
            }
            server.accept().close();
            feed.close();
            return run.get();
        }
    }

    private Path[] files(Path in, String ending) {
        return Stream.of(in.toFile().list())
                .filter(name -> name.endsWith(ending))
                .sorted()
                .map(in::resolve)
                .toArray(Path[]::new);
    }

    private static List<MetHydroDataAISMessage> features(Conversion conversion) throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        conversion.forEach(features::add);
        return features;
    }

    private List<String> levels() throws IOException {
        List<MetHydroDataAISMessage> written =
                features(Conversion.from(files(folder, ".gml")).keepDuplicates());
        assertThat(written).containsExactlyInAnyOrderElementsOf(features(Conversion.from(folder.resolve("journal"))));
        assertThat(Validation.of(files(folder, ".gml")).run().findings()).isEmpty();
        return written.stream()
                .map(feature -> feature.waterLevelIncTide().orElseThrow().toString())
                .toList();
    }

    private static String site(String report) {
        return TIME + Wire.line(Wire.broadcast(3_669_999, 367, 33, report));
    }

    @Test
    void droppedConnectionsAndSplitLinesLoseOnlyTheTornLine() throws Exception {
        String halves = String.join("\n", Wire.halves(Wire.fi31(5, Map.of("waterLevelIncTide", 1300)), 1, "A")) + "\n";
        Tally tally = run(
                null,
                TIME + Wire.level(21, 3, 6, 100) + Wire.level(21, 3, 7, 900).substring(0, 30),
                TIME + Wire.level(21, 3, 8, 200) + Wire.line(Wire.bits(6, 1, 162, 0)) + halves);
        assertThat(levels()).containsExactly("1.00", "2.00", "3.00");
        assertThat(tally.rejected()).containsExactly(entry("malformed-sentence", 1L));
        assertThat(log).anyMatch(line -> line.startsWith("Period from"));
    }

    @Test
    void aLineWithNoTimeIsDatedOnArrivalAndNotByItsNeighbour() throws Exception {
        OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MINUTES);
        run(
                null,
                Wire.at("2015-07-20T00:00:00Z")
                        + Wire.level(20, 0, 0, 1)
                        + Wire.level(now.getDayOfMonth(), now.getHour(), now.getMinute(), 2));
        assertThat(features(Conversion.from(files(folder, ".gml"))))
                .extracting(feature -> feature.observationTime().orElseThrow())
                .containsExactly(Instant.parse("2015-07-20T00:00:00Z"), now.toInstant());
    }

    @Test
    void aRestartRemembersSitesReportsAndWhatWaits() throws Exception {
        run(
                null,
                site(Wire.location(1, 45, -123))
                        + site(Wire.waterLevel(2, 0, 200, 0, 1))
                        + TIME
                        + Wire.level(21, 3, 6, 50));
        Tally second = run(
                null,
                TIME
                        + Wire.level(21, 3, 6, 50)
                        + site(Wire.waterLevel(1, 0, 100, 0, 1))
                        + site(Wire.location(2, 46, -123)));
        assertThat(levels()).containsExactly("0.50", "2.00", "1.00");
        assertThat(second.duplicates()).isOne();
    }

    @Test
    void anOpenPeriodIsFinishedFromItsJournalAndOldReportsAreForgotten() throws Exception {
        Path journal = Files.createDirectories(folder.resolve("journal"));
        String line = TIME + Wire.level(21, 3, 6, 100);
        Files.writeString(journal.resolve("20260321T030000Z.open.nmea"), line + line.substring(0, 50));
        Files.writeString(journal.resolve("20260322T020000Z.open.nmea"), line);
        Files.writeString(journal.resolve("20260323T040000Z.open.nmea"), line);
        assertThat(run(null).rejected()).isEmpty();
        assertThat(files(folder, ".gml"))
                .containsExactly(folder.resolve("20260321T030000Z.gml"), folder.resolve("20260323T040000Z.gml"));
        assertThat(files(journal, ".open.nmea")).isEmpty();
    }

    @Test
    void eachMessageCanHaveItsOwnDatasetAndNoneIsWrittenAgain() throws Exception {
        Path journal = Files.createDirectories(folder.resolve("journal"));
        Files.writeString(
                journal.resolve("20260321T030000Z.open.nmea"),
                TIME + Wire.level(21, 3, 6, 100) + TIME + Wire.level(21, 3, 7, 200));
        Files.write(journal.resolve(".20260321T030000Z.written"), new byte[1]);
        run(
                Split.MESSAGE,
                site(Wire.waterLevel(1, 0, 400, 0, 1))
                        + TIME
                        + Wire.level(21, 3, 8, 300)
                        + site(Wire.location(1, 45, -123)));
        assertThat(files(folder, ".gml")).hasSize(3);
        assertThat(features(Conversion.from(files(folder, ".gml"))))
                .extracting(feature -> feature.waterLevelIncTide().orElseThrow().intValue())
                .containsExactly(2, 3, 4);
    }

    @Test
    void silenceEndsAConnectionPeriodsRollAndTheFolderIsLocked() throws Exception {
        try (ServerSocket server = server()) {
            Feed feed = feed(server, 2);
            Future<Tally> run = start(feed, Duration.ofSeconds(1), null);
            try (Socket silent = server.accept()) {
                silent.getOutputStream().write((TIME + Wire.level(21, 3, 6, 100)).getBytes(UTF_8));
                assertThatThrownBy(() -> start(feed(server, 2), Duration.ofSeconds(1), null)
                                .get())
                        .hasMessageContaining("another listener");
                send(server, TIME + Wire.level(21, 3, 7, 200));
            }
            server.accept().close();
            feed.close();
            run.get();
        }
        assertThat(levels()).containsExactly("1.00", "2.00");
        assertThat(log).anyMatch(line -> line.contains("silent for 2 s"));
    }

    @Test
    void datagramsNeedNoLineEnd() throws Exception {
        Feed feed = new UdpFeed("127.0.0.1", 0);
        Future<Tally> run = start(feed, Duration.ofSeconds(1), null);
        try (DatagramSocket sender = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            for (String text : List.of(
                    TIME,
                    Wire.level(21, 3, 6, 100).strip(),
                    TIME + Wire.level(21, 3, 7, 200).strip())) {
                sender.send(new DatagramPacket(
                        text.getBytes(UTF_8),
                        text.length(),
                        InetAddress.getLoopbackAddress(),
                        Integer.parseInt(feed.toString().replaceAll(".*:", ""))));
            }
        }
        while (Conversion.from(files(folder, ".gml")).forEach(feature -> {}).features() < 2) {
            Thread.sleep(50);
        }
        feed.close();
        run.get();
        assertThat(levels()).containsExactly("1.00", "2.00");
    }
}
