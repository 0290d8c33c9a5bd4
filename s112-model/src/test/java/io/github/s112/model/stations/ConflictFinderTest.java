package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ConflictFinderTest {
    private final ConflictFinder finder = new ConflictFinder();

    private static AttributeValues at(int mmsi, String time) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_ID, mmsi);
        new Position(50_000_000, 0).putInto(values);
        values.parse(Attribute.OBSERVATION_TIME, "2026-03-21T" + time + ":00Z");
        return values;
    }

    private boolean add(int mmsi, String time, int centimetres) throws IOException {
        AttributeValues values = at(mmsi, time);
        values.put(Attribute.WATER_LEVEL_INC_TIDE, centimetres);
        return finder.add(values);
    }

    private boolean addReported(String datum, int millimetres) throws IOException {
        AttributeValues values = at(1, "03:00");
        values.put(Attribute.REPORTED_WATER_LEVEL, millimetres);
        values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
        values.parse(Attribute.VERTICAL_DATUM, datum);
        return finder.add(values);
    }

    @Test
    void levelsOfOneStationAndMinuteConflictBeyondTenCentimetres() throws IOException {
        assertThat(add(1, "03:00", 200)).isFalse();
        assertThat(add(1, "03:00", 210)).isFalse();
        assertThat(add(1, "03:01", 300)).isFalse();
        assertThat(add(2, "03:00", 300)).isFalse();
        assertThat(add(1, "03:00", 199)).isTrue();
    }

    @Test
    void levelsAreComparedOnlyOnOneKnownDatum() throws IOException {
        add(1, "03:00", 200);
        assertThat(addReported("mean sea level", -500)).isFalse();
        assertThat(addReported("unknown", 4000)).isFalse();
        assertThat(addReported("unknown", 5000)).isFalse();
        assertThat(addReported("mean sea level", 500)).isTrue();
    }

    @Test
    void aGrossSpikeIsFoundInAnyOrder() throws IOException {
        add(1, "03:12", 205);
        add(1, "03:00", 200);
        add(1, "03:06", 306);
        // A metre is not over a metre, and 16 minutes are not within 15.
        add(2, "03:00", 200);
        add(2, "03:06", 300);
        add(2, "03:12", 200);
        add(2, "03:28", 900);
        add(2, "03:34", 200);
        assertThat(finder.grossSpikes()).singleElement().satisfies(spikes -> {
            assertThat(spikes.count()).isOne();
            assertThat(spikes.first()).startsWith("3.06 m at 2026-03-21").contains("03:06");
        });
    }

    @Test
    void aLiveFeedForgetsAfterTwoDays() throws IOException {
        Instant start = Instant.parse("2026-03-21T03:00:00Z");
        finder.startPeriod(start);
        add(1, "03:00", 200);
        finder.startPeriod(start.plus(Duration.ofDays(2)));
        assertThat(add(1, "03:00", 300)).isTrue();
        finder.startPeriod(start.plus(Duration.ofDays(5)));
        assertThat(add(1, "03:00", 400)).isFalse();
    }
}
