package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteJoinTest {
    @TempDir
    Path folder;

    private static String sent(int hour, String report) {
        return (hour < 0
                        ? ""
                        : Wire.at(Instant.parse("2026-03-21T00:00:00Z")
                                .plusSeconds(hour * 3600L)
                                .toString()))
                + Wire.line(Wire.broadcast(3_669_999, 367, 33, report));
    }

    private static String level(int hour, int centimetres) {
        return sent(hour, Wire.waterLevel(7, 0, centimetres, 0, 1));
    }

    private static String place(int hour, double latitude) {
        return sent(hour, Wire.location(7, latitude, -123));
    }

    private static String name(int hour, String name) {
        return sent(hour, Wire.report(1, 7, Wire.text(name, 14)));
    }

    @Test
    void theLocationNearestInTimeIsTakenAndAMoveClearsTheName() throws IOException {
        Converted result = Converted.by(Converted.text(
                level(1, 1),
                Wire.level(21, 3, 6, 9),
                place(2, 45),
                name(3, "OLD PIER"),
                level(4, 2),
                place(5, 46),
                level(6, 3),
                place(7, 47),
                level(8, 4),
                name(9, "NEW PIER")));
        assertThat(result.levels()).containsExactly("0.01", "0.09", "0.02", "0.03", "0.04");
        assertThat(result.all(Attribute.LATITUDE)).containsExactly("45", "50.8025", "46", "46", "47");
        assertThat(result.all(Attribute.STATION_NAME)).containsExactly("OLD PIER", "-", "-", "-", "NEW PIER");
        assertThat(result.summary().warnings())
                .first()
                .asString()
                .contains("site 7 moved 2 times, first 111 km from 45,-123 to 46,-123");
    }

    @Test
    void aLocationHoldsForADay() throws IOException {
        Converted result =
                Converted.by(Converted.text(place(0, 45), level(24, 1), level(25, 2), level(26, 3), place(50, 46)));
        assertThat(result.all(Attribute.LATITUDE)).containsExactly("45", "46");
        assertThat(result.summary().rejected()).containsExactly(entry("unlocated-site", 1L));
        assertThat(result.summary().toString()).contains("input:3", "003669999,7,NAME,LATITUDE,LONGITUDE,,");
    }

    @Test
    void acrossFilesOnlyByTheClock() throws IOException {
        Path levels = Files.writeString(folder.resolve("a"), level(5, 1));
        Path places = Files.writeString(folder.resolve("b"), place(9, 46) + place(4, 45));
        assertThat(Converted.by(Conversion.from(levels, places)).all(Attribute.LATITUDE))
                .containsExactly("45");
        assertThat(Converted.by(Conversion.from(
                                Files.writeString(places, place(-1, 45)), Files.writeString(levels, level(-1, 1))))
                        .features())
                .isEmpty();
        assertThat(Converted.by(Converted.text(level(-1, 1), place(-1, 45))).all(Attribute.LATITUDE))
                .containsExactly("45");
    }

    @Test
    void theStationListOverrides() throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"), "mmsi,site_id,name,latitude,longitude\n3669999,7,Listed,40,-120\n");
        Converted result = Converted.by(
                Converted.text(place(0, 45), level(1, 1), level(99, 2)).stations(list));
        assertThat(result.all(Attribute.LATITUDE)).containsExactly("40", "40");
        assertThat(result.all(Attribute.STATION_NAME)).containsOnly("Listed");
    }

    @Test
    void anAidNamesAStationOnlyAtItsOwnPlace() throws IOException {
        assertThat(Converted.by(Converted.text(
                                Wire.line(Wire.aid(2_320_999, "FAR BUOY", 50.81, -1.1113)),
                                Wire.line(Wire.aid(2_320_998, "NEIGHBOUR", 50.8025, -1.1113)),
                                Wire.level(21, 3, 6, 1),
                                Wire.line(Wire.aid(2_320_999, "PIER LIGHT", 50.8026, -1.1113)),
                                Wire.level(21, 3, 7, 1)))
                        .all(Attribute.STATION_NAME))
                .containsExactly("-", "PIER LIGHT");
    }

    @Test
    void aForecastGetsItsDateFromTheObservation() throws IOException {
        String report =
                Wire.report(3, 7, Wire.bits(1, 0, 16, 100, 2, 0, 5, 0, 3, 1, 1, 0, 16, 250, 5, 22, 5, 1, 6, 30, 8, 60));
        assertThat(Converted.by(Converted.text(place(3, 45), sent(3, report)))
                        .features()
                        .get(0)
                        .toString())
                .contains(
                        "waterLevelIncTide=1,",
                        "forecastWaterLevel=2.5, forecastWaterLevelType=height, forecastTime=2026-03-22T01:30:00Z, forecastDuration=60");
    }

    private static String heardBy(String receiver, int hour, String report) {
        return Wire.tag("s:" + receiver + ",c:"
                        + Instant.parse("2026-03-21T00:00:00Z")
                                .plusSeconds(hour * 3600L)
                                .getEpochSecond())
                + sent(-1, report);
    }

    @Test
    void aReceiverThatHeardNoLocationBorrowsOneOnlyIfTheOthersAgree() throws IOException {
        String level = heardBy("c", 3, Wire.waterLevel(7, 0, 1, 0, 1));
        String first = heardBy("a", 1, Wire.location(7, 45, -123));
        String name = heardBy("c", 2, Wire.report(1, 7, Wire.text("PIER", 14)));
        Converted agreed =
                Converted.by(Converted.text(first, heardBy("b", 2, Wire.location(7, 45.0001, -123)), name, level));
        assertThat(agreed.all(Attribute.LATITUDE)).containsExactly("45.0001");
        assertThat(agreed.summary().warnings()).isEmpty();
        for (String alsoHeard : List.of("", name)) {
            assertThat(Converted.by(Converted.text(
                                    first, heardBy("b", 2, Wire.location(7, 46, -123)), alsoHeard, level))
                            .summary()
                            .rejected())
                    .containsOnly(entry("unlocated-site", 1L));
        }
    }

    @Test
    void aSiteThatOnlySwingsKeepsTheLocationBefore() throws IOException {
        assertThat(Converted.by(Converted.text(place(0, 45), level(3, 1), place(4, 45.0001)))
                        .all(Attribute.LATITUDE))
                .containsExactly("45");
    }

    @Test
    void aFilteredSourceGivesNoWarning() throws IOException {
        assertThat(Converted.by(Converted.text(place(0, 45), place(1, 46), level(3, 1), Wire.level(21, 3, 6, 1))
                                .mmsi(2_320_999))
                        .summary()
                        .warnings())
                .isEmpty();
    }

    /** Timeout code 1 is ten minutes, and the report is stamped 03:06. */
    @ParameterizedTest
    @CsvSource({"03:16, 0", "03:17, 1"})
    void aReportIsStaleAfterItsTimeout(String received, int stale) throws IOException {
        String location = Wire.report(0, 7, Wire.bits(6, 3, 28, 600_000, 27, 600_000, 3, 4, 12, 2002, 4, 0, 3, 1));
        assertThat(Converted.by(Converted.text(
                                Wire.at("2026-03-21T" + received + ":00Z"),
                                sent(-1, location + Wire.waterLevel(7, 0, 1, 0, 1))))
                        .summary()
                        .toJson())
                .contains("\"stale\": " + stale);
    }

    @Test
    void aLongFeedForgetsOnlyLocationsThatCanNoLongerServe() throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        Instant start = Instant.parse("2026-03-21T00:00:00Z");
        try (LineFeed feed = Conversion.ofFeed().push("receiver", features::add)) {
            for (int day = 0; day <= 5; day++) {
                feed.push(place(day * 24, 40 + day), start.plus(Duration.ofDays(day)));
            }
            feed.push(level(3 * 24, 1), start.plus(Duration.ofDays(6)));
            feed.push(level(0, 2), start.plus(Duration.ofDays(6)));
        }
        assertThat(features).singleElement().asString().contains("latitude=43");
    }

    @Test
    void withNoClockTheOrderOfTheLinesDecides() throws IOException {
        assertThat(Converted.by(Converted.text(
                                place(-1, 45),
                                level(-1, 1),
                                place(-1, 46),
                                level(-1, 2),
                                level(-1, 3),
                                place(-1, 47),
                                level(-1, 4)))
                        .all(Attribute.LATITUDE))
                .containsExactly("45", "46", "46", "47");
    }

    @Test
    void movesAreCountedInTheOrderOfTimeAndListedBySourceAndSite() throws IOException {
        BiFunction<Integer, Integer, String> moving = (mmsi, site) -> Stream.of(3, 1, 2)
                .map(hour -> Wire.at("2026-03-21T0" + hour + ":00:00Z")
                        + Wire.line(Wire.broadcast(mmsi, 367, 33, Wire.location(site, hour == 1 ? 45 : 46, -123))))
                .collect(Collectors.joining());
        assertThat(Converted.by(Converted.text(moving.apply(2, 1), moving.apply(1, 2), moving.apply(1, 1)))
                        .summary()
                        .warnings())
                .map(warning -> warning.split(", first 111 km from 45,", -1)[0])
                .containsExactly(
                        "MMSI 000000001 site 1 moved 1 time",
                        "MMSI 000000001 site 2 moved 1 time",
                        "MMSI 000000002 site 1 moved 1 time");
    }

    @Test
    void aForecastOfAnUndatedReportHasNoTimeAndThatIsCounted() throws IOException {
        String report =
                Wire.report(3, 7, Wire.bits(1, 0, 16, 100, 2, 0, 5, 0, 3, 1, 1, 0, 16, 250, 5, 22, 5, 1, 6, 30, 8, 60));
        assertThat(Converted.by(Converted.text(place(-1, 45), sent(-1, report), level(-1, 1)))
                        .summary()
                        .toString())
                .contains("1 forecastTime: the report has no date");
    }

    @Test
    void aSiteThatSentNoNameHasNone() throws IOException {
        assertThat(Converted.by(Converted.text(place(0, 45), level(1, 1)).stations(MadeUpRows.rows(",Pier,,,")))
                        .all(Attribute.STATION_NAME))
                .containsExactly("Pier");
    }

    @Test
    void filesWithNoClockHaveTheirOwnMovesInTheOrderOfTheirNames() throws IOException {
        Path second = Files.writeString(folder.resolve("b"), place(-1, 40) + place(-1, 41));
        Path first = Files.writeString(folder.resolve("a"), place(-1, 45) + place(-1, 46));
        assertThat(Converted.by(Conversion.from(second, first)).summary().warnings())
                .satisfiesExactly(
                        one -> assertThat(one).contains("from 45,"),
                        other -> assertThat(other).contains("from 40,"));
    }
}
