package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.DatedStation;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.MinuteSpan;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the rows of a station list are sorted into histories. All rows are made up. */
class RowHistoryTest {
    private static DatedStation row(int mmsi, String name, int latitude, String from) {
        return new DatedStation(
                new Station(mmsi, null, name, BigDecimal.valueOf(latitude), BigDecimal.ONE, null, null),
                from == null ? null : Instant.parse(from + "T00:00:00Z"),
                null);
    }

    private static RowHistory only(DatedStation... rows) {
        StationList list = new StationList(List.of(rows));
        return list.historyOf(list.rows().get(0));
    }

    @Test
    void historiesKeepTheOrderOfTheList() {
        StationList list = new StationList(List.of(
                row(4, "C", 50, "2026-01-01"),
                row(4, "A", 50, null),
                row(4, "B", 50, "2026-01-01"),
                row(4, "D", 50, null)));

        assertThat(list.latestRows()).extracting(ListedRow::name).containsExactly("A", "B", "C", "D");
        assertThat(list.lists(4)).isTrue();
        assertThat(list.lists(5)).isFalse();
    }

    @Test
    void aGaugeThatStaysHasOnePlace() {
        RowHistory history = only(row(1, "A", 50, null), row(1, "A", 50, "2026-01-01"));

        assertThat(history.rowsOfEachPlace()).hasSize(1);
        assertThat(history.placeAfterMoves()).isNull();
    }

    @Test
    void aGaugeThatMovesIsAtItsLatestPlace() {
        RowHistory history = only(row(1, "A", 50, null), row(1, "A", 51, "2026-01-01"));

        assertThat(history.rowsOfEachPlace()).hasSize(2);
        assertThat(history.placeAfterMoves()).hasToString("51,1");
    }

    private static DatedStation offset(String metres, String from, String to) {
        return new DatedStation(
                new Station(
                        1,
                        null,
                        null,
                        BigDecimal.TEN,
                        BigDecimal.ONE,
                        VerticalDatum.MEAN_SEA_LEVEL,
                        new BigDecimal(metres)),
                from == null ? null : Instant.parse(from + ":00Z"),
                to == null ? null : Instant.parse(to + ":00Z"));
    }

    @ParameterizedTest
    @CsvSource({"2026-06-15T10:00, false", "2026-06-15T23:59, false", "2026-06-15T10:01, true", "2026-06-16T23:59, true"
    })
    void rowsMayTouchButNotOverlap(String end, boolean contradicts) {
        StationList list = new StationList(List.of(offset("1", null, end), offset("2", "2026-06-15T10:00", null)));

        assertThat(list.contradiction().isPresent()).isEqualTo(contradicts);
    }

    @ParameterizedTest
    @CsvSource({"2026-06-01T09:00:00Z, 1", "2026-06-01T09:01:00Z, ", "2026-06-15T10:00:00Z, 2"})
    void eachMinuteHasTheRowThatHoldsThen(Instant time, BigDecimal metres) {
        StationList list =
                new StationList(List.of(offset("1", null, "2026-06-01T09:00"), offset("2", "2026-06-15T10:00", null)));
        MinuteSpan minute = MinuteSpan.of(time, time);
        StationMatch match = list.match(
                new StationIdentity(1, null, null, null, list.rows().get(0).place(), true),
                OptionalInt.of(minute.first()),
                new HeardStations());

        assertThat(match.rows())
                .extracting(row -> row.dated().station().chartDatumHeight())
                .isEqualTo(Stream.ofNullable(metres).toList());
        assertThat(list.historyOf(list.rows().get(0)).holdsDuring(minute)).isEqualTo(metres != null);
    }
}
