package io.github.s112.gis.internal.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.PlainFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoPackageTest {
    @TempDir
    Path folder;

    private String query(List<MetHydroDataAISMessage> features, String sql) throws IOException, SQLException {
        Path file = Files.createTempFile(folder, "", ".gpkg");
        PlainFile.writeAll(
                new GeoPackageWriter(
                        new PlainFile(file), new DatasetHeader(Profile.EXTENDED, "'); DROP TABLE stations; --", null)),
                features);
        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file);
                ResultSet rows = db.createStatement().executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    /** The sizes are those at which the tree, with 51 cells to a node, gains a level. */
    @ParameterizedTest
    @ValueSource(ints = {1, 51, 52, 2601, 2602, 2700})
    void sqliteAcceptsTheSpatialIndex(int count) throws IOException, SQLException {
        List<MetHydroDataAISMessage> features = MadeUpFeatures.random(count, Profile.EXTENDED, count);
        assertThat(
                        query(
                                features,
                                "SELECT rtreecheck('rtree_observations_geom') || rtreecheck('rtree_stations_geom') || (SELECT count(*) FROM rtree_observations_geom WHERE maxy > 10.0000005)"))
                .isEqualTo("okok"
                        + features.stream()
                                .filter(feature -> feature.latitude().doubleValue() > 10.0000005)
                                .count());
    }

    @Test
    void aStationSumsUpItsLevelsOnChartDatum() throws IOException, SQLException {
        FeatureBuilder tide = MadeUpFeatures.tide().toBuilder();
        List<MetHydroDataAISMessage> features = List.of(
                tide.build(),
                tide.position(50.8026, -1.1113)
                        .observationTime(Instant.parse("2026-03-20T01:00:00Z"))
                        .waterLevelIncTide(-0.2)
                        .build(),
                tide.clear(Attribute.WATER_LEVEL_INC_TIDE)
                        .set(Attribute.REPORTED_WATER_LEVEL, 174)
                        .build(),
                tide.position(50.8034, -1.1113).build());
        assertThat(
                        query(
                                features,
                                "SELECT group_concat(concat_ws(' ', count, firstTime, lowestLevel, highestLevel, latestLevel, levelsNotOnChartDatum), '; ') FROM stations"))
                .isEqualTo("3 2026-03-20T01:00:00.000Z -0.2 3.45 3.45 1; 1 2026-03-20T01:00:00.000Z 1");
    }
}
