package io.github.s112.quality.series;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.StationKind;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KindsOfWaterTest {
    private static final double END = 1000;
    private static final double TIDE_DAYS = 12.4206012 / 24;

    private static MadeUpSeries lockChamber() {
        Random random = new Random(1);
        return MadeUpSeries.days(10)
                .change(0, END, (day, level) -> (Math.sin(day * 90) > 0 ? 4.5 : 1.5) + 0.008 * random.nextGaussian());
    }

    /** The river rises by 2.5 m in two days, and falls back in about ten. */
    private static double flood(double day) {
        return day < 20 ? 2.5 * Math.exp(-Math.pow(day - 20, 2)) : 2.5 * Math.exp(-Math.pow((day - 20) / 5, 2));
    }

    @Test
    void levelsOnAFloorAreDry() {
        MadeUpSeries series = MadeUpSeries.days(10).change(0, END, (day, level) -> Math.max(2, level));
        assertThat(series.flagged().keySet()).containsAll(series.wrongBy(0.05));
        assertThat(series.flagged().values()).containsOnly(Outcome.DRY);
        assertThat(series.flagged().keySet()).allMatch(day -> MadeUpSeries.tide(day) < 2.07);
        assertThat(series.kind(StationKind.CONTROLLED).flagged()).isEmpty();
    }

    @Test
    void oneRestShowsTheFloorOfAStationThatIsKnownToDry() {
        MadeUpSeries series = MadeUpSeries.days(0.5).change(0, END, (day, level) -> Math.max(2, level));
        assertThat(series.flagged().values()).doesNotContain(Outcome.DRY);
        assertThat(series.kind(StationKind.DRIES).flagged().keySet()).containsAll(series.wrongBy(0.05));
    }

    @Test
    void aLockChamberIsKeptIfItIsControlled() {
        assertThat(lockChamber().flagged()).isNotEmpty();
        assertThat(lockChamber().kind(StationKind.CONTROLLED).flagged()).isEmpty();
    }

    @Test
    void aShutBarrierIsKeptIfItIsControlled() {
        MadeUpSeries series = MadeUpSeries.days(10).change(5, 5 + 7 / 24.0, (day, level) -> MadeUpSeries.tide(5));
        assertThat(series.flagged()).isNotEmpty();
        assertThat(series.kind(StationKind.CONTROLLED).flagged()).isEmpty();
    }

    @Test
    void aSpikeOutOfTheUsualHeightsIsFoundInControlledWater() {
        assertThat(lockChamber().add(5, 5.001, 6).kind(StationKind.CONTROLLED).flagged())
                .isEqualTo(Map.of(5.0, Outcome.RANGE));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10})
    void aBoreOnEachTidePasses(int step) {
        MadeUpSeries series = new MadeUpSeries(10, step).change(0, END, (day, level) -> {
            double sinceBore = (day / TIDE_DAYS + 0.35) % 1;
            return level + 1.2 * Math.exp(-8 * sinceBore);
        });
        assertThat(series.flagged()).isEmpty();
    }

    @Test
    void aSurgeOfThreeDaysPasses() {
        MadeUpSeries series = MadeUpSeries.days(30)
                .change(0, END, (day, level) -> level + 1.8 * Math.exp(-Math.pow((day - 20) / 1.6, 4)));
        assertThat(series.flagged()).isEmpty();
        assertThat(series.predicted(0, END).flagged()).isEmpty();
    }

    @Test
    void aFloodThatFallsBackSlowlyPasses() {
        assertThat(MadeUpSeries.days(40)
                        .change(0, END, (day, level) -> level + flood(day))
                        .flagged())
                .isEmpty();
    }

    @Test
    void aFloodThatWeakensTheTidePassesInARiver() {
        MadeUpSeries series =
                MadeUpSeries.days(40).change(0, END, (day, level) -> 3 + (level - 3) / (1 + flood(day)) + flood(day));
        assertThat(series.flagged()).isNotEmpty();
        assertThat(series.kind(StationKind.RIVER).flagged()).isEmpty();
    }

    @Test
    void waterWithNoTideMayRiseForWeeksUnlessItIsSaidToBeTheSea() {
        MadeUpSeries series = MadeUpSeries.days(40)
                .change(0, END, (day, level) -> 3 + (level - 3) / 60 + Math.max(0, Math.min(2, (day - 20) / 3)));
        assertThat(series.flagged()).isEmpty();
        assertThat(series.kind(StationKind.TIDAL).flagged().keySet()).containsAll(series.between(24, END));
    }

    @Test
    void aDayOnWhichEveryOtherLevelIsHighIsSuspect() {
        MadeUpSeries series =
                MadeUpSeries.days(10).change(5, 6, (day, level) -> level + 0.9 * (Math.round(144 * day) % 2));
        assertThat(series.flagged().keySet()).isEqualTo(series.between(5.001, 6));
    }

    @Test
    void aSpikeAmongReadingsTwoHoursApartIsFoundAgainstTheFit() {
        assertThat(new MadeUpSeries(10, 120).add(5, 5.001, 2.2).flagged()).isEqualTo(Map.of(5.0, Outcome.GROSS_SPIKE));
    }
}
