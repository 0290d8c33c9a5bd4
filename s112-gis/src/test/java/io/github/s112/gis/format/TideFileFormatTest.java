package io.github.s112.gis.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.StreamDestination;
import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.values.AttributeValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TideFileFormatTest {
    private final List<String> warnings = new ArrayList<>();

    private static FeatureBuilder at(String time) {
        return MetHydroDataAISMessage.builder()
                .sourceID("002320999")
                .position(50.8, -1.1)
                .observationTime(Instant.parse("2026-03-21T" + time + ":00Z"));
    }

    private String written(FeatureBuilder... features) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TideFileFormat format = new TideFileFormat();
        try (FormatWriter writer = format.writer(
                new StreamDestination(out, format, (kind, warning) -> warnings.add(warning.forCommandLine())),
                DatasetHeader.DEFAULT)) {
            for (FeatureBuilder feature : features) {
                writer.write(AttributeValues.of(feature.build()));
            }
            writer.finish();
        }
        return out.toString(US_ASCII);
    }

    @Test
    void levelsRiseInTimeWithThreeDecimals() throws IOException {
        assertThat(written(
                        at("03:12").waterLevelIncTide(-0.05),
                        at("03:06").waterLevelIncTide(3.45),
                        at("03:18").waterLevelIncTide(0)))
                .isEqualTo(
                        "--------\r\n2026/03/21 03:06 3.450\r\n2026/03/21 03:12 -0.050\r\n2026/03/21 03:18 0.000\r\n");
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatMayNotReduceASoundingIsLeftOutAndCounted() throws IOException {
        assertThat(written(
                        at("03:00").waterLevelIncTide(1),
                        at("03:00").waterLevelIncTide(1.02),
                        at("03:06"),
                        at("03:12").waterLevelIncTide(9).waterLevelQuality(WaterLevelQuality.SUSPECT),
                        at("03:18").set(Attribute.REPORTED_WATER_LEVEL, "2"),
                        at("03:24").waterLevelIncTide(1),
                        at("03:24").waterLevelIncTide(2)))
                .isEqualTo("--------\r\n2026/03/21 03:00 1.020\r\n");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(
                        "1 with no level",
                        "1 suspect or bad",
                        "1 not on chart datum",
                        "2 in conflict",
                        "1 for a minute that has");
    }

    @Test
    void longGapsAreListed() throws IOException {
        written(Stream.of("03:00", "03:06", "03:12", "03:36", "03:42", "05:00")
                .map(time -> at(time).waterLevelIncTide(1))
                .toArray(FeatureBuilder[]::new));
        assertThat(warnings).singleElement().asString().contains("1 gap ", "2026-03-21 03:42 to 2026-03-21 05:00 UTC");
    }

    @Test
    void aSecondGaugeIsRefusedButAWeatherStationIsNot() throws IOException {
        assertThat(written(at("03:00").sourceID("000000005"), at("03:00").waterLevelIncTide(1)))
                .endsWith(" 1.000\r\n");
        assertThatThrownBy(() -> written(
                        at("03:00").waterLevelIncTide(1),
                        at("03:06").position(51, 1).waterLevelIncTide(2)))
                .hasMessageContaining("splitInto(STATION)");
    }

    @Test
    void aFileWithNoLevelIsNotWritten() {
        assertThatThrownBy(() -> written(at("03:00"))).hasMessageContaining("has no level for a tide file");
    }

    @Test
    void aCopyWithoutTheFlagIsLeftOutToo() throws IOException {
        assertThat(written(
                        at("03:00").waterLevelIncTide(1),
                        at("03:06").waterLevelIncTide(9),
                        at("03:06").waterLevelIncTide(9).waterLevelQuality(WaterLevelQuality.BAD)))
                .isEqualTo("--------\r\n2026/03/21 03:00 1.000\r\n");
    }
}
