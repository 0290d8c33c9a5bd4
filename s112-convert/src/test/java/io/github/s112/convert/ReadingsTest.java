package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which readings an archive keeps when its sources change. */
class ReadingsTest extends NetworkCase {
    private static final String LOGGER =
            "source-id = 992350006\nposition = [50.81, -1.12]\ndatum = \"CD\"\nunit = \"m\"\n";

    private void logger(String name, String... rows) throws IOException {
        write(
                "in/" + name,
                "Time,Level\n"
                        + Stream.of(rows).map(row -> "2026-03-" + row + "\n").collect(Collectors.joining()));
    }

    @BeforeEach
    void plainNetwork() throws IOException {
        network("", "");
    }

    @Test
    void aLaterVersionReplacesALevelButAnEmptyRowOrALostRowDoesNot() throws IOException {
        quay("quay.csv", "01 10:00,3.1", "01 10:10,3.2", "01 10:20,3.3", "01 10:30,");
        produce();
        quay("quay.csv", "01 10:10,3.25", "01 10:20,", "01 10:30,3.4");
        produce();

        assertThat(levels())
                .containsExactlyInAnyOrder(
                        "01 10:00,3.1", "01 10:10,3.25", "01 10:20,3.3", "01 10:20,-", "01 10:30,3.4");
    }

    @Test
    void aPredictionReplacesNoMeasurementButADoubtDoes() throws IOException {
        quay("quay.csv", "01 10:00,3.1");
        produce();
        write("in/quay.csv", HEADER.replace("Water level", "Predicted") + QUAY + "2026-03-01 10:00,3\n");
        produce();
        assertThat(levels()).containsExactlyInAnyOrder("01 10:00,3.1", "01 10:00,-");

        write("in/quay.csv", HEADER.replace("\n", ",Flag\n") + QUAY + "2026-03-01 10:00,3.1,bad\n");
        produce();
        assertThat(levels()).containsExactly("01 10:00,-", "01 10:00,-");
    }

    @Test
    void twoFilesThatDisagreeAreAConflict() throws IOException {
        quay("a.csv", "01 10:00,3.1");
        produce();
        quay("b.csv", "01 10:00,3.5");

        assertThat(produce().warnings()).anyMatch(warning -> warning.contains("in conflict"));
        assertThat(levels()).containsExactly("01 10:00,3.1", "01 10:00,3.5");
    }

