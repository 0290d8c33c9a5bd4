package io.github.s112.model.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

/** How a span of minutes is written in a message. */
class MinuteSpanTest {
    private static final Instant TEN = Instant.parse("2026-06-15T10:00:00Z");

    @Test
    void anOpenEndIsLeftOut() {
        assertThat(MinuteSpan.of(TEN, null)).hasToString("from 2026-06-15 10:00 UTC");
        assertThat(MinuteSpan.of(null, TEN)).hasToString("to 2026-06-15 10:00 UTC");
        assertThat(MinuteSpan.of(TEN, TEN.plusSeconds(60)))
                .hasToString("from 2026-06-15 10:00 to 2026-06-15 10:01 UTC");
    }

    @Test
    void aMinuteWithNoDateGivesItsDayOfTheMonth() {
        assertThat(StampCalendar.text(21 * 1440 + 186, false)).isEqualTo("day 21, 03:06 UTC");
    }

    @Test
    void aMonthRunsFromItsFirstMinuteToItsLast() {
        assertThat(MinuteSpan.of(YearMonth.of(2028, 2))).hasToString("from 2028-02-01 00:00 to 2028-02-29 23:59 UTC");
    }
}
