package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files as a GIS leaves them, and compressed output. */
class GisFilesTest {
    private static final Path CASES = Checkout.file("s112-cli/src/test/resources/gis");

    @TempDir
    Path folder;

    @Test
    void aStationsNameFillsEmptyOnesInAFileOfTheFirstRelease() throws IOException {
        assertThat(S112.features(Conversion.from(CASES.resolve("station-renamed.gpkg"))))
                .hasSize(3)
                .allMatch(feature -> feature.toString().contains("NEW NAME"));
    }

    @Test
    void layersAreNeverMerged() throws IOException {
        Path file = CASES.resolve("two-layers.gpkg");
        assertThat(S112.run("convert", file, "-o", "-").err()).contains("--layer", "\"corrected\", \"observations\"");
        assertThat(S112.run("convert", file, "-o", "-", "--layer", "other").exit())
                .isEqualTo(2);
        assertThat(S112.run("convert", file, "-o", "-", "--layer", "Corrected").err())
                .contains("3 reports read");
        assertThat(S112.run("validate", file, "--layer", "corrected").output()).contains("3 records");
    }

    @ParameterizedTest
    @CsvSource({
        "26710, grid of corrections",
        "4978, geocentric",
        "4807, Greenwich",
        "3168, no shift",
        "23031, whole area",
        "9377, does not have it"
    })
    void aSystemThatCannotBeShiftedIsRefused(int code, String why) {
        assertThat(S112.run("convert", CASES.resolve("nad27.csv"), "--crs", "EPSG:" + code, "--to", "csv", "-o", "-")
                        .err())
                .contains(why, "GDAL or QGIS");
    }

    @Test
    void aSystemNamedAfterTheFeaturesCounts() throws IOException {
        Tool run = S112.piped(Files.readString(CASES.resolve("geojson-crs-last.geojson")), "convert", "-", "-o", "-");
        assertThat(run.output()).contains("<gml:pos>50.7925 -1.1085<");
        assertThat(run.err()).contains("EPSG::4277");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gml", "xml", "csv", "geojson", "nmea", "html"})
    void aNameWithGzIsTheSameFileCompressed(String extension) throws IOException {
        Path plain = Files.createDirectory(folder.resolve("plain")).resolve("x." + extension);
        Path packed = folder.resolve("x." + extension + ".gz");
        S112.run("convert", S112.EXAMPLE, "-o", plain).output();
        S112.run("convert", S112.EXAMPLE, "-o", packed).output();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            assertThat(in.readAllBytes()).isEqualTo(Files.readAllBytes(plain));
        }
        assertThat(S112.files(folder, ".*\\.part")).isEmpty();
    }

    @Test
    void aGeoPackageIsNotCompressed() {
        assertThat(S112.run("convert", S112.EXAMPLE, "-o", folder.resolve("x.gpkg.gz"))
                        .err())
                .contains("only text formats");
        assertThat(folder).isEmptyDirectory();
    }
}
