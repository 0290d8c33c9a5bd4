package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.Attribute;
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
                        "reportedWaterLevel=1.004,");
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

    @Test
    void aUnitColumnCountsRowByRowAndOptionsThatItOverrulesAreNamed() throws IOException {
        Converted result = read(
                "time,mmsi,lat,lon,level,unit,datum\n2026-03-21 03:00,1,50,1,150,cm,CD\n2026-03-21 03:06,1,50,1,10,ft,CD\n",
                ALL.withDatum(VerticalDatum.MEAN_SEA_LEVEL));
        assertThat(result.levels()).containsExactly("1.5", "3.05");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("--source-id and --position and --unit and --datum had no effect");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "waterLevelIncTide,quality\n2026-03-21 03:00,1.5,predicted",
                "waterLevelIncTide,dataDescription\n2026-03-21 03:00,1.5,predicted"
            })
    void aLevelOnChartDatumThatIsAlsoPredictedIsNotBelieved(String table) throws IOException {
        Converted result = read("time," + table, ALL);
        assertThat(result.levels()).containsExactly("-");
        assertThat(result.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("1.5");
    }

    @Test
    void aMarkerThatNoCellHoldsIsNamed() throws IOException {
        Converted result = read(
                "time,level\n2026-03-21 03:00,-9.0\n2026-03-21 03:06,1.5",
                ALL.withMissing("-9").withMissing("-8"));
        assertThat(result.summary().warnings())
                .containsExactly("input: --missing -8 had no effect, as no cell holds it.");
    }
}
