package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.values.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class StationIdentityTest {
    private static List<StationIdentity> eachWithOnePartChanged() {
        return List.of(
                new StationIdentity(1, 200, "a", "Pier", new Position(5, 6), false),
                new StationIdentity(2, 200, "a", "Pier", new Position(5, 6), false),
                new StationIdentity(1, null, "a", "Pier", new Position(5, 6), false),
                new StationIdentity(1, 200, "b", "Pier", new Position(5, 6), false),
                new StationIdentity(1, 200, "a", "Lock", new Position(5, 6), false),
                new StationIdentity(1, 200, "a", "Pier", new Position(4, 6), false),
                new StationIdentity(1, 200, "a", "Pier", new Position(5, 7), false),
                new StationIdentity(1, 200, "a", "Pier", null, false),
                new StationIdentity(1, 200, "a", "Pier", new Position(5, 6), true));
    }

    @Test
    void everyPartTellsStationsApart() {
        List<StationIdentity> some = eachWithOnePartChanged();
        List<StationIdentity> same = eachWithOnePartChanged();
        for (int i = 0; i < some.size(); i++) {
            assertThat(some.get(i)).hasSameHashCodeAs(same.get(i));
            for (int j = 0; j < some.size(); j++) {
                assertThat(some.get(i).equals(same.get(j))).isEqualTo(i == j);
            }
        }
    }
}
