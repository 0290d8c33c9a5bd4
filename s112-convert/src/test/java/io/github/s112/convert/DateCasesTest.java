package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateCasesTest extends CaseTest {
    DateCasesTest() {
        super("dates");
    }

    private static List<String> days(Converted result) {
        return result.times().stream().map(time -> time.split("T", -1)[0]).toList();
    }

    @Test
    void twoBaseStationsThatTheStampBearsOutBeatAGnssSentence() throws IOException {
        Converted result = convert("gps-week-rollover.nmea");
        assertThat(days(result)).containsExactly("2024-10-14", "2024-10-14");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("clocks disagree", "2005-02-28", "2024-10-14");
    }

    @Test
    void ofTwoClocksThatFitTheOneHeardLastIsTaken() throws IOException {
        assertThat(days(convert("old-rmc.nmea"))).containsExactly("2026-02-14", "2026-03-14");
    }

    @ParameterizedTest
    @CsvSource({"vdr-uptime-ms.csv, 2024-10-14", "replay.nmea, 2015-07-14"})
    void aClockThatOverrulesTheDateNamesTheRemedy(String log, LocalDate date) throws IOException {
        assertThat(Converted.by(from(log).date(date)).summary().warnings())
                .anyMatch(warning -> warning.contains("--ignore-clock"))
                .noneMatch(warning -> warning.contains("no effect"));
        Converted ignored = Converted.by(from(log).date(date).ignoreClock());
        assertThat(days(ignored)).containsOnly(date.toString());
        assertThat(ignored.summary().warnings()).isEmpty();
    }

    @Test
    void aRowIdIsNoTimeBesideADate() throws IOException {
        assertThat(days(convert("row-id-then-time.csv"))).containsExactly("2023-03-14");
    }

    @Test
    void ourSentencesGiveAnUndatedReportNoDate() throws IOException {
        Path dated = file("../levels/fi31.nmea");
        Path undated = file("undated-2015.nmea");
        assertThat(days(Converted.by(via(Conversion.from(dated, undated), Format.NMEA))))
                .containsExactly("2026-03-14", "-");
        assertThat(days(Converted.by(via(Conversion.from(undated, dated), Format.NMEA))))
                .containsExactly("-", "2026-03-14");
    }

    @Test
    void aFilesClockIsNotCarriedIntoTheNext() throws IOException {
        assertThat(days(Converted.by(Conversion.from(file("../levels/fi31.nmea"), file("undated-2015.nmea")))))
                .containsExactly("2026-03-14", "-");
    }

    @Test
    void theOrderOfTheLogTurnsTheMonth() throws IOException {
        Converted start = Converted.by(from("month-start.nmea").date(YearMonth.of(2015, 7)));
        assertThat(days(start)).containsExactly("2015-06-30", "2015-07-01", "2015-07-01");
        assertThat(start.summary().toString()).contains("month-start.nmea runs from 2015-06-30 to 2015-07-01");
        Converted whole = Converted.by(from("month-long.nmea").date(LocalDate.of(2015, 7, 1)));
        assertThat(days(whole)).hasSize(8).isSorted().allMatch(day -> day.startsWith("2015-07"));
        assertThat(whole.summary().toString()).doesNotContain("runs from");
    }

    @Test
    void aMessagesOwnMonthThatDisagreesIsSaid() throws IOException {
        assertThat(Converted.by(from("seaway-other-month.nmea").date(YearMonth.of(2021, 10)))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("own month, which disagrees with --date 2021-10");
        Converted agreeing = Converted.by(from("seaway-other-month.nmea").date(YearMonth.of(2021, 3)));
        assertThat(days(agreeing)).containsExactly("2021-03-14");
        assertThat(agreeing.summary().warnings()).isEmpty();
    }

    @Test
    void aStampFromTheFutureIsCountedAndItsStationNamed() throws IOException {
        Summary summary = convert("future.nmea").summary();
        assertThat(summary.toJson()).contains("\"stampedAhead\": 1");
        assertThat(summary.warnings()).singleElement().asString().contains("MMSI 002320999", "22 h 29 min ahead");
    }

    @Test
    void aStationWhoseStampsAreDaysOffIsNamed() throws IOException {
        assertThat(convert("fi11-minutes-of-month.nmea").summary().warnings())
                .singleElement()
                .asString()
                .contains("MMSI 002999003", "4 d 20 h behind");
    }

    @Test
    void oneMonthIsNoCopyOfAnotherInTheDraftProfile() throws IOException {
        assertThat(Converted.written(from("two-months.nmea").profile(Profile.DRAFT), Format.NMEA)
                        .lines())
                .hasSize(2);
    }

    @Test
    void theDraftProfileAsksForADateToo() throws IOException {
        Conversion draft = from("undated-2015.nmea").profile(Profile.DRAFT);
        assertThat(Converted.by(draft).summary().warnings())
                .singleElement()
                .asString()
                .contains("--date");
        assertThat(Converted.by(via(draft, Format.GML).profile(Profile.DRAFT))
                        .summary()
                        .warnings())
                .isEmpty();
    }
}
