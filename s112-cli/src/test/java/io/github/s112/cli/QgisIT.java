package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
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
                        "observations in an hour " + inAnHour + "\n");
        qgis("render", file, folder.resolve("map.png"));
        assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getRGB(0, 0, 900, 560, null, 0, 900))
                .contains(0xFF0B5FA5);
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
        qgis("rename", file, layer, "New <name>");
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
