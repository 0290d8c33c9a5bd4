package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.convert.internal.health.StatusBoard;
import io.github.s112.convert.internal.settings.Filter;
import io.github.s112.io.options.Options;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the listener on journals that are there when it starts, and on loopback. */
@Timeout(120)
class ListeningQualityTest {
    @TempDir
    Path folder;

    private void journal(String name, List<String> lines) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("journal")).resolve(name + ".nmea"), String.join("", lines));
    }

    private Converted restart(UnaryOperator<Listening> options) throws IOException {
        Listening listening = options.apply(
                Listening.udp("127.0.0.1", 0).options(Conversion.ofFeed().quality(Quality.WITHHOLD)));
        listening.stop();
        listening.writeTo(folder);
        return Converted.by(Conversion.from(Stream.of(folder.toFile().list())
                .filter(name -> name.endsWith(".gml"))
                .sorted()
                .map(folder::resolve)
                .toArray(Path[]::new)));
    }

    @Test
    void aPeriodIsTestedByWhatWasHeardBeforeARestart() throws IOException {
        journal("20260301T000000Z", MadeUpGauges.log(0, 300));
        journal("20260302T060000Z.open", MadeUpGauges.log(300, 302, 300));
        Converted result = restart(listening -> listening);
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY)).containsExactly("bad", "good");
        assertThat(result.levels().get(0)).isEqualTo("-");
    }

    @Test
    void theTideOfTenDaysAgoShowsAClockThatIsWrongNow() throws IOException {
        journal("20260301T000000Z", MadeUpGauges.log(0, 2400));
        journal(
                "20260311T000000Z.open",
                IntStream.range(2400, 2640)
                        .mapToObj(i -> MadeUpGauges.line(2_320_999, i, MadeUpGauges.centimetres(i + 10)))
                        .toList());
        assertThat(restart(listening -> listening).all(Attribute.WATER_LEVEL_QUALITY_TEST))
                .containsOnly("clock");
    }

    @Test
    void withADatasetForEachMessageOnlyThePastCounts() throws IOException {
        journal("20260301T000000Z.open", MadeUpGauges.log(0, 8, 6));
        assertThat(restart(listening -> listening.split(Split.MESSAGE)).all(Attribute.WATER_LEVEL_QUALITY))
                .containsExactly("not evaluated", "not evaluated", "good", "good", "good", "good", "bad", "good");
    }

    /** Returns the lines of some days, from a gauge whose zero moves by half a metre on the eighth day. */
    private static List<String> daysWithAStep(int from, int to) {
        return IntStream.range(240 * from, 240 * to)
                .mapToObj(i -> MadeUpGauges.line(2_320_999, i, MadeUpGauges.centimetres(i) + (i >= 240 * 7 ? 50 : 0)))
                .toList();
    }

    @Test
    void aChangeOfZeroIsRememberedAfterItHasLeftTheJournal() throws IOException {
        journal("20260301T000000Z.open", daysWithAStep(0, 14));
        journal("20260315T000000Z.open", daysWithAStep(14, 15));
        restart(listening -> listening);
        Files.delete(folder.resolve("journal/20260301T000000Z.nmea"));
        journal("20260316T000000Z.open", daysWithAStep(15, 16));

        assertThat(restart(listening -> listening)
                        .all(Attribute.WATER_LEVEL_QUALITY_TEST)
                        .subList(240 * 7, 240 * 16))
                .containsOnly("step");
    }

    @Test
    void theStatusFileSaysWhenLevelsAreFlaggedOrMissing() throws IOException {
        StatusBoard board = new StatusBoard(StationList.EMPTY, new Filter(Options.NONE));
        AttributeValues level = AttributeValues.of(Converted.by(Converted.text(MadeUpGauges.line(7, 0, 100)))
                .features()
                .get(0));
        hear(board, level, 0);
        assertThat(board.toJson(MadeUpGauges.time(0))).containsPattern("\"levels\" ?: \"ok\"");

        level.put(Attribute.WATER_LEVEL_QUALITY, WaterLevelQuality.SUSPECT.code());
        IntStream.range(1, 4).forEach(index -> hear(board, level, index));
        assertThat(board.toJson(MadeUpGauges.time(3)))
                .containsSubsequence("\"ok\"", "\"flagged\"", "2026-03-01T00:00:00Z");

        level.clear(Attribute.WATER_LEVEL_INC_TIDE);
        level.put(Attribute.AVERAGE_WIND_SPEED, 12);
        IntStream.range(4, 10).forEach(index -> hear(board, level, index));
        assertThat(board.toJson(MadeUpGauges.time(9))).containsSubsequence("\"ok\"", "\"missing\"");
    }

    private static void hear(StatusBoard board, AttributeValues values, int index) {
        Instant time = MadeUpGauges.time(index);
        board.hear(
                new Report(Report.Kind.OBSERVATION, values, "feed", index, Reception.at(time), ReportDetails.NONE),
                time);
        board.written(values);
    }

    @Test
    void tideFilesNeedASplitByStation() {
        assertThatThrownBy(() -> restart(listening -> listening.format(Format.TID)))
                .hasMessageContaining("split(STATION)");
    }

    @Test
    void theStatusFileIsRewrittenWhileNothingArrives() throws Exception {
        journal("20260301T000000Z", MadeUpGauges.log(0, 10));
        Path status = folder.resolve("status.json");
        Listening listening = Listening.udp("127.0.0.1", 0)
                .statusFile(status)
                .options(Conversion.ofFeed().stations(List.of(new Station(5, null, null, null, null, null, null))));
        FutureTask<Summary> run = new FutureTask<>(() -> listening.writeTo(folder));
        new Thread(run).start();
        Set<String> versions = new HashSet<>();
        while (versions.size() < 2 && !run.isDone()) {
            Thread.sleep(50);
            if (Files.exists(status)) {
                versions.add(Files.readString(status));
            }
        }
        listening.stop();
        run.get();
        assertThat(versions)
                .hasSize(2)
                .allSatisfy(json -> assertThat(json)
                        .containsSubsequence(
                                "000000005", "never heard", "002320999", "2026-03-01T00:54:00Z", "silent"));
    }

    @Test
    void aStatusFileThatCannotBeWrittenStopsTheStart() {
        assertThatThrownBy(() -> restart(listening -> listening.statusFile(folder.resolve("none/status.json"))))
                .isInstanceOf(S112Exception.class)
                .hasMessageContaining("status.json");
    }
}
