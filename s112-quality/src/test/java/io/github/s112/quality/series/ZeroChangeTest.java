package io.github.s112.quality.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.s112.model.WaterLevelQuality;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZeroChangeTest {
    private static final double END = 1000;

    private static void assertFlaggedJust(MadeUpSeries series, double from, double to) {
        assertThat(series.flagged().keySet()).isEqualTo(series.between(from, to));
    }

    @ParameterizedTest
    @CsvSource({"10, 10, 6, 1.5", "10, 10, 1, -0.4", "10, 60, 6, 1.5", "200, 15, 30.9, 0.5", "200, 60, 31, -1.2"})
    void allLevelsAfterAChangeOfZeroAreSuspect(int days, int step, double from, double metres) {
        MadeUpSeries series = new MadeUpSeries(days, step).add(from, END, metres);
        assertFlaggedJust(series, from, END);
        ZeroChange change = series.results().lastEntry().getValue().change();
        assertThat(change.from()).isCloseTo(MadeUpSeries.minute(from), within(step));
        assertThat(change.centimetres()).isCloseTo((int) (100 * metres), within(6));
        assertThat(change.to()).isEmpty();
    }

    @Test
    void theHighPartsAreFlaggedAndNotTheSoundPartBetweenThem() {
        MadeUpSeries series = MadeUpSeries.days(10).add(2, 2 + 82 / 24.0, 1).add(2 + 102 / 24.0, END, 1);
        assertThat(series.flagged().keySet()).containsExactlyElementsOf(series.wrongBy(0.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 100})
    void nineMetresHigherAfterASilenceIsBad(int silentDays) {
        MadeUpSeries series =
                MadeUpSeries.days(20 + silentDays).silent(10, 10 + silentDays).add(10, END, 9);
        assertFlaggedJust(series, 10, END);
        assertThat(series.flagged().values()).allMatch(outcome -> outcome.quality() == WaterLevelQuality.BAD);
    }

    @Test
    void aStepThatTakesHalfAnHourIsFound() {
        MadeUpSeries series =
                MadeUpSeries.days(10).change(6, END, (day, level) -> level + 0.8 * Math.min(1, 48 * (day - 6)));
        assertThat(series.flagged().keySet()).containsExactlyElementsOf(series.wrongBy(0.1));
    }

    @Test
    void aStepInAGapIsFoundAndSoIsItsEndInAnotherGap() {
        assertFlaggedJust(MadeUpSeries.days(60).silent(5.9, 6).silent(44.9, 45).add(6, 45, 0.7), 6, 45);
    }

    @Test
    void twoStepsAreUndoneByOne() {
        assertFlaggedJust(MadeUpSeries.days(20).add(4, 15, 0.6).add(9, 15, 0.5), 4, 15);
    }

    @Test
    void aStepThatIsHalfUndoneStaysFlagged() {
        assertFlaggedJust(MadeUpSeries.days(20).add(4, END, 1.4).add(9, END, -0.7), 4, END);
    }

    @Test
    void acceptedLevelsBecomeTheReference() {
        assertFlaggedJust(MadeUpSeries.days(120).add(70, END, 1.5).accepted(75, 76), 70, 75);
    }

    @Test
    void anAcceptedSurgeDoesNotBecomeTheReference() {
        MadeUpSeries series = MadeUpSeries.days(100)
                .change(0, END, (day, level) -> level + 1.5 * Math.exp(-Math.pow(day - 70.5, 2)))
                .accepted(70, 71)
                .scale(73, END, 0.3);
        assertThat(series.flagged().subMap(73.5, END).keySet()).isEqualTo(series.between(73.5, END));
        assertThat(series.flagged().headMap(72.5)).isEmpty();
    }

    @Test
    void aJumpThatEndsADriftFlagsTheDriftAndNotTheLevelsAfterIt() {
        MadeUpSeries series = MadeUpSeries.days(140).change(80, 120, (day, level) -> level + 0.02 * (day - 80));
        assertThat(series.flagged().keySet()).containsAll(series.between(110, 120));
        assertThat(series.flagged().lastKey()).isLessThan(120.01);
    }

    @Test
    void aJumpFromAnImpossibleHeightToAPlausibleOneIsARepair() {
        NavigableMap<Double, LevelResult> results =
                MadeUpSeries.days(20).add(0, 8, 5).results();
        assertThat(results.get(8.0).outcome()).isEqualTo(Outcome.REPAIRED);
        assertThat(results.headMap(8.0).values()).noneMatch(result -> result.outcome() == Outcome.GOOD);
        assertThat(results.tailMap(8.001).values()).allMatch(result -> result.outcome() == Outcome.GOOD);
    }

    @Test
    void aSensorThatIsMovedInItsFirstHoursCostsOnlyThoseHours() {
        assertThat(MadeUpSeries.days(10).add(0, 0.125, 1).flagged().lastKey()).isEqualTo(0.125);
    }
}
