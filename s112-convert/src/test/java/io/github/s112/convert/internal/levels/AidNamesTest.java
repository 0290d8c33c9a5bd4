package io.github.s112.convert.internal.levels;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The limits that keep the names of aids from filling the memory. All aids are made up. */
class AidNamesTest {
    private final AidNames aids = new AidNames();

    private static AttributeValues at(int mmsi, int step) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_ID, mmsi);
        values.set(Attribute.LATITUDE, BigDecimal.valueOf(step, 1));
        values.set(Attribute.LONGITUDE, BigDecimal.ONE);
        return values;
    }

    private void note(int mmsi, int step) {
        AttributeValues aid = at(mmsi, step);
        aid.name("Aid");
        aids.note(aid);
    }

    @Test
    void oneSourceKeepsItsLatest256Aids() {
        IntStream.range(0, 257).forEach(step -> note(1, step));

        assertThat(aids.nameAt(at(1, 0))).isNull();
        assertThat(aids.nameAt(at(1, 1))).isEqualTo("Aid");
        assertThat(aids.nameAt(at(2, 1))).isNull();
    }

    @Test
    void theFirstSourceIsForgottenWhenThereAreTooMany() {
        note(1, 0);
        IntStream.rangeClosed(1, StationIndex.MAX_STATIONS).forEach(mmsi -> note(mmsi, 0));
        assertThat(aids.nameAt(at(1, 0))).isEqualTo("Aid");

        note(StationIndex.MAX_STATIONS + 1, 0);
        note(2, 0);

        assertThat(aids.nameAt(at(1, 0))).isNull();
        assertThat(aids.nameAt(at(2, 0))).isEqualTo("Aid");
    }
}
