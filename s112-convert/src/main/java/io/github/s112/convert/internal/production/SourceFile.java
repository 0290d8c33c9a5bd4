package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.network.NetworkSource;
import io.github.s112.convert.internal.readings.FileKey;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A file that a source has now. */
record SourceFile(NetworkSource source, FileKey key, Path path) {
    private static final String OPEN_JOURNAL = ".open.nmea";

    /** A listener renames its file when the period is over. Both names stand for the same file. */
    static SourceFile of(NetworkSource source, String name, Path path) {
        return new SourceFile(source, new FileKey(closed(name), source.options()), path);
    }

    private static String closed(String name) {
        return name.endsWith(OPEN_JOURNAL) ? name.substring(0, name.length() - OPEN_JOURNAL.length()) + ".nmea" : name;
    }

    /** Returns a text that changes whenever the file is written, or is empty if the file cannot be seen. */
    String stamp() {
        try {
            // A copy may keep its time of modification, but on Unix it cannot keep the time of its last change.
            boolean isUnix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
            Map<String, Object> about =
                    Files.readAttributes(path, isUnix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime");
            return about.get("size") + " " + nanoseconds(about.get("lastModifiedTime")) + " "
                    + nanoseconds(about.get("ctime"));
        } catch (IOException e) {
            return "";
        }
    }

    private static long nanoseconds(@Nullable Object time) {
        return time instanceof FileTime known ? known.to(TimeUnit.NANOSECONDS) : 0;
    }

    /** Opens the file. A listener may have renamed it since it was found. */
    InputStream open() throws IOException {
        try {
            return Files.newInputStream(path);
        } catch (NoSuchFileException e) {
            return Files.newInputStream(path.resolveSibling(closed(String.valueOf(path.getFileName()))));
        }
    }

    /** Returns whether a listener is still writing the file, so that its last line may be incomplete. */
    boolean isOpenJournal() {
        return path.toString().endsWith(OPEN_JOURNAL);
    }
}
