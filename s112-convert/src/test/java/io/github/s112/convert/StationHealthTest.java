package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.WaterLevelQuality;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationHealthTest {
    private static Inspection of(Stream<String> lines) throws IOException {
        return Inspection.of(Converted.text(lines.collect(Collectors.joining())));
    }

    private static String level(int mmsi, int index) {
        return MadeUpGauges.sentence(mmsi, index, MadeUpGauges.centimetres(index));
    }

    private static String received(int index, int minutesLater) {
        return Wire.at(MadeUpGauges.time(index).plusSeconds(60L * minutesLater).toString());
    }

    @Test
    void intervalGapsAndFlagsAreShown() throws IOException {
        List<String> lines = MadeUpGauges.log(0, 200, 100);
        lines.subList(20, 40).clear();
        Collections.shuffle(lines, new Random(1));
        Inspection inspection = of(lines.stream());
        InspectedStation station = inspection.stations().get(0);
        assertThat(station.usualInterval()).hasValue(Duration.ofMinutes(6));
        assertThat(station.completeness()).hasValue(0.9);
        assertThat(station.longestGap()).hasValue(Duration.ofMinutes(126));
        assertThat(station.quality()).containsEntry(WaterLevelQuality.BAD, 1L);
        assertThat(station.highestLevel()).hasValue(new BigDecimal("4.50"));
        assertThat(inspection.toString())
                .containsPattern("6 min +90% +2 h 6 min from 2026-03-01 01:54 +on time +179 good, 1 bad");
    }

    @ParameterizedTest
    @CsvSource({"62, 1 h 2 min behind", "-5, 5 min ahead"})
    void theClocksOffsetIsTheUsualDelay(int minutes, String words) throws IOException {
        Inspection inspection =
                of(IntStream.range(10, 30).mapToObj(i -> received(i, i == 29 ? 300 : minutes) + level(5, i)));
        assertThat(inspection.stations().get(0).clockOffset()).hasValue(Duration.ofMinutes(minutes));
        assertThat(inspection.toString()).contains(words).doesNotContain("Frozen", "Silent");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReportThatIsRepeatedWhileOthersMoveOnIsFrozen(boolean withClock) throws IOException {
        // Station 7 is sound, though it repeats each hourly report ten times.
        Inspection inspection = of(IntStream.range(0, 60)
                .boxed()
                .flatMap(i -> Stream.of(level(5, i), level(6, Math.min(i, 10)), level(7, i / 10 * 10))
                        .map(line -> (withClock ? received(i, 0) : "") + line)));
        assertThat(inspection.stations()).extracting(InspectedStation::isFrozen).containsExactly(false, true, false);
        assertThat(inspection.toString()).containsOnlyOnce("Frozen: MMSI 000000006");
    }

    @Test
    void aLogThatIsGivenTwiceIsNotFrozen() throws IOException {
        Inspection inspection = of(IntStream.range(0, 200).mapToObj(i -> level(5, i % 100)));
        assertThat(inspection.stations().get(0).isFrozen()).isFalse();
    }

    @Test
    void aStationThatStopsBeforeTheLogDoesIsSilent() throws IOException {
        Inspection inspection = of(IntStream.range(0, 60)
                .mapToObj(i -> received(i, 0) + level(5, i) + (i < 50 ? received(i, 0) + level(6, i) : "")));
        assertThat(inspection.toString()).containsOnlyOnce("Silent: ").contains("not heard in the last 1 h of");
    }
}
