package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GdalIT {
    @TempDir
    Path folder;

    private Path written(String name) throws IOException {
        Path file = folder.resolve(name);
        Conversion.from(Checkout.shared("data/ais/recorded"), S112.EXAMPLE).writeTo(file);
        return file;
    }

    private static String layer(Path file) {
        return file.toString().endsWith("gml")
                ? "MetHydroDataAISMessage"
                : file.toString().endsWith("csv") ? "out" : "observations";
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.gml", "out.gpkg", "out.geojson", "out.csv"})
    void gdalSeesTypedWgs84Points(String name) throws IOException {
        Path file = written(name);
        List<MetHydroDataAISMessage> features =
                S112.features(Conversion.from(Checkout.shared("data/ais/recorded"), S112.EXAMPLE));
        String info = Tool.run("ogrinfo", "-ro", file, layer(file)).output();
        assertThat(info)
                .contains(
                        "Geometry: Point",
                        "Feature Count: " + features.size(),
                        "ID[\"EPSG\",4326]",
                        "sourceID: String",
                        "observationTime: DateTime",
                        "waterLevelIncTide: Real");
        String[] rows = info.split("\nOGRFeature");
        for (int i = 0; i < features.size(); i++) {
            MetHydroDataAISMessage feature = features.get(i);
            assertThat(rows[i + 1]).contains("sourceID (String) = " + feature.sourceID());
            assertThat(found(rows[i + 1], "waterLevelIncTide \\(Real\\) = ([-\\d.]+)")
                            .map(Double::valueOf))
                    .isEqualTo(feature.waterLevelIncTide().map(BigDecimal::doubleValue));
            assertThat(found(rows[i + 1], "observationTime \\(DateTime\\) = (\\d.*)\\+00")
                            .map(time -> time.replace('/', '-').replace(' ', 'T') + "Z"))
                    .isEqualTo(feature.text(Attribute.OBSERVATION_TIME));
            assertThat(found(rows[i + 1], "POINT \\((\\S+) ").map(Double::valueOf))
                    .contains(feature.longitude().doubleValue());
            assertThat(found(rows[i + 1], "POINT \\(\\S+ (\\S+)\\)").map(Double::valueOf))
                    .contains(feature.latitude().doubleValue());
        }
        long inBox = features.stream()
                .filter(feature -> Math.abs(feature.longitude().doubleValue() + 1.05) < 0.1
                        && Math.abs(feature.latitude().doubleValue() - 50.7) < 0.1)
                .count();
        assertThat(inBox).isGreaterThan(600);
        assertThat(Tool.run("ogrinfo", "-ro", "-so", "-spat", -1.15, 50.6, -0.95, 50.8, file, layer(file))
                        .output())
                .contains("Feature Count: " + inBox + "\n");
    }

    private static Optional<String> found(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(result -> result.group(1))
                .findFirst();
    }

    @Test
    void theGeoPackageIsValidAndCanBeEdited() throws IOException {
        Path file = written("out.gpkg");
        assertThat(Tool.run(
                                "/usr/bin/python3",
                                "-m",
                                "osgeo_utils.samples.validate_gpkg",
                                "--extra",
                                "--warning-as-error",
                                file)
                        .output())
                .isEmpty();
        Tool.run(
                        "ogrinfo",
                        file,
                        "-sql",
                        "UPDATE observations SET waterLevelIncTide = 1.23, geom = AsGPB(MakePoint(10, 20, 4326)) WHERE fid = 1")
                .output();
        assertThat(S112.features(Conversion.from(file)).get(0).toString())
                .contains("longitude=10, latitude=20", "waterLevelIncTide=1.23");
        assertThat(Tool.run("ogrinfo", "-ro", "-so", "-spat", 9, 19, 11, 21, file, "observations")
                        .output())
                .contains("Feature Count: 1\n");
    }

    @ParameterizedTest
    @CsvSource({
        "out.gpkg, a.gpkg,",
        "out.gpkg, a.geojson,",
        "out.gpkg, a.csv,",
        "out.gpkg, a.csv, -lco GEOMETRY=AS_XY -lco SEPARATOR=SEMICOLON",
        "out.gpkg, a.csv, -lco GEOMETRY=AS_WKT",
        "out.gpkg, a.gpkg, -t_srs EPSG:3857",
        "out.gpkg, a.geojson, -t_srs EPSG:3857",
        "out.gpkg, a.geojsonl,",
        "out.geojson, a.gpkg,",
        "out.csv, a.gpkg, -nlt MULTIPOINT -dim XYZ",
        "out.gml, a.geojson,",
        "out.gml, a.csv,"
    })
    void whatGdalRewritesReadsBack(String from, String to, String options) throws IOException {
        Path source = written(from);
        Tool.run(Stream.concat(
                                Stream.of("ogr2ogr", folder.resolve(to), source, layer(source)),
                                options == null ? Stream.of() : Stream.of(options.split(" ")))
                        .toArray())
                .output();
        assertThat(S112.features(Conversion.from(folder.resolve(to))))
                .containsExactlyElementsOf(S112.features(Conversion.from(source)))
                .hasSizeGreaterThan(1400);
    }
}
