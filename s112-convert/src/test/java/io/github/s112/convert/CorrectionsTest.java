package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.catalogue.Finding;
import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.QualityCheck;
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
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an operator's corrections do. */
class CorrectionsTest extends CorrectionCase {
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
}
