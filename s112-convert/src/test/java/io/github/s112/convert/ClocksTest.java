package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.EnvironmentalMessage;
import io.github.s112.ais.SensorReport;
import io.github.s112.model.DataDescription;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs whose clocks disagree, are missing, or are far from the reports' stamps. */
class ClocksTest {
    @TempDir
    Path folder;

    private static String gnss(String time) {
        return "$"
                + Wire.checked(LocalDateTime.parse(time)
                        .format(DateTimeFormatter.ofPattern("'GPZDA',HHmmss,dd,MM,yyyy,'00,00'", Locale.ROOT)))
                + "\n";
    }

    private static String baseStations(String time) {
        return Wire.line(Wire.baseStation(1, time)) + Wire.line(Wire.baseStation(2, time));
    }

    private static String level() {
        return Wire.level(21, 3, 6, 1);
    }

    private static Converted convert(String... log) throws IOException {
        return Converted.by(Converted.text(log).keepDuplicates());
    }

    private static List<String> months(Converted result) {
        return result.times().stream()
                .map(time -> time.replaceFirst("-\\d\\dT.*", ""))
                .toList();
    }

    /** The stamp is day 21, 03:06. The GNSS is heard first. */
    @ParameterizedTest
    @CsvSource({
        "2026-03-21T03:07, 2020-05-25T00:00, 2026-03, 1", "2026-03-21T06:06, 2020-05-25T00:00, 2026-03, 1",
                "2026-03-21T06:07, 2020-05-25T00:00, 2020-05, 1",
        "2026-03-21T02:06, 2020-05-25T00:00, 2026-03, 1", "2026-03-21T02:05, 2020-05-25T00:00, 2020-05, 1",
                "2026-03-25T00:00, 2020-05-21T03:07, 2020-05, 1",
        "2026-03-21T03:07, 2020-05-21T03:07, 2020-05, 1", "2026-03-21T03:07, 2026-03-22T03:07, 2026-03, 0",
                "2026-03-21T03:07, 2026-03-22T03:08, 2026-03, 1"
    })
    void theStampChoosesBetweenClocks(String gnss, String stations, String month, int warnings) throws IOException {
        Converted result = convert(gnss(gnss), baseStations(stations), level(), level());
        assertThat(months(result)).containsExactly(month, month);
        assertThat(result.summary().warnings())
                .filteredOn(warning -> warning.contains("clocks disagree"))
                .hasSize(warnings);
    }

    @Test
    void aReportThatDoesNotFitItsClockWaitsForAnother() throws IOException {
        String wrong = gnss("2005-02-25T00:00");
        String right = baseStations("2026-03-21T03:07");
        assertThat(months(convert(wrong, level(), right))).containsExactly("2026-03");
        assertThat(months(convert(level(), wrong, right))).containsExactly("2026-03");
        assertThat(months(convert(wrong, level().repeat(2000), right))).containsOnly("2026-03");
        assertThat(months(convert(wrong, level().repeat(2001), right)))
                .as("but not for ever")
                .containsOnly("2005-02");
        assertThat(months(convert(gnss("2020-05-21T03:07"), level(), right))).containsExactly("2020-05");
        assertThat(convert(gnss("2026-03-21T09:00"), level(), right).summary().warnings())
                .isEmpty();
    }

    @Test
    void aWaitingReportKeepsItsPlaceAndThoseBehindItTheirClock() throws IOException {
        Converted result =
                convert(gnss("2020-05-25T00:00"), level(), Wire.level(25, 0, 0, 2), baseStations("2026-03-21T03:07"));
        assertThat(months(result)).containsExactly("2026-03", "2020-05");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains(
                        "input:2",
                        "base stations say 2026-03-21T03:07:00Z, and GNSS or Gatehouse sentences say 2020-05-25");
    }

    @Test
    void aClockThatFallsSilentIsOldAndNotWrong() throws IOException {
        assertThat(convert(
                                gnss("2026-03-19T12:00"),
                                baseStations("2026-03-19T12:00"),
                                baseStations("2026-03-20T10:00"),
                                baseStations("2026-03-21T03:07"),
                                level())
                        .summary()
                        .warnings())
                .isEmpty();
    }

