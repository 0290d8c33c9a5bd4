package io.github.s112.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTextTest {
    @Test
    void aPlainTimeIsWhatJavaTimeReads() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            Instant time = Instant.ofEpochSecond(random.nextInt());
            assertThat(ValueText.plainTime(time.toString())).isEqualTo(LocalDateTime.ofInstant(time, ZoneOffset.UTC));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-30T03:06:00Z",
                "2026-03-21T03:06:00+",
                "2026-03-21T0x:06:00Z",
                "2026-03-21T03:06Z",
                "2026/03/21T03:06:00Z"
            })
    void anyOtherTimeIsLeftToTheGeneralReader(String text) {
        assertThat(ValueText.plainTime(text)).isNull();
    }

    @Test
    void aQuotationHoldsNothingThatATerminalActsOn() {
        assertThat(ValueText.quoted("a\033[2Jb")).isEqualTo("\"a?[2Jb\"");
    }

    @Test
    void plainStepsAreWhatBigDecimalGivesWithoutRounding() {
        Random random = new Random(2);
        int plain = 0;
        for (int i = 0; i < 100_000; i++) {
            StringBuilder letters = new StringBuilder();
            random.ints(random.nextInt(13), 0, 16).forEach(at -> letters.append("01234567890099.-".charAt(at)));
            String text = letters.toString();
            int precision = random.nextInt(7);
            int expected = exactSteps(text, precision);
            plain += expected == ValueText.NOT_PLAIN ? 0 : 1;
            assertThat(ValueText.plainSteps(text, precision)).as(text).isEqualTo(expected);
        }
        assertThat(plain).isGreaterThan(20_000);
    }

    private static int exactSteps(String text, int precision) {
        try {
            BigDecimal number = new BigDecimal(text);
            return number.scale() > precision
                    ? ValueText.NOT_PLAIN
                    : number.movePointRight(precision).intValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            return ValueText.NOT_PLAIN;
        }
    }
}
