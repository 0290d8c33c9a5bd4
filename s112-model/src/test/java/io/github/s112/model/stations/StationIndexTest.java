package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class StationIndexTest {
    private static AttributeValues at(int mmsi, int latitude, int longitude, String name) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_ID, mmsi);
        new Position(latitude, longitude).putInto(values);
        values.name(name);
        return values;
    }

    @Test
    void allowsWanderAndKeepsNeighboursApart() throws IOException {
        StationIndex index = new StationIndex();
        // A thousandth of a degree of latitude is 111 m.
        assertThat(index.stationOf(at(1, 50_000_100, 0, null)).number()).isZero();
        assertThat(index.stationOf(at(1, 49_999_800, 0, "Pier")).number()).isZero();
        assertThat(index.stationOf(at(1, 50_001_000, 0, null)).number()).isEqualTo(1);
        assertThat(index.stationOf(at(2, 50_000_100, 0, null)).number()).isEqualTo(2);
        assertThat(index.stationOf(at(1, 50_000_100, 0, "Lock")).number()).isEqualTo(3);
        assertThat(index.stations().get(0).name()).isEqualTo("Pier");
    }

    @Test
    void aStationMayStraddleTheAntimeridian() {
        assertThat(new Position(0, 179_999_900).isNear(new Position(0, -179_999_900)))
                .isTrue();
    }

    @Test
    void refusesMoreStationsThanTheLimit() throws IOException {
        StationIndex index = new StationIndex();
        for (int i = 0; i < StationIndex.MAX_STATIONS; i++) {
            index.stationOf(at(i, 0, 0, null));
        }
        assertThatThrownBy(() -> index.stationOf(at(1, 1_000_000, 0, null))).hasMessageContaining("200000 stations");
    }
}
