package io.github.s112.imports.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.model.Attribute;
import io.github.s112.model.DatedStation;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.stations.StationList;
import io.github.s112.testing.RecordingSink;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest {
    private static final TableOptions STATION =
            TableOptions.NONE.withSourceId("2320999").withPosition(new BigDecimal("50.8"), new BigDecimal("-1.1"));
    private static final TableOptions ALL = STATION.withDatum(VerticalDatum.CHART_DATUM)
            .withUnit(TableOptions.LevelUnit.M)
            .withTimezone(ZoneOffset.UTC);

    @TempDir
    Path folder;

    private static RecordingSink read(String table, TableOptions options) throws IOException {
        return RecordingSink.read(new TableFormat().reader(ReadOptions.NONE.with(options)), table);
    }

    @Test
    void oneMessageAsksForAllThatIsOpen() {
        assertThatThrownBy(() -> read("date,time,level\n01/02/2024,03:06,1.5\n", TableOptions.NONE))
                .isInstanceOfSatisfying(
                        S112Exception.class, e -> assertThat(e.kind()).isEqualTo(S112Exception.Kind.OPTIONS))
                .hasMessageContainingAll(
                        "--source-id", "--position", "--datum", "--unit", "--timezone", "--date-order");
        assertThatThrownBy(() -> read("when,stage\n2024-01-02 03:06,1.5\n", ALL))
                .hasMessageContainingAll("--column level=", "--column time=", "\"stage\"");
        assertThat(assertDoesNotThrow(() -> read(
                                "when,stage\n2024-01-02 03:06,1.5\n",
                                ALL.withColumn("time", "When").withColumn("level", "stage")))
                        .all(Attribute.REPORTED_WATER_LEVEL))
                .containsExactly("1.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-21T03:06:00Z",
                "2026-03-21 03:05:59",
                "2026/3/21 3:06",
                "21.03.2026 03:06",
                "3/21/2026 3:06 AM",
                "21-Mar-2026 03:06",
                "2026-03-21T04:06+01:00",
                "2026-03-20 22:06 UTC-5",
                "202603210306",
                "20260321T030600Z",
                "1774062360",
                "\"March 21, 2026 03:06\""
            })
    void spellingsOfATime(String time) throws IOException {
        assertThat(read("time,level\n" + time + ",1\n", ALL).all(Attribute.OBSERVATION_TIME))
                .containsExactly("2026-03-21T03:06:00Z");
    }

    /** The table spans several blocks, and its first quotation mark comes late, so both ways of parsing are used. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\n\r"})
    void everyRowOfALongTableKeepsItsLevelAndLine(String end) throws IOException {
        StringBuilder table = new StringBuilder("time,level,remark\n");
        int linesInARow = end.equals("\n\r") ? 2 : 1;
        for (int row = 0; row < 6000; row++) {
            table.append(Instant.parse("2026-03-01T00:00:00Z").plusSeconds(60L * row))
                    .append(row % 1000 == 999 ? ",x" : ", " + row % 9)
                    .append(row == 4500 ? ",\"one,\ntwo\"" : ",")
                    .append(end);
        }
        RecordingSink result = read(table.toString(), ALL);

        assertThat(result.all(Attribute.REPORTED_WATER_LEVEL))
                .isEqualTo(IntStream.range(0, 6000)
                        .filter(row -> row % 1000 != 999)
                        .mapToObj(row -> Integer.toString(row % 9))
                        .toList());
        assertThat(result.rejections.stream().map(RecordingSink.Rejection::line))
                .isEqualTo(IntStream.of(999, 1999, 2999, 3999, 4999, 5999)
                        .mapToObj(row -> 2L + row * linesInARow + (row > 4500 ? 1 : 0))
                        .toList());
    }

    @Test
    void aRowBeyondTheLimitsStopsTheTableAtItsLine() {
        String start = "time,level\n2026-03-01 00:00,1\n2026-03-01 00:01,1";
        for (String rest : List.of(",".repeat(16_383), ("," + "x".repeat(1 << 18)).repeat(4))) {
            assertThatThrownBy(() -> read(start + rest + "\n", ALL)).hasMessageContainingAll("input:3:", "limit");
        }
    }

    @Test
    void aLaterRowSettlesTheOrderOfDayAndMonth() throws IOException {
        assertThat(read("time,level\n01/02/2024 00:00,1\n13/02/2024 00:00,1\n", ALL)
                        .all(Attribute.OBSERVATION_TIME))
                .startsWith("2024-02-01T00:00:00Z");
        assertThat(read("time,level\n01/02/2024 00:00,1\n", ALL.withDateOrder(TableOptions.DateOrder.MDY))
                        .all(Attribute.OBSERVATION_TIME))
                .containsExactly("2024-01-02T00:00:00Z");
        assertThat(read("year,month,day,hour,level\n2024,2,1,24,1\n", ALL).all(Attribute.OBSERVATION_TIME))
                .containsExactly("2024-02-02T00:00:00Z");
    }

    @Test
    void anHourThatOccursTwiceIsNotGuessed() throws IOException {
        RecordingSink result = read(
                "time,level\n2026-10-25 00:30,1\n2026-10-25 01:30,2\n2026-03-29 01:30,3\n",
                ALL.withTimezone(ZoneId.of("Europe/London")));
        assertThat(result.all(Attribute.OBSERVATION_TIME)).containsExactly("2026-10-24T23:30:00Z");
        assertThat(result.rejections).asString().containsSubsequence("line=3", "occurs twice", "line=4", "is skipped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Level (0.1 m)",
                "Water level (m below CD)",
                "Water level (m above the sill)",
                "Water level (inches)",
                "Level (in)",
                "Water level (residual)"
            })
    void aHeadingThatSaysMoreThanIsUnderstoodMustBeConfirmed(String heading) throws IOException {
        String table = "time," + heading + "\n2026-03-21 03:06,15\n";
        assertThatThrownBy(() -> read(table, ALL)).hasMessageContaining("is not understood");
        assertThat(read(table, ALL.withUnit(TableOptions.LevelUnit.CM).withColumn("level", heading))
                        .all(Attribute.REPORTED_WATER_LEVEL))
                .containsExactly("0.15");
    }

    @Test
    void onlyAnAttributesOwnCodeSettlesZoneAndUnit() throws IOException {
        assertThatThrownBy(() -> read("Observation Time (EST),Reported water level\n2026-03-21 03:06,1\n", STATION))
                .hasMessageContainingAll("--timezone", "--unit");
        assertThat(read("observationTime,waterLevelIncTide\n2026-03-21 03:06,1\n", STATION)
                        .features())
                .singleElement()
                .asString()
                .contains("waterLevelIncTide=1,", "03:06:00Z");
        assertThat(read("Time (UTC–5),level\n2026-03-21 03:06,1\n", ALL).all(Attribute.OBSERVATION_TIME))
                .containsExactly("2026-03-21T08:06:00Z");
    }

    @Test
    void aReadingInAnotherUnitIsNotRead() throws IOException {
        RecordingSink result = read(
                "time,level,Air Temperature (F),Wind Gust (m/s),Air pressure (hPa),Lat,Longitude (W)\n2026-03-21 03:06,1,41,20,1013,47,122.3\n",
                ALL);
        assertThat(result.features())
                .singleElement()
                .asString()
                .contains(
                        "longitude=-122.3", "UTCMinute=6, airPressure=1013, observationTime", "reportedWaterLevel=1,");
        assertThat(result.warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("Air Temperature (F)", "Wind Gust (m/s)"),
                        second -> assertThat(second).contains("--position had no effect"));
    }

    @Test
    void aSecondTableInOneFileStopsTheRun() {
        assertThatThrownBy(() -> read(
                        "time,level (m)\n2026-03-21 03:06,1\ntime,level (ft),quality\n2026-03-21 03:12,5,v\n", ALL))
                .hasMessageContaining("input:3: a second header");
    }

    @Test
    void aNamedMarkerIsMissing() throws IOException {
        assertThat(read("time,level (cm)\n2026-03-21 03:06,-99.0\n", ALL.withMissing("-99"))
                        .all(Attribute.REPORTED_WATER_LEVEL))
                .containsExactly("-");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,level (mm)\n2026-03-21 03:06,\"1,234\"\n",
                "time,level\n2026-03-21 03:06,1,5\n",
                "time,level,\n2026-03-21 03:06,1,5,\n",
                "time,level,mmsi\n2026-03-21 03:06,1,2.32E+06\n",
                "time,level\n46102.129,1\n",
                "time,level\n2026-03-21 03:06 CST,1\n",
                "time,level\n2026-03-21,1\n"
            })
    void whatCouldBeMisreadIsRejected(String table) throws IOException {
        assertThat(read(table, ALL).reasons()).containsExactly(Reason.BAD_VALUE);
    }

    @Test
    void anOpenQuotationMarkSwallowsNothing() {
        assertThatThrownBy(() -> read("time,level,station\n2026-03-21 03:06,1,\"Pier\n2026-03-21 03:12,2,Pier\n", ALL))
                .hasMessageContaining("input:2: a quotation mark");
    }

    @Test
    void positions() throws IOException {
        assertThat(read("time,level,lat,lon\n2026-03-21 03:06,1,50°48'09\"N,358.9\n", ALL)
                        .features())
                .singleElement()
                .asString()
                .contains("longitude=-1.1, latitude=50.8025");
        // The Ordnance Survey's worked example, at Caister. The seven-parameter shift is good to about 5 m.
        MetHydroDataAISMessage feature = read(
                        "time,level,easting,northing\n2026-03-21 03:06,1,651409.804,313177.450\n",
                        TableOptions.NONE
                                .withSourceId("1")
                                .withDatum(VerticalDatum.CHART_DATUM)
                                .withUnit(TableOptions.LevelUnit.M)
                                .withTimezone(ZoneOffset.UTC)
                                .withCrs("EPSG:27700"))
                .features()
                .get(0);
        assertThat(feature.latitude().doubleValue()).isCloseTo(52.658008, within(0.00005));
        assertThat(feature.longitude().doubleValue()).isCloseTo(1.716074, within(0.00008));
        assertThatThrownBy(() -> read("time,level,easting,northing\n2026-03-21 03:06,1,651409,313177\n", ALL))
                .hasMessageContaining("--crs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    level (ft)    | 10     | v        | 3.048 | observed, checked
    level [cm]    | -99    | p        | -0.99 | observed, raw
    level_mm      | -32767 |          | -     | -
    level (m)     | "1,5"  | bad      | 1.5   | unknown
    level (m)     | 2      | nowcast  | 2     | nowcast
    Predicted (m) | 1      |          | 1     | predicted
    """)
    void aLevelComesInMetresWithWhatIsSaidOfIt(
            String heading, String cell, String flag, String level, String description) throws IOException {
        RecordingSink sink = read(
                "time," + heading + ",quality\n2026-03-21 03:06," + cell + "," + Objects.toString(flag, "") + "\n",
                ALL);
        assertThat(sink.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly(level);
        assertThat(sink.all(Attribute.DATA_DESCRIPTION)).containsExactly(description);
    }

    @Test
    void aSecondRowOfHeadingsGivesTheUnits() throws IOException {
        RecordingSink sink =
                read("time,level\nUTC,cm\n2026-03-21 03:06,150\n", STATION.withDatum(VerticalDatum.CHART_DATUM));
        assertThat(sink.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("1.5");
        assertThat(sink.rejections).isEmpty();
    }

    @Test
    void theStationListNamesAGaugesSourceAndPlace() throws IOException {
        List<String> warnings = new ArrayList<>();
        List<DatedStation> rows = ListFiles.stations(
                Files.writeString(
                        folder.resolve("list"),
                        "MMSI;site_id;name;lat;lon;datum;chart_datum_height (cm);owner\n2320999;B7;Basin;50,5;-1;MSL;-273;port\n"),
                TableOptions.NONE,
                (kind, warning) -> warnings.add(warning.forCommandLine()));
        assertThat(rows)
                .map(DatedStation::station)
                .containsExactly(new Station(
                        2_320_999,
                        "B7",
                        "Basin",
                        new BigDecimal("50.500000"),
                        new BigDecimal("-1.000000"),
                        VerticalDatum.MEAN_SEA_LEVEL,
                        new BigDecimal("-2.73")));
        assertThat(warnings).singleElement().asString().contains("owner");
        assertThat(RecordingSink.read(
                                new TableFormat().reader(ReadOptions.NONE.with(new StationList(rows))),
                                "station,time (UTC),level (m)\nbasin,2026-03-21 03:06,1\n")
                        .features())
                .singleElement()
                .asString()
                .contains("sourceID=002320999", "latitude=50.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,level | PLAUSIBLE",
                "21.03.2026 03:06;1 | PLAUSIBLE",
                "$GPZDA,time,1 | NONE",
                "some words | NONE"
            })
    void aTableIsKnownByItsHeadingsOrItsDates(String start, ReadableFormat.Confidence confidence) {
        assertThat(new TableFormat().recognise(new FileStart(start), ReadOptions.NONE))
                .isEqualTo(confidence);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mmsi,datum,chart_datum_hieght\\n1,MSL,2 | chart_datum_hieght",
                "mmsi,datum\\n1,the sill | list:2",
                "mmsi,chart_datum_height\\n1,2 | needs the datum",
                "mmsi,datum,chart_datum_height\\n1,MSL,2\\n1,MSL,3 | list:3",
                "name,datum\\nPier,MSL | header with mmsi"
            })
    void aFaultyStationListStopsTheRun(String list, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("list"), list.replace("\\n", "\n"));
        assertThatThrownBy(() -> ListFiles.stations(file, TableOptions.NONE, Warnings.IGNORED))
                .hasMessageContaining(message);
    }
}
