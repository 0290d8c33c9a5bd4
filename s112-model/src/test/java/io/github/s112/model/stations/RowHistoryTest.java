package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.DatedStation;
import io.github.s112.model.Station;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
