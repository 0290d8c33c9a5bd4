package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.DatedStation;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The station list with valid_from and valid_to. All inputs are made up. */
class DatedRowsTest extends CaseTest {
    private static final String HEADER =
            "mmsi,site_id,name,latitude,longitude,datum,chart_datum_height,valid_from,valid_to\n";
    private static final String BAR = "992350012,,Bar,50.82,-1.12,gauge,";

    DatedRowsTest() {
        super("office");
    }

    private Path list(String... rows) throws IOException {
        return Files.writeString(folder.resolve("stations.csv"), HEADER + String.join("\n", rows) + "\n");
    }

    /** Returns a table in which Bar measures 5 m at each time. */
    private static Conversion bar(String... times) {
        return Converted.text("Station,Time (UTC),Water level (m)\n"
                + Arrays.stream(times).map(time -> "Bar," + time + ",5\n").collect(Collectors.joining()));
    }

    /** Returns an FI 31 of 5 m from MMSI 002320999, at noon on a day of June 2026. */
    private static String fi31(int day, double latitude) {
        return Wire.at(String.format("2026-06-%02dT12:00:00Z", day))
                + Wire.line(Wire.fi31(
                        2_320_999,
                        Map.of(
                                "UTCDay",
                                day,
                                "UTCHour",
                                12,
                                "UTCMinute",
                                0,
                                "latitude",
                                (int) (latitude * 60_000),
                                "longitude",
                                60_000,
                                "waterLevelIncTide",
                                1500)));
    }

    @Test
    void eachLevelTakesTheOffsetOfItsOwnTime() throws IOException {
        Converted result = convert("relevel.csv", "relevel-stations-dated.csv");

        assertThat(result.levels()).containsExactly("3", "3");
        assertThat(result.summary().warnings()).isEmpty();
    }

    @Test
    void aRowThatBeginsLaterGivesNoOffset() throws IOException {
        Converted result = convert("relevel.csv", "relevel-stations-one.csv");

        assertThat(result.levels()).containsExactly("-", "3");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("Bar", "1 level", "no dated row", "valid_from");
    }

    @Test
    void anOffsetThatIsReplacedIsNamedWithTheNewOne() throws IOException {
        Converted again = Converted.by(via(from("relevel.csv").stations(file("relevel-stations-old.csv")), Format.GML)
                .stations(file("relevel-stations-new.csv")));

        assertThat(again.levels()).containsExactly("2.75", "3");
        assertThat(again.summary().warnings()).singleElement().asString().contains("0.8 m", "1.05 m", "valid_from");
    }

    @Test
    void aDatasetGivesWhatTheRawFileWouldToTheCentimetre() throws IOException {
        Conversion first = from("mm.csv").stations(file("relevel-stations-old.csv"));

        assertThat(Converted.by(via(first, Format.GML).stations(file("mm-stations.csv")))
                        .levels())
                .containsExactly("3");
        assertThat(Converted.written(from("mm.csv").stations(file("mm-stations.csv")), Format.TID))
                .contains("2026/03/01 00:00 2.998");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # the end of the old row | the start of the new | the levels at 23:59 on the 14th, and 09:59, 10:00 and 23:59 on the 15th
                         | 2026-06-15 10:00 | 4 4 3 3
        2026-06-15 10:00 | 2026-06-15 10:00 | 4 4 3 3
        2026-06-15       | 2026-06-15 10:00 | 4 4 3 3
        2026-06-15       | 2026-06-15       | 4 3 3 3
        2026-06-15 10:00 | 2026-06-15       | 4 3 3 3
        2026-06-14       | 2026-06-15 10:00 | 4 - 3 3
        2026-06-15 09:59 | 2026-06-15 10:01 | 4 4 - 3
        2026-05          | 2026-07          | - - - -
        14/06/2026       | 15/06/2026 10:00 | 4 - 3 3
        6/14/2026        | 2026-06-15T11:00+01:00 | 4 - 3 3
        """)
    void theLaterRowHoldsFromItsOwnStartInEitherOrder(String end, String start, String levels) throws IOException {
        String older = BAR + "1,," + Objects.toString(end, "");
        String newer = BAR + "2," + start + ",";

        for (String rows : List.of(older + "\n" + newer, newer + "\n" + older)) {
            Conversion table = bar("2026-06-14 23:59", "2026-06-15 09:59", "2026-06-15 10:00", "2026-06-15 23:59");
            assertThat(Converted.by(table.stations(list(rows))).levels()).containsExactly(levels.split(" "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        992350012,,Bar,50.82,-1.12,gauge,2,2026-06-15,        | two offsets for the same time
        992350012,,Bar,50.82,-1.12,gauge,2,2026-06-16 11:59,  | two offsets for the same time
        992350012,,Bar,50.82,-1.12,gauge,2,2026-06-01,        | two offsets for the same time
        992350012,,Bar,50.90,-1.12,gauge,1,2026-06-15,        | two positions for the same time
        992350012,,Bar,50.82,-1.12,STND,1,2026-06-15,         | two datums for the same time
        992350012,,Bar,50.82,-1.12,gauge,2,2026-07-02,2026-07-01 | is before its first whole minute
        992350012,,Bar,50.82,-1.12,gauge,2,07/08/2026,        | does not show the order of day and month
        992350012,,Bar,50.82,-1.12,gauge,2,46188,             | valid_from "46188" is not a UTC time
        """)
    void aFaultStopsTheRunWithItsLine(String row, String words) throws IOException {
        Path list = list(BAR + "1,2026-06-01,2026-06-16 12:00", row);

        assertThatThrownBy(() -> Converted.by(bar("2026-06-02 00:00").stations(list)))
                .hasMessageContainingAll("stations.csv:3", words);
    }

