package io.github.s112.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountsTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 123, 1234, 123_456, -1, -123, -1234, -123_456, Long.MIN_VALUE})
    void commasStandWhereJavaPutsThem(long number) {
        assertThat(Counts.number(number)).isEqualTo(String.format(Locale.US, "%,d", number));
    }
}
