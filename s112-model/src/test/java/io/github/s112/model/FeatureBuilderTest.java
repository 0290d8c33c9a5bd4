package io.github.s112.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Point;

class FeatureBuilderTest {
    private static FeatureBuilder minimal() {
        return MetHydroDataAISMessage.builder()
                .sourceID("002320999")
                .position(50.8025, -1.1113)
                .observationTime(Instant.parse("2026-03-21T03:06:00Z"));
    }

    @Test
    void fillsWhatNeverVaries() {
        MetHydroDataAISMessage feature = minimal().build();
        assertThat(feature.text(Attribute.MESSAGE_ID)).hasValue("8");
        assertThat(feature.text(Attribute.DAC)).hasValue("001");
        assertThat(feature.text(Attribute.FI)).hasValue("31");
        assertThat(feature.timeStamp()).isEqualTo(new TimeStamp(21, 3, 6));
        assertThat(feature.waterLevelIncTide()).isEmpty();
    }

    @Test
    void pointHasLongitudeAsX() {
        Point point = minimal().build().geometry();
        assertThat(point.getX()).isEqualTo(-1.1113);
        assertThat(point.getY()).isEqualTo(50.8025);
        assertThat(point.getSRID()).isEqualTo(4326);
    }

    @ParameterizedTest
    @CsvSource({
        "WATER_LEVEL_INC_TIDE,2.3699999,2.37",
        "WATER_LEVEL_INC_TIDE,1.005,1.01",
        "WATER_LEVEL_INC_TIDE,-1.005,-1.01",
        "WATER_LEVEL_INC_TIDE,-0.004,0",
        "WATER_LEVEL_INC_TIDE,1E-999999999,0",
        "AIR_PRESSURE,1012.5,1013",
        "WIND_DIRECTION,359.6,0",
        "WATER_LEVEL_TREND,Increasing,increasing",
        "VERTICAL_DATUM,mllw,mean lower low water",
        "FORECAST_TIME,2026-03-21T01:59:59+01:00,2026-03-21T01:00:00Z"
    })
    void roundsHalfAwayFromZero(Attribute attribute, String given, String held) {
        assertThat(minimal().set(attribute, given).build().text(attribute)).hasValue(held);
    }

    @ParameterizedTest
    @CsvSource({
        "WATER_LEVEL_INC_TIDE,30.01",
        "WATER_LEVEL_INC_TIDE,-10.01",
        "WATER_LEVEL_INC_TIDE,1E+999999999",
        "WATER_LEVEL_INC_TIDE,NaN",
        "AVERAGE_WIND_SPEED,127",
        "WIND_DIRECTION,360",
        "LATITUDE,91",
        "SOURCE_ID,2320999",
        "MESSAGE_ID,6",
        "FI,11",
        "SEA_STATE,4",
        "STATION_NAME,a\u0007b",
        "OBSERVATION_TIME,2026-03-21T03:06:00"
    })
    void refusesWhatTheCatalogueForbids(Attribute attribute, String text) {
        assertThatThrownBy(() -> minimal().set(attribute, text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(attribute.code());
    }

    @Test
    void needsSourcePositionAndTimesThatAgree() {
        assertThatThrownBy(() -> minimal().clear(Attribute.SOURCE_ID).build()).hasMessageContaining("sourceID");
        assertThatThrownBy(() -> minimal().clear(Attribute.LATITUDE).build()).hasMessageContaining("position");
        assertThatThrownBy(() -> minimal().timeStamp(new TimeStamp(22, 3, 6)).build())
                .hasMessageContaining("does not agree");
    }

    @Test
    void aBuiltFeatureDoesNotChange() {
        FeatureBuilder builder = minimal().waterLevelIncTide(1);
        MetHydroDataAISMessage first = builder.build();
        builder.waterLevelIncTide(2);
        first.toBuilder().waterLevelIncTide(3);
        assertThat(first.waterLevelIncTide()).hasValue(new BigDecimal("1.00"));
    }

    @Test
    void notAvailableIsLeftOut() {
        assertThat(minimal().set(Attribute.ICE, "not available").build().ice()).isEmpty();
    }
}
