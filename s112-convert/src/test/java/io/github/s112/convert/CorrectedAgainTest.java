package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A corrected dataset is converted again, with another list or together with raw input. All inputs are made up. */
class CorrectedAgainTest extends CaseTest {
    private static final String BAR = "Station,Time (UTC),Water level (m)\nBar,2026-06-15 10:00,3.6\n";
    private static final String ROW = "992350012,,Bar,50.82,-1.12,gauge,";
    private static final String WITHHOLD = "992350012,,Bar,2026-06-15,,withhold,,Silted";
    private static final String PLACED = "mmsi,site,name,latitude,longitude,Time (UTC),Water level (m above CD)\n";

    private int files;

    CorrectedAgainTest() {
        super("office");
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table" + ++files + ".csv"), text);
    }

    private Path corrections(String... rows) throws IOException {
        return table("mmsi,site_id,name,from,to,action,value,reason\n" + String.join("\n", rows) + "\n");
    }

    private Path stations(String... rows) throws IOException {
        return table("mmsi,site_id,name,latitude,longitude,datum,chart_datum_height,valid_from\n"
                + String.join("\n", rows) + "\n");
    }

    private Path saved(Conversion conversion) throws IOException {
        Path file = folder.resolve("dataset" + ++files + ".gml");
        conversion.writeTo(file);
        return file;
    }

    private static Conversion fi31(int centimetres) {
        return Converted.text(Wire.at("2026-03-21T03:07:00Z") + Wire.level(21, 3, 6, centimetres));
    }

    @ParameterizedTest
    @CsvSource({"'1.05,', 2.55", "'0.8,', 2.8", "'1.05,2026-07-01', -"})
    void aWithheldLevelComesBackWithTheOffsetOfTheLatestList(String offsetAndDate, String level) throws IOException {
        Conversion withheld =
                Converted.text(BAR).stations(stations(ROW + "0.8,")).corrections(corrections(WITHHOLD));
        Path relisted = saved(via(withheld, Format.GML).stations(stations(ROW + offsetAndDate)));

        assertThat(Converted.by(Conversion.from(relisted)).levels()).containsExactly("-");
        assertThat(Converted.by(Conversion.from(relisted).corrections(corrections()))
                        .levels())
                .containsExactly(level);
    }

