package io.github.s112.gis.internal.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.Source;
import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.PlainFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits a GeoPackage with one station of two observations, as a GIS would, and reads it again. */
class StationCorrectionsTest {
    private static final String OLD = "ALTER TABLE stations DROP COLUMN asWritten;";

    @TempDir
    Path folder;

    private static String at(int latitude) {
        return "x'" + HexFormat.of().formatHex(PointBlob.of(new Position(latitude, -1_111_300))) + "'";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SELECT 1                                                          | Pier Pier | 50.8025 50.8025 |
            UPDATE stations SET stationName = 'Quay'                          | Quay Quay | 50.8025 50.8025 |
            UPDATE stations SET stationName = ''                              | null null | 50.8025 50.8025 |
            UPDATE observations SET stationName = 'Own' WHERE fid = 1         | Own Pier  | 50.8025 50.8025 |
            UPDATE observations SET stationName = 'Own' WHERE fid = 1; UPDATE stations SET stationName = 'Quay' | Own Quay | 50.8025 50.8025 | own name was changed too
            UPDATE stations SET stationName = char(65, 7)                     | Pier Pier | 50.8025 50.8025 | name was not used
            UPDATE stations SET geom = NORTH                                  | Pier Pier | 50.81 50.81     | moved 834 m
            UPDATE stations SET geom = NULL                                   | Pier Pier | 50.8025 50.8025 | no point
            UPDATE observations SET geom = SOUTH WHERE fid = 1                | Pier Pier | 50.8 50.8025    | points were taken
            UPDATE observations SET geom = SOUTH WHERE fid = 1; UPDATE stations SET geom = NORTH | Pier Pier | 50.8 50.81 | own point was moved too
            UPDATE stations SET latestLevel = 9, sourceID = '1'               | Pier Pier | 50.8025 50.8025 | change of sourceID, latestLevel was not used
            UPDATE stations SET firstTime = replace(firstTime, '.000', '')    | Pier Pier | 50.8025 50.8025 |
            DELETE FROM stations                                              | Pier Pier | 50.8025 50.8025 | station of 2 observations
            INSERT INTO stations (geom, stationName) VALUES (NORTH, 'Added')  | Pier Pier | 50.8025 50.8025 | no observation has
            UPDATE observations SET latitude = 50.81; UPDATE stations SET geom = NORTH | Pier Pier | 50.81 50.81 | moved 834 m
            UPDATE observations SET geom = SOUTH, latitude = 50.8, stationName = NULL WHERE fid = 1; UPDATE stations SET stationName = 'Quay' | null Quay | 50.8 50.8025 | another place
            OLD SELECT 1                                                      | Pier Pier | 50.8025 50.8025 |
            OLD UPDATE observations SET stationName = NULL WHERE fid = 1; UPDATE stations SET stationName = 'Quay' | Quay Pier | 50.8025 50.8025 | another name
            OLD UPDATE stations SET geom = NORTH                              | Pier Pier | 50.8025 50.8025 | other points
            OLD UPDATE observations SET latitude = 51, longitude = -1, waterLevelIncTide = 3 WHERE fid = 1 | Pier | 50.8025 | readings were rounded too
            """)
    void theLayerThatWasEditedWins(String sql, String names, String latitudes, String words)
            throws IOException, SQLException {
        Path file = Files.createFile(folder.resolve("tides.gpkg"));
        FeatureBuilder tide = MadeUpFeatures.tide().toBuilder().stationName("Pier");
        PlainFile.writeAll(
                new GeoPackageWriter(new PlainFile(file), DatasetHeader.DEFAULT),
                List.of(
                        tide.build(),
                        tide.observationTime(Instant.parse("2026-03-21T04:00:00Z"))
                                .build()));
        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file)) {
            // The index's triggers call functions that only a GIS has.
            for (String layer : List.of("stations", "observations")) {
                for (String trigger : List.of("insert", "update1", "update2", "update3", "update4", "delete")) {
                    db.createStatement().execute("DROP TRIGGER rtree_" + layer + "_geom_" + trigger);
                }
            }
            db.createStatement()
                    .executeUpdate(
                            sql.replace("OLD", OLD)
                                            .replace("NORTH", at(50_810_000))
                                            .replace("SOUTH", at(50_800_000)) + ";");
        }
        List<AttributeValues> read = new ArrayList<>();
        List<String> said = new ArrayList<>();
        GeoPackageReader.read(
                new Source("tides.gpkg", InputStream.nullInputStream(), file),
                ReadOptions.NONE,
                null,
                new ReportSink() {
                    @Override
                    public void report(Report report) {
                        read.add(report.values());
                    }

                    @Override
                    public void reject(Reason reason, String where, long line, Message detail) {
                        said.add(detail.forCommandLine());
                    }

                    @Override
                    public void skip(String kind, long count) {
                        said.add(kind);
                    }

                    @Override
                    public void leftOut(String kind) {
                        /* A moved point has its warning too. */
                    }

                    @Override
                    public void warn(WarningKind kind, Message message) {
                        said.add(message.forCommandLine());
                    }
                });
        assertThat(read).map(values -> String.valueOf(values.name())).containsExactly(names.split(" "));
        assertThat(read).map(values -> values.text(Attribute.LATITUDE)).containsExactly(latitudes.split(" "));
        if (words == null) {
            assertThat(said).isEmpty();
        } else {
            assertThat(said).anyMatch(line -> line.contains(words));
        }
    }
}
