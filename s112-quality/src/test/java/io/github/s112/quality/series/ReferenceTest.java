package io.github.s112.quality.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    private static final double END = 10_000;

    private static void assertFindsAllFrom(MadeUpSeries series, double from, Outcome outcome) {
        NavigableMap<Double, Outcome> flagged = series.flagged();
        assertThat(flagged.keySet()).containsAll(series.wrongBy(1));
        assertThat(flagged.firstKey()).isGreaterThanOrEqualTo(from - 0.25);
        assertThat(flagged.lastEntry().getValue()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"10, 7, 10", "40, 12, 10", "400, 100, 60"})
    void aTideThatShrinksIsFlaggedForAsLongAsItLasts(int days, int from, int step) {
        MadeUpSeries series = new MadeUpSeries(days, step)
                .change(from, END, (day, level) -> 3 + (level - 3) * Math.max(0.17, 1 - (day - from) / 2));
        assertFindsAllFrom(series, from, Outcome.OTHER_TIDE);
    }

    @Test
    void inATideOfFourteenMetresAQuarterLessIsFound() {
        MadeUpSeries series = new MadeUpSeries(120, 60).scale(0, END, 2.8).scale(80, END, 0.75);
        assertThat(series.flagged().keySet()).containsAll(series.between(80, END));
        assertThat(series.flagged().firstKey()).isGreaterThan(79.5);
    }

    @Test
    void aClockThatStaysAnHourWrongIsFlagged() {
        assertFindsAllFrom(
                MadeUpSeries.days(100).change(25, END, (day, level) -> MadeUpSeries.tide(day + 1 / 24.0)),
                25,
                Outcome.CLOCK);
    }

    @Test
    void aSlowDriftIsFlaggedOnceItPassesAMetre() {
        MadeUpSeries series = new MadeUpSeries(200, 30).change(70, END, (day, level) -> level - 0.02 * (day - 70));
        assertThat(series.flagged().keySet()).containsAll(series.wrongBy(1.1));
        assertThat(series.flagged().firstKey()).isGreaterThan(90);
    }

    @Test
    void aDriftIsFoundInASmallTideAndIsNotCalledSteady() {
        MadeUpSeries series =
                MadeUpSeries.days(60).scale(0, END, 0.1).change(20, END, (day, level) -> level + 0.06 * (day - 20));
        assertThat(series.flagged().keySet()).containsAll(series.between(38, END));
        assertThat(series.results().lastEntry().getValue().change().isSteady()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"10, 0.02, 0", "60, 0, 0", "10, 0, -0.15"})
    void aTideThatIsCutOffAtOneEndIsFound(int step, double noise, double leftOfLowWater) {
        Random random = new Random(1);
        MadeUpSeries series = new MadeUpSeries(60, step)
                .change(
                        28,
                        36,
                        (day, level) -> leftOfLowWater == 0
                                ? Math.min(level, 3.6) + noise * random.nextGaussian()
                                : Math.max(level, 2.4 + leftOfLowWater * (2.4 - level)));
        assertThat(series.flagged().keySet()).containsAll(series.wrongBy(1)).isNotEmpty();
    }

    @Test
    void theLatestLevelsAreNotCalledGoodWhileTheyAreFarOff() {
        MadeUpSeries series =
                MadeUpSeries.days(20).change(18.5, END, (day, level) -> level + Math.min(2.4, 10 * (day - 18.5)));
        assertThat(series.results().tailMap(18.7).values()).noneMatch(result -> result.outcome() == Outcome.GOOD);
    }

    @Test
    void aFrozenSensorWithNoiseIsStuck() {
        Random random = new Random(1);
        MadeUpSeries series =
                MadeUpSeries.days(10).change(6, 7, (day, level) -> MadeUpSeries.tide(6) + 0.01 * random.nextGaussian());
        assertThat(series.flagged().keySet()).containsAll(series.wrongBy(0.1));
        assertThat(series.flagged().keySet()).allMatch(day -> day > 5.9 && day < 7.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8.19, 28.19})
    void aSensorAtFullScaleForMostOfTheTimeCostsOnlyThoseLevels(double fullScale) {
        Random random = new Random(1);
        MadeUpSeries series = MadeUpSeries.days(80)
                .change(20, END, (day, level) -> day % 1.25 < 1 ? fullScale - 0.01 * random.nextInt(2) : level);
        assertThat(series.flagged().keySet())
                .containsAll(series.wrongBy(1))
                .hasSizeLessThan(series.wrongBy(1).size() + 50);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 3.28, 0, SCALE",
        "30, -1, 0, SCALE",
        "1, 1, 2, OFFSET",
        "30, 1, -1.2, OFFSET",
        "30, 1, 4, GROSS_OFFSET"
    })
    void predictionsShowWhatWasWrongFromTheStart(int days, double gain, double offset, Outcome outcome) {
        MadeUpSeries series = MadeUpSeries.days(days).scale(0, END, gain).add(0, END, offset);
        assertThat(series.flagged()).isEmpty();
        assertThat(series.predicted(0, END).flagged().values())
                .hasSize(144 * days)
                .containsOnly(outcome);
    }

    @Test
    void whereThePredictionsEndTheirTideGoesOn() {
        MadeUpSeries series = MadeUpSeries.days(90).add(0, END, 2).predicted(0, 30);
        assertThat(series.flagged()).hasSize(144 * 90);
    }

    @Test
    void withPredictionsAJumpOntoThemFlagsTheLevelsBeforeIt() {
        MadeUpSeries series = MadeUpSeries.days(20).add(0, 8, 0.6).predicted(0, END);
        assertThat(series.flagged().keySet()).containsAll(series.between(0, 8));
        assertThat(series.flagged().lastKey()).isLessThan(8.01);
    }

    @Test
    void acceptedLevelsOverruleThePredictions() {
        MadeUpSeries series =
                MadeUpSeries.days(70).add(0, END, 2).predicted(0, END).accepted(10, 11);
        assertThat(series.flagged().keySet()).isEqualTo(series.between(0, 10));
    }

    @Test
    void aCleanTideStaysGoodForYears() {
        assertThat(new MadeUpSeries(1500, 60).flagged()).isEmpty();
    }

    @Test
    void aFaultInTheFirstDaysDoesNotBecomeTheReference() {
        assertThat(MadeUpSeries.days(60).scale(1, 2, 3.28).flagged().lastKey()).isLessThan(2.2);
    }

    @Test
    void aFeedFindsAFaultAfterTheSoundLevelsHaveLeftItsRecentDays() throws IOException {
        MadeUpSeries series = new MadeUpSeries(50, 30).add(12, END, 0.6);
        RecentLevels recent = new RecentLevels(series.traits(), DatedMemory.EMPTY);
        NavigableMap<Integer, Outcome> outcomes = new TreeMap<>();
        for (int day = 0; day < 50; day++) {
            recent.keepRecent(day);
            for (Map.Entry<Integer, Integer> level : series.centimetres()
                    .subMap(MadeUpSeries.minute(day), MadeUpSeries.minute(day + 1))
                    .entrySet()) {
                recent.add(level.getKey(), level.getValue(), day);
            }
            recent.test(MadeUpSeries.minute(day), MadeUpSeries.minute(day + 1) - 1)
                    .forEach((minute, result) -> outcomes.put(minute, result.outcome()));
        }
        assertThat(outcomes.tailMap(MadeUpSeries.minute(12)).values()).containsOnly(Outcome.ZERO_CHANGED);
        assertThat(outcomes.headMap(MadeUpSeries.minute(12)).values()).allMatch(outcome -> outcome.test() == null);

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        recent.learned().memory().write(new DataOutputStream(stored));
        SeriesMemory again = SeriesMemory.read(new DataInputStream(new ByteArrayInputStream(stored.toByteArray())));
        assertThat(again.zero).isEqualTo(recent.learned().memory().zero);
        assertThat(again.earlier.tide().mean()).isCloseTo(300, within(2.0));
    }

    @Test
    void hourlyPredictionsOfALargeTideAreInterpolatedToTheCentimetre() {
        Predictions hourly = new Predictions();
        IntUnaryOperator tide = minute -> (int) Math.round(700 * Math.cos(2 * Math.PI * minute / 745.2));
        IntStream.of(5, 0, 1, 2, 3, 4, 6, 7, 8, 12).forEach(hour -> hourly.add(60 * hour, tide.applyAsInt(60 * hour)));
        IntStream.rangeClosed(60, 420)
                .forEach(minute ->
                        assertThat(hourly.at(minute).getAsInt()).isCloseTo(tide.applyAsInt(minute), within(2)));
        assertThat(IntStream.of(-1, 600, 721).mapToObj(hourly::at)).allMatch(OptionalInt::isEmpty);
    }
}
