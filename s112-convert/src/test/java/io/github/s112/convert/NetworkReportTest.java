package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.internal.archive.StoredObject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report on each station of a network. */
class NetworkReportTest extends NetworkCase {
    @BeforeEach
    void threeDays() throws IOException {
        network("stations = \"stations.csv\"\ncorrections = \"corrections.csv\"", "");
        write(
                "stations.csv",
                STATIONS
                        + "992350005,,East Quay,,,,,,\n2,,Lock,50,1,,,,\n3,,Never,50,1,,,,\n4,,Closed,50,1,,,,2026-02-01\n");
        write("corrections.csv", CORRECTIONS + "992350005,,2026-03-01 09:00,2026-03-01 11:00,withhold,,Well cleaned\n");
        StringBuilder table = new StringBuilder(HEADER);
        for (int hour = 0; hour < 72; hour++) {
            Instant time = Instant.parse("2026-02-27T00:00:00Z").plusSeconds(3600L * hour);
            table.append(QUAY + time + ",3\n" + (hour < 36 ? "2,Lock,50,1," + time + ",2\n" : "") + "9,Stranger,50,1,"
                    + time + ",1\n");
        }
        write("in/all.csv", table.toString());
    }

    private static Map<String, StoredObject> stations(ProductionReport report) throws IOException {
        return json(report.toJson()).objects("stations").stream()
                .collect(Collectors.toMap(station -> station.text("name"), station -> station));
    }

    @Test
    void theLatestPeriodIsReportedAndAbsentStationsStandOut() throws IOException {
        ProductionReport report = produce();
        Map<String, StoredObject> stations = stations(report);

        assertThat(stations).containsOnlyKeys("East Quay", "Lock", "Never");
        assertThat(stations.get("East Quay").fields().toString())
                .contains(
                        "usableLevels=21",
                        "expectedLevels=24",
                        "longestGapMinutes=180",
                        "bad=3",
                        "lastLevelTime=2026-03-01T23:00:00Z");
        assertThat(stations.get("Lock").fields().toString())
                .contains("absent=true", "expectedLevels=24", "lastLevelTime=2026-02-28T11:00:00Z");
        assertThat(report.toString())
                .contains(
                        "3 h from 2026-03-01 09:00",
                        "Absent, with no report in this time: Lock; Never.",
                        "not in the station list: Stranger.");
        assertThat(report.succeeded()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"87.5, 2", "87.6, 3", "0, 0"})
    void aStationThatFallsShortFailsTheRunButTheDatasetsAreIssued(double percent, int fallingShort) throws IOException {
        ProductionReport report = production().requireComplete(percent).run();

        assertThat(report.stationsFallingShort()).hasSize(fallingShort);
        assertThat(report.succeeded()).isEqualTo(fallingShort == 0);
        assertThat(report.newDatasets()).hasSize(3);
    }

    @Test
    void sinceAndUntilSetTheSpan() throws IOException {
        assertThat(stations(production().option("--since", "2026-02-27").run())
                        .get("Lock")
                        .number("expectedLevels"))
                .isEqualTo(72);
        assertThat(stations(production().option("--until", "2026-02-28").run())
                        .get("Lock")
                        .fields()
                        .toString())
                .contains("usableLevels=12", "expectedLevels=24");
        assertThat(stations(production()
                                .option("--since", "2026-03-02")
                                .option("--until", "2026-03-02")
                                .run())
                        .get("East Quay")
                        .isTrue("absent"))
                .isTrue();
    }

    @Test
    void aReadingFromTheFutureDoesNotMoveTheReport() throws IOException {
        write("in/wrong.csv", HEADER + QUAY + "2099-01-01 00:00,3\n");

        assertThat(json(produce().toJson()).text("from")).isEqualTo("2026-03-01T00:00:00Z");
    }

    @Test
    void withNoListEachStationWithLevelsIsReported() throws IOException {
        network("", "");
        for (int night = 0; night < 2; night++) {
            production().summary(folder.resolve("summary.json")).run();
        }

        assertThat(json(Files.readString(folder.resolve("summary.json"))).objects("stations"))
                .extracting(station -> station.text("name"))
                .containsExactly("Lock", "Stranger", "East Quay");
    }
}
