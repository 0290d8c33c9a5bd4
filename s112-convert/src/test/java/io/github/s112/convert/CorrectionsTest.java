package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.catalogue.Finding;
import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An operator's corrections. All inputs are made up. */
class CorrectionsTest extends CaseTest {
    private static final String HEADER = "mmsi,site_id,name,from,to,action,value,reason\n";
    private static final String QUAY = "992350005,,East Quay,2026-03-10 09:10,2026-03-10 09:10,";
    private static final String PIER = "2320999,,,2026-03-01,,";

    private int files;

    CorrectionsTest() {
        super("office");
    }

    private Path rows(String... rows) throws IOException {
        return Files.writeString(
                folder.resolve("corrections" + ++files + ".csv"), HEADER + String.join("\n", rows) + "\n");
    }

    private Path stations(String... rows) throws IOException {
        return Files.writeString(
                folder.resolve("stations" + ++files + ".csv"),
                "mmsi,site_id,name,latitude,longitude,datum,chart_datum_height,valid_from\n" + String.join("\n", rows)
                        + "\n");
    }

    /** Returns an FI 31 from MMSI 002320999 for 03:06 on 21 March 2026. */
    private static String fi31(int centimetres) {
        return Wire.at("2026-03-21T03:07:00Z") + Wire.level(21, 3, 6, centimetres);
    }

    private static String fi31At(int latitude) {
        return Wire.at("2026-03-21T03:07:00Z")
                + Wire.line(Wire.fi31(
                        2_320_999,
                        Map.of(
                                "UTCDay",
                                21,
                                "UTCHour",
                                3,
                                "UTCMinute",
                                6,
                                "latitude",
                                latitude * 60_000,
                                "longitude",
                                60_000,
                                "waterLevelIncTide",
                                1300)));
    }

    /** Returns a dataset in CSV after a person has replaced some text in it. */
    private Conversion edited(Conversion first, String from, String to) throws IOException {
        String csv = Converted.written(first, Format.CSV);
        assertThat(csv).contains(from);
        return Converted.text(csv.replace(from, to));
    }

    private Conversion theCase() {
        return Conversion.from(file("maint.csv"), file("fi31.nmea"))
                .corrections(file("corrections.csv"))
                .wording(Wording.COMMAND_LINE);
    }

    @Test
    void levelsAreWithheldAddedToAndShifted() throws IOException {
        Converted result = Converted.by(theCase());

        assertThat(result.levels()).containsExactly("3", "-", "3.02", "3.12", "3.22");
        assertThat(result.times()).endsWith("2026-02-28T23:40:00Z", "2026-02-28T23:50:00Z");
        assertThat(result.all(Attribute.UTC_DAY)).endsWith("28", "28");
        assertThat(result.summary().warnings()).isEmpty();
    }