    @Test
    void rowsMayOverlapIfTheyAgree() throws IOException {
        Path list = list(BAR + "1,2026-06-01,2026-06-30", BAR + "1,2026-06-10,2026-06-12");

        assertThat(Converted.by(bar("2026-06-11 00:00", "2026-06-20 00:00", "2026-07-01 00:00")
                                .stations(list))
                        .levels())
                .containsExactly("4", "4", "-");
    }

    @Test
    void aColumnOfDatesInAnotherZoneIsNotPassedOver() throws IOException {
        Path list = Files.writeString(
                folder.resolve("local.csv"),
                "mmsi,name,datum,chart_datum_height,valid_from (BST)\n1,Bar,gauge,1,2026-06-15\n");

        assertThatThrownBy(() -> Converted.by(bar("2026-06-02 00:00").stations(list)))
                .hasMessageContaining("valid_from (BST)");
    }

    @Test
    void aTableTakesTheDatumOfItsOwnTime() throws IOException {
        Converted result = Converted.by(bar("2026-06-14 00:00", "2026-06-16 00:00")
                .stations(list(BAR + "1,,", "992350012,,Bar,50.82,-1.12,CD,,2026-06-15,")));

        assertThat(result.levels()).containsExactly("4", "5");
        assertThat(result.all(Attribute.VERTICAL_DATUM)).containsExactly("gauge zero", "chart datum");
    }

    @Test
    void aNamedGaugeThatMovesIsOneStation() throws IOException {
        Path list = list(BAR + "1,,", "992350012,,Bar,50.83,-1.12,gauge,2,2026-06-15,");
        String[] times = {"2026-06-14 23:50", "2026-06-15 00:00"};

        assertThat(Converted.by(bar(times).stations(list)).all(Attribute.LATITUDE))
                .containsExactly("50.82", "50.83");
        assertThat(Inspection.of(bar(times).stations(list)).stations())
                .singleElement()
                .extracting(InspectedStation::latitude)
                .isEqualTo(new BigDecimal("50.830000"));
        assertThat(Converted.written(bar(times).stations(list), Format.TID)).contains("23:50 4.000", "00:00 3.000");
        bar(times).stations(list).splitByStation(folder.resolve("split"), Format.TID);
        assertThat(folder.resolve("split").toFile().list()).hasSize(1);
    }

    @Test
    void anFi31IsNotBelievedAtATimeOrPlaceThatItsRowsLeaveOut() throws IOException {
        Path list = list("2320999,,Pier,50,1,gauge,1,2026-06-05,", "2320999,,Pier,51,1,gauge,2,2026-06-15,");

        Converted result =
                Converted.by(Converted.text(fi31(4, 50), fi31(5, 50), fi31(14, 51), fi31(15, 51), fi31(16, 50))
                        .stations(list));

        assertThat(result.levels()).containsExactly("-", "4", "-", "3", "-");
    }

    @Test
    void unnamedRowsAtTwoPlacesAreForTwoGauges() throws IOException {
        Path list = list(
                "2320999,,,50,1,gauge,1,2026-06-01,", "2320999,,,51,1,gauge,2,2026-06-10,", "2320999,,,52,1,gauge,3,,");

        assertThat(Converted.by(Converted.text(fi31(9, 51), fi31(20, 50), fi31(20, 51), fi31(20, 52))
                                .stations(list))
                        .levels())
                .containsExactly("-", "4", "3", "2");
    }

    @Test
    void anUnnamedRowNeedNotRepeatThePosition() throws IOException {
        Path list = list("2320999,,,50,1,gauge,1,,", "2320999,,,,,gauge,2,2026-06-10,");

        assertThat(Converted.by(Converted.text(fi31(9, 50), fi31(10, 50)).stations(list))
                        .levels())
                .containsExactly("4", "3");
    }

