package io.github.s112.convert.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.convert.Split;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.gml.format.GmlFormat;
import io.github.s112.io.threads.Job;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Starts the listener on made-up journals. The feed is in this process, so no test waits for a network. */
@Timeout(120)
class RestartTest {
    private static final String TIME = Wire.at("2026-03-21T03:07:00Z");
    private static final Duration YEAR = Duration.ofDays(365);

    private final List<String> log = new CopyOnWriteArrayList<>();
    private Settings settings = Settings.DEFAULT;
    private Consumer<String> onLog = line -> {};
    private Split split;

    @TempDir
    Path folder;

    /** Gives its text and then closes itself, so that the listener returns. */
    private static final class TextFeed extends Feed {
        private final Job.Work<String> text;

        TextFeed(Job.Work<String> text) {
            this.text = text;
        }

        @Override
        protected void receive() throws IOException, InterruptedException {
            byte[] bytes = text.result().getBytes(UTF_8);
            deliver(bytes, bytes.length, true);
            close();
        }

        @Override
        protected void disconnect() {}
    }

    private Tally listen(Job.Work<String> text) throws IOException {
        Listener.Layout layout = new Listener.Layout(folder, new GmlFormat(), Duration.ofDays(1), split, null);
        return new Listener(settings, layout, new TextFeed(text), onLog.andThen(log::add)).run();
    }

    private static String level(int centimetres) {
        return TIME + Wire.level(21, centimetres / 60, centimetres % 60, centimetres);
    }

    private Path journal(String name) throws IOException {
        return Files.createDirectories(folder.resolve("journal")).resolve(name);
    }

    private static String stamp(Instant start) {
        return start.truncatedTo(ChronoUnit.SECONDS).toString().replaceAll("[-:]", "");
    }

    private List<String> datasets() {
        return Stream.of(folder.toFile().list())
                .filter(name -> name.endsWith(".gml"))
                .sorted()
                .toList();
    }

