package io.github.s112.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.QualityCheck;
import io.github.s112.model.WaterLevelQuality;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QualityControlTest {
    private static final Verdict GOOD = new Verdict(WaterLevelQuality.GOOD, Optional.empty());
    private static final Verdict UNTESTED = new Verdict(WaterLevelQuality.NOT_EVALUATED, Optional.empty());

    /** Returns the test that flagged each suspect or bad level, by its index. */
    private static NavigableMap<Integer, QualityCheck> flagged(List<Level> levels) {
        List<Verdict> verdicts = QualityControl.test(levels);
        NavigableMap<Integer, QualityCheck> flagged = new TreeMap<>();
        IntStream.range(0, levels.size()).forEach(i -> verdicts.get(i).test().ifPresent(test -> flagged.put(i, test)));
        return flagged;
    }

    private static Map<Integer, QualityCheck> all(int from, int to, QualityCheck test) {
        return IntStream.range(from, to).boxed().collect(Collectors.toMap(i -> i, i -> test));
    }

    @ParameterizedTest
    @CsvSource({"100, 1, 2", "100, 6, 5", "100, 15, 2", "4800, 6, 0.1", "4800, 6, 5", "20000, 15, 2"})
    void aCleanTideIsGoodThroughout(int count, int step, double amplitude) {
        assertThat(QualityControl.test(new MadeUpTide(count, step, amplitude).levels()))
                .hasSize(count)
                .containsOnly(GOOD);
    }

    @Test
    void slackWaterInStepsOfATenthIsNotStuck() {
        MadeUpTide tide = new MadeUpTide(4800, 6, 0.4);
        assertThat(flagged(tide.change(0, 4800, i -> Math.round(10 * tide.metres[i]) / 10.0)
                        .levels()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void tooFewLevelsAreNotEvaluated(int count) {
        assertThat(QualityControl.test(new MadeUpTide(count, 6, 2).levels()))
                .isEqualTo(Collections.nCopies(count, UNTESTED));
    }

    @Test
    void levelsTooFarApartToShowASpikeAreNotEvaluated() {
        assertThat(QualityControl.test(new MadeUpTide(100, 360, 2).levels())).containsOnly(UNTESTED);
        assertThat(QualityControl.test(new MadeUpTide(12, 60, 2).levels())).containsOnly(UNTESTED);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 50, 0.4, SUSPECT",
        "100, 0, 6, BAD",
        "100, 99, -6, BAD",
        "4800, 777, -0.3, SUSPECT",
        "4800, 777, 1.5, BAD"
    })
    void aSpikeIsFlaggedAndItsNeighboursAreNot(int count, int at, double size, WaterLevelQuality quality) {
        List<Level> levels =
                new MadeUpTide(count, 6, 2).add(at, at + 1, i -> size).levels();
        assertThat(flagged(levels)).isEqualTo(Map.of(at, QualityCheck.SPIKE));
        assertThat(QualityControl.test(levels).get(at).quality()).isEqualTo(quality);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 4800})
    void spikesInABurstDoNotHideEachOther(int count) {
        assertThat(flagged(new MadeUpTide(count, 6, 1)
                        .add(40, 49, i -> i % 2 == 0 ? 2 : 0)
                        .levels()))
                .containsOnlyKeys(40, 42, 44, 46, 48);
    }

    @Test
    void hoursFarFromTheTideAreOutOfRange() {
        assertThat(flagged(MadeUpTide.usual().add(1000, 1040, i -> 6).levels()))
                .isEqualTo(all(1000, 1040, QualityCheck.RANGE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2})
    void allButTheFirstLevelOfAStuckSpellAreFlagged(double amplitude) {
        MadeUpTide tide = new MadeUpTide(4800, 6, amplitude);
        assertThat(flagged(tide.change(1010, 1031, i -> tide.metres[1010]).levels()))
                .isEqualTo(all(1011, 1031, QualityCheck.STUCK));
    }

    @Test
    void aSensorThatNeverMovesIsStuck() {
        assertThat(flagged(MadeUpTide.usual().change(0, 4800, i -> 2.34).levels()))
                .isEqualTo(all(1, 4800, QualityCheck.STUCK));
    }

    @Test
    void allLevelsAfterALastingStepAreFlagged() {
        assertThat(flagged(MadeUpTide.usual().add(2000, 4800, i -> 0.5).levels()))
                .isEqualTo(all(2000, 4800, QualityCheck.STEP));
    }

    @Test
    void allBetweenAStepAndTheStepBackIsFlagged() {
        assertThat(flagged(MadeUpTide.usual().add(2000, 2200, i -> -0.6).levels()))
                .isEqualTo(all(2000, 2200, QualityCheck.STEP));
    }

    @ParameterizedTest
    @ValueSource(ints = {60, -60, 120, -300})
    void aDayByAWrongClockIsFlagged(int minutes) {
        MadeUpTide tide = MadeUpTide.usual();
        assertOnlyThatDay(
                flagged(tide.change(2000, 2240, i -> tide.at(6 * i + minutes)).levels()), QualityCheck.CLOCK);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.2808, 0.3048, -1})
    void aDayAtAnotherScaleIsFlagged(double gain) {
        MadeUpTide tide = MadeUpTide.usual();
        assertOnlyThatDay(
                flagged(tide.change(2000, 2240, i -> gain * tide.metres[i]).levels()), QualityCheck.SCALE);
    }

    /** The ends of such a spell are known to two hours or so. */
    private static void assertOnlyThatDay(NavigableMap<Integer, QualityCheck> flagged, QualityCheck test) {
        assertThat(flagged.subMap(2020, 2220)).isEqualTo(all(2020, 2220, test));
        assertThat(flagged.firstKey()).isBetween(1970, 2000);
        assertThat(flagged.lastKey()).isBetween(2239, 2270);
    }

    @Test
    void levelsOfOneMinuteConflictWhenOverATenthApart() {
        List<Level> levels = MadeUpTide.usual().levels();
        levels.add(new Level(levels.get(10).time(), levels.get(10).metres() + 0.2));
        levels.add(new Level(levels.get(20).time(), levels.get(20).metres() + 0.05));
        assertThat(flagged(levels)).isEqualTo(Map.of(10, QualityCheck.CONFLICT, 4800, QualityCheck.CONFLICT));
    }

    @Test
    void aSurgeASeicheAndATsunamiPass() {
        assertThat(flagged(MadeUpTide.usual()
                        .add(0, 4800, i -> 3.5 * Math.exp(-Math.pow((i - 2000) / 40.0, 2)))
                        .levels()))
                .isEmpty();
        assertThat(flagged(MadeUpTide.usual()
                        .add(2000, 2400, i -> 0.3 * Math.sin(2 * Math.PI * (i - 2000) * 6 / 35))
                        .levels()))
                .isEmpty();
        assertThat(flagged(new MadeUpTide(7200, 1, 1)
                        .add(
                                3000,
                                7200,
                                i -> 3 * Math.exp((3000 - i) / 600.0) * Math.sin(2 * Math.PI * (i - 3000) / 25))
                        .levels()))
                .isEmpty();
    }

    @Test
    void gapsRaiseNoFlagAndALevelAloneInOneIsNotEvaluated() {
        List<Level> levels = MadeUpTide.usual().levels();
        levels.subList(1501, 2000).clear();
        levels.subList(1000, 1500).clear();
        levels.subList(100, 130).clear();
        assertThat(flagged(levels)).isEmpty();
        assertThat(QualityControl.test(levels).get(970)).isEqualTo(UNTESTED);
    }

    @Test
    void theOrderOfTheInputDoesNotMatter() {
        List<Level> levels = MadeUpTide.usual().add(777, 778, i -> 1).levels();
        Level spike = levels.get(777);
        Collections.shuffle(levels, new Random(1));
        assertThat(flagged(levels)).isEqualTo(Map.of(levels.indexOf(spike), QualityCheck.SPIKE));
    }

    @Test
    void aSpikeIsFoundAtTheSeamBetweenTwoMonths() {
        int march = 31 * 96;
        MadeUpTide tide =
                new MadeUpTide(20_000, 15, 2).add(march, march + 1, i -> 0.5).add(61 * 96 - 1, 61 * 96, i -> 0.5);
        assertThat(flagged(tide.levels())).containsOnlyKeys(march, 61 * 96 - 1);
    }

    @Test
    void whatIsNoLevelIsRefused() {
        assertThatThrownBy(() -> new Level(MadeUpTide.START, Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> new Level(Instant.MAX, 1)).hasMessageContaining("years");
    }

    @Test
    void aDeadSensorIsNeverGood() {
        assertThat(flagged(MadeUpTide.usual().change(0, 4800, i -> 0).levels()))
                .isEqualTo(all(1, 4800, QualityCheck.STUCK));
        assertThat(QualityControl.test(
                        MadeUpTide.usual().change(0, 4800, i -> 2.5).levels()))
                .containsOnly(UNTESTED);
    }

    @Test
    void aSensorThatLeapsToWhereItSticksIsFlaggedFromThere() {
        assertThat(flagged(MadeUpTide.usual().change(4500, 4800, i -> -4).levels()))
                .isEqualTo(all(4500, 4800, QualityCheck.STUCK));
    }

    @Test
    void levelsTooRoughToShowASpikeAreNeverGood() {
        Random random = new Random(1);
        assertThat(QualityControl.test(MadeUpTide.usual()
                                .add(1000, 1060, i -> random.nextDouble(-2, 2))
                                .levels())
                        .subList(1000, 1060))
                .doesNotContain(GOOD);
        assertThat(QualityControl.test(
                        new MadeUpTide(3, 6, 0).add(0, 3, i -> 6 * i).levels()))
                .doesNotContain(GOOD);
    }
}
