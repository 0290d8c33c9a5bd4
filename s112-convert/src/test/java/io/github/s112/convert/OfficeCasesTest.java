package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a tides office meets, apart from dated rows and corrections. All inputs are made up. */
class OfficeCasesTest extends CaseTest {
    private static final String TABLE = "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)\n";

    OfficeCasesTest() {
        super("office");
    }

    private Conversion from(String... names) {
        return Conversion.from(Arrays.stream(names).map(this::file).toArray(Path[]::new))
                .wording(Wording.COMMAND_LINE);
    }

    private static Conversion both(Path one, Path other) {
        return Conversion.from(one, other).wording(Wording.COMMAND_LINE);
    }

    @ParameterizedTest
    @CsvSource({"maint-withheld.csv, maint.csv", "maint.csv, maint-withheld.csv"})
    void aWithheldLevelIsNotBroughtBackByItsRawCopy(String first, String second) throws IOException {
        Converted result = Converted.by(from(first, second));

        assertThat(result.levels()).containsExactlyInAnyOrder("3", "-", "3.1");
        assertThat(result.summary().duplicates()).isEqualTo(3);
        assertThat(Converted.written(from(first, second), Format.TID))
                .contains("09:00 3.000", "09:20 3.100")
                .doesNotContain("09:10");
        assertThat(Converted.by(from(first, second).withWaterLevel().keepDuplicates())
                        .levels())
                .doesNotContain("3.13");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gml", "gml.gz", "xml", "gpkg", "geojson", "csv"})
    void aCorrectedReadingWinsOverItsRawCopyInEitherOrder(String extension) throws IOException {
        Path corrected = folder.resolve("corrected." + extension);
        from("maint.csv", "fi31.nmea").corrections(file("corrections.csv")).writeTo(corrected);
        List<MetHydroDataAISMessage> expected =
                Converted.by(Conversion.from(corrected)).features();

        assertThat(Converted.by(Conversion.from(file("maint.csv"), file("fi31.nmea"), corrected))
                        .features())
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(Converted.by(Conversion.from(corrected, file("fi31.nmea"), file("maint.csv")))
                        .features())
                .containsExactlyInAnyOrderElementsOf(expected);
        // The corrected copy is of 28 February, so the filter leaves it out. The raw copy must not take its place.
        assertThat(Converted.by(both(file("fi31.nmea"), corrected)
                                .since(Instant.parse("2026-03-01T00:00:00Z"))
                                .mmsi(992_350_002))
                        .features())
                .isEmpty();
    }

    @Test
    void aLevelThatWasEditedByHandWinsAlsoWithinOneFile() throws IOException {
        String csv = Converted.written(from("maint.csv"), Format.CSV);
        String edited = csv.lines()
                .filter(line -> line.contains("09:10"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(",3.13,", ",3.05,");

        assertThat(Converted.by(Converted.text(csv + edited + "\n")).levels()).containsExactly("3", "3.1", "3.05");
    }

    @Test
    void anotherGaugeWithTheSameLevelIsNotTakenForACopy() throws IOException {
        Path other = Files.writeString(
                folder.resolve("other.csv"), TABLE + "992350005,Lock,50.75,-1.05,2026-03-10 09:10,3.13\n");

        assertThat(Converted.by(both(other, file("maint-withheld.csv"))).levels())
                .containsExactly("3.13", "3", "-", "3.1");
    }

    @Test
    void twoLevelsForOneMinuteAreWarnedOfThoughTheyAreNoConflict() throws IOException {
        Summary summary =
                Converted.by(from("maint.csv", "maint-corrected.csv").strict()).summary();

        assertThat(summary.conflicts()).isZero();
        assertThat(summary.warnings())
                .singleElement()
                .asString()
                .contains("East Quay", "1 level", "differs from another", "maint-corrected.csv:3");
    }

    @ParameterizedTest
    @CsvSource({"3.13, 3.14, true", "3.134, 3.136, false", "3.134, 3.15, true"})
    void aDifferenceThatRoundingExplainsIsNotWarnedOf(String one, String other, boolean isWarned) throws IOException {
        String row = "1,Quay,50,1,2026-03-10 09:10,";

        assertThat(Converted.by(Converted.text(TABLE + row + one + "\n" + row + other + "\n"))
                        .summary()
                        .warnings()
                        .isEmpty())
                .isNotEqualTo(isWarned);
    }

    private Conversion bridge(String heading, TableOptions options) throws IOException {
        return Converted.text(Files.readString(file("distance.csv")).replace("Distance to water (m)", heading))
                .stations(file("distance-stations.csv"))
                .table(options.withSourceId("992350009")
                        .withColumn("level", "#2")
                        .withUnit(TableOptions.LevelUnit.M));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Distance to water (m)",
                "Air gap",
                "AirGap_m",
                "RadarRange",
                "Radar range (m)",
                "Level (m below sensor)",
                "Depth to water",
                "Abstand",
                "Distância"
            })
    void aDistanceStaysOffChartDatumUntilItIsSaidToBeDownward(String heading) throws IOException {
        Converted unsaid = Converted.by(bridge(heading, TableOptions.NONE));
        Converted said = Converted.by(bridge(heading, TableOptions.NONE.withDownward()));

        assertThat(unsaid.levels()).containsExactly("-", "-");
        assertThat(unsaid.summary().warnings()).anyMatch(warning -> warning.contains("--downward"));
        assertThat(Converted.by(via(bridge(heading, TableOptions.NONE), Format.GML)
                                .stations(file("distance-stations.csv")))
                        .levels())
                .containsExactly("-", "-");
        assertThat(said.levels()).containsExactly("2", "5");
        assertThat(said.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("-6.25", "-3.25");
        assertThat(said.summary().warnings()).isEmpty();
    }

    @Test
    void aTableThatNamesItsDatumIsNotTurnedUpsideDown() throws IOException {
        Converted result = Converted.by(from("maint.csv").table(TableOptions.NONE.withDownward()));

        assertThat(result.levels()).containsExactly("3", "3.13", "3.1");
        assertThat(result.summary().warnings()).singleElement().asString().contains("--downward was not used");
    }

    @Test
    void aDistanceIsOnTheGaugesOwnDatumWhateverTheOptionSays() throws IOException {
        Converted result =
                Converted.by(bridge("Reading", TableOptions.NONE.withDownward().withDatum(VerticalDatum.CHART_DATUM)));

        assertThat(result.levels()).containsExactly("2", "5");
        assertThat(result.summary().warnings()).singleElement().asString().contains("--datum was not used");
    }

    @Test
    void aTableWithADistanceAndALevelMustSayWhichIsDownward() throws IOException {
        String table = "Station,Time (UTC),Distance (m),Water level (m)\nBridge,2026-03-01 00:00,6.25,2.00\n";
        Path list = file("distance-stations.csv");
        TableOptions downward = TableOptions.NONE.withDownward();

        assertThatThrownBy(
                        () -> Converted.by(Converted.text(table).stations(list).table(downward)))
                .hasMessageContaining("--column level=HEADING, to say whether \"Distance (m)\" or \"Water level (m)\"");
        assertThat(Converted.by(Converted.text(table).stations(list).table(downward.withColumn("level", "Distance")))
                        .levels())
                .containsExactly("2");
    }

    private static final TableOptions LONDON = TableOptions.NONE.withTimezone(ZoneId.of("Europe/London"));

    @Test
    void theOrderOfTheRowsSettlesTheHourThatComesTwice() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file("autumn.csv")));
        List<String> times = IntStream.range(0, 8)
                .mapToObj(i -> Instant.parse("2026-10-24T23:00:00Z")
                        .plusSeconds(1800L * i)
                        .toString())
                .collect(Collectors.toList());

        assertThat(Converted.by(from("autumn.csv").table(LONDON)).times()).isEqualTo(times);
        Collections.reverse(lines.subList(1, 9));
        Collections.reverse(times);
        assertThat(Converted.by(Converted.text(String.join("\n", lines)).table(LONDON))
                        .times())
                .isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource({
        "00:00 01:00 01:00 02:00, 0",
        "00:30 01:00 01:30 01:00, 0",
        "00:30 01:00 01:30 02:00, 2",
        "00:30 01:00 01:00 01:30 01:30 02:00, 4",
        "00:50 01:00 01:10 01:10 01:20, 4",
        "00:30 01:00 01:30 01:30 02:00, 3",
        "01:45 01:30, 2",
        "01:00 01:00, 2"
    })
    void rowsThatDoNotShowWhichHourTheyAreInAreRejected(String times, long rejected) throws IOException {
        String rows = Arrays.stream(times.split(" "))
                .map(time -> "1,Ferry,50,1,2026-10-25 " + time + ",2\n")
                .collect(Collectors.joining());

        assertThat(Converted.by(Converted.text(TABLE.replace(" (UTC)", "") + rows)
                                .table(LONDON))
                        .summary()
                        .rejected()
                        .getOrDefault("bad-value", 0L))
                .isEqualTo(rejected);
    }

    @Test
    void twoFilesThatOverlapAndWereGivenOneIdentityAreWarnedOf() throws IOException {
        TableOptions one = TableOptions.NONE
                .withSourceId("992350005")
                .withPosition(new BigDecimal("50.75"), new BigDecimal("-1.05"));
        Path rotated = Files.writeString(
                folder.resolve("rotated.csv"), Files.readString(file("two-a.csv")) + "2026-03-01 00:20,3.79\n");

        assertThat(Converted.by(from("two-a.csv", "two-b.csv").table(one))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("two-a.csv", "two-b.csv", "one identity");
        assertThat(Converted.by(both(file("two-a.csv"), rotated).table(one))
                        .summary()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aFileWithNoRowsIsNamed() throws IOException {
        assertThat(Converted.by(from("maint.csv", "header-only.csv")).summary().warnings())
                .singleElement()
                .asString()
                .contains("held no records", "header-only.csv");
    }

    @Test
    void levelsAreTestedFirstAndCutAfterwards() throws IOException {
        Instant day = Instant.parse("2026-03-06T00:00:00Z");
        List<MetHydroDataAISMessage> ofDay =
                Converted.by(from("clock-day.csv").quality(Quality.WITHHOLD)).features().stream()
                        .filter(feature ->
                                !feature.observationTime().orElseThrow().isBefore(day))
                        .toList();

        Converted cut = Converted.by(
                from("clock-day.csv").quality(Quality.WITHHOLD).since(day).until(day.plusSeconds(86_399)));

        assertThat(cut.features()).isEqualTo(ofDay);
        assertThat(cut.levels()).filteredOn("-"::equals).hasSize(144);
        assertThat(cut.summary().filtered()).isEqualTo(720);
    }

    @ParameterizedTest
    @EnumSource(names = {"GML", "XML", "GPKG", "GEOJSON"})
    void aSingleDatasetKeepsItsTitleUnlessAnotherIsGiven(Format format) throws IOException {
        Conversion again = via(from("maint.csv").title("Solent & Spithead"), format);

        assertThat(Converted.written(again, Format.GML)).contains(">Solent &amp; Spithead<");
        assertThat(Converted.written(again.title("Other"), Format.GML)).contains(">Other<");
    }

    @Test
    void onlyASingleDatasetKeepsItsDate() throws IOException {
        Path first = folder.resolve("first.gml");
        from("maint.csv").title("Solent").issueDate(LocalDate.of(2026, 4, 1)).writeTo(first);

        assertThat(Converted.written(Conversion.from(first), Format.XML)).contains(">2026-04-01<");
        assertThat(Converted.written(Conversion.from(first).issueDate(LocalDate.of(2026, 5, 1)), Format.XML))
                .contains(">2026-05-01<", ">Solent<");
        assertThat(Converted.written(both(first, file("maint.csv")), Format.XML))
                .doesNotContain("2026-04-01", "Solent");
    }

    @Test
    void aDeadSensorIsNotComplete() throws IOException {
        Inspection inspection = Inspection.of(from("dead.csv"));

        assertThat(inspection.stations().get(0).completeness()).hasValue(1);
        assertThat(inspection.stations().get(0).levelCompleteness()).hasValue(6 / 36.0);
        assertThat(inspection.toString()).contains("6 of 36", "17%", "none from 2026-03-10 01:00 on");
    }

    @Test
    void usableLevelsAreCountedOverTheSpanThatWasAskedFor() throws IOException {
        Inspection inspection = Inspection.of(from("maint.csv")
                .corrections(file("corrections.csv"))
                .option("--since", "2026-03-10")
                .option("--until", "2026-03-10 09:59"));

        assertThat(inspection.stations().get(0).longestLevelGap()).contains(Duration.ofHours(9));
        assertThat(inspection.toString()).contains("2 of 60", "9 h from 2026-03-10 00:00");
    }
}
