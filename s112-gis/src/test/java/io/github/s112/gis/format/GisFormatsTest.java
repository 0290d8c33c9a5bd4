package io.github.s112.gis.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.SingleDatasetWriter;
import io.github.s112.io.formats.Source;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.json.JsonScanner;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.Trend;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.reports.Reason;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.RecordingSink;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GisFormatsTest {
    private static final GeoPackageFormat GEOPACKAGE = new GeoPackageFormat((layer, options, sink) -> {
        throw new AssertionError("our own layer was taken for a table");
    });
    private static final MetHydroDataAISMessage TIDE = MadeUpFeatures.tide();

    @TempDir
    Path folder;

    private Path written(WritableFormat format, List<MetHydroDataAISMessage> features) throws IOException {
        Path file = folder.resolve("tides." + format.name());
        SingleDatasetWriter.toFile(format, file, DatasetHeader.DEFAULT).writeAll(features);
        return file;
    }

    private static RecordingSink geoJson(String text) throws IOException {
        return RecordingSink.read(
                (source, sink) -> new JsonScanner(
                                "input",
                                sink,
                                (record, collection) -> new GeoJsonFormat().read("input", record, collection, sink))
                        .scan(new BufferedReader(new StringReader(text))),
                text);
    }

    @Test
    void aControlCharacterInTheFilesNameLeavesTheStylesWellFormed() throws Exception {
        Path file = folder.resolve("a\u001bb.gpkg");
        SingleDatasetWriter.toFile(GEOPACKAGE, file, DatasetHeader.DEFAULT).writeAll(List.of(TIDE));

        List<String> roots = new ArrayList<>();
        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
                ResultSet styles = db.createStatement().executeQuery("SELECT styleQML FROM layer_styles")) {
            while (styles.next()) {
                roots.add(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(styles.getString(1).getBytes(UTF_8)))
                        .getDocumentElement()
                        .getTagName());
            }
        }
        assertThat(roots).containsExactly("qgis", "qgis");
    }

    @Test
    void featuresComeBackFromGeoJsonAndGeoPackage() throws IOException {
        List<MetHydroDataAISMessage> features = MadeUpFeatures.random(9, Profile.EXTENDED, 600);
        ReportReader reader = GEOPACKAGE.reader(ReadOptions.NONE);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        SingleDatasetWriter.toStream(GEOPACKAGE, stream, DatasetHeader.DEFAULT).writeAll(features);
        RecordingSink fromStream = new RecordingSink();
        reader.read(new Source("input", new ByteArrayInputStream(stream.toByteArray()), null), fromStream);
        assertThat(fromStream.features()).isEqualTo(features);
        assertThat(RecordingSink.read(reader, written(GEOPACKAGE, features)).features())
                .isEqualTo(features);
        assertThat(geoJson(Files.readString(written(new GeoJsonFormat(), features)))
                        .features())
                .isEqualTo(features);
    }

    @Test
    void aTextThatDiffersInOneRowOfALongRunComesBackFromGeoPackage() throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        for (int row = 0; row < 200; row++) {
            features.add(TIDE.toBuilder()
                    .observationTime(Instant.parse("2026-03-21T03:06:00Z").plusSeconds(60L * row))
                    .sourceID(row == 32 || row == 95 ? "002320998" : "002320999")
                    .waterLevelTrend(row == 100 ? Trend.DECREASING : Trend.INCREASING)
                    .waterLevelIncTide(row / 100.0)
                    .build());
        }

        assertThat(RecordingSink.read(GEOPACKAGE.reader(ReadOptions.NONE), written(GEOPACKAGE, features))
                        .features())
                .isEqualTo(features);
    }

    @Test
    void geoJsonHasLongitudeFirstAndAMovedPointWins() throws IOException {
        String json = Files.readString(written(new GeoJsonFormat(), List.of(TIDE)));
        assertThat(json)
                .contains("{\"type\":\"Point\",\"coordinates\":[-1.1113,50.8025]}", "\"sourceID\":\"002320999\"");
        assertThat(geoJson(json.replace("[-1.1113,50.8025]", "[-1.2,50.9]")).all(Attribute.LATITUDE))
                .containsExactly("50.9");
        assertThat(geoJson(json.replace("3.45", "35")).reasons()).containsExactly(Reason.BAD_VALUE);
    }

    @Test
    void csvKeepsAFormulaAsTextAndTellsAGisItsTypes() throws IOException {
        assertThat(written(
                        new CsvFormat(),
                        List.of(TIDE.toBuilder().stationName("=1+1").build())))
                .content()
                .contains("\r\n8,0,002320999,,001,31,-1.1113,50.8025,", ",'=1+1,");
        assertThat(folder.resolve("tides.csvt"))
                .content()
                .startsWith("\"String\",\"Integer\",\"String\",\"String\",\"String\",\"String\",\"CoordX\",\"CoordY\"");
        assertThat(folder.resolve("tides.prj")).content().contains("4326");
    }

    @Test
    void thePageHoldsItsLibrariesAndKeepsKindsOfLevelApart() throws IOException {
        MetHydroDataAISMessage offDatum = TIDE.toBuilder()
                .clear(Attribute.WATER_LEVEL_INC_TIDE)
                .set(Attribute.REPORTED_WATER_LEVEL, 174)
                .verticalDatum(VerticalDatum.NAVD_88)
                .dataDescription(DataDescription.PREDICTED)
                .stationName("</script>")
                .build();
        assertThat(written(new PageFormat(), List.of(TIDE, offDatum)))
                .content()
                .contains(
                        "Leaflet",
                        "uPlot",
                        "\"level\":3.45",
                        "above NAVD-88, not measured (predicted)",
                        "\"name\":\"\\u003c/script>\"");
    }

    @Test
    void thePageSaysThatALaterLevelWasFlaggedByItsPublisher() throws IOException {
        MetHydroDataAISMessage sound = TIDE.toBuilder()
                .set(Attribute.REPORTED_WATER_LEVEL, 3.45)
                .verticalDatum(VerticalDatum.CHART_DATUM)
                .set(Attribute.CHART_DATUM_HEIGHT, 0)
                .build();
        MetHydroDataAISMessage flagged = sound.toBuilder()
                .clear(Attribute.WATER_LEVEL_INC_TIDE)
                .clear(Attribute.CHART_DATUM_HEIGHT)
                .observationTime(Instant.parse("2026-03-21T05:06:00Z"))
                .dataDescription(DataDescription.ESTIMATED)
                .waterLevelQuality(WaterLevelQuality.SUSPECT)
                .waterLevelQualityTest(QualityCheck.PUBLISHER)
                .build();
        assertThat(written(new PageFormat(), List.of(sound, flagged)))
                .content()
                .contains("\"minutesOld\":120,\"laterFlagged\":true", "suspect: estimated by the publisher")
                .doesNotContain("not measured (estimated)");
    }

    @Test
    void aGeoPackageThatAGisHasOpenIsNotReplaced() throws IOException {
        Files.createFile(folder.resolve("open.gpkg-wal"));
        assertThatThrownBy(() -> GEOPACKAGE.checkReplaceable(folder.resolve("open.gpkg")))
                .hasMessageContaining("has it open");
    }
}
