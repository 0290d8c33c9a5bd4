package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.Station;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the station list does to stations, and what the summary says of its rows. */
class StationRowsTest {
    @TempDir
    Path folder;

    private static String fi31(double latitude) {
        return Wire.at("2026-03-21T03:07:00Z")
                + Wire.line(Wire.fi31(
                        MadeUpRows.MMSI,
                        Map.of(
                                "latitude",
                                (int) Math.round(latitude * 60_000),
                                "longitude",
                                -123 * 60_000,
                                "waterLevelIncTide",
                                1300)));
    }

    private static String site(String... reports) {
        return Wire.at("2026-03-21T03:07:00Z")
                + Wire.line(Wire.broadcast(MadeUpRows.MMSI, 367, 33, String.join("", reports)));
    }

    private static String seaway(String name) {
        return Wire.at("2026-03-21T03:07:00Z")
                + Wire.line(Wire.broadcast(MadeUpRows.MMSI, 316, 1, Wire.seawayLevel(name, 46, -123, 300)));
    }

    private static String name(String name) {
        return Wire.report(1, 7, Wire.text(name, 14));
    }

    private static Converted convert(String rows, String... log) throws IOException {
        return Converted.by(Converted.text(log).stations(MadeUpRows.rows(rows)));
    }

    @Test
    void aSiteThatIsHeardLaterStillKeepsItsRowFromAnFi31() throws IOException {
        String pier = site(Wire.location(7, 46, -123), name("PIER"), Wire.waterLevel(7, 0, 200, 9, 1));
        assertThat(convert(",Pier,,NAVD-88,1", fi31(46), fi31(47), pier).levels())
                .containsExactly("3", "3", "1");
        assertThat(convert(",Pier,,NAVD-88,1", fi31(46), site(name("PIER"))).levels())
                .containsExactly("3");
        assertThat(convert(",Pier,,IGLD-85,1", fi31(46), seaway("PIER")).levels())
                .containsExactly("3", "2");
        assertThat(convert(",Pier,,IGLD-85,1", fi31(46), seaway("QUAY")).levels())
                .containsExactly("2", "-");
        assertThat(convert(",Pier,,IGLD-85,1; QUAY,Pier,,,", fi31(46), seaway("QUAY"))
                        .levels())
                .containsExactly("3", "2");
    }

    @Test
    void aPlaceThatIsHeardLaterStillCountsAgainstAGuess() throws IOException {
        assertThat(convert(",,46,,", fi31(91)).all(Attribute.LATITUDE)).containsExactly("46");
        assertThat(convert(",,46,,", fi31(91), fi31(47)).all(Attribute.LATITUDE))
                .containsExactly("47");
    }

    @Test
    void aRenamedSiteKeepsTheNameThatItSent() throws IOException {
        String log = site(Wire.location(7, 46, -123), name("PIER"), Wire.waterLevel(7, 0, 200, 9, 1));
        assertThat(convert("7,Quay,,,", log).all(Attribute.STATION_ID)).containsExactly("PIER");
        assertThat(convert("7,Pier,,,", log).all(Attribute.STATION_ID)).containsExactly("-");
        assertThat(convert("7,,,NAVD-88,1", log).all(Attribute.STATION_ID)).containsExactly("-");
    }

    @Test
    void aMoveIsWarnedOfBeyondAKilometre() throws IOException {
        assertThat(convert("A,,46.008,,", seaway("A")).summary().warnings()).isEmpty();
        assertThat(convert("A,,46.1,,", seaway("A")).summary().warnings())
                .singleElement()
                .asString()
                .contains("moved 11 km by the station list");
    }

