package io.github.s112.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corrections that a program may give. */
class CorrectionTest {
    private static final Instant START = Instant.parse("2026-06-15T00:00:00Z");

    private static Correction of(Correction.Action action, BigDecimal value, String reason) {
        return new Correction(1, "B7", "Bar", START, null, action, value, reason);
    }

    @ParameterizedTest
    @CsvSource({"ADD, 10, add", "ADD, -10, add", "SHIFT_TIME, 20.0, shift-time", "DROP, , drop"})
    void anActionIsSpeltAsInTheFile(Correction.Action action, BigDecimal value, String spelt) {
        assertThat(of(action, value, "Reason").action()).hasToString(spelt);
    }

    @ParameterizedTest
    @CsvSource({
        "ADD, 10.001, Staff, centimetres",
        "ADD, , Staff, needs a value",
        "SHIFT_TIME, 0.5, Clock, whole minutes",
        "WITHHOLD, 1, Silted, takes no value",
        "ACCEPT, , Sound, needs a to",
        "DROP, , ' ', needs a reason"
    })
    void anImpossibleCorrectionIsRefused(Correction.Action action, BigDecimal value, String reason, String words) {
        assertThatThrownBy(() -> of(action, value, reason))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words);
    }
}
