package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LevelCasesTest extends CaseTest {
    LevelCasesTest() {
        super("levels");
    }

    @ParameterizedTest
    @EnumSource(names = {"GML", "XML", "GPKG", "GEOJSON", "CSV"})
    void aNamedRowIsForThatSeawayGaugeAloneByWayOfAnyFormat(Format format) throws IOException {
        Converted direct = convert("seaway-two.nmea", "seaway-named.csv");
        assertThat(direct.byName()).containsOnly(entry("L2N", "0.33"), entry("L2S", "-"));
        assertThat(Converted.by(via(from("seaway-two.nmea"), format).stations(file("seaway-named.csv")))
                        .features())
                .isEqualTo(direct.features());
    }

    @Test
    void gaugesAtOnePlaceKeepTheirOwnOffsets() throws IOException {
        Path list = file("seaway-lock.csv");
        assertThat(Converted.by(via(from("seaway-lock.nmea").stations(list), Format.GML)
                                .stations(list))
                        .byName())
                .containsOnly(entry("UPPER", "0.32"), entry("LOWER", "0.33"));
        assertThat(convert("seaway-lock.nmea", "seaway-lock-named.csv").byName())
                .containsOnly(entry("UPPER", "-"), entry("LOWER", "0.33"));
    }

    @ParameterizedTest
    @CsvSource({
        "NMEA, EXTENDED",
        "NMEA, DRAFT",
        "GML, DRAFT",
        "XML, DRAFT",
        "GPKG, DRAFT",
        "GEOJSON, DRAFT",
        "GML, EXTENDED"
    })
    void anOffsetCountsOnce(Format format, Profile profile) throws IOException {
        Path list = file("msl.csv");
        Conversion second =
                via(from("fi31.nmea").stations(list).profile(profile), format).stations(list);
        assertThat(Converted.by(second).levels()).containsExactly("4.7");
        assertThat(Converted.by(via(second.profile(profile), format).stations(list))
                        .levels())
                .containsExactly("4.7");
    }

    @Test
    void draftCsvHasNoRoomForTheMarkAndSaysSo() throws IOException {
        assertThat(from("fi31.nmea")
                        .stations(file("msl.csv"))
                        .profile(Profile.DRAFT)
                        .writeTo(folder.resolve("draft.csv"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("offset");
    }

    @Test
    void aSitesRowIsNotForAnFi31() throws IOException {
        assertThat(convert("fi31-and-site.nmea", "env-navd.csv").levels()).containsExactly("3.4", "3.4");
    }

    @ParameterizedTest
    @CsvSource({"cd.csv, 2, -", "other-datum.csv, 1.5, 0.5"})
    void anotherListGivesWhatTheLogWould(String list, String level, String offset) throws IOException {
        Converted again = Converted.by(
                via(from("fi31.nmea").stations(file("msl.csv")), Format.GML).stations(file(list)));
        assertThat(again.levels()).containsExactly(level);
        assertThat(again.all(Attribute.CHART_DATUM_HEIGHT)).containsExactly(offset);
        assertThat(again.features()).isEqualTo(convert("fi31.nmea", list).features());
    }

    @Test
    void aNamedChartDatumOverturnsTheAssumedOne() throws IOException {
        Converted result = Converted.by(
                via(from("env-two-datums.nmea"), Format.GML).chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE));
        assertThat(result.levels()).containsExactly("-", "3.3");
        assertThat(result.summary().toString()).contains("1 level taken off chart datum: on MLLW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   fi31.nmea      | miss-masked.csv | 2    | STND,1.5" was not applied, as it missed MMSI 002320999 at 50.8025,-1.1113 by 111 m
   env-mllw.nmea  | env-stnd.csv    | 2.5  | never used, as the levels of ASTORIA, MMSI 003699101 site 7 at 46.207,-123.768 are on MLLW
   site-reused.nmea | site-reused.csv | -  | Astoria,46.207,-123.768,NAVD-88,0.06" was not applied, as that site was heard as LONGVIEW
   datum2.nmea    | datum2.csv      | 12.5 | a depth of water; say which version the station sends with --environmental-version
   seaway-estimated.nmea | seaway-estimated.csv | - | has an offset that was never used
   """)
    void whatARowDidNotDoIsSaid(String log, String list, String level, String warning) throws IOException {
        Converted result = convert(log, list);
        assertThat(result.levels()).containsExactly(level);
        assertThat(result.summary().warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aSiteWithAnotherNameAndPlaceStaysAsItWasSent() throws IOException {
        assertThat(convert("site-reused.nmea", "site-reused.csv").features())
                .isEqualTo(convert("site-reused.nmea").features());
    }

    @Test
    void rowsThatContradictEachOtherStopTheRunInEitherOrder() throws IOException {
        List<String> lines = Files.readAllLines(file("two-datums-a.csv"));
        Path swapped = Files.write(folder.resolve("swapped.csv"), List.of(lines.get(0), lines.get(2), lines.get(1)));
        for (Path list : List.of(file("two-datums-a.csv"), swapped)) {
            assertThatThrownBy(() -> Converted.by(from("fi31.nmea").stations(list)))
                    .isInstanceOf(S112Exception.class)
                    .hasMessageContainingAll("MSL,-2.7", "CD,", "two datums");
        }
    }

    @Test
    void aNamedRowIsForTheSiteOfThatNameAlone() throws IOException {
        assertThat(convert("two-sites.nmea", "two-sites.csv").byName())
                .containsOnly(entry("ASTORIA", "2.44"), entry("LONGVIEW", "-"));
    }

    @Test
    void eachLevelIsAtThePlaceThatItsReceiverHeard() throws IOException {
        Converted result = convert("two-receivers.nmea");
        assertThat(result.byName()).containsOnly(entry("ASTORIA", "2.9"), entry("TAMPA", "0.4"));
        assertThat(result.all(Attribute.LATITUDE)).containsExactly("46.207", "27.86");
        assertThat(result.summary().warnings()).singleElement().asString().contains("for one receiver");
    }

    @Test
    void aMovedSiteTakesTheLocationNearerInTime() throws IOException {
        Converted result = convert("site-moved.nmea");
        assertThat(result.all(Attribute.LATITUDE)).containsExactly("46.106");
        assertThat(result.summary().warnings()).singleElement().asString().contains("site 7 moved 1 time, first 64 km");
    }

    @Test
    void aLevelWithNoPositionIsNotPutAtOneOfTwoPlaces() throws IOException {
        assertThat(convert("nopos.nmea", "nopos.csv").summary().rejected()).containsOnly(entry("no-position", 1L));
    }

    @Test
    void fragmentsHalfAnHourApartAreOrphans() throws IOException {
        assertThat(convert("splice.nmea").summary().rejected()).containsOnly(entry("orphan-fragment", 2L));
    }

    @ParameterizedTest
    @CsvSource({"seaway-estimated.nmea, estimated", "test-version.nmea, test"})
    void theSendersDoubtCounts(String log, String description) throws IOException {
        for (Conversion conversion : List.of(from(log), via(from(log), Format.GML))) {
            Converted result = Converted.by(
                    conversion.stations(file("seaway-estimated.csv")).chartDatum(VerticalDatum.MEAN_LOWER_LOW_WATER));
            assertThat(result.levels()).containsExactly("-");
            assertThat(result.all(Attribute.DATA_DESCRIPTION)).containsExactly(description);
        }
    }

    @Test
    void aReportPastItsTimeoutIsStale() throws IOException {
        Converted result = convert("timeout.nmea");
        assertThat(result.all(Attribute.DATA_TIMEOUT)).containsExactly("10");
        assertThat(result.summary().toJson()).contains("\"stale\": 1", "timeout of 10 minutes");
    }

    @Test
    void twoLevelsForOneMinuteAreAConflictAndFailAStrictRun() throws IOException {
        Converted result = convert("conflict.nmea");
        assertThat(result.levels()).containsExactly("2", "4.7");
        assertThat(result.summary().conflicts()).isOne();
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("MMSI 002320999", "conflict.nmea:2, for 2026-03-14T09:30:00Z");
        Path output = folder.resolve("strict.gml");
        assertThatThrownBy(() -> from("conflict.nmea").strict().writeTo(output))
                .hasMessageContainingAll("--strict", "conflict");
        assertThat(output).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "fi11-no-offset.nmea, -8.4, MMSI 002999003, over 5 m below",
        "null-island.nmea, 2, MMSI 002320999, 'position 0,0'"
    })
    void whatIsUnlikelyIsWrittenWithAWarning(String log, String level, String station, String words)
            throws IOException {
        Converted result = convert(log);
        assertThat(result.levels()).containsExactly(level);
        assertThat(result.summary().warnings()).singleElement().asString().contains(station, words);
    }

    @Test
    void aVisibilityBeyondTheRangeIsExceeded() throws IOException {
        Converted result = convert("vis15.nmea");
        assertThat(result.all(Attribute.HORIZONTAL_VISIBILITY)).containsExactly("12.6");
        assertThat(result.all(Attribute.HORIZONTAL_VISIBILITY_EXCEEDED)).containsExactly("true");
    }

    @Test
    void aWeatherReportOfZerosIsNotRain() throws IOException {
        assertThat(convert("zero-weather.nmea").all(Attribute.PRECIPITATION_TYPE))
                .containsExactly("-");
    }

    @Test
    void draftSentencesKeepTheVisibilityFlag() throws IOException {
        String sent = Files.readString(file("visflag.nmea"));
        assertThat(Converted.written(from("visflag.nmea").profile(Profile.DRAFT), Format.NMEA))
                .contains(sent.substring(sent.indexOf('!')).split(",", -1)[5]);
    }

    @Test
    void theManualsWorkedExampleIsRight() throws IOException {
        List<String> documented = Files.readAllLines(Checkout.file("docs/water-levels.md")).stream()
                .filter(line -> line.matches("\\| [^|]+ \\| (site \\d|FI 31),.*"))
                .map(line -> line.split("\\|", -1)[4].strip())
                .toList();
        Path log = Checkout.file("examples/estuary.nmea");
        Conversion listed = Conversion.from(log).stations(Checkout.file("examples/estuary-stations.csv"));
        assertThat(Converted.by(listed).levels()).isEqualTo(documented);
        assertThat(Converted.by(listed.chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE))
                        .levels())
                .containsExactly("2.44", "-", "-", "-", "2.6");
        assertThat(Converted.by(Conversion.from(log)).levels()).endsWith("1.2");
    }
}
