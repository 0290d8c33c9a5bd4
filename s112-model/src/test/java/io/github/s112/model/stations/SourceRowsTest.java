package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Station;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceRowsTest {
    private final Random random = new Random(112);

    private <T> T oneOf(List<T> choices) {
        return random.nextInt(3) == 0 ? null : choices.get(random.nextInt(choices.size()));
    }

    private String name() {
        return oneOf(List.of("Pier", "Lock", "Bar", "7"));
    }

    /**
     * Places lie up to 1.3 km apart, on both sides of the 180th meridian. Many are within a few metres of each other.
     */
    private Position place() {
        int east = 179_999_000 + random.nextInt(3) * 700 + (random.nextInt(4) == 0 ? 9000 : 0);
        return oneOf(List.of(new Position(
                51_999_700 + random.nextInt(3) * 400 + (random.nextInt(4) == 0 ? 8000 : 0),
                east > 180_000_000 ? east - 360_000_000 : east)));
    }

    private ListedRow row() {
        Position place = place();
        return ListedRow.of(new Station(
                1,
                oneOf(List.of("7", "8", "Pier")),
                name(),
                place == null ? null : BigDecimal.valueOf(place.latitude(), 6),
                place == null ? null : BigDecimal.valueOf(place.longitude(), 6),
                null,
                null));
    }

    @Test
    void lookingRowsUpFindsTheSameAsTestingAllOfThem() {
        int withRows = 0;
        for (int trial = 0; trial < 5000; trial++) {
            List<ListedRow> rows =
                    Stream.generate(this::row).limit(1 + random.nextInt(10)).toList();
            boolean anonymous = random.nextInt(3) == 0;
            StationIdentity station = new StationIdentity(
                    1,
                    anonymous || random.nextBoolean() ? null : oneOf(List.of(7, 9)),
                    anonymous || random.nextBoolean() ? null : name(),
                    name(),
                    place(),
                    anonymous);
            StationMatch expected =
                    new RowMatching(new SourceRows(RowHistory.of(rows), false), station, new HeardStations()).match();
            assertThat(new RowMatching(new SourceRows(RowHistory.of(rows), true), station, new HeardStations()).match())
                    .as("%s in %s", station, rows)
                    .isEqualTo(expected);
            withRows += expected.rows().isEmpty() ? 0 : 1;
        }
        assertThat(withRows).isGreaterThan(1000);
    }
}
