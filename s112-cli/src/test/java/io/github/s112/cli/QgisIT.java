package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Tool;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens, edits and exports GeoPackages in QGIS itself, in a time zone far from UTC. */
class QgisIT {
    @TempDir
    Path folder;

    private static String qgis(Object... arguments) throws IOException {
        return Tool.run(
                        Map.of("QT_QPA_PLATFORM", "offscreen", "TZ", "Asia/Kathmandu"),
                        "",
                        Stream.concat(
                                        Stream.of(
                                                "/usr/bin/python3",
                                                Checkout.file("s112-cli/src/test/resources/qgis_user.py")),
                                        Stream.of(arguments))
                                .toArray())
                .output();
    }

    private Path write(List<MetHydroDataAISMessage> features) throws IOException {
        Path file = folder.resolve("tides.gpkg");
        Conversion.ofFeatures(features).writeTo(file);
        return file;
    }

    @Test
    void theLayersOpenStyledAndWithTime() throws IOException {
        Path file = folder.resolve("tides.gpkg");
        S112.run("convert", S112.EXAMPLE, Checkout.file("examples/faulty-gauge.csv"), "--quality", "flag", "-o", file)
                .output();
        long inAnHour = S112.features(Conversion.from(file)).stream()
                .filter(feature -> feature.toString().contains("observationTime=2026-03-20T13:"))
                .count();
        assertThat(qgis("describe", file))
                .contains(
                        "stations time True labels True",
                        "observations time True",
                        "HARBOUR ENTRANCE / 4.20 m above chart datum / 2026-03-21 23:54 UTC",
                        "stations symbol Has suspect or bad levels 1",
                        "observations symbol Suspect or bad level 26",
                        "waterLevelIncTide TextEdit Water level above chart datum (m)",
                        "waterLevelTrend ValueMap",
                        "salinity Hidden",
                        "observations table stationName sourceID observationTime waterLevelIncTide waterLevelQuality ",
                        "observations in an hour " + inAnHour + "\n");
        qgis("render", file, folder.resolve("map.png"));
        assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getRGB(0, 0, 900, 560, null, 0, 900))
                .contains(0xFF0B5FA5);
    }

    /** Converts made-up readings: a high water, a low water and a bad level. */
    private Path madeUpTide() throws IOException {
        Path table = Files.writeString(folder.resolve("pier.csv"), """
                mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD),Quality
                992350001,Pier <b>&,50.8,-1.1,2026-03-20 00:00,4.80,good
                992350001,Pier <b>&,50.8,-1.1,2026-03-20 00:30,4.85,good
                992350001,Pier <b>&,50.8,-1.1,2026-03-20 06:00,0.70,good
                992350001,Pier <b>&,50.8,-1.1,2026-03-20 06:30,0.64,good
                992350001,Pier <b>&,50.8,-1.1,2026-03-20 07:00,0.75,good
                992350001,Pier <b>&,50.8,-1.1,2026-03-20 07:30,9.99,bad
                992350002,Bar,50.9,-1.0,2026-03-20 12:00,2.50,good
                """);
        Path file = folder.resolve("tides.gpkg");
        S112.run("convert", table, "-o", file).output();
        return file;
    }

    private static List<String> labels(String printed) {
        return printed.lines().filter(line -> line.contains(" / ")).toList();
    }

    private static int[] pixels(Path picture) throws IOException {
        return ImageIO.read(picture.toFile()).getRGB(0, 0, 900, 560, null, 0, 900);
    }

    @Test
    void framesAtHighAndLowWaterDifferInLabelAndColour() throws IOException {
        Path file = madeUpTide();
        Path high = folder.resolve("high.png");
        Path low = folder.resolve("low.png");
        int darkest = Color.decode("#0c2060").getRGB();
        int palest = Color.decode("#f4fbd0").getRGB();

        assertThat(labels(qgis("render", file, high, "2026-03-20T00:00:00Z")))
                .containsExactly("Pier <b>& / 4.85 m above chart datum / 2026-03-20 00:30 UTC");
        assertThat(labels(qgis("render", file, low, "2026-03-20T06:00:00Z")))
                .containsExactly("Pier <b>& / 0.64 m above chart datum / 2026-03-20 06:30 UTC");
        assertThat(pixels(high)).contains(darkest).doesNotContain(palest);
        assertThat(pixels(low)).contains(palest).doesNotContain(darkest);
    }

    @Test
    void aBadLevelHasNeitherANumberNorAColourInAFrame() throws IOException {
        Path frame = folder.resolve("frame.png");
        assertThat(labels(qgis("render", madeUpTide(), frame, "2026-03-20T07:00:00Z")))
                .singleElement()
                .asString()
                .contains("bad level, do not use", "2026-03-20 07:30 UTC")
                .doesNotContain("9.99", "above chart datum");
        assertThat(pixels(frame))
                .doesNotContain(
                        Color.decode("#0c2060").getRGB(),
                        Color.decode("#f4fbd0").getRGB());
    }

    @Test
    void mapTipsGiveTheTimeAndKeepANameAsText() throws IOException {
        String name = "<b>Pier &lt;b&gt;&amp;</b>";
        assertThat(qgis("tips", madeUpTide()))
                .contains(
                        "stations " + name + "<br>MMSI 992350001<br>Latest level: 0.75 m above chart datum<br>"
                                + "2026-03-20 07:00 UTC",
                        "observations " + name + "<br>4.85 m above chart datum<br>2026-03-20 00:30 UTC",
                        "observations " + name + "<br>Do not use. This level is bad: 9.99 m");
    }

    @Test
    void theSldSortsTheLevelsIntoBands() throws IOException {
        assertThat(qgis("sld", madeUpTide()))
                .contains(
                        "observations symbol Less than 1.00 m above chart datum 3",
                        "observations symbol 2.50 to 3.00 m above chart datum 1",
                        "observations symbol 4.50 m or more above chart datum 2",
                        "observations symbol Suspect or bad level 1",
                        "stations symbol Levels above chart datum 2");
    }

    /** Two MMSIs relay the same 16 gauges. At this size of map, QGIS may have no room for a label or two. */
    @Test
    void theSeawayHasOneLabelForEachGauge() throws IOException {
        Path file = folder.resolve("seaway.gpkg");
        S112.run("convert", Checkout.shared("data/ais/recorded/aisparser-tidemsg8.nmea"), "-o", file)
                .output();
        List<String> labels = labels(qgis("render", file, folder.resolve("map.png")));
        assertThat(labels)
                .hasSizeBetween(13, 16)
                .allMatch(label -> label.matches(".+, day 8 \\d\\d:\\d\\d UTC / \\d\\.\\d\\d m, not on chart datum"));
        assertThat(labels.stream().map(label -> label.split(",", -1)[0])).doesNotHaveDuplicates();
    }

    @Test
    void oneEditInTheFormCorrectsATime() throws IOException {
        Path file = write(List.of(MadeUpFeatures.tide()));
        qgis("edit", file, "observations", "observationTime", "2026-03-22 14:05");
        assertThat(S112.features(Conversion.from(file)))
                .containsExactly(MadeUpFeatures.tide().toBuilder()
                        .observationTime(Instant.parse("2026-03-22T14:05:00Z"))
                        .build());
    }

    @ParameterizedTest
    @CsvSource({
        "observations, true, 1",
        "observations, false, 1",
        "observations, false, 2",
        "observations, true, 3",
        "stations, true, 1",
        "stations, false, 2"
    })
    void aNameChangedInTheFormIsTheOnlyChange(String layer, boolean styled, long seed) throws Exception {
        // The others keep the columns that the first leaves empty from being hidden.
        Path file = write(MadeUpFeatures.random(seed, Profile.EXTENDED, 20));
        List<MetHydroDataAISMessage> features = new ArrayList<>(S112.features(Conversion.from(file)));
        if (!styled) {
            try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file)) {
                db.createStatement().execute("DELETE FROM layer_styles");
            }
        }
        qgis("edit", file, layer, "stationName", "New <name>");
        features.set(0, features.get(0).toBuilder().stationName("New <name>").build());
        assertThat(S112.features(Conversion.from(file))).isEqualTo(features);
    }

    @Test
    void aStationThatIsMovedTakesItsObservations() throws IOException {
        Path file = write(List.of(MadeUpFeatures.tide()));
        qgis("move", file, "stations", 50.81, -1.12);
        assertThat(S112.features(Conversion.from(file)))
                .containsExactly(
                        MadeUpFeatures.tide().toBuilder().position(50.81, -1.12).build());
    }

    @ParameterizedTest
    @CsvSource({"CSV, export.csv", "XLSX, export.xlsx"})
    void anExportConvertsBack(String driver, String name) throws IOException {
        Path file = write(MadeUpFeatures.random(4, Profile.EXTENDED, 60).stream()
                .map(feature -> feature.toBuilder()
                        .stationName("Pier, north")
                        .set(Attribute.STATION_ID, "007")
                        .set(Attribute.CORRECTION_REASON, "Staff check; well cleaned")
                        .build())
                .toList());
        qgis("export", file, driver, folder.resolve(name));
        assertThat(S112.features(Conversion.from(folder.resolve(name))))
                .isEqualTo(S112.features(Conversion.from(file)));
    }
}