    private long linesInJournal() {
        try (Stream<Path> files = Files.list(folder.resolve("journal"))) {
            long lines = 0;
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".nmea")).toList()) {
                lines += Files.readAllLines(file).size();
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void linesAreJournalledWhileTheOldJournalIsStillBeingRead() throws IOException {
        Files.writeString(journal("20260321T030000Z.open.nmea"), level(0));
        CompletableFuture<String> arriving = new CompletableFuture<>();
        onLog = line -> {
            if (line.startsWith("Finished the period")) {
                arriving.complete(IntStream.rangeClosed(1, 100)
                        .mapToObj(RestartTest::level)
                        .collect(Collectors.joining()));
                // The reading cannot go on until this returns, so another thread must write the journal.
                while (linesInJournal() < 101 && !Thread.currentThread().isInterrupted()) {
                    Thread.onSpinWait();
                }
            }
        };

        assertThat(listen(arriving::join).features()).isEqualTo(101);
    }

    @Test
    void namesFollowThePeriodsAfterARunWithTheClockAYearAhead() throws IOException {
        String future = stamp(Instant.now().plus(YEAR));
        Files.writeString(journal(future + ".open.nmea"), level(1));
        Instant before = Instant.now();

        Tally tally = listen(() -> level(2));

        assertThat(datasets()).hasSize(2).endsWith(future + ".gml");
        assertThat(datasets().get(0))
                .isIn(
                        stamp(before.truncatedTo(ChronoUnit.DAYS)) + ".gml",
                        stamp(Instant.now().truncatedTo(ChronoUnit.DAYS)) + ".gml");
        assertThat(tally.warnings())
                .anyMatch(warning -> warning.contains("not yet come") && warning.contains("move those files"));
    }

    @Test
    void aPartInTheFutureDoesNotHideTheRecentPast() throws IOException {
        Files.writeString(journal(stamp(Instant.now().minusSeconds(60)) + ".nmea"), level(1));
        Files.writeString(journal(stamp(Instant.now().plus(YEAR)) + ".nmea"), level(2));

        assertThat(listen(() -> level(1)).duplicates()).isOne();
    }

    @Test
    void aDatasetIsNotReplacedWhenItsJournalFileHasBeenRemoved() throws IOException {
        Path earlier = folder.resolve(stamp(Instant.now().truncatedTo(ChronoUnit.DAYS)) + ".gml");
        Files.writeString(earlier, "an earlier dataset");

        listen(() -> level(1));

        assertThat(earlier).hasContent("an earlier dataset");
        assertThat(datasets()).hasSize(2);
    }

    @Test
    void filesThatOnlyLookLikePartsAreNamedAndLeft() throws IOException {
        Files.writeString(journal("20261399T030000Z.open.nmea"), level(1));
        Files.createDirectory(journal("20260320T030000Z.nmea"));
        Files.writeString(journal("20260321T030000Z.nmea"), level(2));
        Files.writeString(journal("20260321T030000Z.open.nmea"), level(3));

        Tally tally = listen(() -> level(4));

        assertThat(tally.features()).isOne();
        assertThat(tally.warnings())
                .filteredOn(warning -> warning.contains("is not read"))
                .hasSize(3);
        assertThat(journal("20260321T030000Z.nmea")).hasContent(level(2));
        assertThat(journal("20260321T030000Z.open.nmea")).hasContent(level(3));
    }

    @Test
    void aPeriodThatCannotBeFinishedStaysOpenAndTheListenerGoesOn() throws IOException {
        Files.writeString(journal("20260321T030000Z.open.nmea"), level(1));
        Files.writeString(journal("20260321T040000Z.open.nmea"), level(2));
        Path inTheWay = Files.createDirectory(folder.resolve("20260321T030000Z.gml"));

        assertThat(listen(() -> level(3)).warnings())
                .anyMatch(warning -> warning.contains("20260321T030000Z.open.nmea were not finished"));
        assertThat(datasets()).hasSize(3);

        Files.delete(inTheWay);
        assertThat(listen(() -> "").features()).isOne();
        assertThat(folder.resolve("20260321T030000Z.gml")).isRegularFile();
    }

    @Test
    void aJournalThatEndsEveryStartIsLeftAfterFiveStarts() throws IOException {
        Files.writeString(journal("20260321T030000Z.open.nmea"), level(1).substring(0, 50) + "\n");
        settings = settings.withOnRejected(rejection -> {
            throw new OutOfMemoryError("made up");
        });
        for (int start = 0; start < 5; start++) {
            assertThatThrownBy(() -> listen(() -> "")).isInstanceOf(OutOfMemoryError.class);
        }

        Tally tally = listen(() -> level(1));

        assertThat(tally.features()).isOne();
        assertThat(tally.warnings()).anyMatch(warning -> warning.startsWith("The last 5 starts ended"));
        assertThat(journal("20260321T030000Z.open.nmea")).exists();
    }

    @Test
    void aStartIsCountedInAdvanceOnlyIfItsJournalIsLarge() throws IOException {
        // A kill leaves the folder as it is at that moment, so the test looks at the folder while a period is read.
        List<Boolean> counted = new ArrayList<>();
        onLog = line -> {
            if (line.startsWith("Finished the period")) {
                counted.add(Files.exists(folder.resolve("journal/.starts")));
            }
        };
        Files.writeString(journal("20260321T030000Z.open.nmea"), level(1));
        listen(() -> "");
        Files.writeString(journal("20260321T040000Z.open.nmea"), level(2).repeat(20_000));
        listen(() -> "");

        assertThat(counted).containsExactly(false, true);
    }

    @Test
    void numberedMessagesAreNotContinuedWithoutTheEarlierPeriods() throws IOException {
        split = Split.MESSAGE;
        Files.writeString(journal("20260321T030000Z.nmea"), level(1));
        Files.writeString(journal("20260321T040000Z.open.nmea"), level(1) + level(2) + level(3));
        Files.write(journal(".20260321T040000Z.written"), new byte[1]);
        Files.write(journal(".starts"), new byte[3]);

        assertThat(listen(() -> "").warnings()).anyMatch(warning -> warning.contains("were not finished"));
        assertThat(datasets()).isEmpty();

        listen(() -> "");

        assertThat(datasets()).containsExactly("20260321T040000ZM000000002.gml");
    }

    @Test
    void aFeedThatDiesDoesNotPassForOneThatWasStopped() {
        assertThatThrownBy(() -> listen(() -> {
                    throw new OutOfMemoryError("made up");
                }))
                .hasMessage("made up");
    }

    @Test
    void aLastLineIsKeptIfItIsWholeAndNamedIfItIsTorn() throws IOException {
        Files.writeString(journal("20260321T030000Z.open.nmea"), level(1) + level(2).strip());
        Files.writeString(journal("20260321T040000Z.open.nmea"), level(3) + level(4).substring(0, 50));

        Tally tally = listen(() -> "");

        assertThat(tally.features()).isEqualTo(3);
        assertThat(tally.warnings())
                .filteredOn(warning -> warning.contains("middle of a line"))
                .singleElement()
                .asString()
                .contains("T040000Z");
    }

    @Test
    void theLogNamesTheStationOfEachFile() throws IOException {
        split = Split.STATION;

        listen(() -> level(1));

        assertThat(log).anyMatch(line -> line.matches("Wrote .*S002320999N1.gml for .*50.8025.*"));
    }
}
