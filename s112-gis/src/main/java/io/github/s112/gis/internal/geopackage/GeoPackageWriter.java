package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Temporary;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** Writes a GeoPackage with a layer of observations and one of stations. */
public final class GeoPackageWriter implements FormatWriter {
    /**
     * A level that someone edits has not passed the tests. A flag of suspect or bad stays, as does one set in the same
     * edit.
     */
    private static final String EMPTY_FLAG_ON_EDIT = """
            CREATE TRIGGER observations_level_edited AFTER UPDATE OF waterLevelIncTide, reportedWaterLevel ON observations
            WHEN (NEW.waterLevelIncTide IS NOT OLD.waterLevelIncTide OR NEW.reportedWaterLevel IS NOT OLD.reportedWaterLevel)
              AND OLD.waterLevelQuality = 'good' AND NEW.waterLevelQuality = 'good'
            BEGIN
              UPDATE observations SET waterLevelQuality = NULL, waterLevelQualityTest = NULL WHERE fid = NEW.fid;
            END""";

    /**
     * Lets one edit correct a time. If the same edit changes one of the three UTC columns too, they stay as the user
     * gave them, and the reader checks that they agree. SQLite reads a time without a zone as UTC.
     */
    private static final String FOLLOW_TIME_ON_EDIT = """
            CREATE TRIGGER observations_time_edited AFTER UPDATE OF observationTime ON observations
            WHEN NEW.observationTime IS NOT OLD.observationTime AND datetime(NEW.observationTime) NOT NULL
              AND NEW.UTCDay IS OLD.UTCDay AND NEW.UTCHour IS OLD.UTCHour AND NEW.UTCMinute IS OLD.UTCMinute
            BEGIN
              UPDATE observations SET UTCDay = CAST(strftime('%d', NEW.observationTime) AS INTEGER),
                UTCHour = CAST(strftime('%H', NEW.observationTime) AS INTEGER),
                UTCMinute = CAST(strftime('%M', NEW.observationTime) AS INTEGER) WHERE fid = NEW.fid;
            END""";

    /** If SQLite reports a full disk while the output's disk has more room than this, another disk must be full. */
    private static final long AMPLE_FREE_BYTES = 64L << 20;

    private final Destination destination;
    private final DatasetHeader header;
    private final Path file;

    /** The folder in which the file is built if the output is a stream. SQLite cannot write to a stream. */
    private final @Nullable Temporary ownFolder;

    private final Database db;
    private final ObservationRows rows;
    private boolean offsetTaken;
    private final StationSummaries stations = new StationSummaries();
    private final StationRows stationRows = new StationRows();
    private final IntSummaryStatistics longitudes = new IntSummaryStatistics();
    private final IntSummaryStatistics latitudes = new IntSummaryStatistics();

    public GeoPackageWriter(Destination destination, DatasetHeader header) throws IOException {
        this.destination = destination;
        this.header = header;
        Path given = destination.file();
        ownFolder = given != null ? null : Temporary.privateFolderIn(Temporary.systemFolder());
        file = ownFolder != null ? ownFolder.path().resolve("output.gpkg") : Objects.requireNonNull(given);
        db = open();
        rows = new ObservationRows(db, header.profile());
        try {
            // The file gets its final name only when it is complete, so it needs no journal.
            db.script(
                    "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE; PRAGMA cache_size = -32000; PRAGMA threads = 2;");
            db.begin();
            GeoPackageSchema.create(db, header.profile());
        } catch (SQLException e) {
            close();
            throw failure(e);
        }
    }

    private Database open() throws IOException {
        boolean isOpen = false;
        try {
            if (ownFolder != null) {
                Files.createFile(file);
            }
            Database opened = new Database(file, false);
            isOpen = true;
            return opened;
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            if (!isOpen) {
                deleteOwnFolder();
            }
        }
    }

