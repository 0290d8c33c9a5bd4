package io.github.s112.convert.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.io.formats.FileFormat;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats of a run, by which it finds what an input is. */
public record KnownFormats(List<FileFormat> all) {
    private static final List<String> DESKTOP_FILES = List.of("thumbs.db", "desktop.ini");

    /** Returns the format that is surest of a file's first bytes, or null if none can read it. */
    @Nullable
    ReadableFormat recognise(byte[] bytes, ReadOptions options) throws IOException {
        FileStart start = FileStart.of(bytes);
        if (start.isWebPage()) {
            return null;
        }
        ReadableFormat surest = null;
        ReadableFormat.Confidence best = ReadableFormat.Confidence.NONE;
        for (FileFormat each : all) {
            if (each instanceof ReadableFormat format && format.mostConfidence().compareTo(best) > 0) {
                ReadableFormat.Confidence confidence = format.recognise(start, options);
                if (confidence.compareTo(best) > 0) {
                    surest = format;
                    best = confidence;
                }
            }
        }
        return surest;
    }

    /** Returns whether a name in a folder or an archive is hidden, or only describes another file. */
    boolean isClutter(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return name.startsWith(".")
                || name.equals("__MACOSX")
                || DESKTOP_FILES.stream().anyMatch(lower::endsWith)
                || all.stream().anyMatch(format -> format.sidecars().stream().anyMatch(lower::endsWith));
    }

    /** Says what an input is that cannot be read, and what to do. */
    static String describe(byte[] start) {
        String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        return switch (magic) {
            case "fd377a58", "28b52ffd", "377abcaf", "52617221" ->
                "compressed in a way that is not read; unpack it, or use gzip, bzip2 or zip";
            case "d0cf11e0" -> "a spreadsheet or an office document; save the table as CSV";
            default ->
                new FileStart(new String(start, ISO_8859_1)).isWebPage()
                        ? "a web page, not data"
                        : "not a log, a dataset, JSON or a table";
        };
    }
}
