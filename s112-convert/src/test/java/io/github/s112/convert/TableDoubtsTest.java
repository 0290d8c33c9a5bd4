package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up tables of the same kinds as the cases of {@link GaugeFileCasesTest}. */
class TableDoubtsTest {
    private static final TableOptions GIVEN = TableOptions.NONE
            .withSourceId("992350001")
            .withPosition(BigDecimal.TEN, BigDecimal.ONE)
            .withDatum(VerticalDatum.CHART_DATUM)
            .withUnit(TableOptions.LevelUnit.M)
            .withTimezone(ZoneOffset.UTC);

    private static final String ROWS = "2026-03-21 03:00,1.21\n2026-03-21 03:10,1.25\n";

    private static Converted read(String table, TableOptions options) throws IOException {
        return Converted.by(Converted.text(table).table(options).wording(Wording.COMMAND_LINE));
    }

    private static Converted read(String table) throws IOException {
        return read(table, GIVEN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PRED_WL", "Prédiction", "hauteur prévue", "Marea astronómica", "Previsão", "Vorhersage",
                        "Astronomisch getij", "verwachting",
                "Prognose", "tidePrediction", "Harmonic", "fcst", "Modelled", "modelo", "推算潮位", "Прогноз уровня"
            })
    void aColumnThatIsCalledComputedIsNotMeasuredEvenIfItIsNamedAsTheLevel(String heading) throws IOException {
        Converted result = read("Time," + heading + "\n" + ROWS, GIVEN.withColumn("level", "#2"));
        assertThat(result.levels()).containsExactly("-", "-");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Height above lowest astronomical tide",
                "Astoria",
                "Mean of 3 minutes",
                "Pegel Bad Essen",
                "previous_sensor"
            })
    void otherHeadingsStayMeasured(String heading) throws IOException {
        assertThat(read("Time," + heading + "\n" + ROWS, GIVEN.withColumn("level", "#2"))
                        .levels())
                .containsExactly("1.21", "1.25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Daily mean",
                "MonthlyAverage",
                "Tagesmittelwert",
                "hauteur moyenne journalière",
                "Nivel medio mensual"
            })
    void meansAreRefused(String heading) {
        assertThatThrownBy(() -> read("Time," + heading + "\n" + ROWS, GIVEN.withColumn("level", "#2")))
                .hasMessageContaining("means");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "astronomisch",
                "Tide prediction",
                "Daggemiddelde",
                "3 - questionable",
                "valeur douteuse",
                "geschätzt",
                "BAD"
            })
    void wordsOfDoubtCountInAnyColumn(String words) throws IOException {
        Converted result =
                read("Time,Level,Remark\n2026-03-21 03:00,1.21,Bad Essen\n2026-03-21 03:10,1.25," + words + "\n");
        assertThat(result.levels()).containsExactly("1.21", "-");
    }

    @Test
    void aFileNameThatSpeaksOfPredictionsGivesAWarning(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("dover_predictions_2026.csv"), "Time,Level\n" + ROWS);
        assertThat(Converted.by(Conversion.from(file).table(GIVEN)).summary().warnings())
                .singleElement()
                .asString()
                .contains("its name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Missing value: -8.88", "NoDataValue,-8.88", "-8.88 = no data"})
    void aMarkerThatTheHeaderDeclaresIsMissing(String line) throws IOException {
        assertThat(read(line + "\nTime,Level\n" + ROWS.replace("1.25", "-8.88")).levels())
                .containsExactly("1.21", "-");
    }

    @Test
    void aTableOfOnlyHighAndLowWatersGivesAWarning() throws IOException {
        String table = Stream.of(
                        "21 02:05,0.9", "21 08:11,4.8", "21 14:29,1.0", "21 20:40,4.7", "22 02:55,0.8", "22 09:01,4.9")
                .collect(Collectors.joining("\n2026-03-", "Time,Level\n2026-03-", "\n"));
        assertThat(read(table).summary().warnings()).singleElement().asString().contains("only high and low waters");
    }

    @Test
    void aZoneThatTheHeaderDeclaresCounts() throws IOException {
        String table = "# Time zone: UTC+10\nTime,Level\n" + ROWS;
        assertThat(read(table).times()).first().isEqualTo("2026-03-20T17:00:00Z");
        assertThat(read(table).summary().warnings()).singleElement().asString().contains("+10:00", "--overrule");
        assertThat(read(table, GIVEN.withOverrule()).times()).first().isEqualTo("2026-03-21T03:00:00Z");
    }

    @Test
    void aCommentAboutPredictionsAmongTheRowsStopsTheRun() {
        assertThatThrownBy(() -> read("Time,Level\n" + ROWS + "# Forecast\n2026-03-21 03:20,1.29\n"))
                .hasMessageContaining(":4: this line");
    }

    @Test
    void aBlankInTheFirstRowOfAlignedColumnsShiftsNothing() throws IOException {
        Converted result = read("""
                Date       Time    Level  Other
                2026-03-21 03:00           9.10
                2026-03-21 03:10    1.25   9.20
                2026-03-21 03:20   10.29
                """);
        assertThat(result.levels()).containsExactly("-", "1.25", "10.29");
    }

    @Test
    void aShortRowThatIsNotAlignedIsRejectedForThat() throws IOException {
        Converted result = read("Date Time Level Other\n2026-03-21 03:00 1.21 9.10\n2026-03-21 03:10 9.20\n");
        assertThat(result.levels()).containsExactly("1.21");
        assertThat(result.summary().toString()).contains("fewer cells than there are headings");
    }

    @Test
    void aTableWithAnEmptyFirstHeadingAndUnknownWordsIsATable() throws IOException {
        String table = ",tahun,bulan,hari,jam,tinggi\n0,2026,3,21,3,1.21\n1,2026,3,21,4,1.25\n";
        assertThatThrownBy(() -> read(table)).hasMessageContaining("\"tahun\", \"bulan\"");
        TableOptions named = GIVEN.withColumn("year", "tahun")
                .withColumn("month", "bulan")
                .withColumn("day", "hari")
                .withColumn("hour", "jam")
                .withColumn("level", "tinggi");
        assertThat(read(table, named).times()).containsExactly("2026-03-21T03:00:00Z", "2026-03-21T04:00:00Z");
    }

    @Test
    void seriesThatTakeTurnsAreFoundUnderAnyHeading() throws IOException {
        String table = IntStream.range(0, 20)
                .mapToObj(i ->
                        "2026-03-21 03:" + (10 + i) + "," + (1 + i % 2) + "." + (10 + i) + "," + (7 + i % 2) + "\n")
                .collect(Collectors.joining("", "Time,Level,x1\n", ""));
        assertThatThrownBy(() -> read(table)).hasMessageContaining("\"x1\" has \"7\", \"8\"");
        assertThat(read(table.replace(",2.", ",1.")).levels()).hasSize(20);
    }

    @Test
    void aBadReadingOfWeatherCostsOnlyItself() throws IOException {
        Converted result =
                read("Time,Level,Wind direction (deg)\n2026-03-21 03:00,1.21,NNE\n2026-03-21 03:10,1.25,400\n");
        assertThat(result.levels()).containsExactly("1.21", "1.25");
        assertThat(result.summary().warnings()).singleElement().asString().contains(":2:", "NNE", "left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-03-21|2026-03-21 03:10",
                "2026-03-21|202603210310",
                "2026-03-21|Mar 21 2026 03:10",
                "2026-03-21|1899-12-30 03:10",
                "2026-03-21 03:10:00|03:10"
            })
    void aDateMayStandBesideAFullTime(String date, String time) throws IOException {
        assertThat(read("Date;Time;Level\n" + date + ";" + time + ";1.21\n").times())
                .containsExactly("2026-03-21T03:10:00Z");
    }

    @Test
    void aDateWithNoTimeIsNotMidnightInATableOfDaytimeRows() throws IOException {
        Converted result = read("Time,Level\n2026-03-21 10:00,1.21\n2026-03-21,1.23\n2026-03-21 10:20,1.25\n");
        assertThat(result.levels()).containsExactly("1.21", "1.25");
        assertThat(result.summary().toString()).contains("has no time of day");
    }

    @Test
    void hoursThatMayBeHoursAndMinutesAreNotGuessed() throws IOException {
        Converted result = read("Year,Month,Day,Hour,Level\n2026,3,21,13.00,1.21\n2026,3,21,13.30,1.25\n");
        assertThat(result.levels()).containsExactly("1.21");
        assertThat(result.summary().toString()).contains("may be decimal, or hours and minutes");
    }

    @Test
    void aFlagAfterTheTwoHundredthKeyCounts() throws IOException {
        String keys = IntStream.range(0, 205).mapToObj(i -> "\"k" + i + "\":1,").collect(Collectors.joining());
        assertThat(read("[{\"time\":\"2026-03-21 03:00\",\"level\":1.21," + keys + "\"flag\":\"predicted\"}]")
                        .levels())
                .containsExactly("-");
    }

    @Test
    void eachNestedListHasTheFieldsOfItsOwnParents() throws IOException {
        Converted result = read("""
                {"result": {"series": [
                  {"kind": "measured", "unit": "cm", "noDataValue": -1, "data": [
                    {"time": "2026-03-21 03:00", "level": 121}, {"time": "2026-03-21 03:10", "level": -1}]},
                  {"kind": "astronomical", "unit": "m", "data": [{"time": "2026-03-21 03:20", "level": 1.3}]}]}}
                """);
        assertThat(result.levels()).containsExactly("1.21", "-", "-");
        assertThat(result.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("1.21", "-", "1.3");
    }

    @Test
    void eachBlockOfZrxpHasItsOwnKeys() throws IOException {
        Converted result = read("""
                #SANR1|*|CNAMEW|*|CUNITm|*|TZUTC+3|*|RINVAL412|*|
                #SANR1|*|CNAMEW|*|CUNITcm|*|TZUTC0|*|
                20260321030000 412
                #SANR1|*|CNAMEN|*|CUNITmm|*|
                20260321040000 12
                #SANR1|*|CUNITcm|*|TSPATH/1/W/Day.Mean|*|
                20260322000000 400
                """);
        assertThat(result.levels()).containsExactly("4.12", "-", "-");
        assertThat(result.times()).first().isEqualTo("2026-03-21T03:00:00Z");
    }

    @Test
    void aNoBreakSpaceInANameMakesNoSecondStation() throws IOException {
        assertThat(read("Time,Level,Station\n2026-03-21 03:00,1.21,East Quay\n2026-03-21 03:10,1.25,East\u00a0Quay\n")
                        .all(Attribute.STATION_NAME))
                .containsOnly("East Quay");
    }

    @Test
    void aLevelBelowChartDatumIsNotTakenAsAHeight() throws IOException {
        assertThat(read("Time,Level (m below CD)\n" + ROWS, GIVEN.withColumn("level", "#2"))
                        .levels())
                .containsExactly("-", "-");
    }
}
