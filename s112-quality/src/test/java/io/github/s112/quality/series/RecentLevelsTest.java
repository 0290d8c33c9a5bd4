package io.github.s112.quality.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentLevelsTest {
    private static RecentLevels risingWater(long day) {
        RecentLevels levels = new RecentLevels(new SeriesTraits(true, true, null), DatedMemory.EMPTY);
        IntStream.range(0, 50).map(i -> 49 - i).forEach(i -> levels.add(6 * i, 2 * i - 40, day));
        return levels;
    }

    @Test
    void aNewLevelIsJudgedByThoseBeforeIt() {
        RecentLevels levels = risingWater(20_000);
        levels.add(300, 400, 20_000);
        assertThat(levels.test(294, 300))
                .isEqualTo(Map.of(294, LevelResult.of(Outcome.GOOD), 300, LevelResult.of(Outcome.GROSS_SPIKE)));
    }

    @Test
    void levelsAreForgottenByWhenTheyWereHeard() {
        RecentLevels levels = risingWater(2040);
        levels.keepRecent(2040 + RecentLevels.DAYS);
        assertThat(levels.test(0, 300)).hasSize(50);
        levels.keepRecent(2040 + RecentLevels.DAYS + 1);
        assertThat(levels.test(0, 300)).isEmpty();
    }
}
