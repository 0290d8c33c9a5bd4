package io.github.s112.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.values.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainNumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, true",
        "-1.25, true",
        ".5, true",
        "-, false",
        "., false",
        "1.2.3, false",
        "1e3, false",
        "+1, false",
        "1-, false",
        "1234567890123456789, false"
    })
    void aPlainNumberIsDigitsWithAMinusAndAPoint(String text, boolean plain) {
        assertThat(Numbers.isPlainNumber(text)).isEqualTo(plain);
    }

    @Test
    void aPlainPositionIsOnEarthAndNeedsNoRounding() {
        assertThat(Numbers.plainPosition("-47.6", "122.339301")).isEqualTo(new Position(-47_600_000, 122_339_301));
        assertThat(Numbers.plainPosition("90.000001", "0")).isNull();
        assertThat(Numbers.plainPosition("0", "181")).isNull();
        assertThat(Numbers.plainPosition("0", "1.0000005")).isNull();
    }
}