    @Test
    void anOffsetThatWentToSeveralStationsIsNamed() throws IOException {
        assertThat(convert(",,,MSL,1", fi31(46), fi31(46.001)).summary().warnings())
                .isEmpty();
        assertThat(convert(",,,MSL,1", fi31(46), fi31(47), fi31(48)).summary().warnings())
                .singleElement()
                .asString()
                .contains("more than one station", "at 46,-123 and MMSI 003669999 at 47,-123");
        assertThat(convert(",,,IGLD-85,1", seaway("A"), seaway("B")).summary().warnings())
                .singleElement()
                .asString()
                .contains("more than one station: A, ", "and B, ");
        assertThat(convert(",,,IGLD-85,1", seaway("A"), seaway("A")).summary().warnings())
                .isEmpty();
    }

    @Test
    void rowsWithNoEffectAreNamed() throws IOException {
        assertThat(convert("7,,,MSL,1", site(Wire.location(7, 46, -123), Wire.report(9, 7, Wire.bits(11, 100, 3, 1))))
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .contains("sent no level");
        assertThat(convert(",,46,,", fi31(46), fi31(46.001)).summary().warnings())
                .isEmpty();
        assertThat(convert(",,46,CD,0", fi31(46)).summary().warnings()).isEmpty();
        for (int count : List.of(3, 4)) {
            String rows = IntStream.range(0, count)
                    .mapToObj(site -> (site + 10) + ",,,,")
                    .collect(Collectors.joining(";"));
            assertThat(convert(rows, Wire.at("2026-03-21T03:07:00Z"), Wire.level(21, 3, 6, 1))
                            .summary()
                            .warnings())
                    .singleElement()
                    .asString()
                    .startsWith(count + " rows of the station list had no effect")
                    .endsWith(count == 3 ? "12,,,,,\"." : "12,,,,,\", and more.");
        }
    }

    @Test
    void theListOfWhatWasHeardIsReadyToFillIn() throws IOException {
        Path list = folder.resolve("list.csv");
        String log = seaway("=A") + fi31(47) + site(Wire.waterLevel(7, 0, 200, 9, 1));
        Inspection.of(Converted.text(log)).writeStations(list);
        assertThat(Files.readAllLines(list))
                .containsExactly(
                        ListedRow.HEADER,
                        "003669999,'=A,'=A,46,-123,IGLD-85,",
                        "003669999,,,47,-123,,",
                        "003669999,7,,,,,");
        Files.writeString(
                list,
                Files.readString(list).replace("IGLD-85,", "IGLD-85,1").replace("7,,,,,", "7,,48,-123,NAVD-88,0.5"));
        assertThat(Converted.by(Converted.text(log).stations(list)).levels()).containsExactly("2", "3", "1.5");
    }

    @Test
    void theSummaryShowsFiveStationsAndPointsToTheList() throws IOException {
        String summary = convert(
                        null,
                        IntStream.range(0, 9).mapToObj(i -> seaway("G" + i)).toArray(String[]::new))
                .summary()
                .toString();
        assertThat(summary.lines().filter(line -> line.contains("; row "))).hasSize(5);
        assertThat(summary).contains("--write-stations");
    }

    @Test
    void anAidThatIsRenamedNamesLaterReportsAndTheNearestAidCounts() throws IOException {
        Function<String, String> aid = words -> Wire.line(
                Wire.aid(MadeUpRows.MMSI, words.split(" ", -1)[0], Double.parseDouble(words.split(" ", -1)[1]), -123));
        assertThat(Converted.by(Converted.text(
                                        aid.apply("FAR 46.0005"),
                                        aid.apply("OLD 46.0001"),
                                        fi31(46),
                                        aid.apply("NEW 46.0001"),
                                        fi31(46),
                                        aid.apply("NEW 46.0007"),
                                        fi31(46),
                                        seaway("OWN"),
                                        site(Wire.location(7, 46, -123), Wire.waterLevel(7, 0, 1, 0, 1)))
                                .keepDuplicates())
                        .all(Attribute.STATION_NAME))
                .containsExactly("OLD", "NEW", "FAR", "OWN", "-");
    }

    @Test
    void aListenerGivesTheListsWarningsAndGoesOnPastAContradiction() throws Exception {
        List<String> said = new CopyOnWriteArrayList<>();
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Listening listening = Listening.tcp("127.0.0.1", server.getLocalPort())
                    .onStatus(said::add)
                    .options(Conversion.ofFeed().stations(MadeUpRows.rows(",,46.001,STND,1; ,,47,MSL,1; ,,47,STND,2")));
            FutureTask<Summary> run = new FutureTask<>(() -> listening.writeTo(folder));
            new Thread(run).start();
            try (Socket link = server.accept()) {
                link.getOutputStream().write((fi31(46) + fi31(47)).getBytes(UTF_8));
            }
            server.accept().close();
            listening.stop();
            assertThat(run.get().levelsNotOnChartDatum()).isOne();
        }
        assertThat(String.join("\n", said)).contains("by 111 m", "give one station two datums");
    }