    @Test
    void unnamedRowsSideBySideNeedAnEndOrNames() throws IOException {
        Path open = list("2320999,,,50,1,gauge,1,,", "2320999,,,50.0003,1,gauge,2,2026-06-10,");
        assertThatThrownBy(() -> Converted.by(Converted.text(fi31(9, 50)).stations(open)))
                .hasMessageContaining("valid_to");

        Path ended = list("2320999,,,50,1,gauge,1,,2026-06-09", "2320999,,,50.0003,1,gauge,2,2026-06-10,");
        assertThat(Converted.by(Converted.text(fi31(9, 50), fi31(10, 50)).stations(ended))
                        .levels())
                .containsExactly("4", "3");
    }

    @Test
    void aWiderRowDoesNotStepInForATimeThatTheStationsOwnRowsLeaveOut() throws IOException {
        Path list =
                list("2320999,,Pier,50,1,gauge,1,2026-06-10,2026-06-20", "2320999,,,,,gauge,3,2026-06-01,2026-06-12");

        assertThat(Converted.by(Converted.text(fi31(9, 50), fi31(15, 50)).stations(list))
                        .levels())
                .containsExactly("-", "4");
    }

    @Test
    void aLevelWithNoDateStaysOffChartDatum() throws IOException {
        Converted result = Converted.by(
                Converted.text(Wire.level(15, 12, 0, 500)).stations(list("2320999,,,,,gauge,1,2020-01-01,")));

        assertThat(result.levels()).containsExactly("-");
        assertThat(result.summary().warnings())
                .anyMatch(warning -> warning.contains("has dated rows") && warning.contains("--date"));
    }

    @Test
    void aSiteMayHaveARowForEachDatum() throws IOException {
        Path list = list("992350012,7,,50,1,gauge,1,2026-06-01,", "992350012,7,,50,1,MSL,-2,2026-06-01,");
        Conversion table = Converted.text(
                "site_id,Time (UTC),Water level (m),datum\n7,2026-06-02 00:00,5,gauge\n7,2026-06-02 00:06,2,MSL\n");

        assertThat(Converted.by(table.stations(list)).levels()).containsExactly("4", "4");
    }

    @Test
    void aProgramCanGiveDatedRows() throws IOException {
        Station row = new Station(2_320_999, null, null, null, null, VerticalDatum.GAUGE, BigDecimal.ONE);
        List<DatedStation> rows = List.of(
                new DatedStation(row, Instant.parse("2026-06-09T12:00:01Z"), Instant.parse("2026-06-11T11:59:59Z")));

        assertThat(Converted.by(Converted.text(fi31(9, 50), fi31(10, 50), fi31(11, 50))
                                .datedStations(rows))
                        .levels())
                .containsExactly("-", "4", "-");
    }

    @Test
    void rowsForStationsThatAreNotInTheInputShareOneLine() throws IOException {
        Path list = list(
                BAR + "1,,2019-12",
                BAR + "1,2020-01-01,",
                "992350012,,Lock,51,1,gauge,1,,",
                "992350013,,Quay,52,1,gauge,1,,");

        assertThat(Converted.by(bar("2026-06-02 00:00").stations(list))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("2 rows of the station list had no effect");
    }

    @Test
    void aRowOfOneMinuteHoldsForThatMinute() throws IOException {
        Path list = list(
                BAR + "1,2026-06-15 10:00,2026-06-15 10:00",
                "992350012,,Bar,50.82,-1.12,gauge,1,2026-06-15 09:00,2026-06-15 10:01");

        assertThat(Converted.by(bar("2026-06-15 10:00", "2026-06-15 10:01", "2026-06-15 10:02")
                                .stations(list))
                        .levels())
                .containsExactly("4", "4", "-");
    }

    @Test
    void anFi31OutsideItsRowsIsNotSaidToBeOnChartDatum() throws IOException {
        Converted result = Converted.by(Converted.text(fi31(10, 50)).stations(list("2320999,,,,,gauge,1,2026-06-15,")));

        assertThat(result.all(Attribute.VERTICAL_DATUM)).containsExactly("unknown");
        assertThat(result.summary().warnings()).singleElement().asString().contains("no dated row");
    }

    @Test
    void anUndatedRowOfTheStationDoesNotHideAGapInItsDatedRows() throws IOException {
        Path list = list("992350012,,Bar,50.82,-1.12,,,,", "992350012,,,,,gauge,1,2026-06-15,");

        assertThat(Converted.by(bar("2026-06-14 10:00", "2026-06-15 10:00").stations(list))
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.contains("no dated row"));
    }
}
