package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.DatedStation;
import io.github.s112.model.Station;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a table's station is found in the list by its name. All rows are made up. */
class ListedNamesTest {
    private static DatedStation row(int mmsi, String site, String name, Instant from) {
        return new DatedStation(new Station(mmsi, site, name, BigDecimal.TEN, BigDecimal.ONE, null, null), from, null);
    }

    private final ListedNames names = new ListedNames(new StationList(List.of(
            row(1, "B7", "Bar", null),
            row(2, null, "Lock", null),
            row(3, null, "Lock", null),
            row(4, null, "Pier", Instant.EPOCH))));

    @ParameterizedTest
    @CsvSource({
        "bar, , 1, true",
        ", b7, 1, true",
        "Bar, B8, 0, false",
        "Lock, , 0, false",
        "Pier, , 4, false",
        "Other, , 0, false"
    })
    void onlyOneMatchingStationGivesItsMmsiAndPosition(String name, String id, int mmsi, boolean hasPosition) {
        AttributeValues values = new AttributeValues();
        values.name(name);
        values.putText(Attribute.STATION_ID, id);

        names.complete(values, false);

        assertThat(values.get(Attribute.SOURCE_ID)).isEqualTo(mmsi);
        assertThat(values.hasPosition()).isEqualTo(hasPosition);
    }

    @Test
    void aNameIsKnownInAnyLetterCase() {
        assertThat(names.has("LOCK")).isTrue();
        assertThat(names.has(null)).isFalse();
    }
}