    @Test
    void aDatumThatReachesSeveralStationsIsNamed() throws IOException {
        String unknown = site(Wire.location(7, 46, -123), Wire.waterLevel(7, 0, 200, 20, 1));
        assertThat(convert(",,46,CD,", fi31(46), unknown).summary().warnings())
                .singleElement()
                .asString()
                .contains("speaks for more than one station", "site 7");
        assertThat(convert(",,46,CD,", fi31(47), unknown).summary().warnings()).isEmpty();
        assertThat(convert(",,,CD,", fi31(46), fi31(47)).summary().warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"NMEA", "GML", "GEOJSON"})
    void aSitesLevelDoesNotPassForAClaimUnderTheSameList(Format format) throws IOException {
        List<Station> rows = MadeUpRows.rows(",,,MSL,-1.4");
        String draft = Converted.written(
                Converted.text(site(Wire.location(7, 46, -123), Wire.waterLevel(7, 0, 180, 0, 1)))
                        .stations(rows)
                        .profile(Profile.DRAFT),
                format);
        assertThat(Converted.by(Converted.text(draft).stations(rows)).levels()).containsExactly("1.8");
    }

    @Test
    void aTablesStationTakesTheIdOfItsRow() throws IOException {
        TableOptions table = TableOptions.NONE.withSourceId("3669999").withDatum(VerticalDatum.CHART_DATUM);
        assertThat(Converted.by(Converted.text("time,station,level (m)\n2026-03-21T03:06Z,Pier,1\n")
                                .table(table)
                                .stations(MadeUpRows.rows("G1,Pier,46,,")))
                        .all(Attribute.STATION_ID))
                .containsExactly("G1");
    }

    @Test
    void aBelievedClaimUsesTheRowThatBearsItOut() throws IOException {
        assertThat(convert(",,46,CD,; ,,,MSL,", fi31(46)).summary().warnings())
                .singleElement()
                .asString()
                .contains("MSL,\" names a datum that was not used");
        assertThat(Converted.by(Converted.text(fi31(46))
                                .stations(MadeUpRows.rows(",,46,CD,"))
                                .chartDatum(VerticalDatum.LOWEST_ASTRONOMICAL_TIDE))
                        .summary()
                        .warnings())
                .noneMatch(warning -> warning.contains("row \""));
    }

    @Test
    void aClaimThatAFeedsRowsContradictIsKeptOnAnUnknownDatum() throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        try (LineFeed feed = Conversion.ofFeed()
                .stations(MadeUpRows.rows(",,46,MSL,1; ,,46,STND,2"))
                .push("receiver", features::add)) {
            feed.push(fi31(46));
        }
        assertThat(features)
                .singleElement()
                .asString()
                .contains("reportedWaterLevel=3,", "verticalDatum=unknown")
                .doesNotContain("waterLevelIncTide");
    }

    @Test
    void aBuoyThatAnAidRenamesIsStillOneStation() throws IOException {
        String dataset =
                "sourceID,latitude,longitude,observationTime,sourceFormat,stationName,waterLevelIncTide\n3669999,46,-123,2026-03-21T03:06Z,1/31,A,2\n3669999,46,-123,2026-03-21T03:12Z,1/31,B,2\n";
        assertThat(convert(",,,MSL,1", dataset).summary().warnings()).isEmpty();
    }
}
