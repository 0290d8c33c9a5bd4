package io.github.s112.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.TableOptions;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-21T03:06:00Z        | 2026-03-21T03:06:00Z
            2026-03-21 04:06 +01:00     | 2026-03-21T03:06:00Z
            2026/03/21 03:06:07.5 UTC   | 2026-03-21T03:06:07Z
            202603210306 GMT            | 2026-03-21T03:06:00Z
            21 Mar 2026 3:06 pm UTC     | 2026-03-21T15:06:00Z
            March 21, 2026 12:06 am UTC | 2026-03-21T00:06:00Z
            2026-03-20 24:00 UTC        | 2026-03-21T00:00:00Z
            2026-07-01 12:00 CEST       | 2026-07-01T10:00:00Z
            1000000000                  | 2001-09-09T01:46:40Z
            1000000000999               | 2001-09-09T01:46:40Z
            """)
    void aTimeThatSaysEverythingNeedsNoOption(String text, Instant expected) {
        assertThat(TimeText.parse(text).instant(null, null)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-21 | has no time of day
            46102.5                | a spreadsheet's day number
            2026-03-21 25:00 UTC   | no such time of day
            2026-03-21 13:00 pm    | no such time of day
            21 Mai 2026 03:06      | no English month name
            2026-03-21 03:06 CST   | a zone that is not UTC
            0001-01-01T00:00:00Z   | a year before 100
            01/01/0099 00:00 UTC   | a year before 100
            2026-03-21 03:06+01:60 | a zone that is not UTC
            2026-02-30 03:06 UTC   | not in the calendar
            2026-03-21 03:06       | has no time zone
            """)
    void aDoubtfulTimeIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> TimeText.parse(text).instant(null, null))
                .hasMessageContaining(text)
                .hasMessageContaining(cause);
    }

    @Test
    void theOrderOfDayAndMonthIsNeverGuessed() {
        TimeText time = TimeText.parse("03/04/2026 12:00");
        assertThat(time.possibleOrders())
                .containsExactlyInAnyOrder(TableOptions.DateOrder.DMY, TableOptions.DateOrder.MDY);
        assertThat(time.instant(TableOptions.DateOrder.DMY, ZoneOffset.UTC)).isEqualTo("2026-04-03T12:00:00Z");
        assertThat(time.instant(TableOptions.DateOrder.MDY, ZoneOffset.UTC)).isEqualTo("2026-03-04T12:00:00Z");
        assertThat(TimeText.parse("13/04/2026 12:00").possibleOrders()).containsExactly(TableOptions.DateOrder.DMY);
    }

    @ParameterizedTest
    @CsvSource({"2026-03-29 01:30, is skipped", "2026-10-25 01:30, occurs twice"})
    void aTimeAtWhichTheClocksChangeIsRefused(String text, String cause) {
        assertThatThrownBy(() -> TimeText.parse(text).instant(null, ZoneId.of("Europe/London")))
                .hasMessageContaining(cause);
    }

    @Test
    void anAbbreviationWithSeveralMeaningsCountsOnlyWhereThePublisherSettlesIt() {
        assertThat(Zones.anywhere("AST")).isEqualTo("AST");
        assertThat(TimeText.zone("", Zones.inNorthAmerica("AST"))).isEqualTo(ZoneOffset.ofHours(-4));
        assertThat(TimeText.zone("", Zones.inNorthAmerica("nst"))).isEqualTo(ZoneOffset.of("-03:30"));
    }

    @Test
    void aHeadingGivesAnOffsetOnlyIfItHoldsAllYear() {
        assertThat(Zones.offsetIn("time (utc+1)")).isEqualTo(ZoneOffset.ofHours(1));
        assertThat(Zones.offsetIn("time (gmt/bst)")).isNull();
        assertThat(Zones.offsetIn("time (utc+25)")).isNull();
    }
}
