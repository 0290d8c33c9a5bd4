package io.github.s112.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-21T03:06:00Z",
                "2026/03/21 03:06:00+00",
                "2026-03-21 04:06+01:00",
                "2026-03-21T03:06:00.000"
            })
    void aTimeIsReadAsAGisWritesIt(String cell) {
        AttributeValues values = new AttributeValues();
        CellText.put(values, Attribute.OBSERVATION_TIME, cell);
        assertThat(values.text(Attribute.OBSERVATION_TIME)).isEqualTo("2026-03-21T03:06:00Z");
    }

    @Test
    void anMmsiMayHaveLostItsZerosButNotItsLastDigits() {
        assertThat(CellText.whole("MMSI", "2320999.0")).isEqualTo(2_320_999);
        assertThatThrownBy(() -> CellText.whole("MMSI", "2.32E+06")).hasMessageContaining("not a whole number");
    }
}