    @Test
    void aLevelThatATestWithheldIsAcceptedWithTheOffsetOfTheLatestList() throws IOException {
        Conversion tested =
                Converted.text(String.join("", MadeUpGauges.log(0, 400, 100))).quality(Quality.WITHHOLD);
        Path relisted = saved(via(tested, Format.GML).stations(stations("2320999,,,,,gauge,1,")));
        Converted accepted = Converted.by(
                Conversion.from(relisted).corrections(corrections("2320999,,,2026-03,2026-03,accept,,Surge")));

        assertThat(Converted.by(Conversion.from(relisted)).levels().get(100)).isEqualTo("-");
        assertThat(new BigDecimal(accepted.levels().get(100)))
                .isEqualByComparingTo(BigDecimal.valueOf(MadeUpGauges.centimetres(100) + 500, 2));
        assertThat(accepted.summary().toString()).contains("accepted 400 levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # the raw row's site and name | the list's row
            B1,Bar | 992350012,B1,Bar Beacon,,,,,
            B1,Bar | 992350012,B1,Bar,50.83,-1.12,,,
            ,      | 992350012,B1,Bar,50.82,-1.12,,,
            """)
    void theRawLevelStaysOutAlthoughTheListChangedItsStation(String station, String row) throws IOException {
        Path raw = table(PLACED + "992350012," + station + ",50.82,-1.12,2026-06-15 10:00,3.6\n");
        Path dataset = saved(Conversion.from(raw).stations(stations(row)).corrections(corrections(WITHHOLD)));

        assertThat(Converted.by(Conversion.from(raw, dataset)).levels()).containsExactly("-");
    }

    @Test
    void anEqualLevelOfAnotherStationIsKept() throws IOException {
        Path dataset = saved(Conversion.from(table(PLACED + "992350012,B1,Bar,50.82,-1.12,2026-06-15 10:00,3.6\n"))
                .corrections(corrections(WITHHOLD)));
        Converted site = Converted.by(
                Conversion.from(dataset, table(PLACED + "992350012,B2,Lock,50.82,-1.12,2026-06-15 10:00,3.6\n")));
        Converted named = Converted.by(
                Conversion.from(dataset, table(PLACED + "992350012,,Lock,50.82,-1.12,2026-06-15 10:00,3.6\n")));
        Converted otherMmsi = Converted.by(
                Conversion.from(dataset, table(PLACED + "992350013,,,50.82,-1.12,2026-06-15 10:00,3.6\n")));

        assertThat(List.of(site, named, otherMmsi))
                .allSatisfy(each -> assertThat(each.levels()).containsExactly("-", "3.6"));
        assertThat(site.summary().warnings()).noneMatch(warning -> warning.contains("equal in time and level"));
        assertThat(otherMmsi.summary().warnings()).noneMatch(warning -> warning.contains("equal in time and level"));
        assertThat(named.summary().warnings()).anyMatch(warning -> warning.contains("equal in time and level"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            992350012,,Bar,2026-06-15,,withhold,,Silted  | -
            992350012,,Bar,2026-06-15,,withhold,,Painted | 3.6
            992350012,,Bar,2026-06-16,,withhold,,Silted  | 3.6
            992350012,,Bar,2026-06-15,,add,1,Silted      | 3.6
            992350012,,Lock,2026-06-15,,withhold,,Silted | 3.6
            """)
    void aLevelStaysWithheldUnderTheNameThatTheListReplaced(String row, String level) throws IOException {
        Path list = stations("992350012,B1,Bar Beacon,,,,,", "992350012,B2,Lock,,,,,");
        Path dataset = saved(Converted.text(PLACED + "992350012,B1,Bar,50.82,-1.12,2026-06-15 10:00,3.6\n")
                .stations(list)
                .corrections(corrections(WITHHOLD)));
        Converted again = Converted.by(Conversion.from(dataset).stations(list).corrections(corrections(row)));

        assertThat(again.levels()).containsExactly(level);
        assertThat(again.summary().warnings().stream().anyMatch(warning -> warning.contains("did nothing")))
                .isEqualTo(!level.equals("-"));
    }

    @Test
    void aLevelThatMovesInTimeNeedsTheListAgain() throws IOException {
        Path list = stations(ROW + "0.8,", ROW + "1.05,2026-06-15 10:00");
        Path shifted = saved(Converted.text(BAR)
                .stations(list)
                .corrections(corrections("992350012,,,2026-06-15,,shift-time,-20,Clock")));
        Converted withList =
                Converted.by(Conversion.from(shifted).stations(list).corrections(corrections()));

        assertThat(withList.levels()).containsExactly("2.55");
        assertThat(withList.summary().warnings()).noneMatch(warning -> warning.contains("moved in time"));
        assertThat(Conversion.from(shifted)
                        .corrections(corrections())
                        .forEach(feature -> {})
                        .warnings())
                .anyMatch(warning -> warning.contains("moved in time"));
    }

    @Test
    void oneReadingWithTwoShiftsIsWarnedOf() throws IOException {
        Path first = saved(fi31(300).corrections(corrections("2320999,,,2026-03,,shift-time,-20,Clock")));
        Path second = saved(fi31(300).corrections(corrections("2320999,,,2026-03,,shift-time,-30,Clock")));

        assertThat(Converted.by(Conversion.from(first, second)).summary().warnings())
                .anyMatch(warning -> warning.contains("two different times"));
        assertThat(Converted.by(Conversion.from(first, first)).summary().warnings())
                .isEmpty();
    }

    @Test
    void aCorrectedFi31IsWorkedOutAgainAfterItsLevelAndOffsetWereEmptied() throws IOException {
        MetHydroDataAISMessage emptied = Converted.by(
                        fi31(300).corrections(corrections("2320999,,,2026-03,,add,0.2,Staff check")))
                .features()
                .get(0)
                .toBuilder()
                .clear(Attribute.WATER_LEVEL_INC_TIDE)
                .clear(Attribute.CHART_DATUM_HEIGHT)
                .build();

        assertThat(Converted.by(Conversion.ofFeatures(List.of(emptied)).stations(stations("2320999,,,,,gauge,1,")))
                        .levels())
                .containsExactly("2.2");
    }

    @Test
    void aLevelThatWasEditedByHandIsWithheldWithItsEditedValue() throws IOException {
        MetHydroDataAISMessage edited =
                Converted.by(Converted.text(BAR).stations(stations(ROW + "0.8,"))).features().get(0).toBuilder()
                        .set(Attribute.WATER_LEVEL_INC_TIDE, "2.5")
                        .set(Attribute.WATER_LEVEL_QUALITY, "suspect")
                        .set(Attribute.WATER_LEVEL_QUALITY_TEST, "spike")
                        .build();
        Converted withheld = Converted.by(Conversion.ofFeatures(List.of(edited)).corrections(corrections(WITHHOLD)));

        assertThat(withheld.all(Attribute.CHART_DATUM_HEIGHT)).containsExactly("1.1");
        assertThat(withheld.all(Attribute.WATER_LEVEL_QUALITY)).containsExactly("bad");
        assertThat(withheld.all(Attribute.WATER_LEVEL_QUALITY_TEST)).containsExactly("-");
        assertThat(withheld.summary().toString()).doesNotContain("withheld by a correction");
    }

    @Test
    void aDatasetOfTheFirstReleaseGetsItsOffsetWhenItIsAddedTo() throws IOException {
        MetHydroDataAISMessage old =
                Converted.by(Converted.text(BAR).stations(stations(ROW + "0.8,"))).features().get(0).toBuilder()
                        .clear(Attribute.CHART_DATUM_HEIGHT)
                        .build();

        assertThat(Converted.by(Conversion.ofFeatures(List.of(old))
                                .corrections(corrections("992350012,,,2026-06,,add,0.1,Staff check")))
                        .levels())
                .containsExactly("2.9");
    }

    @Test
    void aRowThatCannotBeAppliedIsNotSaidToHaveNoReading() throws IOException {
        Path add = corrections("2320999,,,2026-03,,add,0.2,Staff check");
        Converted again =
                Converted.by(via(fi31(300).corrections(add), Format.NMEA).corrections(add));
        Converted overruled = Converted.by(fi31(300)
                .corrections(
                        corrections("2320999,,,2026-03,2026-03,accept,,Sound", "2320999,,,2026-03,,withhold,,Silted")));

        assertThat(List.of(again, overruled))
                .allSatisfy(each -> assertThat(each.summary().warnings())
                        .anyMatch(
                                warning -> warning.contains("1 correction did nothing, as another row, a flag, a mark"))
                        .noneMatch(warning -> warning.contains("has no reading")));
    }

    @Test
    void anAcceptIsRecordedOnlyWhereItApplies() throws IOException {
        String table =
                "mmsi,latitude,longitude,Time (UTC),Water level (m above CD),Flag\n1,50,1,2026-03-21 03:06,3,suspect\n1,50,1,2026-03-21 03:12,3,\n";

        assertThat(Converted.by(Converted.text(table).corrections(corrections("1,,,2026-03,2026-03,accept,,Sound")))
                        .all(Attribute.CORRECTION_REASON))
                .containsExactly("-", "Sound");
    }

    @Test
    void onlyAShiftOrADropAppliesToAReportWithNoLevel() throws IOException {
        String table =
                "mmsi,latitude,longitude,Time (UTC),Water level (m above CD),airTemperature\n1,50,1,2026-03-21 03:06,,12\n1,50,1,2026-03-21 03:12,3,12\n";
        Converted result = Converted.by(Converted.text(table)
                .corrections(
                        corrections("1,,,2026-03,,add,1,b", "1,,,2026-03,,shift-time,1,c", "1,,,2026-03,,add,1,a")));

        assertThat(result.all(Attribute.CORRECTION_REASON)).containsExactly("c", "a; b; c");
    }

    @ParameterizedTest
    @CsvSource({"ADD, LEVEL_CORRECTION, 10", "SHIFT_TIME, TIME_CORRECTION, 0"})
    void correctionsThatAddUpToTooMuchRejectTheReport(Correction.Action action, Attribute attribute, int largestValue)
            throws IOException {
        BigDecimal most = attribute.range().orElseThrow().max();
        BigDecimal step = largestValue == 0 ? most : BigDecimal.valueOf(largestValue);
        List<Correction> rows = new ArrayList<>();
        for (BigDecimal left = most; left.signum() > 0; left = left.subtract(step)) {
            rows.add(new Correction(2_320_999, null, null, Instant.EPOCH, null, action, left.min(step), "Much"));
        }
        assertThat(Converted.by(fi31(300).corrections(rows)).summary().rejected())
                .isEmpty();

        rows.add(rows.get(0));
        assertThat(Converted.by(fi31(300).corrections(rows)).summary().rejected())
                .containsOnlyKeys("bad-value");
    }

    @Test
    void anUndatedMarkedLevelIsSaidNotToBeCorrected() throws IOException {
        Path add = corrections("2320999,,,2026-03,,add,0.2,Staff check");

        assertThat(Converted.by(via(fi31(300).corrections(add).profile(Profile.DRAFT), Format.GML)
                                .corrections(add))
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.contains("not corrected, because the input has no dates"));
    }

    @Test
    void theSummarySaysWhyADatasetsLevelIsOffChartDatum() throws IOException {
        Conversion withheld =
                Converted.text(BAR).stations(stations(ROW + "0.8,")).corrections(corrections(WITHHOLD));

        assertThat(Converted.by(via(withheld, Format.GML)).summary().toString()).contains("withheld as suspect or bad");
    }

    @Test
    void aMarkedLevelThatATestWithheldDoesNotGetItsOffsetTwice() throws IOException {
        Path list = stations("2320999,,,,,gauge,1,");
        Conversion marked = via(
                Converted.text(String.join("", MadeUpGauges.log(0, 400, 100))).stations(list), Format.NMEA);
        Path tested = saved(marked.quality(Quality.WITHHOLD));
        Converted accepted = Converted.by(Conversion.from(tested)
                .stations(list)
                .corrections(corrections("2320999,,,2026-03,2026-03,accept,,Surge")));

        assertThat(Converted.by(Conversion.from(tested).stations(list)).levels().get(100))
                .isEqualTo("-");
        assertThat(new BigDecimal(accepted.levels().get(100)))
                .isEqualByComparingTo(BigDecimal.valueOf(MadeUpGauges.centimetres(100) + 500, 2));
    }

    @Test
    void aWithheldFi31KeepsWhatWasSent() throws IOException {
        Converted withheld =
                Converted.by(via(fi31(300).corrections(corrections("2320999,,,2026-03,,withhold,,Silted")), Format.GML)
                        .stations(stations("2320999,,,,,CD,,")));

        assertThat(withheld.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("3");
        assertThat(withheld.all(Attribute.CHART_DATUM_HEIGHT)).containsExactly("0");
    }

    @ParameterizedTest
    @CsvSource({"'0.8,', -, withheld as suspect or bad", "',', -, 1 level on gauge"})
    void aFlaggedLevelThatADatasetKeptOffGetsNoOffset(String offset, String level, String cause) throws IOException {
        MetHydroDataAISMessage flagged =
                Converted.by(Converted.text(BAR).stations(stations(ROW + ","))).features().get(0).toBuilder()
                        .set(Attribute.WATER_LEVEL_QUALITY, "suspect")
                        .build();
        Converted result = Converted.by(Conversion.ofFeatures(List.of(flagged)).stations(stations(ROW + offset)));

        assertThat(result.levels()).containsExactly(level);
        assertThat(result.summary().toString()).contains(cause);
    }

    @Test
    void aPredictionIsNoCopyOfAWithheldMeasurement() throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>(Converted.by(
                        Converted.text(BAR).stations(stations(ROW + "0.8,")).corrections(corrections(WITHHOLD)))
                .features());
        features.addAll(Converted.by(
                        Converted.text(BAR.replace("Water level", "Predicted")).stations(stations(ROW + "0.8,")))
                .features());

        assertThat(Converted.by(Conversion.ofFeatures(features)).summary().duplicates())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"100001, 1", "100002, 0"})
    void oneDatasetIsSearchedForTheWithheldCopyOnlyAtItsStart(int placeOfWithheldCopy, long duplicates)
            throws IOException {
        MetHydroDataAISMessage raw = Converted.by(fi31(300)).features().get(0);
        MetHydroDataAISMessage other = Converted.by(fi31(301)).features().get(0);
        List<MetHydroDataAISMessage> features = new ArrayList<>(List.of(raw));
        features.addAll(Collections.nCopies(placeOfWithheldCopy - 2, other));
        features.addAll(Converted.by(fi31(300).corrections(corrections("2320999,,,2026-03,,withhold,,Silted")))
                .features());
        Converted result = Converted.by(Conversion.ofFeatures(features).keepDuplicates());

        assertThat(result.summary().duplicates()).isEqualTo(duplicates);
        assertThat(result.levels()).endsWith("3.01", "-");
    }
}
