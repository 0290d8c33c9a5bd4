package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.stations.StationIndex;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up ship sends FI 31 from many places, before a gauge with one spike is heard. */
class MovingSourceTest {
    private static final int SPIKE = 50;
    private static final int GAUGE_REPORTS = 100;

    @TempDir
    Path folder;

    private static String log(int shipReports) {
        return IntStream.range(0, shipReports)
                        .mapToObj(report -> MadeUpGauges.ship(report, 0))
                        .collect(Collectors.joining())
                + String.join("", MadeUpGauges.log(0, GAUGE_REPORTS, SPIKE));
    }

    private static void assertOnlyTheSpikeIsWithheld(List<MetHydroDataAISMessage> gauge) {
        assertThat(gauge).hasSize(GAUGE_REPORTS);
        assertThat(gauge)
                .filteredOn(feature -> feature.waterLevelIncTide().isEmpty())
                .containsExactly(gauge.get(SPIKE));
    }

    @Test
    void theGaugeIsStillTestedAndTheWarningsNameTheShip() throws IOException {
        List<MetHydroDataAISMessage> gauge = new ArrayList<>();
        Summary summary = Converted.text(log(StationIndex.MAX_STATIONS + 1))
                .quality(Quality.WITHHOLD)
                .forEach(feature -> {
                    if (feature.sourceID().equals("002320999")) {
                        gauge.add(feature);
                    }
                });
        assertOnlyTheSpikeIsWithheld(gauge);
        assertThat(summary.warnings())
                .hasSize(3)
                .anyMatch(line -> line.matches("MMSI 235000001 .*197,501 levels not evaluated by the quality tests.*"))
                .anyMatch(line -> line.matches("MMSI 235000001 .*not checked for conflicts.*"))
                .anyMatch(line -> line.matches("MMSI 002320999 .*in a spike.*"));
    }

    @Test
    void aListenerWritesOneDatasetForTheShipAndOneForTheGauge() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("journal")).resolve("20260301T000000Z.open.nmea"), log(5000));
        Listening listening = Listening.udp("127.0.0.1", 0)
                .split(Split.STATION)
                .options(Conversion.ofFeed().quality(Quality.WITHHOLD));
        listening.stop();
        listening.writeTo(folder);
        assertThat(folder.toFile().list())
                .filteredOn(name -> name.endsWith(".gml"))
                .hasSize(2);
        assertOnlyTheSpikeIsWithheld(Converted.by(Conversion.from(folder.resolve("20260301T000000ZS002320999N1.gml")))
                .features());
        assertThat(Converted.by(Conversion.from(folder.resolve("20260301T000000ZS235000001N1.gml")))
                        .features())
                .hasSize(5000);
    }

    @Test
    void theShipGetsNoTideFileAndTheGaugeDoes() throws IOException {
        Summary summary = Converted.text(log(5000)).splitByStation(folder.resolve("tides"), Format.TID);
        assertThat(folder.resolve("tides").toFile().list()).containsExactly("002320999.tid");
        assertThat(summary.warnings())
                .anyMatch(line -> line.contains("(a moving source) has no file for its 5,000 reports"));
    }

    @Test
    void aGeoPackageKeepsEveryPosition() throws IOException {
        Path file = folder.resolve("all.gpkg");
        assertThat(Converted.text(log(3000)).writeTo(file).warnings())
                .anyMatch(line -> line.contains("500 reports from its further places"));
        assertThat(Converted.by(Conversion.from(file)).features())
                .isEqualTo(Converted.by(Converted.text(log(3000))).features());
    }

    @Test
    void theValidatorSaysWhoseLevelsItDidNotCompare() throws IOException {
        Path file = folder.resolve("all.gml");
        Converted.text(log(3000)).writeTo(file);
        assertThat(Validation.of(file).run().toJson()).contains("Not for 500 levels of MMSI 235000001");
    }

    @Test
    void theShipsWarningsDoNotCrowdOutThoseOfTheGauge() throws IOException {
        StringBuilder table = new StringBuilder("mmsi,latitude,longitude,Time (UTC),Water level (m above CD)\n");
        for (int place = 0; place < 12_000; place++) {
            table.append(235_000_001 + place % 8)
                    .append(",40,")
                    .append(BigDecimal.valueOf(place, 3))
                    .append(",2026-03-01 00:00,-7\n");
        }
        table.append("2320999,50,1,2026-03-01 00:00,-7\n");
        assertThat(Converted.by(Converted.text(table.toString())).summary().warnings())
                .anyMatch(line -> line.startsWith("MMSI 002320999"));
    }

    @Test
    void aFeedForgetsPlacesThatAreNoLongerHeard() throws IOException {
        int twentyDays = 20 * 240;
        try (LineFeed feed = Conversion.ofFeed().quality(Quality.FLAG).push("feed", feature -> {})) {
            for (int report = 0; report < 2 * StationIndex.MAX_PLACES; report++) {
                int index = report < StationIndex.MAX_PLACES ? 0 : twentyDays;
                feed.push(MadeUpGauges.ship(report, index), MadeUpGauges.time(index));
            }
            feed.flush();
            assertThat(feed.summary().warnings()).isEmpty();
        }
    }
}