    /**
     * Turns a failure of SQLite into an exception that names the temporary folder, if that folder is at fault. SQLite
     * sorts large indexes in a temporary folder that it chooses itself.
     */
    private IOException failure(SQLException e) {
        IOException failure = new IOException(e.getMessage(), e);
        if (e.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code
                && file.toFile().getUsableSpace() > AMPLE_FREE_BYTES) {
            return new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "SQLite's temporary folder, which is usually /var/tmp, is full. Free some room there, or name another folder in the environment variable SQLITE_TMPDIR.",
                    e);
        }
        return ownFolder == null ? failure : Failures.temporaryFolder(Temporary.systemFolder(), failure);
    }

    @Override
    public void write(AttributeValues values) throws IOException {
        offsetTaken |= header.losesOffset(values);
        longitudes.accept(values.get(Attribute.LONGITUDE));
        latitudes.accept(values.get(Attribute.LATITUDE));
        try {
            AttributeValues shown = header.shown(values);
            rows.add(values, stationRows.add(stations.add(shown), shown));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public void finish() throws IOException {
        try {

            rows.flush();
            db.run("CREATE INDEX observations_station_time ON observations (station_fid, "
                    + (header.profile() == Profile.DRAFT ? "UTCDay, UTCHour, UTCMinute)" : "observationTime)"));
            List<StationRows.Row> allStations = stationRows.finish();
            writeStations(allStations);
            writeIndexes();
            if (header.profile() != Profile.DRAFT) {
                db.run(EMPTY_FLAG_ON_EDIT);
                db.run(FOLLOW_TIME_ON_EDIT);
            }
            for (String layer : List.of(GeoPackageSchema.OBSERVATIONS, GeoPackageSchema.STATIONS)) {
                db.run(
                        "INSERT INTO gpkg_contents VALUES (?, 'features', ?, ?, ?, ?, ?, ?, ?, 4326)",
                        layer,
                        layer,
                        header.title() + (offsetTaken ? "\n" + TakenOffset.NOTICE : ""),
                        header.referenceDate(stations.lastMinute()) + "T00:00:00.000Z",
                        boundInDegrees(longitudes.getMin()),
                        boundInDegrees(latitudes.getMin()),
                        boundInDegrees(longitudes.getMax()),
                        boundInDegrees(latitudes.getMax()));
            }
            new LayerStyles(header.profile(), rows.filled(), allStations).write(db, destination.nameWith(""));
            db.commit();
            db.close();
        } catch (SQLException e) {
            throw failure(e);
        }
        stations.movingSources().forEach(destination::warn);
        if (destination.file() == null) {
            try (OutputStream out = destination.open()) {
                Files.copy(file, out);
            }
        }
    }

    private @Nullable Double boundInDegrees(int millionths) {
        return latitudes.getCount() == 0 ? null : millionths / 1e6;
    }

    private void writeStations(List<StationRows.Row> all) throws SQLException {
        try (PreparedStatement insert = db.prepare("INSERT INTO stations VALUES (?, ?"
                + ", ?".repeat(GeoPackageSchema.STATION_COLUMNS.size()) + ", NULL)")) {
            for (StationRows.Row row : all) {
                Database.bind(
                        insert, row.fid(), PointBlob.of(row.summary().station().place()));
                int parameter = 3;
                for (GeoPackageSchema.StationColumn column : GeoPackageSchema.STATION_COLUMNS) {
                    insert.setObject(parameter++, column.value().apply(row).orElse(null));
                }
                insert.executeUpdate();
            }
        }
        StationCorrections.record(db);
    }

    private void writeIndexes() throws SQLException {
        try (SpatialIndex ofStations = new SpatialIndex(db, GeoPackageSchema.STATIONS);
                SpatialIndex ofObservations = new SpatialIndex(db, GeoPackageSchema.OBSERVATIONS);
                PreparedStatement fixed = db.prepare("SELECT fid FROM observations WHERE station_fid = ?");
                PreparedStatement wandering = db.prepare("SELECT fid, geom FROM observations WHERE station_fid = ?")) {
            for (StationSummaries.Summary summary : stations.all().stream()
                    .sorted(Comparator.comparingLong(
                            each -> SpatialIndex.order(each.station().place())))
                    .toList()) {
                int fid = summary.station().number() + 1;
                ofStations.add(fid, summary.station().place());
                try (ResultSet found = Database.bind(summary.wanders() ? wandering : fixed, fid)
                        .executeQuery()) {
                    while (found.next()) {
                        ofObservations.add(
                                found.getLong(1),
                                summary.wanders()
                                        ? Objects.requireNonNull(PointBlob.read(found.getBytes(2)))
                                        : summary.station().place());
                    }
                }
            }
            ofStations.finish();
            ofObservations.finish();
        }
    }

    private void deleteOwnFolder() {
        if (ownFolder != null) {
            ownFolder.close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            db.close();
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            deleteOwnFolder();
        }
    }
}
