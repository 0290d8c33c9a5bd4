package io.github.s112.convert.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.io.formats.FileStart;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises files that users may expect to work but that cannot be read, and says what to do with each. */
final class ForeignFiles {
    private static final String UNPACK = ", which is not read. Unpack it first";
    private static final String EXPORT = ", which is not read. Export its table as CSV";

    /** The description of each kind of file, by its first four bytes in hexadecimal. */
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("28b52ffd", "compressed with Zstandard (zstd)" + UNPACK),
            Map.entry("377abcaf", "a 7-Zip archive" + UNPACK),
            Map.entry("52617221", "a RAR archive" + UNPACK),
            Map.entry(
                    "d0cf11e0",
                    "an old or encrypted Office file, such as .xls, which is not read. Save the table as .xlsx with no password, or as CSV"),
            Map.entry("43444601", "netCDF" + EXPORT),
            Map.entry("43444602", "netCDF" + EXPORT),
            Map.entry("89484446", "HDF5, such as netCDF-4 or S-104" + EXPORT),
            Map.entry("50415231", "Parquet" + EXPORT),
            Map.entry("25504446", "a PDF document. Get the data as CSV from where it came"),
            Map.entry("7b5c7274", "an RTF document. Save it as plain text"),
            Map.entry("89504e47", "a picture, not data"),
            Map.entry("ffd8ffe0", "a picture, not data"),
            Map.entry("ffd8ffe1", "a picture, not data"));

    private static final int LAYOUT_BYTES = 400;

    /** Files of tide gauges that have several levels on one line, by the pattern of their start. */
    private static final List<Map.Entry<Pattern, String>> LAYOUTS = List.of(
            Map.entry(
                    Pattern.compile("\\d{3}[^\\r\\n]{0,40}LAT=[^\\r\\n]*LONG="),
                    "in the layout of the University of Hawaii Sea Level Center that has twelve levels on a line, which is not read. Download the same record as CSV"),
            Map.entry(
                    Pattern.compile("[ \\d-]{78}[A-Z][A-Z\\d][ \\d-]{56}\\R"),
                    "in the layout of the Japan Meteorological Agency that has a day on a line, which is not read. Save it as a table with one level in each row"),
            Map.entry(
                    Pattern.compile("\\[IDT;\\*DIF\\*"),
                    "a DIA file of Rijkswaterstaat, which is not read. Download the same record from Waterinfo as CSV"));

    private ForeignFiles() {}

    /** Returns what a file is and what to do with it, or null if it is none of these. */
    static @Nullable String describe(String name, byte[] start) throws IOException {
        if (FileStart.of(start).isWebPage()) {
            return "a web page, not data. Download the data that it shows as CSV, JSON or text";
        }
        String text = new String(start, 0, Math.min(start.length, LAYOUT_BYTES), ISO_8859_1);
        for (Map.Entry<Pattern, String> layout : LAYOUTS) {
            if (layout.getKey().matcher(text).lookingAt()) {
                return layout.getValue();
            }
        }
        String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (magic.equals("0000270a")) {
            return "part of a Shapefile" + convertWithGdal(name.replaceFirst("(?i)(\\.sh)x$", "$1p"));
        }
        if (magic.equals("66676203")) {
            return "a FlatGeobuf file" + convertWithGdal(name);
        }
        return isDbase(start) ? "a dBASE table, as in a Shapefile" + convertWithGdal(name) : KINDS.get(magic);
    }

    /**
     * Returns advice to convert the file with GDAL. The file name is quoted for a shell. The command is in brackets, so
     * that the full stop of the sentence does not look like part of the command.
     */
    private static String convertWithGdal(String name) {
        String word = name.matches("\\w[-\\w./]*|/[-\\w./]+")
                ? name
                : "'" + (name.startsWith("-") ? "./" : "") + name.replace("'", "'\\''") + "'";
        return ", which is not read. Make a GeoPackage of it with GDAL (ogr2ogr layer.gpkg " + word
                + "), and convert that";
    }

    /** A dBASE file starts with its version, and then the year, month and day of the last change. */
    private static boolean isDbase(byte[] start) {
        return start.length > 32 && start[0] == 3 && start[2] >= 1 && start[2] <= 12 && start[3] >= 1 && start[3] <= 31;
    }
}
