package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public recordings, other decoders' stored output, and NOAA's answers. */
class ReferenceDataIT {
    private static Conversion recording(String name) {
        return Conversion.from(Checkout.shared("data/ais/" + name + ".nmea"));
    }

    @Test
    void knownCounts() throws IOException {
        assertThat(S112.features(recording("recorded/avnav-20130801"))).hasSize(116);
        List<MetHydroDataAISMessage> features = S112.features(recording("recorded/gpsd-type6-fid55")).stream()
                .filter(feature -> feature.sourceFormat().orElseThrow() == SourceFormat.MET_HYDRO)
                .toList();
        assertThat(features)
                .hasSize(9)
                .filteredOn(feature -> feature.waterLevelIncTide().isPresent())
                .hasSize(6);
    }

    @Test
    void theOfficialVersion15SamplesDecodeInFull() {
        Tool result = S112.run(
                "decode",
                Checkout.shared("data/ais/samples/uscg-v1.5-official-samples.nmea"),
                "--environmental-version",
                "1.5");
        assertThat(result.out())
                .hasLineCount(14)
                .contains("\"waterTemperature\":17.5", "\"gap\":77.75")
                .doesNotContain("\"report\":\"reserved\"");
        for (int type = 0; type <= 10; type++) {
            assertThat(result.out()).contains("\"reportType\":" + type + ",");
        }
        assertThat(result.err()).doesNotContain("Rejected");
    }

    @Test
    void columbiaRiverSitesAreWhereNoaaListsThem() {
        String decoded = S112.run("decode", Checkout.shared("data/ais/recorded/libais-uscg-2015.nmea"))
                .output();
        assertThat(decoded)
                .contains(
                        "\"longitude\":-122.797,\"latitude\":45.865",
                        "\"longitude\":-122.695,\"latitude\":45.631",
                        "\"longitude\":-123.452,\"latitude\":46.267",
                        "SAINT HELENS",
                        "VANCOUVER",
                        "SKAMOKAWA");
    }

    @Test
    void real366MessagesShowNoCodeAsAReading() {
        String decoded = S112.run("decode", Checkout.shared("data/ais/recorded/libais-test-aivdm.nmea"))
                .output()
                .lines()
                .filter(line -> line.contains("\"dac\":366,\"fi\":33"))
                .collect(Collectors.joining());
        assertThat(decoded)
                .contains("\"level\":2.02", "\"visibility\":null", "\"dewPoint\":null", "\"salinity\":null")
                .doesNotContain(":122,", ":24.3", ":50.1", ":50.3", "water depth", "\"reserved\"");
    }

    @Test
    void seawayGaugesReachChartDatumOnlyThroughAStationList() throws IOException {
        Conversion seaway = recording("recorded/aisparser-tidemsg8");
        assertThat(S112.features(seaway))
                .hasSizeGreaterThan(100)
                .allMatch(feature -> feature.stationName().isPresent()
                        && feature.waterLevelIncTide().isEmpty()
                        && feature.reportedWaterLevel().orElseThrow().doubleValue() < 6
                        && Math.abs(feature.latitude().doubleValue() - 46.5) < 1.1);
        assertThat(S112.features(seaway.stations(List.of(
                        new Station(3_160_009, "Sorel", null, null, null, VerticalDatum.UNKNOWN, BigDecimal.ZERO)))))
                .filteredOn(feature -> feature.waterLevelIncTide().isPresent())
                .isNotEmpty()
                .allMatch(feature -> feature.stationName().orElseThrow().equals("SOREL")
                        && feature.waterLevelIncTide().equals(feature.reportedWaterLevel()));
    }

    /** The last column has the cases, by the end of their MMSI, that the decoder cannot give. */
    @ParameterizedTest
    @CsvSource({
        "gpsd-3.22-unscaled.jsonl,",
        "gpsd-head-unscaled.jsonl, 18",
        "gpsd-3.22-scaled.jsonl,",
        "gpsd-head-scaled.jsonl, 18",
        "pyais-3.0.0.jsonl,",
        "ais-catcher-0.70.jsonl,",
        "libais-head.jsonl, 1[1-9]|2[0-2]",
        "libais-debian-0.17.jsonl, 1[1-9]|2.",
        "pyais-3.0.0-pretty.json, (?!01)..",
        "libais-debian-0.17-stream.jsonl, (?!01)..",
        "libais-debian-0.17-gpsd-mode.jsonl, (?!01).."
    })
    void eachDecodersOutputGivesTheFeaturesOfItsInput(String file, String lost) throws IOException {
        YearMonth month = YearMonth.of(2026, 3);
        List<MetHydroDataAISMessage> expected =
                S112
                        .features(Conversion.from(Checkout.shared("data/decoded/input.nmea"))
                                .date(month))
                        .stream()
                        .filter(feature ->
                                lost == null || !feature.sourceID().substring(7).matches(lost))
                        .toList();
        List<MetHydroDataAISMessage> found = S112.features(
                Conversion.from(Checkout.shared("data/decoded/" + file)).date(month));
        assertThat(found).hasSameSizeAs(expected).isNotEmpty();
        for (int i = 0; i < found.size(); i++) {
            FeatureBuilder wanted = expected.get(i).toBuilder();
            MetHydroDataAISMessage actual = found.get(i);
            if (file.contains("-scaled")) {
                assertThat(actual.geometry().distance(expected.get(i).geometry()))
                        .isLessThan(0.0001);
                wanted.position(actual.geometry()).clear(Attribute.WATER_LEVEL_INC_TIDE);
                double level = expected.get(i)
                        .waterLevelIncTide()
                        .map(BigDecimal::doubleValue)
                        .orElse(30.0);
                assertThat(actual.waterLevelIncTide()
                                .map(BigDecimal::doubleValue)
                                .orElse(30.0))
                        .isCloseTo(level, within(0.0501));
                actual =
                        actual.toBuilder().clear(Attribute.WATER_LEVEL_INC_TIDE).build();
            }
            assertThat(actual).isEqualTo(wanted.build());
        }
    }

    @Test
    void seattle() throws IOException {
        Path file = Checkout.shared("data/gauges/noaa-9447130-mllw-m-gmt.json");
        Tool asked = S112.run("convert", file, "-o", "-");
        assertThat(asked.exit()).isEqualTo(2);
        assertThat(asked.err())
                .contains("--source-id", "--datum", "--unit", "--timezone")
                .doesNotContain("--position");
        String gml = S112.run(
                        "convert",
                        file,
                        "-o",
                        "-",
                        "--source-id",
                        "003669999",
                        "--datum",
                        "MLLW",
                        "--unit",
                        "m",
                        "--timezone",
                        "UTC")
                .output();
        assertThat(S112.piped(gml, "validate", "-").output()).contains("240 objects", "Passed");
        assertThat(S112.features(S112.text(gml)))
                .extracting(feature -> feature.observationTime().orElseThrow() + " "
                        + feature.waterLevelIncTide().orElseThrow())
                .containsExactlyElementsOf(Pattern.compile("\"t\":\"(\\S+) (\\S+)\", \"v\":\"(.*?)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .map(row -> row.group(1) + "T" + row.group(2) + ":00Z "
                                + new BigDecimal(row.group(3)).setScale(2, RoundingMode.HALF_UP))
                        .toList());
        assertThat(S112.run("convert", Checkout.shared("data/gauges/noaa-error.json"), "-o", "-")
                        .err())
                .contains("No data was found.");
    }
}
