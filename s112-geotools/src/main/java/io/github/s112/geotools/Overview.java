package io.github.s112.geotools;

import io.github.s112.convert.InspectedStation;
import io.github.s112.convert.Inspection;
import io.github.s112.convert.Summary;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** What one version of a store's input holds. It is thread-safe. */
final class Overview {
    private final StoreOptions options;
    private final List<FileVersion> versions;
    private final ReferencedEnvelope bounds = new ReferencedEnvelope(Wgs84.LONGITUDE_FIRST);
    private final Summary summary;
    private @Nullable List<InspectedStation> stations;

    /** A file that was replaced has a new key, even if its size and time are the same. */
    private record FileVersion(
            Path file, long size, FileTime time, @Nullable Object key) {}

    /** Reads the whole input. */
    Overview(StoreOptions options) throws IOException {
        this.options = options;
        versions = versions(options);
        summary = options.conversion()
                .forEach(message -> bounds.expandToInclude(
                        message.longitude().doubleValue(), message.latitude().doubleValue()));
        if (summary.features() == 0) {
            throw noFeaturesFailure(options.input(), summary);
        }
    }

    static S112Exception noFeaturesFailure(Path input, Summary summary) {
        return new S112Exception(
                S112Exception.Kind.DATA, input + " gives no S-112 feature. The input held:\n" + summary);
    }

    private static List<FileVersion> versions(StoreOptions options) throws IOException {
        // A GIS that has a GeoPackage open writes its changes to a second file.
        List<Path> roots = new ArrayList<>(List.of(
                options.input(), options.input().resolveSibling(options.input().getFileName() + "-wal")));
        roots.addAll(options.lists());
        List<FileVersion> versions = new ArrayList<>();
        for (Path root : roots) {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
                            versions.add(
                                    new FileVersion(file, about.size(), about.lastModifiedTime(), about.fileKey()));
                            return FileVisitResult.CONTINUE;
                        }

                        /** A file that is missing has no version. If it is needed, the conversion says so. */
                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
        }
        return versions;
    }

    boolean isCurrent() throws IOException {
        return versions.equals(versions(options));
    }

    Summary summary() {
        return summary;
    }

    ReferencedEnvelope bounds() {
        return new ReferencedEnvelope(bounds);
    }

    synchronized List<InspectedStation> stations() throws IOException {
        if (stations == null) {
            stations = Inspection.of(options.conversion()).stations();
        }
        return stations;
    }
}
