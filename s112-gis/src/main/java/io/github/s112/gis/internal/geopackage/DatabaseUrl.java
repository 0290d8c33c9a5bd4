package io.github.s112.gis.internal.geopackage;

import java.nio.file.Path;

/**
 * Builds the JDBC URL of an SQLite file. The file is given as a URI, so that a question mark in its name is not read as
 * the start of options.
 */
final class DatabaseUrl {
    private static final String DRIVER = "jdbc:sqlite:";

    private DatabaseUrl() {}

    static String of(Path file) {
        // On Unix, only toUri keeps the exact bytes of a name that is not in UTF-8.
        return file.getFileSystem().getSeparator().equals("\\")
                ? ofWindowsPath(file.toAbsolutePath().toString())
                : DRIVER + file.toUri();
    }

    /**
     * Returns the URL for an absolute Windows path. For a network path, {@link Path#toUri} would make the server the
     * host of the URI, and SQLite refuses such a host. So the host stays empty, and the server is part of the path, as
     * in {@code file:////server/share/tides.gpkg}.
     */
    static String ofWindowsPath(String absolute) {
        String path = absolute.replace('\\', '/')
                .replace("%", "%25")
                .replace("?", "%3F")
                .replace("#", "%23")
                .replace(" ", "%20");
        return DRIVER + (path.startsWith("/") ? "file://" : "file:///") + path;
    }
}
