package io.github.s112.ais.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageDescription;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.SingleDatasetWriter;
import io.github.s112.model.reports.Reception;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NmeaFormatTest {
    private static Map<String, Object> described(String bits) {
        return MessageDescription.of(
                new AisMessage(Bits.ofArmoured(Wire.payload(bits), Wire.fill(bits)), "input", 1, Reception.UNKNOWN),
                EnvironmentalVersion.TOLERANT);
    }

    @Test
    void aFeatureGoesOutAsFi31WithItsTime() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SingleDatasetWriter.toStream(new NmeaFormat(), out, DatasetHeader.DEFAULT)
                .writeAll(List.of(MadeUpFeatures.tide()));
        assertThat(out.toString(UTF_8))
                .isEqualTo(Wire.at("2026-03-21T03:06:00Z")
                        + Wire.sentence(Wire.fi31(
                                2_320_999, Map.of("airPressure", 214, "waterLevelIncTide", 1345, "waterLevelTrend", 2)))
                        + "\r\n");
    }

    @Test
    void aDescriptionTellsReadingsFromLimitsAndCodes() {
        assertThat(described(
                        Wire.fi31(5, Map.of("waterLevelIncTide", 1345, "windGust", 126, "seaState", 15, "ice", 1))))
                .containsEntry("mmsi", "000000005")
                .containsEntry("waterLevelIncTide", new BigDecimal("3.45"))
                .containsEntry("dewPoint", null)
                .containsEntry("ice", "yes")
                .containsEntry("atLeast", List.of("windGust"))
                .containsEntry("reserved", Map.of("seaState", 15));
    }

    @Test
    void everyKindOfKnownMessageIsDescribed() {
        assertThat(described(Wire.broadcast(5, 367, 33, Wire.waterLevel(7, 0, 237, 9, 1) + Wire.report(15, 7, ""))))
                .asString()
                .contains("report=water level", "level=2.37", "datum=NAVD-88", "report=reserved");
        assertThat(described(Wire.broadcast(
                        5,
                        316,
                        1,
                        Wire.bits(2, 0, 6, 3, 20, 0)
                                + Wire.text("LOCK", 7)
                                + Wire.bits(49, 0, 1, 0, 16, 17_425, 2, 1, 14, 0))))
                .asString()
                .contains("station=LOCK", "level=174.25", "datum=IGLD-85");
        assertThat(described(Wire.broadcast(5, 1, 29, Wire.bits(10, 3) + Wire.text("TIDE", 4))))
                .containsEntry("text", "TIDE");
        assertThat(described(Wire.aid(5, "PIER LIGHT", 50, -1))).containsEntry("name", "PIER LIGHT");
        assertThat(described(Wire.broadcast(5, 200, 24, Wire.bits(100, 0)))).isNull();
    }
}