    @Test
    void whatWasSentIsKeptWithTheReason() throws IOException {
        Converted result = Converted.by(theCase());

        assertThat(result.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("3", "3.13", "3.1", "3.12", "3.22");
        assertThat(result.all(Attribute.LEVEL_CORRECTION)).containsExactly("-", "-", "-0.08", "-", "-");
        assertThat(result.all(Attribute.TIME_CORRECTION)).containsExactly("-", "-", "-", "-20", "-20");
        assertThat(result.all(Attribute.CORRECTION_REASON))
                .containsExactly("-", "Well cleaned", "Staff check", "Clock fast", "Clock fast");
        assertThat(result.features().get(1).waterLevelQuality()).contains(WaterLevelQuality.BAD);
        assertThat(result.features().get(1).waterLevelQualityTest()).contains(QualityCheck.OPERATOR);
    }

    @Test
    void theSummarySaysWhatEachRowDid() throws IOException {
        Summary summary = Converted.by(theCase()).summary();

        assertThat(summary.toString())
                .contains(
                        "corrections.csv:2: withheld 1 level (Well cleaned)",
                        "corrections.csv:3: added -0.08 m to 1 level (Staff check)",
                        "corrections.csv:4: shifted 2 reports by -20 min (Clock fast)");
        assertThat(summary.toJson()).contains("\"action\": \"shift-time\"", "\"readings\": 2");
    }

    @ParameterizedTest
    @EnumSource(names = {"GML", "XML", "GPKG", "GEOJSON", "CSV"})
    void aDatasetKeepsItsCorrectionsAndCountsThemOnce(Format format) throws IOException {
        List<MetHydroDataAISMessage> direct = Converted.by(theCase()).features();
        List<MetHydroDataAISMessage> raw = Converted.by(Conversion.from(file("maint.csv"), file("fi31.nmea")))
                .features();

        assertThat(Converted.by(via(theCase(), format)).features()).isEqualTo(direct);
        assertThat(Converted.by(via(theCase(), format).corrections(file("corrections.csv")))
                        .features())
                .isEqualTo(direct);
        Converted undone = Converted.by(via(theCase(), format).corrections(rows()));
        assertThat(undone.features()).isEqualTo(raw);
        assertThat(undone.summary().warnings()).hasSize(2).allMatch(warning -> warning.contains("They were undone"));
    }

    @Test
    void aCorrectedDatasetIsValidAndABrokenSumIsFound() throws IOException {
        String gml = Converted.written(theCase(), Format.GML);
        Path file = Files.writeString(folder.resolve("sound.gml"), gml);
        Path broken = Files.writeString(folder.resolve("broken.gml"), gml.replace(">3.02<", ">3.1<"));

        assertThat(Validation.of(file).run().findings()).isEmpty();
        assertThat(Validation.of(broken).run().findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("plus levelCorrection less chartDatumHeight is 3.02 m");
    }

    @Test
    void overlappingRowsAddUpInAnyOrder() throws IOException {
        List<String> rows = new ArrayList<>(List.of(
                PIER + "add,0.104,b",
                "2320999,,,2026-03-21,2026-03-21,add,0.001,a",
                PIER + "shift-time,60,c",
                PIER + "shift-time,-1,b"));
        for (int turn = 0; turn < 2; turn++) {
            Converted result = Converted.by(Converted.text(fi31(300)).corrections(rows(rows.toArray(String[]::new))));

            assertThat(result.levels()).containsExactly("3.11");
            assertThat(result.times()).containsExactly("2026-03-21T04:05:00Z");
            assertThat(result.all(Attribute.CORRECTION_REASON)).containsExactly("b; c; a");
            Collections.reverse(rows);
        }
    }

    @Test
    void datedRowsAndFiltersSeeTheCorrectedTime() throws IOException {
        Path list = stations("2320999,,,,,gauge,1,", "2320999,,,,,gauge,2,2026-03-21 04:00");
        Path later = rows(PIER + "shift-time,60,Clock slow");

        assertThat(Converted.by(Converted.text(fi31(500))
                                .stations(list)
                                .corrections(later)
                                .since(Instant.parse("2026-03-21T04:00:00Z")))
                        .levels())
                .containsExactly("3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2320999,,,,,gauge,1, | 2.5
        2320999,,,,,CD,,     | 3.5
        2320999,,,,,MSL,,    | -
        """)
    void aCorrectedFi31StillTakesItsDatumFromTheList(String row, String level) throws IOException {
        Path add = rows(PIER + "add,0.5,Staff check");

        assertThat(Converted.by(Converted.text(fi31(300)).corrections(add).stations(stations(row)))
                        .levels())
                .containsExactly(level);
        Converted again = Converted.by(
                via(Converted.text(fi31(300)).corrections(add), Format.GML).stations(stations(row)));
        assertThat(again.levels()).containsExactly(level);
        assertThat(again.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("3");
    }

    @Test
    void aCorrectionThatTakesALevelOutOfRangeCanBeUndone() throws IOException {
        Path add = rows(PIER + "add,9,Mistake");
        String table =
                "mmsi,latitude,longitude,Time (UTC),Water level (m above CD)\n2320999,50,1,2026-03-21 03:06,25\n";

        for (String input : List.of(fi31(2500), table)) {
            assertThat(Converted.by(Converted.text(input).corrections(add)).levels())
                    .containsExactly("-");
            assertThat(Converted.by(via(Converted.text(input).corrections(add), Format.GML)
                                    .corrections(rows()))
                            .levels())
                    .containsExactly("25");
        }
    }

    @Test
    void aDroppedReportIsFilteredOutAndACopyCountsOnce() throws IOException {
        Summary summary = Converted.by(Converted.text(fi31(300), fi31(300))
                        .corrections(rows(PIER + "drop,,On the bench", PIER + "add,1,Staff check")))
                .summary();

        assertThat(summary.features()).isZero();
        assertThat(summary.filtered()).isEqualTo(2);
        assertThat(summary.toString())
                .contains("dropped 1 report (On the bench)")
                .doesNotContain("added");
    }

    @Test
    void anAcceptedLevelIsNotFlaggedNowOrLater() throws IOException {
        String log = String.join("", MadeUpGauges.log(0, 400, 100, 200));
        Path accept = rows("2320999,,,2026-03-01 09:00,2026-03-01 11:00,accept,,Real surge");
        Conversion checked = Converted.text(log).quality(Quality.WITHHOLD);

        for (Conversion conversion : List.of(
                Converted.text(log).corrections(accept),
                via(checked, Format.GML).corrections(accept),
                via(Converted.text(log).corrections(accept), Format.GML))) {
            Converted result = Converted.by(conversion.quality(Quality.WITHHOLD));
            assertThat(result.features().get(100).waterLevelQuality()).contains(WaterLevelQuality.GOOD);
            assertThat(result.levels().get(100))
                    .isEqualTo(BigDecimal.valueOf(MadeUpGauges.centimetres(100) + 600, 2)
                            .stripTrailingZeros()
                            .toPlainString());
            assertThat(result.levels().get(200)).isEqualTo("-");
        }
    }

    @Test
    void withholdAndAPublishersFlagWinOverAccept() throws IOException {
        String table =
                "mmsi,latitude,longitude,Time (UTC),Water level (m above CD),Flag\n2320999,50,1,2026-03-21 03:06,3,suspect\n2320999,50,1,2026-03-21 03:12,3,\n";
        Converted result = Converted.by(Converted.text(table)
                .corrections(rows("2320999,,,2026-03-21,2026-03-21,accept,,Checked", PIER + "withhold,,Silted")));

        assertThat(result.levels()).containsExactly("-", "-");
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY_TEST)).containsExactly("publisher", "operator");
        assertThat(result.all(Attribute.CORRECTION_REASON)).containsOnly("Silted");
        assertThat(Converted.by(Converted.text(table)
                                .corrections(rows("2320999,,,2026-03-21,2026-03-21,accept,,Checked")))
                        .all(Attribute.WATER_LEVEL_QUALITY))
                .containsExactly("suspect", "good");
    }

    @Test
    void aLevelThatWasEditedByHandIsNeverUndone() throws IOException {
        Path add = rows(QUAY + "add,0.5,Staff check");

        Converted undone = Converted.by(
                edited(from("maint.csv").corrections(add), ",3.63,", ",2.5,").corrections(rows()));
        Converted addedTo = Converted.by(
                edited(from("maint.csv").corrections(add), ",3.63,", ",2.5,").corrections(rows(QUAY + "add,1,Again")));

        assertThat(undone.levels()).containsExactly("3", "2.5", "3.1");
        assertThat(addedTo.levels()).containsExactly("3", "2.5", "3.1");
        assertThat(addedTo.summary().warnings())
                .anyMatch(warning -> warning.contains("not added to, because the level was edited by hand"));
    }

    @ParameterizedTest
    @ValueSource(strings = {",,", ",2.5,"})
    void aLevelThatAPersonEmptiedOrEditedDoesNotComeBackWhenItsWithholdIsDeleted(String edit) throws IOException {
        Conversion byHand = edited(from("maint.csv").corrections(rows(QUAY + "add,0.5,Staff check")), ",3.63,", edit);
        Conversion withheld = via(byHand.corrections(rows(QUAY + "withhold,,Silted")), Format.GML);

        assertThat(Converted.by(withheld).levels()).containsExactly("3", "-", "3.1");
        assertThat(Converted.by(withheld.corrections(rows())).levels()).containsExactly("3", "-", "3.1");
    }

    @Test
    void aCorrectionCountsOnceIfSomeoneEmptiesTheReportedLevelAndTheOffset() throws IOException {
        Conversion first = Converted.text(fi31(300)).corrections(rows(PIER + "add,0.5,Staff check"));
        List<MetHydroDataAISMessage> emptied = List.of(Converted.by(first).features().get(0).toBuilder()
                .clear(Attribute.REPORTED_WATER_LEVEL)
                .clear(Attribute.CHART_DATUM_HEIGHT)
                .build());

        assertThat(Converted.by(Conversion.ofFeatures(emptied)).levels()).containsExactly("3.5");
        assertThat(Converted.by(Conversion.ofFeatures(emptied).corrections(rows()))
                        .levels())
                .containsExactly("3");
    }

    @ParameterizedTest
    @EnumSource(names = {"NMEA", "GML", "XML", "GPKG", "GEOJSON"})
    void markedInputIsNotAddedToOrShiftedAgain(Format format) throws IOException {
        Path both = rows(PIER + "add,0.5,Staff check", PIER + "shift-time,10,Clock slow");
        Conversion marked = via(Converted.text(fi31(300)).corrections(both).profile(Profile.DRAFT), format)
                .corrections(both);

        Converted undated = Converted.by(marked);
        Converted dated = Converted.by(marked.date(YearMonth.of(2026, 3)));

        assertThat(undated.levels()).containsExactly("3.5");
        assertThat(dated.levels()).containsExactly("3.5");
        assertThat(dated.times()).containsExactly("2026-03-21T03:16:00Z");
        assertThat(dated.summary().warnings()).anyMatch(warning -> warning.contains("not added to or shifted"));
        assertThat(Converted.by(via(marked, Format.GML).corrections(both)).levels())
                .containsExactly("3.5");
    }

    @Test
    void aMarkedLevelKeepsItsMarkWhileItIsWithheld() throws IOException {
        Path add = rows(PIER + "add,0.5,Staff check");
        Conversion withheld = via(
                via(Converted.text(fi31(300)).corrections(add), Format.NMEA)
                        .corrections(rows(PIER + "withhold,,Silted")),
                Format.GML);

        assertThat(Converted.by(withheld).levels()).containsExactly("-");
        assertThat(Converted.by(withheld.corrections(add)).levels()).containsExactly("3.5");
    }

    @ParameterizedTest
    @CsvSource({"2026-01-21, 2026-01-21, -", "2026-01-22, 2026-02-20, 3.5", "2026-01-22, , -"})
    void anUndatedMarkedLevelStaysUnlessItMayHaveBeenWithheld(String from, String to, String level) throws IOException {
        Conversion marked = via(
                Converted.text(fi31(300))
                        .corrections(rows(PIER + "add,0.5,Staff check"))
                        .profile(Profile.DRAFT),
                Format.GML);

        assertThat(Converted.by(marked.corrections(
                                rows("2320999,,," + from + "," + Objects.toString(to, "") + ",withhold,,Silted")))
                        .levels())
                .containsExactly(level);
    }

    @Test
    void draftCsvHasNoRoomForTheMarkAndSaysSo() throws IOException {
        assertThat(theCase()
                        .profile(Profile.DRAFT)
                        .writeTo(folder.resolve("draft.csv"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("corrections");
    }

    @Test
    void anUndatedLevelOfACorrectedStationStaysOffChartDatum() throws IOException {
        Converted result = Converted.by(Converted.text(Wire.level(21, 3, 6, 300))
                .corrections(rows("2320999,,,2020-01-01,2020-01-01,add,0.1,Long ago")));

        assertThat(result.levels()).containsExactly("-");
        assertThat(result.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("3");
        assertThat(result.summary().warnings())
                .anyMatch(warning -> warning.contains("corrections, and the levels have no date"));
    }

    @Test
    void aRowMayUseTheNameThatTheListGives() throws IOException {
        Path list = stations("2320999,,Upper,50,1,,,", "2320999,,Lower,51,1,,,");
        String log = fi31At(50) + fi31At(51) + fi31At(52);

        assertThat(Converted.by(Converted.text(log)
                                .stations(list)
                                .corrections(rows("2320999,,LOWER,2026-03-01,,add,1,Staff check")))
                        .levels())
                .containsExactly("3", "4", "3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        # site | name | the levels of site 1, site 2, site 3 and the FI 31
        2 |        | 2.5 2.8 3.1 1.2
          | bridge | 2.5 2.8 3.1 1.2
        2 | BRIDGE | 2.5 2.8 3.1 1.2
        2 | LOCK   | 2.5 1.8 3.1 1.2
          | Buoy   | 2.5 1.8 3.1 2.2
          |        | 3.5 2.8 4.1 2.2
        """)
    void aRowNamesItsStationAsTheListDoes(String site, String name, String levels) throws IOException {
        Path row = rows("3669999," + Objects.toString(site, "") + "," + Objects.toString(name, "")
                + ",2000-01-01,,add,1,Staff check");
        Path offsets = stations("3669999,1,,,,NAVD-88,0,", "3669999,3,,,,NAVD-88,0,");

        Converted result = Converted.by(Conversion.from(Checkout.file("examples/estuary.nmea"))
                .stations(offsets)
                .corrections(row));

        assertThat(result.levels().stream().filter(level -> !level.equals("-"))).containsExactly(levels.split(" "));
        assertThat(result.summary().warnings().stream().anyMatch(warning -> warning.contains("more than one station")))
                .isEqualTo(site == null && name == null);
    }

    @Test
    void aTableWithOnlyANameIsFoundByItsListedSite() throws IOException {
        Path list = stations("992350012,B7,Bar,50.82,-1.12,gauge,0.8,");

        assertThat(Converted.by(from("mm.csv")
                                .stations(list)
                                .corrections(rows("992350012,B7,,2026-03-01,,add,1,Staff check")))
                        .levels())
                .containsExactly("4");
    }

    @Test
    void theNameOfAnAidCountsAlsoBeforeItIsHeard() throws IOException {
        Path log = Checkout.file("examples/harbour.nmea");
        Path row = rows("992359901,,Harbour Entrance,2026-01-01,,withhold,,Silted");

        for (Conversion conversion : List.of(Conversion.from(log), via(Conversion.from(log), Format.GML))) {
            assertThat(Converted.by(conversion.mmsi(992_359_901).corrections(row))
                            .levels())
                    .isNotEmpty()
                    .containsOnly("-");
        }
        assertThat(Converted.by(Conversion.from(log)
                                .mmsi(992_359_901)
                                .corrections(rows("992359901,,Elsewhere,2026-01-01,,withhold,,Silted")))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("no station that was heard has that site_id and name");
    }

    @Test
    void rowsThatDidNothingAreNamed() throws IOException {
        Path rows = rows(
                "992350005,,,2025-01-01,2025-01-02,withhold,,Last year",
                "992350005,,West Quay,2026-03-01,,withhold,,Misspelt",
                "1,,,2026-03-01,,drop,,Absent",
                "2,,,2026-03-01,,drop,,Absent");

        assertThat(Converted.by(from("maint.csv").corrections(rows)).summary().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .contains("1 correction did nothing", ".csv:3", "heard as East Quay"),
                        warning -> assertThat(warning)
                                .contains("2 corrections did nothing", ".csv:4", ".csv:5", "no report of the station"),
                        warning -> assertThat(warning)
                                .contains("1 correction did nothing", ".csv:2", "between from and to"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1,,,2026-03-01,,add,12,Staff check         | may be in centimetres
        1,,,2026-03-01,,add,-10.001,Staff check    | may be in centimetres
        1,,,2026-03-01,,add,,Staff check           | needs a value in metres
        1,,,2026-03-01,,add,5 cm,Staff check       | is not a number
        1,,,2026-03-01,,add,0,12,Staff check       | more cells than there are headings
        1,,,2026-03-01,,shift-time,1.5,Clock       | whole minutes
        1,,,2026-03-01,,shift-time,1.000,Clock     | thousands separator
        1,,,2026-03-01,,withhold,0.1,Silted        | takes no value
        1,,,2026-03-01,,accept,,Sound              | accept needs a to
        1,,,2026-03-01,,withhold,,                 | needs a reason
        1,,,,2026-03-01,withhold,,Silted           | from is empty
        1,,,2026-03-02,2026-03-01,withhold,,Silted | before
        1,,,2026-02-30,,withhold,,Silted           | is not a UTC time
        1,,,01/03/2026,,withhold,,Silted           | order of day and month
        1,,,2026-03-01,,remove,,Silted             | is not withhold, add, shift-time, accept or drop
        ,,Bar,2026-03-01,,withhold,,Silted         | mmsi
            1,,B\001r,2026-03-01,,withhold,,Silted      | character
        """)
    void aFaultStopsTheRunWithItsLine(String row, String words) throws IOException {
        Path file = rows(row);

        assertThatThrownBy(() -> from("maint.csv").corrections(file).writeTo(folder.resolve("out.gml")))
                .hasMessageContainingAll(".csv:2: ", words, "Correct the file of corrections");
        assertThat(folder.resolve("out.gml")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mmsi,from,to (BST),action,reason",
                "mmsi,from,action,value (cm),reason",
                "mmsi,from,action,reason,latitude",
                "mmsi,from,action",
                "mmsi,from,from,action,reason"
            })
    void aHeaderThatCannotBeTrustedStopsTheRun(String header) throws IOException {
        Path file = Files.writeString(folder.resolve("odd.csv"), header + "\n");

        assertThatThrownBy(() -> Converted.by(from("maint.csv").corrections(file)))
                .hasMessageContainingAll("odd.csv: ", "Correct the file of corrections");
    }

    @Test
    void aFileFromAGermanSpreadsheetIsRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("german.csv"),
                "Korrekturen\r\n\r\nMMSI;From (UTC);To (UTC);Action;Value;Reason;By\r\n992350005;10.03.2026 09:10;13.03.2026;Add;-0,08;Pegelpr\u00fcfung;AB\r\n",
                ISO_8859_1);

        Converted result = Converted.by(from("maint.csv").corrections(file));

        assertThat(result.levels()).containsExactly("3", "3.05", "3.02");
        assertThat(result.all(Attribute.CORRECTION_REASON)).endsWith("Pegelpr\u00fcfung");
    }

    @Test
    void aRowThatIsThereTwiceOrEndsAtMidnightIsWarnedOf() throws IOException {
        Path file = rows(
                QUAY + "add,0.1,Staff check",
                QUAY + "add,0.1,Staff check",
                "992350005,,,2026-03-10 00:00,2026-03-11 00:00,add,1,Saved by a spreadsheet");

        assertThat(Converted.by(from("maint.csv").corrections(file)).summary().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains(".csv:3 is the same as line 2"),
                        warning -> assertThat(warning).contains(".csv:4 ends at 00:00"));
    }

    @Test
    void aProgramAndAFeedCanGiveCorrections() throws IOException {
        List<Correction> rows = List.of(
                new Correction(
                        2_320_999,
                        null,
                        "Pier",
                        Instant.parse("2026-03-21T03:06:00Z"),
                        null,
                        Correction.Action.ADD,
                        new BigDecimal("0.25"),
                        "x".repeat(500)),
                new Correction(
                        2_320_999,
                        null,
                        null,
                        Instant.parse("2026-03-21T03:06:00Z"),
                        null,
                        Correction.Action.SHIFT_TIME,
                        BigDecimal.ONE,
                        "y"));
        List<MetHydroDataAISMessage> features = new ArrayList<>();

        assertThat(Converted.by(Converted.text(fi31(300)).corrections(rows))
                        .summary()
                        .toString())
                .contains("correction 2: shifted");
        try (LineFeed feed = Conversion.ofFeed().corrections(rows).push("receiver", features::add)) {
            feed.push(fi31(300).strip());
            assertThat(features)
                    .singleElement()
                    .extracting(feature -> feature.waterLevelIncTide().orElseThrow())
                    .isEqualTo(new BigDecimal("3.25"));
        }
        assertThat(features.get(0).correctionReason()).contains("x".repeat(497) + "...");
    }

    @Test
    void theNamedChartDatumIsRecordedAndNotChangedWithoutEvidence() throws IOException {
        Conversion first = via(
                Conversion.from(file("relevel.csv"), file("fi31.nmea"))
                        .stations(file("relevel-stations-one.csv"))
                        .chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE),
                Format.GML);

        assertThat(Converted.by(first).all(Attribute.CHART_DATUM))
                .containsExactly(
                        "-", "lowest astronomical tide", "lowest astronomical tide", "lowest astronomical tide");
        Converted other = Converted.by(
                first.chartDatum(VerticalDatum.MEAN_LOWER_LOW_WATER).stations(file("relevel-stations-one.csv")));
        assertThat(other.all(Attribute.CHART_DATUM))
                .containsExactly("-", "mean lower low water", "lowest astronomical tide", "lowest astronomical tide");
        assertThat(other.summary().warnings())
                .anyMatch(warning -> warning.contains("They are still above LAT"))
                .anyMatch(warning -> warning.contains("1 level that the dataset gives above LAT")
                        && warning.contains("They now have that datum"));
        assertThat(Converted.by(via(from("fi31.nmea").chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE), Format.GML)
                                .stations(stations("992350002,,,,,MSL,,")))
                        .all(Attribute.CHART_DATUM))
                .containsOnly("-");
    }

    @Test
    void thePageGivesEachCorrectionWithItsReason() throws IOException {
        assertThat(Converted.written(theCase(), Format.HTML))
                .contains(
                        "withheld: Well cleaned",
                        "-0.08 m added: Staff check",
                        "\"count\":2,\"text\":\"shifted by -20 min: Clock fast\"");
    }

    @Test
    void theManualsExampleIsRight() throws IOException {
        Converted result = Converted.by(Conversion.from(Checkout.file("examples/bar.csv"))
                .stations(Checkout.file("examples/bar-stations.csv"))
                .corrections(Checkout.file("examples/bar-corrections.csv")));
        List<String> written = result.features().stream()
                .map(feature ->
                        feature.text(Attribute.OBSERVATION_TIME).orElseThrow().substring(11, 16)
                                + Stream.of(
                                                Attribute.REPORTED_WATER_LEVEL,
                                                Attribute.LEVEL_CORRECTION,
                                                Attribute.CHART_DATUM_HEIGHT,
                                                Attribute.WATER_LEVEL_INC_TIDE)
                                        .map(attribute ->
                                                "|" + feature.text(attribute).orElse(""))
                                        .collect(Collectors.joining()))
                .toList();

        assertThat(Files.readAllLines(Checkout.file("docs/history.md")))
                .filteredOn(line -> line.matches("\\| \\d\\d:00 .*"))
                .map(line -> line.substring(1, line.length() - 1).replace(" ", ""))
                .hasSize(4)
                .isSubsetOf(written);
    }

    @Test
    void aNameThatASiteSendsLaterIsNotTheFi31s() throws IOException {
        String site =
                "mmsi,site,name,latitude,longitude,Time (UTC),Water level (m above CD)\n2320999,2,Lock,50,1,2026-03-21 03:06,2\n";
        Path log = Files.writeString(folder.resolve("log.nmea"), fi31(300));
        Path table = Files.writeString(folder.resolve("lock.csv"), site);
        Path row = rows("2320999,,Lock,2026-03-01,,add,1,Staff check");

        assertThat(Converted.by(Conversion.from(log, table).corrections(row)).levels())
                .containsExactly("3", "3");
        assertThat(Converted.by(Conversion.from(log).corrections(row)).levels()).containsExactly("4");
    }

    @Test
    void aListedNameThatASiteSendsLaterIsNotTheFi31s() throws IOException {
        String site =
                "mmsi,site,name,latitude,longitude,Time (UTC),Water level (m above CD)\n2320999,2,Lock,50,1,2026-03-21 03:06,2\n";
        Path log = Files.writeString(folder.resolve("log.nmea"), fi31(300));
        Path table = Files.writeString(folder.resolve("lock.csv"), site);
        Path list = stations("2320999,,Lock,,,,,");
        Path row = rows("2320999,,Lock,2026-03-01,,add,1,Staff check");

        assertThat(Converted.by(Conversion.from(log, table).stations(list).corrections(row))
                        .levels())
                .containsExactly("3", "3");
    }

    @Test
    void theSummaryCountsEachReadingOfEachStation() throws IOException {
        String table =
                "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)\n1,A,50,1,2026-03-21 03:06,3\n1,B,51,1,2026-03-21 03:06,3\n1,B,51,1,2026-03-21 03:06,3.01\n";
        Summary summary = Converted.by(Converted.text(table).corrections(rows("1,,,2026-03,,withhold,,Silted")))
                .summary();

        assertThat(summary.toString()).contains("withheld 3 levels");
        assertThat(summary.warnings()).noneMatch(warning -> warning.contains("more than one station"));
    }

    @ParameterizedTest
    @CsvSource({"10, '.csv:11.'", "11, '.csv:11, and more.'"})
    void onlyTheFirstRowsThatDidNothingAreNamed(int count, String end) throws IOException {
        Path absent = rows(IntStream.rangeClosed(1, count)
                .mapToObj(mmsi -> mmsi + ",,,2026-03,,drop,,Absent")
                .toArray(String[]::new));

        assertThat(Converted.by(from("maint.csv").corrections(absent)).summary().warnings())
                .singleElement()
                .asString()
                .endsWith(end);
    }

    @Test
    void aReasonOfTheGreatestLengthIsKeptWhole() throws IOException {
        assertThat(Converted.by(Converted.text(fi31(300)).corrections(rows(PIER + "add,1," + "x".repeat(500))))
                        .all(Attribute.CORRECTION_REASON))
                .containsExactly("x".repeat(500));
    }

    @Test
    void aShiftBeyondTheLastPossibleTimeRejectsTheReport() throws IOException {
        MetHydroDataAISMessage feature =
                Converted.by(Converted.text(fi31(300))).features().get(0);
        Instant last =
                Instant.ofEpochSecond(60L * Attribute.OBSERVATION_TIME.domain().max());
        AttributeValues values = AttributeValues.of(feature);
        values.observedAt(last);

        assertThat(Converted.by(Conversion.ofFeatures(List.of(values.toFeature()))
                                .corrections(rows(PIER + "shift-time,1,Clock")))
                        .summary()
                        .rejected())
                .containsOnlyKeys("bad-value");
    }

    @ParameterizedTest
    @CsvSource({"MEAN_LOWER_LOW_WATER, MEAN_LOWER_LOW_WATER, false", "MEAN_SEA_LEVEL, LOWEST_ASTRONOMICAL_TIDE, true"})
    void aChartDatumThatOnlyAPredictionIsOnStillCountsAsUsed(VerticalDatum sent, VerticalDatum named, boolean isUnused)
            throws IOException {
        Conversion predicted = Converted.text(
                        "mmsi,latitude,longitude,Time (UTC),Predicted (m)\n1,50,1,2026-03-21 03:06,3\n")
                .table(TableOptions.NONE.withDatum(sent));

        assertThat(Converted.by(predicted.chartDatum(named)).summary().warnings().stream()
                        .anyMatch(warning -> warning.contains("--chart-datum had no effect")))
                .isEqualTo(isUnused);
    }

    @Test
    void aChartDatumThatTakesLevelsOffCountsAsUsed() throws IOException {
        Conversion unitedStates =
                Conversion.from(Checkout.file("examples/estuary.nmea")).wording(Wording.COMMAND_LINE);
        List<MetHydroDataAISMessage> onMllw = Converted.by(unitedStates).features().stream()
                .filter(feature -> feature.verticalDatum().equals(Optional.of(VerticalDatum.MEAN_LOWER_LOW_WATER)))
                .toList();
        Converted result =
                Converted.by(Conversion.ofFeatures(onMllw).chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE));

        assertThat(result.levels()).containsOnly("-");
        assertThat(result.summary().warnings()).noneMatch(warning -> warning.contains("had no effect"));
    }

    @ParameterizedTest
    @CsvSource({"odd, with a flag that is not known to be good", "estimated, described as"})
    void theSummarySaysWhyAFlaggedRowIsNoMeasurement(String flag, String cause) throws IOException {
        String table = "mmsi,latitude,longitude,Time (UTC),Water level (m above CD),Flag\n1,50,1,2026-03-21 03:06,3,"
                + flag + "\n";

        assertThat(Converted.by(Converted.text(table)).summary().toString()).contains("1 level " + cause);
    }

    @Test
    void aRowThatConfirmsADatasetsOffsetAlsoConfirmsTheNamedChartDatum() throws IOException {
        Path list = stations("2320999,,,,,gauge,1,");
        Conversion first = via(
                        Converted.text(fi31(300)).stations(list).chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE),
                        Format.GML)
                .chartDatum(VerticalDatum.MEAN_LOWER_LOW_WATER);

        assertThat(Converted.by(first).all(Attribute.CHART_DATUM)).containsExactly("lowest astronomical tide");
        assertThat(Converted.by(first.stations(list)).all(Attribute.CHART_DATUM))
                .containsExactly("mean lower low water");
    }
}
