package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.util.Random;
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

    @Test
    void theGridFindsEveryNearPlaceAnywhereOnEarth() {
        Random random = new Random(5);
        int near = 0;
        for (int i = 0; i < 200_000; i++) {
            int latitude = i % 4 == 0
                    ? (i % 8 == 0 ? 1 : -1) * (90_000_000 - random.nextInt(20_000))
                    : random.nextInt(-89_000_000, 89_000_000);
            int longitude = i % 3 == 0 ? 180_000_000 - random.nextInt(1000) : random.nextInt(-180_000_000, 180_000_000);
            int reach = (int) Math.min(1e8, 700 / Math.cos(Math.toRadians(latitude / 1e6)));
            Position place = new Position(latitude, longitude);
            Position other = new Position(
                    Math.max(-90_000_000, Math.min(90_000_000, latitude + random.nextInt(-700, 700))),
                    Math.floorMod(longitude + random.nextInt(-reach, reach) + 180_000_000, 360_000_000) - 180_000_000);
            if (place.isNear(other)) {
                near++;
                assertThat(PlaceGrid.cellsNear(place, Position.WANDER_METRES)).contains(PlaceGrid.cellOf(other));
            }
        }
        assertThat(near).isGreaterThan(50_000);
    }

    @Test
    void theFurtherPlacesOfAMovingSourceShareOneEntry() throws IOException {
        StationIndex index = new StationIndex(3);
        for (int place = 0; place < 10; place++) {
            assertThat(index.stationOf(at(1, 0, place * 1000, null)).isMoving()).isEqualTo(place >= 3);
        }
        assertThat(index.stations()).hasSize(4);
        assertThat(index.stationOf(at(1, 0, 1000, null)).number()).isOne();
        assertThat(index.stationOf(at(1, 0, 50_000, "A named gauge of the same MMSI"))
                        .isMoving())
                .isFalse();
        assertThat(index.known(at(1, 0, 99_000, null))).hasToString("MMSI 000000001 (a moving source)");
        assertThat(index.known(at(2, 0, 0, null))).isNull();
    }

    @Test
    void aFleetLeavesRoomForOtherStations() throws IOException {
        StationIndex index = new StationIndex();
        for (int ship = 1; ship <= 100; ship++) {
            for (int place = 0; place < StationIndex.MAX_PLACES; place++) {
                index.stationOf(at(ship, 0, place * 1000, null));
            }
        }
        assertThat(index.stationOf(at(999, 0, 0, null)).isMoving()).isFalse();
    }

    @Test
    void forgottenPlacesMakeRoomForNewOnes() throws IOException {
        StationIndex index = new StationIndex(2);
        index.stationOf(at(1, 0, 0, null));
        StationIndex.Entry kept = index.stationOf(at(1, 0, 1000, null));
        index.stationOf(at(1, 0, 2000, null));
        index.forget(station -> station != kept);
        assertThat(index.stationOf(at(1, 0, 1000, null))).isSameAs(kept);
        assertThat(index.stationOf(at(1, 0, 3000, null)).isMoving()).isFalse();
        assertThat(index.stations()).extracting(StationIndex.Entry::number).containsExactly(0, 1);
    }
}