    /** Each step is the day of a report at noon, after "b" if it is from a second source. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   2015-07    | 29 30 31 1          | 07-29 07-30 07-31 08-01
   2015-07    | 30 1                | 07-30 08-01
   2015-07    | 31 1                | 07-31 08-01
   2015-07    | 28 29 30 1 2 3 4    | 06-28 06-29 06-30 07-01 07-02 07-03 07-04
   2015-07    | 2 1 30              | 07-02 07-01 06-30
   2015-07    | 1 10 20 31 1 2 9    | 07-01 07-10 07-20 07-31 08-01 08-02 08-09
   2015-07    | 30 1 10 20 31 1     | 06-30 07-01 07-10 07-20 07-31 08-01
   2015-07    | 29 1 10 20 31 1     | 06-29 07-01 07-10 07-20 07-31 08-01
   2015-08    | 20 31 1 10 20 31 1  | 08-20 08-31 09-01 09-10 09-20 - 09-01
   2015-07    | 31 b15 1            | 07-31 07-15 08-01
   2015-07-01 | 30 2                | 06-30 07-02
            2015-07-16 | 17 15               | 07-17 07-15
            2015-07-31 | 3 1                 | 08-03 08-01
            2015-07    | 27 29 1 10 20 31 1  | 07-27 07-29 07-01 07-10 07-20 07-31 08-01
   2015-07-30 | 1                   | 08-01
   2015-07-02 | 29                  | 06-29
   2015-07-30 | 28 5                | 07-28 08-05
   2015-07-10 | 20 5                | 07-20 07-05
   2015-07-01 | 25 23               | 06-25 06-23
   2015-07-01 | 1 25 23             | 07-01 07-25 07-23
   """)
    void theGivenDateFollowsTheOrderOfTheLog(String date, String steps, String expected) throws IOException {
        Conversion log = Converted.text(Arrays.stream(steps.split(" ", -1))
                        .map(step -> Wire.line(Wire.fi31(
                                step.startsWith("b") ? 2 : 1,
                                Map.of(
                                        "UTCDay",
                                        Integer.valueOf(step.replace("b", "")),
                                        "UTCHour",
                                        12,
                                        "UTCMinute",
                                        0))))
                        .toArray(String[]::new))
                .keepDuplicates();
        Converted result =
                Converted.by(date.length() == 7 ? log.date(YearMonth.parse(date)) : log.date(LocalDate.parse(date)));
        assertThat(result.times().stream().map(time -> time.replace("2015-", "").replace("T12:00:00Z", "")))
                .containsExactly(expected.split(" ", -1));
        assertThat(result.summary().toString().contains("no such day")).isEqualTo(expected.contains(" - "));
    }

    @Test
    void aDateThatNothingNeedsIsNamed() throws IOException {
        assertThat(Converted.by(Converted.text(gnss("2026-03-21T03:07"), level())
                                .date(YearMonth.of(2026, 3)))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("--date had no effect");
    }

    /** The clock is on day 21 at noon. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   21 | 11 | 0  | 3 |                                    | 0 | 0
   21 | 10 | 59 | 2 |                                    | 0 | 0
   21 | 10 | 59 | 3 | 3 reports stamped 1 h 1 min behind | 0 | 0
   21 | 12 | 50 | 3 |                                    | 0 | 0
   21 | 13 | 0  | 3 | 1 h 0 min ahead of                 | 0 | 0
   21 | 13 | 1  | 3 | 1 h 1 min ahead of                 | 0 | 3
   20 | 12 | 0  | 1 |                                    | 0 | 0
   20 | 12 | 0  | 3 | 24 h 0 min behind                  | 0 | 0
   20 | 11 | 59 | 1 | 1 report stamped 1 d 0 h behind    | 1 | 0
   22 | 0  | 0  | 1 |                                    | 0 | 1
   22 | 0  | 1  | 1 | 12 h 1 min ahead of                | 0 | 1
   """)
    void aStationWhoseStampsAreOffIsNamed(
            int day, int hour, int minute, int reports, String words, int stale, int ahead) throws IOException {
        Summary summary = convert(
                        gnss("2026-03-21T12:00"),
                        Wire.level(day, hour, minute, 1).repeat(reports))
                .summary();
        assertThat(summary.warnings())
                .hasSize(words == null ? 0 : 1)
                .allMatch(warning -> warning.startsWith("MMSI 002320999 at") && warning.contains(words));
        assertThat(summary.toJson()).contains("\"stale\": " + stale, "\"stampedAhead\": " + ahead);
    }

    @Test
    void stationsThatShareASourceAndAnOffsetShareALine() throws IOException {
        IntFunction<String> at = latitude -> Wire.line(Wire.fi31(1, Map.of("latitude", latitude * 60_000)));
        assertThat(convert(gnss("2026-03-24T05:06"), at.apply(50), at.apply(51), level(), Wire.level(22, 3, 6, 1))
                        .summary()
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("2 stations of MMSI 000000001: 2 reports stamped 3 d 2 h behind")
                                .endsWith("They are at 50,-1.1113; at 51,-1.1113."),
                        second -> assertThat(second).contains("from 2 d 2 h behind to 3 d 2 h behind"));
    }

    private static String days(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(day -> Wire.level(day, 0, 0, 1) + Wire.level(day, 23, 0, 1))
                .collect(Collectors.joining());
    }

    private Conversion files(Stream<String> logs) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String log : logs.toList()) {
            files.add(Files.writeString(folder.resolve("log" + files.size()), log));
        }
        return Conversion.from(files.toArray(Path[]::new))
                .wording(Wording.COMMAND_LINE)
                .keepDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-01", "2026-03-31", "2026-05-01", "2026-05-31", "2026-03-10"})
    void anyDayOfAWholeMonthDatesAllOfItInOneFileOrMany(LocalDate date) throws IOException {
        for (Conversion log : List.of(
                Converted.text(days(1, 31)), files(IntStream.rangeClosed(1, 31).mapToObj(day -> days(day, day))))) {
            Converted result = Converted.by(log.date(date));
            assertThat(months(result))
                    .hasSize(62)
                    .containsOnly(YearMonth.from(date).toString());
            assertThat(result.summary().toString()).doesNotContain("Warning", "Assumed");
        }
    }

    @Test
    void aFileFollowsOnFromTheOneBeforeUnlessItStartsAgain() throws IOException {
        Converted onward = Converted.by(
                files(Stream.of(days(25, 28), days(29, 31), days(1, 1))).date(YearMonth.of(2026, 3)));
        assertThat(onward.summary().toString())
                .contains("log0, with the 2 files after it, runs from 2026-03-25 to 2026-04-01");
        assertThat(months(
                        Converted.by(files(Stream.of(days(1, 31), days(1, 31))).date(YearMonth.of(2026, 3)))))
                .containsOnly("2026-03");
        assertThat(Converted.by(files(Stream.of(days(20, 21), days(3, 4))).date(YearMonth.of(2026, 3)))
                        .summary()
                        .warnings())
                .isEmpty();
    }

    @Test
    void stampsThatGoFarBackAreWarnedOf() throws IOException {
        assertThat(Converted.by(Converted.text(days(27, 28), days(3, 4)).date(YearMonth.of(2026, 3)))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("input:5", "go back by over two days", "2026-03-03");
        assertThat(Converted.by(Converted.text(Wire.level(5, 0, 0, 1), Wire.level(3, 0, 0, 1))
                                .date(YearMonth.of(2026, 3)))
                        .summary()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aLineWithNoTimeTakesTheLastReceiveTime() throws IOException {
        assertThat(months(convert(
                        level(),
                        Wire.at("2026-02-21T03:07:00Z"),
                        level(),
                        Wire.at("2026-03-21T03:07:00Z"),
                        Wire.line(Wire.aid(1, "A", 1, 1)),
                        level())))
                .containsExactly("2026-02", "2026-02", "2026-03");
    }

    @Test
    void ofThreeClocksTheLastHeardThatFitsIsTaken() throws IOException {
        String wrong = Wire.at("2010-01-25T00:00:00Z") + level();
        assertThat(months(convert(gnss("2020-05-21T03:07"), baseStations("2026-03-21T03:07"), wrong)))
                .containsExactly("2026-03");
        assertThat(months(convert(baseStations("2026-03-21T03:07"), gnss("2020-05-21T03:07"), wrong)))
                .containsExactly("2020-05");
    }

    @Test
    void aWrongClockThatRunsOnIsStillNamed() throws IOException {
        assertThat(convert(
                                gnss("2005-02-25T00:00"),
                                baseStations("2026-03-21T03:06"),
                                baseStations("2026-03-21T03:07"),
                                level())
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("clocks disagree");
    }

    @Test
    void recordsWithNoTimeTakeTheirFilesFirst() throws IOException {
        String record = "{\"nmea\":[\"" + level().strip() + "\"]%s}\n";
        assertThat(months(convert(
                        record.replace("%s", ""),
                        record.replace("%s", ",\"toa\":1774062420"),
                        record.replace("%s", ""))))
                .containsExactly("2026-03", "2026-03", "2026-03");
    }

    @Test
    void anUnconfirmedClockAlsoServesTheLinesBeforeIt() throws IOException {
        String lone = Wire.line(Wire.baseStation(1, "2026-03-21T03:06:50"))
                + Wire.line(Wire.baseStation(1, "2026-03-21T03:07:00"));
        assertThat(months(convert(level(), lone, level(), Wire.tag("t:s112 own-time") + level())))
                .containsExactly("2026-03", "2026-03", "-");
    }

    @Test
    void aDatasetsOwnTimeIsNotDatedAgain() throws IOException {
        assertThat(Converted.by(Conversion.ofFeatures(List.of(MadeUpFeatures.tide()))
                                .date(YearMonth.of(2015, 7)))
                        .times())
                .containsExactly("2026-03-21T03:06:00Z");
    }

    @Test
    void aDayThatTheMonthLacksIsCountedAndDoubtsTheDate() throws IOException {
        assertThat(Converted.by(Converted.text(Wire.level(30, 0, 0, 1)).date(YearMonth.of(2026, 2)))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("may name the wrong month");
        String thirtiethOfFebruary = Wire.bits(8, 3, 4, 2, 5, 30)
                + Wire.seawayLevel("A", 46, -123, 1).substring(17);
        assertThat(convert(gnss("2026-03-01T00:00"), Wire.line(Wire.broadcast(1, 316, 1, thirtiethOfFebruary)))
                        .summary()
                        .toString())
                .contains("the month has no such day");
    }

    @Test
    void aMessagesOwnMonthMayLieAMonthFromANamedDay() throws IOException {
        String march21 = Wire.line(Wire.broadcast(1, 316, 1, Wire.seawayLevel("A", 46, -123, 1)));
        Summary near = Converted.by(Converted.text(march21).date(LocalDate.of(2026, 2, 25)))
                .summary();
        assertThat(near.toString()).doesNotContain("Warning", "Assumed");
        assertThat(Converted.by(Converted.text(march21).date(LocalDate.of(2026, 2, 15)))
                        .summary()
                        .warnings())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"true, 03:08:00, 1", "true, 03:08:01, 0", "false, 03:13:00, 1", "false, 03:13:01, 0"})
    void aFragmentAgesByTheLogsClock(boolean byGnss, String then, int joined) throws IOException {
        List<String> halves = Wire.halves(Wire.fi31(1, Map.of()), 1, "A");
        Function<String, String> clock =
                time -> byGnss ? gnss("2026-03-21T" + time) : baseStations("2026-03-21T" + time);
        assertThat(convert(
                                clock.apply("02:00:00"),
                                clock.apply("03:07:00"),
                                halves.get(0) + "\n",
                                clock.apply(then),
                                halves.get(1))
                        .features())
                .hasSize(joined);
    }

    @Test
    void aClockThatJumpsDoesNotTakeTheOthersWithIt() throws IOException {
        assertThat(months(convert(
                        gnss("2026-03-21T03:06"), baseStations("2026-03-21T03:06"), gnss("2006-08-05T03:07"), level())))
                .containsExactly("2026-03");
    }

    @Test
    void ofTwoStartsThatFitTheOneThatDatesEveryReportIsTaken() throws IOException {
        assertThat(months(Converted.by(
                        Converted.text(days(28, 28), days(30, 30), days(2, 2)).date(LocalDate.of(2026, 3, 1)))))
                .containsOnly("2026-03");
    }

    @Test
    void aDecodedMessageWithNoReceiveTimeTakesTheFirstThatIsGiven() throws IOException {
        Function<Instant, EnvironmentalMessage> received = time -> new EnvironmentalMessage(
                1,
                0,
                SourceFormat.USCG_ENVIRONMENTAL_367,
                time,
                List.of(
                        new SensorReport.Location(7, 46, -123),
                        new SensorReport.WaterLevel(
                                7, new TimeStamp(21, 3, 6), 1, null, VerticalDatum.NAVD_88, DataDescription.OBSERVED)));
        assertThat(months(Converted.by(Conversion.ofEnvironmental(
                                List.of(received.apply(null), received.apply(Instant.parse("2026-03-21T03:07:00Z"))))
                        .keepDuplicates())))
                .containsExactly("2026-03", "2026-03");
    }
}
