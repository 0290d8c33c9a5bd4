package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final TableOptions STATION =
            TableOptions.NONE.withSourceId("2320999").withPosition(new BigDecimal("50.8"), new BigDecimal("-1.1"));
    private static final TableOptions ALL = STATION.withDatum(VerticalDatum.CHART_DATUM)
            .withUnit(TableOptions.LevelUnit.M)
            .withTimezone(ZoneOffset.UTC);

    @TempDir
    Path folder;

    private static Converted read(String table, TableOptions options) throws IOException {
        return Converted.by(Converted.text(table).table(options));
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
                        .levels())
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
        assertThat(read("time,level\n" + time + ",1\n", ALL).times()).containsExactly("2026-03-21T03:06:00Z");
    }

    @Test
    void aLaterRowSettlesTheOrderOfDayAndMonth() throws IOException {
        assertThat(read("time,level\n01/02/2024 00:00,1\n13/02/2024 00:00,1\n", ALL)
                        .times())
                .startsWith("2024-02-01T00:00:00Z");
        assertThat(read("time,level\n01/02/2024 00:00,1\n", ALL.withDateOrder(TableOptions.DateOrder.MDY))
                        .times())
                .containsExactly("2024-01-02T00:00:00Z");
        assertThat(read("year,month,day,hour,level\n2024,2,1,24,1\n", ALL).times())
                .containsExactly("2024-02-02T00:00:00Z");
    }

    @Test
    void anHourThatOccursTwiceIsNotGuessed() throws IOException {
        Converted result = read(
                "time,level\n2026-10-25 00:30,1\n2026-10-25 01:30,2\n2026-03-29 01:30,3\n",
                ALL.withTimezone(ZoneId.of("Europe/London")));
        assertThat(result.times()).containsExactly("2026-10-24T23:30:00Z");
        assertThat(result.summary().toString()).contains("input:3", "occurs twice", "input:4", "is skipped");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "level (m) | 1.235 | 1.24 |",
                "level (m) | -0.005 | -0.01 |",
                "SLEV(metres) | -99 | - |",
                "sea_level (millimeters) | -32767 | - |",
                "level_mm | 32767 | - |",
                "level [cm] | -99 | -0.99 | --missing -99",
                "level (ft) | 10 | 3.05 |",
                "level (m) | NaN | - |",
                "level (m) | \"1,5\" | 1.5 |",
                "level (m) | −0.5 | -0.5 |",
                "level (m) | 31 | - | outside -10 to 30",
                "Prediction (m) | 1 | - | not as observed",
                "Water level (m, predicted) | 1 | - | not as observed",
                "level (m above MSL) | 1 | - | on MSL"
            })
    void levels(String heading, String cell, String expected, String message) throws IOException {
        Converted result = read(
                "time,\"" + heading + "\"\n2026-03-21 03:06," + cell + "\n",
                STATION.withDatum(VerticalDatum.CHART_DATUM).withTimezone(ZoneOffset.UTC));
        assertThat(result.levels()).containsExactly(expected);
        if (message == null) {
            assertThat(result.summary().warnings()).isEmpty();
        } else {
            assertThat(result.summary().toString()).contains(message);
        }
    }

    @Test
    void theNamedCodePageSparesAFileThatIsUtf8() throws IOException {
        String table = "time,level,station\n2026-03-21 03:06,1,\"Порт\nЮг\"\n";
        Charset cyrillic = Charset.forName("windows-1251");
        for (Charset saved : List.of(cyrillic, UTF_8)) {
            assertThat(Converted.by(Converted.bytes(table.getBytes(saved)).table(ALL.withEncoding(cyrillic)))
                            .all(Attribute.STATION_NAME))
                    .containsExactly("Порт Юг");
        }
    }

    @Test
    void aDatasetThatAShellSavedAsUtf16IsRead() throws IOException {
        assertThat(Converted.by(Converted.bytes(
                                Converted.written(Conversion.ofFeatures(List.of(MadeUpFeatures.tide())), Format.GML)
                                        .getBytes(StandardCharsets.UTF_16)))
                        .features())
                .containsExactly(MadeUpFeatures.tide());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Level (0.1 m)",
                "Water level (m below CD)",
                "Water level (m above ODN)",
                "Water level (inches)",
                "Level (in)",
                "Water level (residual)"
            })
    void aHeadingThatSaysMoreThanIsUnderstoodMustBeConfirmed(String heading) throws IOException {
        String table = "time," + heading + "\n2026-03-21 03:06,15\n";
        assertThatThrownBy(() -> read(table, ALL)).hasMessageContaining("is not understood");
        assertThat(read(table, ALL.withUnit(TableOptions.LevelUnit.CM).withColumn("level", heading))
                        .levels())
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
        assertThat(read("Time (UTC–5),level\n2026-03-21 03:06,1\n", ALL).times())
                .containsExactly("2026-03-21T08:06:00Z");
    }

    @Test
    void aReadingInAnotherUnitIsNotRead() throws IOException {
        Converted result = read(
                "time,level,Air Temperature (F),Wind Gust (m/s),Air pressure (hPa),Lat,Longitude (W)\n2026-03-21 03:06,1,41,20,1013,47,122.3\n",
                ALL);
        assertThat(result.features())
                .singleElement()
                .asString()
                .contains("longitude=-122.3", "UTCMinute=6, airPressure=1013, waterLevelIncTide=1,");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("Air Temperature (F)", "Wind Gust (m/s)");
    }

    @Test
    void whatIsNotMeasuredStaysSo() throws IOException {
        assertThat(read("time,Predicted (m)\n2026-03-21 03:06,1\n", ALL.withColumn("level", "Predicted (m)"))
                        .levels())
                .containsExactly("-");
        assertThat(read(
                                "time,level,quality\n2026-03-21 03:06,1,nowcast\n2026-03-21 03:12,1,bad\n2026-03-21 03:18,1,v\n",
                                ALL)
                        .levels())
                .containsExactly("-", "-", "1");
    }

    @Test
    void aSecondTableInOneFileStopsTheRun() {
        assertThatThrownBy(() -> read(
                        "time,level (m)\n2026-03-21 03:06,1\ntime,level (ft),quality\n2026-03-21 03:12,5,v\n", ALL))
                .hasMessageContaining("input:3: a second header");
    }

    @Test
    void oneStationNeverTakesAnothersPlaceOrOffset() throws IOException {
        String table = "Time (UTC),station,Level (m)\n2026-03-21 03:06,North,1.5\n2026-03-21 03:06,South,0.4\n";
        List<Station> list = List.of(new Station(
                2_320_999,
                null,
                "North",
                BigDecimal.TEN,
                BigDecimal.ONE,
                VerticalDatum.MEAN_SEA_LEVEL,
                new BigDecimal("-3")));
        Converted result = Converted.by(Converted.text(table)
                .table(TableOptions.NONE.withSourceId("2320999"))
                .stations(list));
        assertThat(result.levels()).containsExactly("4.5");
        assertThat(result.summary().rejected()).containsExactly(entry("no-position", 1L));
        assertThatThrownBy(() -> read(table, ALL)).hasMessageContaining("--stations FILE");
    }

    @Test
    void thousandsSeparatorsAreNotGuessedInGridsOrOffsets() throws IOException {
        assertThat(read(
                                "time,level,easting,northing\n2026-03-21 03:06,1,\"462,700\",\"100,500\"\n",
                                ALL.withPosition(new BigDecimal(100_500), new BigDecimal(462_700))
                                        .withCrs("EPSG:27700"))
                        .summary()
                        .toString())
                .contains("thousands separator");
        Path list = Files.writeString(folder.resolve("list"), "mmsi,datum,chart_datum_height (mm)\n1,MSL,\"-2,730\"\n");
        assertThatThrownBy(() -> Converted.by(Converted.text("").stations(list)))
                .hasMessageContaining("thousands separator");
    }

    @Test
    void aNamedMarkerIsMissing() throws IOException {
        assertThat(read("time,level (cm)\n2026-03-21 03:06,-99.0\n", ALL.withMissing("-99"))
                        .levels())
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
        assertThat(read(table, ALL).summary().rejected()).containsExactly(entry("bad-value", 1L));
    }

    @Test
    void anOpenQuotationMarkSwallowsNothing() {
        assertThatThrownBy(() -> read("time,level,station\n2026-03-21 03:06,1,\"Pier\n2026-03-21 03:12,2,Pier\n", ALL))
                .hasMessageContaining("input:2: a quotation mark");
    }

    @Test
    void theLevelIsRoundedOnceAfterItsOffset() throws IOException {
        List<Station> list = List.of(new Station(
                2_320_999,
                null,
                "Basin",
                new BigDecimal("50"),
                new BigDecimal("1"),
                VerticalDatum.MEAN_SEA_LEVEL,
                new BigDecimal("-2.004")));
        Converted result = Converted.by(Converted.text("Station,Time (UTC+1),Level (m)\nbasin,2026-03-21 04:06,1.004\n")
                .stations(list));
        assertThat(result.features())
                .singleElement()
                .asString()
                .contains(
                        "sourceID=002320999",
                        "latitude=50",
                        "waterLevelIncTide=3.01",
                        "03:06:00Z",
                        "reportedWaterLevel=1,");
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

    @Test
    void aPointThatWasMovedInAGisWins() throws IOException {
        Converted result = Converted.by(
                Converted.text(Converted.written(Conversion.ofFeatures(List.of(MadeUpFeatures.tide())), Format.GEOJSON)
                        .replace("[-1.1113,50.8025]", "[-1.2,50.9]")));
        assertThat(result.all(Attribute.LATITUDE)).containsExactly("50.9");
        assertThat(result.summary().warnings()).singleElement().asString().contains("points were taken");
    }

    @Test
    void csvKeepsFormulasAsTextAndNumbersAsNumbers() throws IOException {
        assertThat(Converted.written(
                        Conversion.ofFeatures(List.of(MadeUpFeatures.tide().toBuilder()
                                .stationName("=1+1")
                                .build())),
                        Format.CSV))
                .contains(",'=1+1,", ",-1.1113,");
    }

    static Stream<Arguments> waysOfSaving() {
        Map<String, Function<String, byte[]>> ways = new LinkedHashMap<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            ways.put(charset + " with a mark", text -> ("\ufeff" + text).getBytes(Charset.forName(charset)));
        }
        for (String charset : List.of("UTF-16LE", "windows-1252")) {
            ways.put(charset, text -> text.getBytes(Charset.forName(charset)));
        }
        Map<String, UnaryOperator<String>> edits = Map.of(
                "CRLF",
                text -> text.replace("\n", "\r\n"),
                "CR",
                text -> text.replace("\n", "\r"),
                "empty rows",
                text -> "\n" + text.replace("\n", "\n\n"),
                "stray spaces",
                text -> text.replace("\n", " \n"),
                "no last line end",
                String::strip);
        edits.forEach((name, edit) -> ways.put(name, edit.andThen(text -> text.getBytes(UTF_8))));
        Map<String, UnaryOperator<String>> tables = Map.of(
                "semicolons",
                text -> text.replace(",", ";").replace(".", ","),
                "tabs",
                text -> text.replace(",", "\t"),
                "spaces round cells",
                text -> text.replace(",", " , "),
                "capitals",
                text -> text.substring(0, text.indexOf('\n')).toUpperCase(Locale.ROOT)
                        + text.substring(text.indexOf('\n')),
                "preamble",
                text -> "Gauge \"report\nLatitude,50.8\n,,\n" + text,
                "dropped zeros",
                text -> text.replace("002320999", "2320999"),
                "trailing commas",
                text -> text.replace("\n", ",\n"),
                "quotes",
                text -> text.replaceAll("[^,\n]+", "\"$0\""));
        return Stream.concat(
                ways.entrySet().stream().map(way -> Arguments.of(way.getKey(), way.getValue(), true)),
                tables.entrySet().stream()
                        .map(way -> Arguments.of(
                                way.getKey(), way.getValue().andThen(text -> text.getBytes(UTF_8)), false)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("waysOfSaving")
    void filesAsPeopleSaveThem(String way, Function<String, byte[]> save, boolean anyFile) throws IOException {
        Path list = Files.write(
                folder.resolve("list"),
                save.apply(
                        "mmsi,name,latitude,longitude,datum,chart_datum_height\n002320999,Île Verte,50.8025,-1.1113,MSL,-2.5\n"));
        List<String> inputs =
                new ArrayList<>(List.of("mmsi,time (UTC),water level (m)\n002320999,2026-03-21 03:06,-0.25\n"));
        if (anyFile) {
            inputs.add(Wire.at("2026-03-21T03:07:00Z") + Wire.level(21, 3, 6, -25));
            inputs.add(
                    "{\"id\":8,\"mmsi\":2320999,\"dac\":1,\"fi\":31,\"x\":-1.1113,\"y\":50.8025,\"utc_day\":21,\"utc_hour\":3,\"utc_min\":6,\"water_level\":-0.25,\"tagblock_timestamp\":1774062420}\n");
        }
        for (String input : inputs) {
            Converted result = Converted.by(Conversion.from(Files.write(folder.resolve("input"), save.apply(input)))
                    .stations(list));
            assertThat(result.features())
                    .singleElement()
                    .asString()
                    .contains(
                            "sourceID=002320999",
                            "longitude=-1.1113, latitude=50.8025",
                            "waterLevelIncTide=2.25",
                            "observationTime=2026-03-21T03:06:00Z",
                            "stationName=Île Verte");
            assertThat(result.summary().rejected()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mmsi,datum,chart_datum_hieght\\n1,MSL,2 | chart_datum_hieght",
                "mmsi,datum\\n1,ODN | list:2",
                "mmsi,chart_datum_height\\n1,2 | needs the datum",
                "mmsi,datum,chart_datum_height\\n1,MSL,2\\n1,MSL,3 | list:3",
                "name,datum\\nPier,MSL | header with mmsi"
            })
    void aFaultyStationListStopsTheRun(String list, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("list"), list.replace("\\n", "\n"));
        assertThatThrownBy(() ->
                        Converted.by(Converted.text(Wire.level(1, 1, 1, 1)).stations(file)))
                .hasMessageContaining(message);
    }
}
