package io.github.s112.convert;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A format that can be written. */
public enum Format {
    /** S-100 Part 10b GML, with its schema and a {@code .gfs} beside it. */
    GML,
    /** Plain S-100 style XML, with its schema beside it. */
    XML,
    /** GeoPackage, with a layer of observations and one of stations. */
    GPKG,
    /** GeoJSON by RFC 7946. */
    GEOJSON,
    /** CSV, with a {@code .csvt} and a {@code .prj} beside it. */
    CSV,
    /** One page with a map and charts, which works offline. It cannot be read back. */
    HTML,
    /** FI 31 messages in {@code !AIVDM} sentences. */
    NMEA;

    /** Finds the format that a file's extension names, in any letter case. */
    public static Optional<Format> ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format))
                .findFirst();
    }

    /** Returns the extension, without its dot. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
