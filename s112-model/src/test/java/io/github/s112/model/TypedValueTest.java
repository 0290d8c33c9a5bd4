package io.github.s112.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypedValueTest {
    private static final Instant TIME = Instant.parse("2026-03-21T03:06:00Z");
    private static final MetHydroDataAISMessage FEATURE = MetHydroDataAISMessage.builder()
            .sourceID("002320999")
            .position(50, -1)
            .observationTime(TIME)
            .waterLevelIncTide(4.2)
            .waterLevelTrend(Trend.STEADY)
            .set(Attribute.WIND_GUST, 30)
            .set(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED, "true")
            .build();

    @Test
    void eachKindOfValueHasItsOwnClass() {
        assertThat(FEATURE.value(Attribute.WATER_LEVEL_INC_TIDE, BigDecimal.class))
                .contains(new BigDecimal("4.20"));
        assertThat(FEATURE.value(Attribute.WIND_GUST, Integer.class)).contains(30);
        assertThat(FEATURE.value(Attribute.SOURCE_ID, String.class)).contains("002320999");
        assertThat(FEATURE.value(Attribute.WATER_LEVEL_TREND, Coded.class)).contains(Trend.STEADY);
        assertThat(FEATURE.value(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED, Boolean.class))
                .contains(true);
        assertThat(FEATURE.value(Attribute.OBSERVATION_TIME, Object.class)).contains(TIME);
        assertThat(FEATURE.value(Attribute.SALINITY, Number.class)).isEmpty();
    }

    @Test
    void theWrongClassIsRefusedEvenIfThereIsNoValue() {
        assertThatThrownBy(() -> FEATURE.value(Attribute.SALINITY, Integer.class))
                .hasMessageContaining("BigDecimal");
    }

    @Test
    void aRealWithNoDecimalPlacesIsAWholeNumber() {
        assertThat(Stream.of(Attribute.WIND_GUST, Attribute.SITE_ID, Attribute.SALINITY, Attribute.SOURCE_ID)
                        .map(Attribute::isWholeNumber))
                .containsExactly(true, true, false, false);
    }
}
