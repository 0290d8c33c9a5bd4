package io.github.s112.quality.internal.tide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TidalFitTest {
    /** M2 and K1, by their published periods in hours. */
    private static double tide(int minute) {
        return 150 * Math.cos(2 * Math.PI * minute / 60 / 12.4206012)
                + 40 * Math.sin(2 * Math.PI * minute / 60 / 23.9344696);
    }

    private static Tide fit(int hours, IntUnaryOperator disturbance) {
        int[] minutes = IntStream.range(0, hours * 10).map(i -> 6 * i).toArray();
        return TidalFit.of(Change.of(
                minutes,
                Arrays.stream(minutes)
                        .map(minute -> (int) Math.round(tide(minute)) + disturbance.applyAsInt(minute))
                        .toArray()));
    }

    @Test
    void theTideIsFoundThroughAShiftOfDatumAndASpike() {
        Tide fitted = fit(240, minute -> minute == 3000 ? 600 : minute > 7000 ? 200 : 0);
        IntStream.range(0, 240)
                .forEach(hour -> assertThat(fitted.at(60 * hour)).isCloseTo(tide(60 * hour), within(3.0)));
    }

    @Test
    void lessThanALunarDayGivesNoTide() {
        assertThat(fit(24, minute -> 0)).isNull();
    }

    @Test
    void twoReadingsADayShowNoTide() {
        List<Change> changes = IntStream.range(0, 30)
                .mapToObj(day -> new Change(1440 * day, 1440 * day + 60, day))
                .toList();

        assertThat(TidalFit.of(changes)).isNull();
    }
}
