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
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoPackageTest {
    @TempDir
    Path folder;

    private String query(List<MetHydroDataAISMessage> features, String sql, String... edits)
            throws IOException, SQLException {
        Path file = Files.createTempFile(folder, "", ".gpkg");
        PlainFile.writeAll(
                new GeoPackageWriter(
                        new PlainFile(file), new DatasetHeader(Profile.EXTENDED, "'); DROP TABLE stations; --", null)),
                features);
        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = db.createStatement()) {
            for (String edit : edits) {
                statement.executeUpdate(edit);
            }
            ResultSet rows = statement.executeQuery(sql);
            rows.next();
            return rows.getString(1);
        }
    }

    private static FeatureBuilder reported(String mmsi, String time, double metres) {
        return MadeUpFeatures.tide().toBuilder()
                .sourceID(mmsi)
                .stationName("Lock")
                .observationTime(Instant.parse("2026-" + time + ":00Z"))
                .clear(Attribute.WATER_LEVEL_INC_TIDE)
                .set(Attribute.REPORTED_WATER_LEVEL, metres);
    }

    private String stations(String columns, FeatureBuilder... features) throws IOException, SQLException {
        return query(
                Stream.of(features).map(FeatureBuilder::build).toList(),
                "SELECT group_concat(concat_ws(' ', fid, " + columns + "), '; ') FROM stations");
    }

    @Test
    void theLatestReportedLevelIsNeitherFlaggedNorMerelyReadLast() throws IOException, SQLException {
        assertThat(stations(
                        "latestReportedLevel, latestReportedLevelTime, latestReportedLevelKind",
                        reported("003160001", "03-21T02:00", 74.125),
                        reported("003160001", "03-21T03:00", 99).set(Attribute.WATER_LEVEL_QUALITY, "suspect"),
                        reported("003160001", "03-21T01:00", 74)))
                .isEqualTo("1 74.125 2026-03-21T02:00:00.000Z datum: unknown");
    }

    @Test
    void aStationWithALevelOnChartDatumShowsNoReportedLevel() throws IOException, SQLException {
        assertThat(stations(
                        "latestLevel, latestReportedLevel",
                        reported("003160001", "03-21T02:00", 74).waterLevelIncTide(1.5),
                        reported("003160001", "03-21T03:00", 75)))
                .isEqualTo("1 1.5");
    }

    @ParameterizedTest
    @CsvSource({
        "the second is later, 03:06, 1.10, Lock, 50.8025, 1 2; 2",
        "the first is later, 02:54, 1.10, LOCK, 50.8025, 1; 2 1",
        "they agree, 03:00, 1.00, Lock, 50.8026, 1; 2 1",
        "they disagree at one time, 03:00, 1.10, Lock, 50.8025, 1; 2",
        "their names differ, 03:06, 1.00, Weir, 50.8025, 1; 2",
        "they are 111 m apart, 03:06, 1.00, Lock, 50.8035, 1; 2"
    })
    void twoMmsisShareALabelOnlyForOneGauge(
            String why, String time, double metres, String name, double latitude, String expected)
            throws IOException, SQLException {
        assertThat(stations(
                        "sameGaugeAs",
                        reported("003160001", "03-21T03:00", 1),
                        reported("003160002", "03-21T" + time, metres)
                                .stationName(name)
                                .position(latitude, -1.1113)))
                .as(why)
                .isEqualTo(expected);
    }

    @Test
    void aLevelOffChartDatumNeverHidesOneOnChartDatum() throws IOException, SQLException {
        assertThat(stations(
                        "sameGaugeAs",
                        reported("003160001", "03-21T03:00", 74).waterLevelIncTide(1.5),
                        reported("003160002", "03-21T04:00", 74)))
                .isEqualTo("1; 2");
    }

    @Test
    void withoutDatesTheFirstOfAMonthFollowsTheLast() throws IOException, SQLException {
        assertThat(stations(
                        "latestDayAndTime, sameGaugeAs",
                        reported("003160001", "03-31T23:54", 1).clear(Attribute.OBSERVATION_TIME),
                        reported("003160002", "04-01T00:06", 1).clear(Attribute.OBSERVATION_TIME)))
                .isEqualTo("1 day 31 23:54 2; 2 day 1 00:06");
    }

    /** The observation was made at 03:06 on 21 March. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            observationTime = '2026-03-22T14:05:00.000Z'              | 22 14 5
            observationTime = '2026-04-01T01:05:00+02:00'             | 31 23 5
            observationTime = '2026-03-22T14:05:00.000Z', UTCHour = 9 | 21 9 6
            observationTime = 'soon'                                  | 21 3 6
            observationTime = NULL                                    | 21 3 6
            """)
    void theUtcColumnsFollowAnEditedTime(String edit, String expected) throws IOException, SQLException {
        assertThat(query(
                        List.of(MadeUpFeatures.tide()),
                        "SELECT concat_ws(' ', UTCDay, UTCHour, UTCMinute) FROM observations",
                        // These triggers call functions that only a GIS has.
                        "DROP TRIGGER IF EXISTS rtree_observations_geom_update3",
                        "DROP TRIGGER IF EXISTS rtree_observations_geom_update4",
                        "UPDATE observations SET " + edit))
                .isEqualTo(expected);
    }

    @Test
    void theBandsOfLevelsHaveRoundLimitsAndOpenEnds() throws IOException, SQLException {
        FeatureBuilder tide = MadeUpFeatures.tide().toBuilder();
        assertThat(query(
                        List.of(
                                tide.waterLevelIncTide(-0.93).build(),
                                tide.waterLevelIncTide(1.6).build()),
                        "SELECT styleSLD FROM layer_styles WHERE f_table_name = 'observations'"))
                .contains("Less than -0.50 m above", "-0.50 to 0.00 m above", "1.50 m or more above");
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
