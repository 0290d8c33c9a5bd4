package io.github.s112.model.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StampCalendarTest {
    private static int minutes(String time) {
        return (int) (LocalDateTime.parse(time).toEpochSecond(ZoneOffset.UTC) / 60);
    }

    /** Every stamp is at 12:00. */
    @ParameterizedTest
    @CsvSource({
        "0, 14, 2026-03-14T12:00, 2026-03-14T12:00, 2026-03-14T12:00",
        "0, 14, 2026-03-14T11:59, 2026-02-14T12:00, 2026-03-14T12:00",
        "0, 31, 2026-03-01T00:00, 2026-01-31T12:00, 2026-01-31T12:00",
        "0, 31, 2026-04-30T00:00, 2026-03-31T12:00, 2026-03-31T12:00",
        "0, 1, 2026-02-15T12:00, 2026-02-01T12:00, 2026-02-01T12:00",
        "0, 1, 2026-02-15T12:01, 2026-02-01T12:00, 2026-03-01T12:00",
        "0, 1, 2026-01-31T00:00, 2026-01-01T12:00, 2026-02-01T12:00",
        "0, 30, 2026-04-30T12:00, 2026-04-30T12:00, 2026-04-30T12:00",
        "0, 29, 2026-01-02T00:00, 2025-12-29T12:00, 2025-12-29T12:00",
        "3, 14, 2026-03-14T12:00, 2026-03-14T12:00, 2026-03-14T12:00",
        "1, 2, 2026-12-30T00:00, 2026-01-02T12:00, 2027-01-02T12:00",
        "2, 29, 2028-01-30T00:00, 2024-02-29T12:00, 2028-02-29T12:00"
    })
    void theLatestAndTheNearestTimeWithAStamp(int month, int day, String from, String latest, String nearest) {
        assertThat(StampCalendar.latest(month, day, 720, minutes(from))).hasValue(minutes(latest));
        assertThat(StampCalendar.nearest(month, day, 720, minutes(from))).hasValue(minutes(nearest));
    }

    @Test
    void noYearHasTheThirtiethOfFebruary() {
        assertThat(StampCalendar.latest(2, 30, 0, 0)).isEmpty();
        assertThat(StampCalendar.nearest(2, 30, 0, 0)).isEmpty();
    }

    @Test
    void theDayOfTheMonthDoesNotDependOnEarlierQuestions() {
        Random random = new Random(31);
        LocalDate date = LocalDate.of(1969, 6, 1);
        for (int i = 0; i < 5000; i++) {
            date = date.plusDays(random.nextInt(-30, 40));
            for (String time : new String[] {"T00:00", "T23:59"}) {
                assertThat(StampCalendar.dayOfMonth(minutes(date + time))).isEqualTo(date.getDayOfMonth());
            }
        }
    }
}
