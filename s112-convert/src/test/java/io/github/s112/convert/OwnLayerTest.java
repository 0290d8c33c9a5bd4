package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A user's own GIS layers, made up here. By GDAL, 462932.48, 99593.42 in EPSG:27700 is latitude 50.7925, longitude
 * -1.1085.
 */
class OwnLayerTest {
    private static final String ON_GRID = "{'type':'Point','coordinates':[462932.48,99593.42]}";
    private static final String IN_DEGREES = "{'type':'Point','coordinates':[-1.1085,50.7925]}";
    private static final String LINE = "{'type':'LineString','coordinates':[[0,0],[1,1]]}";
    private static final String READING = "'mmsi':2320999,'Time (UTC)':'2026-03-01 12:00','Level (m above CD)':1.5";

    @TempDir
    Path folder;

    private static String feature(String geometry, String properties) {
        return "{'type':'Feature','geometry':" + geometry + ",'properties':{" + properties + "}}";
    }

    private static Conversion layer(String system, String... features) {
        String crs = system == null ? "" : ",'crs':{'type':'name','properties':{'name':'" + system + "'}}";
        return Converted.text(
                ("{'type':'FeatureCollection','features':[" + String.join(",\n", features) + "]" + crs + "}")
                        .replace('\'', '"'));
    }

    private static void assertAtThePier(Converted converted) {
        assertThat(converted.all(Attribute.LATITUDE)).containsExactly("50.7925");
        assertThat(converted.all(Attribute.LONGITUDE)).containsExactly("-1.1085");
        assertThat(converted.levels()).containsExactly("1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"urn:ogc:def:crs:EPSG::27700", "EPSG:27700", "http://www.opengis.net/def/crs/EPSG/0/27700"})
    void aLayersSystemCountsAsTheOption(String system) throws IOException {
        Converted converted = Converted.by(layer(system, feature(ON_GRID, READING + ",'x':462932.48,'y':99593.42")));

        assertAtThePier(converted);
        assertThat(converted.summary().warnings()).isEmpty();
    }

    @Test
    void theLayersSystemWinsOverTheOptionWithAWarning() throws IOException {
        Converted converted = Converted.by(
                layer("EPSG:27700", feature(ON_GRID, READING)).table(TableOptions.NONE.withCrs("EPSG:28992")));

        assertAtThePier(converted);
        assertThat(converted.summary().warnings()).singleElement().asString().contains("--crs EPSG:28992 was not used");
    }

    @Test
    void aGridThatTheLayerDoesNotNameIsAskedFor() throws IOException {
        assertThatThrownBy(() -> Converted.by(layer(null, feature(ON_GRID, READING))))
                .hasMessageContaining("as in --crs EPSG:27700");
        assertAtThePier(
                Converted.by(layer(null, feature(ON_GRID, READING)).table(TableOptions.NONE.withCrs("EPSG:27700"))));
    }

    @Test
    void aNestedPropertyThatSaysPredictedKeepsTheLevelOffChartDatum() throws IOException {
        assertThat(Converted.by(layer(null, feature(IN_DEGREES, READING + ",'meta':{'type':'predicted'}")))
                        .levels())
                .containsExactly("-");
    }

    @ParameterizedTest
    @ValueSource(strings = {",'lat':51,'lon':-1", ",'x':50.7925,'y':-1.1085"})
    void thePointWinsOverColumnsOfDegreesWithAWarning(String columns) throws IOException {
        Converted converted = Converted.by(layer(null, feature(IN_DEGREES, READING + columns)));

        assertAtThePier(converted);
        assertThat(converted.summary().warnings())
                .singleElement()
                .asString()
                .contains("not where the columns of its position say");
    }

    @Test
    void whatTheLayerLeavesOpenIsAskedForAsForATable() throws IOException {
        String feature = feature(IN_DEGREES, "'when':'2026-03-01 13:00','stand':150");

        assertThatThrownBy(() -> Converted.by(layer(null, feature))).hasMessageContaining("--column");
        assertAtThePier(Converted.by(layer(null, feature)
                .table(TableOptions.NONE
                        .withColumn("time", "When")
                        .withColumn("level", "#2")
                        .withSourceId("2320999")
                        .withUnit(TableOptions.LevelUnit.CM)
                        .withTimezone(ZoneOffset.UTC)
                        .withDatum(VerticalDatum.named("CD").orElseThrow()))));
    }

    @Test
    void aLayerOfLinesIsRefusedAndOneLineAmongPointsIsRejected() throws IOException {
        assertThatThrownBy(() -> Converted.by(layer(null, feature(LINE, READING))))
                .hasMessageContaining("has no points. Its first geometry is a line");

        Converted mixed = Converted.by(
                layer(null, feature(LINE, READING), feature(IN_DEGREES, READING), feature("null", READING)));

        assertAtThePier(mixed);
        assertThat(mixed.summary().rejected()).containsOnly(entry("bad-value", 1L), entry("no-position", 1L));
    }

    @Test
    void aSystemThatWeCannotConvertIsNamedAsTheLayers() {
        assertThatThrownBy(() -> Converted.by(layer("EPSG:4267", feature(IN_DEGREES, READING))))
                .hasMessageContaining("input: the layer's reference system EPSG:4267 cannot be converted");
    }

    @Test
    void aShapefileOrFlatGeobufComesWithTheCommandThatConvertsIt() throws IOException {
        Path shapefile = Files.write(folder.resolve("my gauges.shp"), new byte[] {0, 0, 0x27, 0x0a, 0, 0});
        Path flat = Files.write(folder.resolve("gauges.fgb"), new byte[] {'f', 'g', 'b', 3, 'f', 'g', 'b', 0});

        assertThatThrownBy(() -> Converted.by(Conversion.from(shapefile)))
                .hasMessageContainingAll("Shapefile", "ogr2ogr layer.gpkg '" + shapefile + "'");
        assertThatThrownBy(() -> Converted.by(Conversion.from(flat)))
                .hasMessageContainingAll("FlatGeobuf", "ogr2ogr layer.gpkg");
    }

    @Test
    void propertiesBeyondTheLimitAreNotLostInSilence() throws IOException {
        String more = IntStream.range(0, 200).mapToObj(i -> ",'z" + i + "':1").collect(Collectors.joining());

        assertThat(Converted.by(layer(null, feature(IN_DEGREES, READING + more)))
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.contains("only the first 200 keys"));
    }
}