    @Test
    void aFileThatALoggerRenamedCanStillBeMended() throws IOException {
        quay("quay.csv", "01 10:00,3.1");
        produce();
        quay("quay.1.csv", "01 10:00,3.1");
        quay("quay.csv", "02 10:00,2.5");
        assertThat(produce().unchanged()).containsExactly(FIRST);
        quay("quay.1.csv", "01 10:00,3.6");
        produce();

        assertThat(levels()).containsExactly("01 10:00,3.6", "02 10:00,2.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"992350005,Town Quay,50.8,-1.09,", "992350005,East Quay,50.9,-1.09,"})
    void aStationThatItsTableRenamesOrMovesIsNotThereTwice(String station) throws IOException {
        quay("quay.csv", "01 10:00,3.1");
        produce();
        write("in/quay.csv", HEADER + station + "2026-03-01 10:00,3.1\n");

        assertThat(produce().issuedAgain()).containsExactly(FIRST);
        assertThat(levels()).containsExactly("01 10:00,3.1");
    }

    @Test
    void anotherGaugeAtTheSamePlaceReplacesNothing() throws IOException {
        write("in/above.csv", HEADER + "1,Above,50,1,2026-03-01 10:00,5\n");
        write("in/both.csv", HEADER + "1,Left,51,1,2026-03-01 10:00,3\n1,Right,51,1,2026-03-01 10:00,4\n");
        produce();
        Files.delete(folder.resolve("in/above.csv"));
        write("in/below.csv", HEADER + "1,Below,50,1,2026-03-01 10:00,2\n");
        write("in/both.csv", HEADER + "1,Right,51,1,2026-03-01 10:00,4.5\n");
        produce();

        assertThat(current().byName()).isEqualTo(Map.of("Above", "5", "Below", "2", "Left", "3", "Right", "4.5"));
    }

    @Test
    void aMendedZoneReplacesWhatTheSameRowsGaveAndNamesTheRest() throws IOException {
        network("", LOGGER + "timezone = \"UTC\"");
        logger("ferry.csv", "01 05:00,1", "01 10:00,2", "02 00:30,3");
        produce();
        // The logger drops its oldest row and renames its file on the night that the zone is mended.
        logger("ferry.1.csv", "01 10:00,2");
        logger("ferry.csv", "02 00:30,3.05", "02 10:00,4");
        network("", LOGGER + "timezone = \"+01:00\"");

        assertThat(produce().warnings())
                .singleElement()
                .asString()
                .contains("in/ferry.csv", "no file holds the rows of 1 reading");
        assertThat(levels()).containsExactly("01 05:00,1", "01 09:00,2", "01 23:30,3.05", "02 09:00,4");
        assertThat(produce().warnings()).isEmpty();

        logger("restored.csv", "01 05:00,1");
        produce();
        assertThat(levels()).startsWith("01 04:00,1", "01 09:00,2");
    }

    @Test
    void optionsThatAreWrongForOneNightLoseNothing() throws IOException {
        network("", LOGGER + "timezone = \"UTC\"");
        logger("ferry.csv", "01 10:00,2");
        produce();
        network("", LOGGER);
        assertThat(produce().problems()).singleElement().asString().contains("timezone = \"ZONE\"");
        assertThat(levels()).containsExactly("01 10:00,2");

        for (String zone : List.of("+02:00", "UTC")) {
            network("", LOGGER + "timezone = \"" + zone + "\"");
            produce();
        }
        assertThat(levels()).containsExactly("01 10:00,2");
    }

    @Test
    void twoSourcesMayReadOneFile() throws IOException {
        String source = "[[source]]\nfiles = \"both.csv\"\nposition = \"50,1\"\ndatum = \"CD\"\n";
        write("both.csv", "Time (UTC),Upper (m),Lower (m)\n2026-03-01 10:00,5,2\n");
        for (int lowerMmsi : List.of(2, 3)) {
            write(
                    "network.toml",
                    TOP + source + "source-id = 1\ncolumn = {level = \"Upper\"}\n" + source + "source-id = " + lowerMmsi
                            + "\ncolumn = \"level=Lower\"\n");
            produce();
        }

        assertThat(current().all(Attribute.SOURCE_ID)).containsExactly("000000001", "000000003");
        assertThat(current().levels()).containsExactly("5", "2");
    }

    @Test
    void theStationListOfTodayGivesTheMmsiThePositionAndTheOffset() throws IOException {
        network("stations = \"stations.csv\"", "");
        write("stations.csv", STATIONS + "1,,Bar,50,1,gauge,1,,\n");
        Path table = write("in/bar.csv", "Station,Time (UTC),Level (mm)\nBar,2026-03-01 10:00,3804\n");
        produce();
        Files.delete(table);
        write("stations.csv", STATIONS + "2,,Bar,51,1,MSL,0.806,,\n");
        produce();

        assertThat(current().features())
                .singleElement()
                .asString()
                .contains("sourceID=000000002", "latitude=51", "waterLevelIncTide=3,");
        write("stations.csv", STATIONS);
        assertThat(produce().problems()).singleElement().asString().contains("no one station with the name \"Bar\"");

        write("stations.csv", STATIONS + "2,Bar,Bar Beacon,51,1,MSL,0.806,,\n");
        assertThat(produce().problems()).isEmpty();
        assertThat(current().byName()).isEqualTo(Map.of("Bar Beacon", "3"));
    }

    @Test
    void oneBadSourceStopsNoOtherAndKeepsItsReadings() throws IOException {
        quay("a.csv", "01 10:00,3.1");
        quay("b.csv", "02 10:00,2.5");
        produce();
        Files.write(folder.resolve("in/a.csv"), new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 1});
        quay("b.csv", "02 10:00,2.5", "02 10:10,2.6");

        for (int night = 0; night < 2; night++) {
            assertThat(produce().problems()).singleElement().asString().contains("in/a.csv", "network.toml:4");
        }
        assertThat(levels()).containsExactly("01 10:00,3.1", "02 10:00,2.5", "02 10:10,2.6");
    }

    @Test
    void anUndatedReportIsRejectedUntilItsSourceHasADate() throws IOException {
        write("in/log.nmea", Wire.line(Wire.aid(2_320_999, "PIER", 50.8025, -1.1113)) + Wire.level(21, 3, 6, 345));

        ProductionReport undated = produce();
        assertThat(undated.toString()).contains("Rejected, no-date: 1", "\"date\"");
        assertThat(undated.succeeded()).isFalse();

        network("", "date = 2026-03-21");
        produce();
        assertThat(current().byName()).isEqualTo(Map.of("PIER", "3.45"));
    }

    private static String site(String time, String report) {
        return Wire.at("2026-03-21T" + time + ":00Z") + Wire.line(Wire.broadcast(3_669_999, 367, 33, report));
    }

    @Test
    void aJournalIsReadWhileItIsWrittenAndASitesPlaceMayComeLater() throws IOException {
        String level = site("03:10", Wire.waterLevel(7, 0, 250, 0, 1));
        String location = site("04:10", Wire.location(7, 45, -123));
        Path open = write("in/20260321T030000Z.open.nmea", level + location.substring(0, 50));
        assertThat(produce().toString()).contains("Rejected, unlocated-site: 1").doesNotContain("malformed");

        Files.move(open, folder.resolve("in/20260321T030000Z.nmea"));
        write("in/20260321T030000Z.nmea", level);
        write("in/20260321T040000Z.open.nmea", location);

        assertThat(produce().toString()).contains("Files: 1 read, 1 unchanged");
        assertThat(current().levels()).containsExactly("2.5");
        assertThat(current().all(Attribute.LATITUDE)).containsExactly("45");
    }

    @ParameterizedTest
    @ValueSource(strings = {"harbour.nmea", "estuary.nmea"})
    void anArchiveGivesTheFeaturesThatAConversionGives(String example) throws IOException {
        Path input = Files.copy(
                Checkout.file("examples/" + example),
                Files.createDirectory(folder.resolve("in")).resolve(example));
        produce();

        // In an archive an aid names all reports of its day, and not only those that follow it.
        assertThat(Comparison.of(input, archive("current")).differences())
                .allMatch(difference -> difference.toString().contains("renamed from no name"));
    }

    @Test
    void aFilterInASourceChoosesWhatIsStoredAndOneAtTheTopCanBeUndone() throws IOException {
        Path table = write(
                "in/all.csv",
                HEADER
                        + "1,A,50,1,2026-03-01 10:00,1\n2,B,50,1,2026-03-01 10:00,2\n3,C,50,1,2026-03-01 10:00,3\n1,D,60,1,2026-03-01 10:00,4\n");
        network("mmsi = [1]", "mmsi = [1, 2]\nbbox = [0, 49, 2, 51]");
        produce();
        assertThat(current().levels()).containsExactly("1");

        Files.delete(table);
        network("", "mmsi = [1, 2]\nbbox = [0, 49, 2, 51]");
        produce();
        assertThat(current().levels()).containsExactly("1", "2");
    }

    @Test
    void aFaultThatShowsLaterAlsoFlagsTheDayBefore() throws IOException {
        network("quality = \"withhold\"", "");
        // There is a level every six minutes. The sensor sticks for the last twelve minutes of 1 March, and stays so.
        List<String> rows = IntStream.range(0, 300)
                .mapToObj(i -> QUAY + Instant.parse("2026-03-01T00:00:00Z").plusSeconds(360L * i) + ","
                        + MadeUpGauges.centimetres(Math.min(i, 237)) / 100.0 + "\n")
                .toList();
        write("in/1.csv", HEADER + String.join("", rows.subList(0, 240)));
        produce();
        assertThat(levels().get(238)).doesNotEndWith("-");

        write("in/2.csv", HEADER + String.join("", rows.subList(240, 300)));

        assertThat(produce().issuedAgain()).containsExactly(FIRST);
        assertThat(levels().get(238)).endsWith("-");
    }
}
