package io.github.s112.gis.format;

import io.github.s112.gis.internal.geopackage.GeoPackageReader;
import io.github.s112.gis.internal.geopackage.GeoPackageWriter;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.PointLayer;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes and reads GeoPackage. */
public final class GeoPackageFormat implements ReadableFormat, WritableFormat {
    private final PointLayer.Reader tables;

    /** Takes the reader for layers that have the user's own columns instead of S-112's. */
    public GeoPackageFormat(PointLayer.Reader tables) {
        this.tables = tables;
    }

    @Override
    public String name() {
        return "gpkg";
    }

    @Override
    public String title() {
        return "GeoPackage, with a layer of observations and one of stations";
    }

    @Override
    public List<String> sidecars() {
        return List.of(".gpkg-wal", ".gpkg-shm");
    }

    @Override
    public Confidence recognise(FileStart start, ReadOptions options) {
        return start.text().startsWith("SQLite format 3") ? Confidence.SIGNATURE : Confidence.NONE;
    }

    @Override
    public boolean readsRawBytes() {
        return true;
    }

    @Override
    public ReportReader reader(ReadOptions options) {
        return (source, sink) -> GeoPackageReader.read(source, options, tables, sink);
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public Purpose purpose() {
        return Purpose.ANALYSIS;
    }

    @Override
    public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
        return new GeoPackageWriter(destination, header);
    }

    @Override
    public void checkReplaceable(Path file) throws S112Exception {
        if (Files.exists(Path.of(file + "-wal"))) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "cannot replace " + file
                            + ": its -wal file shows that a GIS has it open. Close it there, or write another file.");
        }
    }
}
