package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Profile;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatingTest {
    @ParameterizedTest
    @CsvSource({
        "2026-04-01T00:02:00Z, 31, 23, 59, 2026-03-31T23:59:00Z",
        "2027-01-01T00:02:00Z, 31, 23, 59, 2026-12-31T23:59:00Z",
        "2026-12-31T23:59:00Z, 1, 0, 1, 2027-01-01T00:01:00Z",
        "2024-03-01T00:00:00Z, 29, 23, 50, 2024-02-29T23:50:00Z",
        "2023-03-01T00:00:00Z, 29, 23, 50, 2023-01-29T23:50:00Z",
        "2026-03-20T03:06:00Z, 21, 3, 6, 2026-03-21T03:06:00Z",
        "2026-03-20T03:05:00Z, 21, 3, 6, 2026-02-21T03:06:00Z"
    })
    void theLatestSuchTimeAtMostADayAfterTheClock(String clock, int day, int hour, int minute, String expected)
            throws IOException {
        assertThat(Converted.by(Converted.text(Wire.at(clock), Wire.level(day, hour, minute, 1)))
                        .times())
                .containsExactly(expected);
    }

    @Property(tries = 10, seed = "29")
    void aRecentReportGetsItsOwnTimeBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder log = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            OffsetDateTime time = LocalDate.of(2000 + random.nextInt(40), 1 + random.nextInt(12), 1)
                    .atStartOfDay()
                    .plusMinutes(random.nextInt(-3000, 3000))
                    .atOffset(ZoneOffset.UTC);
            log.append(Wire.at(time.plusMinutes(random.nextInt(-1440, 20 * 1440))
                            .toInstant()
                            .toString()))
                    .append(Wire.level(time.getDayOfMonth(), time.getHour(), time.getMinute(), i));
            expected.add(time.toInstant().toString());
        }
        assertThat(Converted.by(Converted.text(log.toString())).times()).isEqualTo(expected);
    }

    @Test
    void manyLinesBeforeTheFirstClockWaitForItInOrder() throws IOException {
        String early = IntStream.range(0, 12_000)
                .mapToObj(i -> Wire.level(21, i / 4000, 0, i % 4000 - 999))
                .collect(Collectors.joining());
        Converted result = Converted.by(Converted.text(early, "$" + Wire.checked("GPZDA,030700,21,03,2026,00,00")));
        assertThat(result.times()).hasSize(12_000).allMatch(time -> time.startsWith("2026-03-21"));
        assertThat(result.features().stream()
                        .map(feature -> feature.waterLevelIncTide()
                                .orElseThrow()
                                .unscaledValue()
                                .intValue())
                        .toList())
                .isEqualTo(
                        IntStream.range(0, 12_000).mapToObj(i -> i % 4000 - 999).toList());
    }

    @Test
    void theDateOptionServesOnlyALogWithNoClock() throws IOException {
        String log = Wire.level(30, 12, 0, 1) + Wire.level(2, 12, 0, 1);
        assertThat(Converted.by(Converted.text(log).date(LocalDate.of(2015, 7, 1)))
                        .times())
                .containsExactly("2015-06-30T12:00:00Z", "2015-07-02T12:00:00Z");
        assertThat(Converted.by(Converted.text(log).date(YearMonth.of(2015, 2))).times())
                .containsExactly("-", "2015-02-02T12:00:00Z");
        assertThat(Converted.by(Converted.text(Wire.at("2020-05-02T13:00:00Z"), log)
                                .date(YearMonth.of(2015, 7)))
                        .times())
                .containsExactly("2020-04-30T12:00:00Z", "2020-05-02T12:00:00Z");
        Converted undated = Converted.by(Converted.text(log));
        assertThat(undated.times()).containsOnly("-");
        assertThat(undated.summary().warnings()).singleElement().asString().contains("--date");
    }

    @Test
    void anOldStampIsCountedAsStale() throws IOException {
        assertThat(Converted.by(Converted.text(
                                Wire.at("2010-06-11T11:46:00Z"), Wire.level(7, 12, 1, 1), Wire.level(11, 11, 40, 1)))
                        .summary()
                        .toJson())
                .contains("\"stale\": 1");
    }

    @Test
    void aLoneBaseStationDatesOnlyWhatBearsItOut() throws IOException {
        Converted result = Converted.by(Converted.text(
                Wire.line(Wire.baseStation(1, "2026-03-21T03:06:50")),
                Wire.line(Wire.baseStation(1, "2026-03-21T03:07:00")),
                Wire.level(21, 3, 6, 1),
                Wire.level(9, 3, 6, 1)));
        assertThat(result.times()).containsExactly("2026-03-21T03:06:00Z", "-");
        assertThat(result.summary().toString()).contains("unconfirmed clock");
    }

    @Test
    void theDraftProfileIsStillDatedByItsLatestObservation() throws IOException {
        assertThat(Converted.written(
                        Converted.text(Wire.at("2026-03-21T03:07:00Z"), Wire.level(21, 3, 6, 1))
                                .profile(Profile.DRAFT),
                        Format.GML))
                .contains("ReferenceDate>2026-03-21<")
                .doesNotContain("observationTime");
    }

    @Test
    void longLogsWithNoClockAreDatedAcrossTheirFilesAndTheEndOfAMonth(@TempDir Path folder) throws IOException {
        int[] starts = {0, 6000, 6010, 13_000};
        for (int file = 0; file < 3; file++) {
            Files.writeString(
                    folder.resolve(file + ".nmea"),
                    IntStream.range(starts[file], starts[file + 1])
                            .mapToObj(i -> MadeUpGauges.sentence(2_320_999, i, 100))
                            .collect(Collectors.joining()));
        }

        Converted result = Converted.by(Conversion.from(folder).date(YearMonth.of(2026, 3)));

        assertThat(result.times())
                .isEqualTo(IntStream.range(0, 13_000)
                        .mapToObj(i -> MadeUpGauges.time(i).toString())
                        .toList());
        assertThat(result.summary().warnings()).noneMatch(warning -> warning.contains("no effect"));
    }
}
