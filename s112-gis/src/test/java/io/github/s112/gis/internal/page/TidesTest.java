package io.github.s112.gis.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tides here are made up. Each has a period of twelve hours, so that its turns fall on whole hours. */
class TidesTest {
    private static double tide(int minute) {
        return 300 - 200 * Math.cos(minute * Math.PI / 360);
    }

    /** Returns the turns of one day of levels, each as its kind, its time or times, and its level. */
    private static List<String> turns(int interval, IntToDoubleFunction level, IntPredicate isThere) {
        Series series = new Series();
        IntStream.rangeClosed(0, 1440)
                .filter(minute -> minute % interval == 0)
                .filter(isThere)
                .forEach(minute -> series.add(minute, (int) Math.round(level.applyAsDouble(minute))));
        series.sortAndThin(10_000);
        return Tides.of(series, 0, 1440).stream()
                .map(turn -> turn.kind() + " " + turn.from()
                        + (turn.to() > turn.from() ? " to " + turn.to() : " at " + turn.level()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 60})
    void aPlainTide(int interval) {
        assertThat(turns(interval, TidesTest::tide, minute -> true))
                .containsExactly("HIGH 360 at 500", "LOW 720 at 100", "HIGH 1080 at 500");
    }

    @Test
    void aFlatLowIsInTheMiddleOfItsStand() {
        assertThat(turns(6, minute -> Math.max(350, tide(minute)), minute -> true))
                .containsExactly("HIGH 360 at 500", "LOW 720 at 350", "HIGH 1080 at 500");
    }

    @Test
    void ofADoubleLowTheLowerOneIsListed() {
        Map<Integer, Integer> doubleLow = Map.of(600, 110, 660, 130, 720, 140, 780, 120, 840, 90);
        assertThat(turns(
                        60,
                        minute -> doubleLow.containsKey(minute) ? doubleLow.get(minute) : tide(minute),
                        minute -> true))
                .containsExactly("HIGH 360 at 500", "LOW 840 at 90", "HIGH 1080 at 500");
    }

    @Test
    void aSeicheIsNoTide() {
        assertThat(turns(1, minute -> tide(minute) + 20 * Math.sin(minute * Math.PI / 20), minute -> true))
                .extracting(turn -> turn.split(" ")[0])
                .containsExactly("HIGH", "LOW", "HIGH");
    }

    @Test
    void aShortGapIsBridged() {
        assertThat(turns(6, TidesTest::tide, minute -> minute <= 726 || minute >= 750))
                .contains("LOW 720 at 100")
                .hasSize(3);
    }

    @Test
    void aTurnInAGapIsSaidToBeMissing() {
        assertThat(turns(6, TidesTest::tide, minute -> minute <= 660 || minute >= 792))
                .containsExactly("HIGH 360 at 500", "MISSING_LOW 660 to 792", "HIGH 1080 at 500");
    }

    @Test
    void aLongGapIsListed() {
        assertThat(turns(6, TidesTest::tide, minute -> minute <= 540 || minute >= 900))
                .containsExactly("HIGH 360 at 500", "GAP 540 to 900", "HIGH 1080 at 500");
    }

    @Test
    void stillWaterAndRareReadingsShowNoTide() {
        assertThat(turns(6, minute -> 100 + minute % 7, minute -> minute < 500 || minute > 900))
                .isEmpty();
        assertThat(turns(180, TidesTest::tide, minute -> true)).isEmpty();
    }

    @Test
    void aTsunamiThatGrowsAndFadesAddsNoTides() {
        IntToDoubleFunction waves =
                minute -> 300 * Math.exp(-Math.abs(minute - 540) / 40.0) * Math.sin(minute * Math.PI / 10);
        assertThat(turns(1, minute -> tide(minute) + waves.applyAsDouble(minute), minute -> true))
                .extracting(turn -> turn.split(" ")[0])
                .containsExactly("HIGH", "LOW", "HIGH");
    }

    @Test
    void aGapThatMayHideTheSecondOfTwoLowsIsNamed() {
        Map<Integer, Integer> doubleLow = Map.of(600, 110, 660, 130, 720, 140, 780, 90, 840, 150);
        assertThat(turns(
                        60,
                        minute -> doubleLow.containsKey(minute) ? doubleLow.get(minute) : tide(minute),
                        minute -> minute != 780))
                .contains("MISSING_LOW 720 to 840");
    }

    @Test
    void aGapIsJudgedByTheIntervalAroundIt() {
        IntPredicate isThere = minute -> minute < 1000 ? minute % 60 == 0 : minute <= 1040 || minute >= 1120;
        assertThat(turns(20, TidesTest::tide, isThere)).endsWith("MISSING_HIGH 1040 to 1120");
    }

    @Test
    void flaggedLevelsAtTheEndAreAGap() {
        assertThat(turns(6, TidesTest::tide, minute -> minute <= 540))
                .containsExactly("HIGH 360 at 500", "GAP 540 to 1440");
    }
}
