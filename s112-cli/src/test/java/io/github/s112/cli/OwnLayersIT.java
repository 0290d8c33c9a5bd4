package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers that GDAL makes from a made-up table with Dutch headings. */
class OwnLayersIT {
    private static final String OPTIONS =
            " --column time=tijdstip --column level=stand --column station=meetpunt --source-id 2440999 --unit cm --datum CD --timezone UTC";

    @TempDir
    Path folder;

    private void makeLayer(String file, String options, double latitude, double longitude) throws IOException {
        Files.writeString(
                folder.resolve("own.csv"),
                "meetpunt,tijdstip,stand,oost,noord\nKade,2026-03-01 12:00:00,152," + longitude + "," + latitude
                        + "\n");
        shell("ogr2ogr " + file
                        + " own.csv -oo X_POSSIBLE_NAMES=oost -oo Y_POSSIBLE_NAMES=noord -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES "
                        + options)
                .output();
    }

    private Tool shell(String script) throws IOException {
        return S112.shell(folder, "256m", script);
    }

    @ParameterizedTest
    @CsvSource({
        "own.gpkg, 4326, 50.7925, -1.1085",
        "own.gpkg, 27700, 50.7925, -1.1085",
        "own.gpkg, 28992, 52.4631, 4.5547",
        "own.geojson, 4326, 50.7925, -1.1085",
        "own.geojson, 27700, 50.7925, -1.1085",
        "own.geojson, 28992, 52.4631, 4.5547"
    })
    void aLayerConvertsWithTheRightPosition(String file, int system, double latitude, double longitude)
            throws IOException {
        makeLayer(file, "-s_srs EPSG:4326 -t_srs EPSG:" + system, latitude, longitude);

        Tool asked = shell("s112 convert " + file + " -o out.gml");
        Tool converted = shell("s112 convert " + file + " -o out.gml" + OPTIONS);

        assertThat(asked.exit()).isEqualTo(2);
        assertThat(asked.err()).contains("--column", "tijdstip");
        assertThat(converted.err()).contains("1 feature").doesNotContain("Warning");
        MetHydroDataAISMessage feature =
                S112.features(Conversion.from(folder.resolve("out.gml"))).get(0);
        assertThat(feature.latitude().doubleValue()).isCloseTo(latitude, Offset.offset(1e-5));
        assertThat(feature.longitude().doubleValue()).isCloseTo(longitude, Offset.offset(1e-5));
        assertThat(feature.waterLevelIncTide()).contains(new BigDecimal("1.52"));
        assertThat(feature.stationName()).contains("Kade");
        assertThat(feature.observationTime()).contains(Instant.parse("2026-03-01T12:00:00Z"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "-a_srs EPSG:4267 ~ the layer's reference system EPSG:4267 cannot be converted",
                "-nlt POINT ~ names no reference system",
                "-a_srs EPSG:4326 -dialect sqlite -sql 'select tijdstip, stand, ST_Buffer(geometry, 0.1) from own' ~ is a polygon"
            })
    void aLayerThatCannotBeReadSaysWhy(String options, String words) throws IOException {
        makeLayer("own.gpkg", options, 40, -70);

        assertThat(shell("s112 convert own.gpkg -o out.gml" + OPTIONS).err()).contains(words);
    }

    @Test
    void oneOfSeveralLayersMustBeNamed() throws IOException {
        makeLayer("own.gpkg", "-a_srs EPSG:4326 -nln first", 50, 1);
        makeLayer("own.gpkg", "-a_srs EPSG:4326 -nln second -update", 51, 2);

        assertThat(shell("s112 convert own.gpkg -o out.gml" + OPTIONS).err())
                .contains("--layer NAME", "\"first\", \"second\"");
        assertThat(shell("s112 convert own.gpkg --layer second -o -" + OPTIONS).output())
                .contains("<latitude>51</latitude>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"own.shp", "own.fgb"})
    void theCommandInTheMessageConvertsAnotherFormat(String file) throws IOException {
        makeLayer(file, "-a_srs EPSG:4326 -mapFieldType DateTime=String", 50, 1);

        String command =
                shell("s112 convert " + file + " -o out.gml").err().replaceFirst("(?s).*\\((ogr2ogr .*?)\\).*", "$1");

        assertThat(shell(command + " && s112 convert layer.gpkg -o -" + OPTIONS).output())
                .contains(">1.52<");
    }
}
