package io.github.s112.ais;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Fi31Test {
    private static final Instant RECEIVED = Instant.parse("2026-03-21T03:07:00Z");
    private static final String BITS =
            Wire.fi31(2_320_999, Map.of("airPressure", 214, "waterLevelIncTide", 1345, "waterLevelTrend", 2));
    private static final Map<Attribute, Integer> CODES = Map.of(
            Attribute.SOURCE_ID,
            2_320_999,
            Attribute.LONGITUDE,
            -66_678,
            Attribute.LATITUDE,
            3_048_150,
            Attribute.UTC_DAY,
            21,
            Attribute.UTC_HOUR,
            3,
            Attribute.UTC_MINUTE,
            6,
            Attribute.AIR_PRESSURE,
            214,
            Attribute.WATER_LEVEL_INC_TIDE,
            1345,
            Attribute.WATER_LEVEL_TREND,
            2);

    private static MetHydroDataAISMessage withCode(Attribute attribute, int code) {
        Map<Attribute, Integer> codes = new HashMap<>(CODES);
        codes.put(attribute, code);
        return Fi31.decodeWireCodes(codes, RECEIVED);
    }

    @Test
    void sentencesAPayloadAndWireCodesGiveTheSameFeature() {
        assertThat(List.of(
                        Fi31.decode(Wire.sentence(BITS), RECEIVED),
                        Fi31.decode(Wire.at(RECEIVED.toString()) + Wire.line(BITS)),
                        Fi31.decode(String.join("\r\n", Wire.halves(BITS, 1, "A")), RECEIVED),
                        Fi31.decodePayload(Wire.payload(BITS), 0, RECEIVED),
                        Fi31.decodeWireCodes(CODES, RECEIVED)))
                .containsOnly(MadeUpFeatures.tide());
        assertThat(Fi31.encode(MadeUpFeatures.tide())).containsExactly(Wire.sentence(BITS));
    }

    @Test
    void theDateComesFromTheReceiveTimeAlone() {
        assertThat(Fi31.decode(Wire.sentence(BITS)).observationTime()).isEmpty();
        assertThat(Fi31.decode(Wire.sentence(BITS), Instant.parse("2027-01-02T00:00:00Z"))
                        .observationTime())
                .contains(Instant.parse("2026-12-21T03:06:00Z"));
        assertThatThrownBy(() -> Fi31.decode(Wire.sentence(BITS), Instant.parse("9000-01-01T00:00:00Z")))
                .hasMessageContaining("outside the years");
    }

    @Test
    void aCodeIsNeverTakenForAReading() {
        assertThat(withCode(Attribute.AVERAGE_WIND_SPEED, 127).averageWindSpeed())
                .isEmpty();
        assertThat(withCode(Attribute.WATER_LEVEL_INC_TIDE, 4001).waterLevelIncTide())
                .isEmpty();
        assertThat(withCode(Attribute.WATER_LEVEL_INC_TIDE, 4050).waterLevelIncTide())
                .isEmpty();
        assertThat(List.of(-35, 2048 - 35))
                .allSatisfy(code -> assertThat(
                                withCode(Attribute.AIR_TEMPERATURE, code).airTemperature())
                        .contains(new BigDecimal("-3.5")));
    }

    @ParameterizedTest
    @CsvSource({
        "WATER_LEVEL_INC_TIDE, -12, before any scale",
        "AIR_PRESSURE, 1013, no code of 9",
        "FI, 11, not DAC 1 FI 31",
        "SITE_ID, 1, no field",
        "LATITUDE, 5460000, no position",
        "UTC_HOUR, 24, no day",
        "SOURCE_ID, 1000000001, sourceID"
    })
    void codesThatMakeNoFeatureAreRefused(Attribute attribute, int code, String cause) {
        assertThatThrownBy(() -> withCode(attribute, code))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void sentencesThatMakeNoFeatureAreRefused() {
        Map.of(
                        Wire.sentence(BITS).replace(",A,", ",B,"),
                        "bad-checksum",
                        Wire.sentence(BITS.substring(0, 300)),
                        "cut short",
                        Wire.halves(BITS, 1, "A").get(0),
                        "orphan-fragment",
                        Wire.line(BITS).repeat(2),
                        "2 binary messages",
                        Wire.sentence(Wire.bits(6, 1, 162, 0)),
                        "0 binary messages",
                        Wire.sentence(Wire.broadcast(1, 1, 11, "0".repeat(296))),
                        "not DAC 1 FI 31")
                .forEach((text, cause) -> assertThatThrownBy(() -> Fi31.decode(text))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(cause));
    }
}
