package io.github.s112.convert.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.convert.InputFormat;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.model.TableOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an input's format from its first bytes. */
final class FormatDetection {
    private static final Pattern XML = Pattern.compile("\\s*<[?!A-Za-z_]");
    private static final Pattern PAGE = Pattern.compile("\\s*<(!doctype )?html", Pattern.CASE_INSENSITIVE);
    private static final Pattern JSON =
            Pattern.compile("[\\s\\x1e]*(\\{|\\[\\s*[\\[{\\]])|[^\\r\\n]*[\\r\\n]+\\{\\s*\"");
    private static final Pattern DATED_ROW =
            Pattern.compile("(?m)^[^\\r\\n]{0,200}\\d[-/.]\\d{1,2}[-/.]\\d[^\\r\\n]{0,40}[,;\\t]");

    private FormatDetection() {}

    /** Returns the format, or null for what cannot be read. Any other text counts as a log, whose lines are accounted for. */
    static @Nullable InputFormat of(byte[] start, TableOptions options) throws IOException {
        String text =
                new String(UnicodeStream.of(new ByteArrayInputStream(start)).readAllBytes(), ISO_8859_1);
        if (text.startsWith("SQLite format 3")) {
            return InputFormat.GPKG;
        }
        if (XML.matcher(text).lookingAt()) {
            return PAGE.matcher(text).lookingAt() ? null : InputFormat.XML;
        }
        if (JSON.matcher(text).lookingAt()) {
            return InputFormat.JSON;
        }
        if (text.isEmpty() || text.contains("VDM,") || text.contains("VDO,")) {
            return InputFormat.NMEA;
        }
        if (text.chars().filter(c -> c < '\t').count() * 200 > text.length()) {
            // A power cut can leave a log that starts with nothing but zeros.
            return text.chars().allMatch(c -> c == 0) ? InputFormat.NMEA : null;
        }
        return !text.startsWith("$")
                        && (TableInput.looksLikeTable(new String(text.getBytes(ISO_8859_1), UTF_8), options)
                                || DATED_ROW.matcher(text).find())
                ? InputFormat.CSV
                : InputFormat.NMEA;
    }

    /** Says what an input is that cannot be read, and what to do. */
    static String describe(byte[] start) {
        String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        return switch (magic) {
            case "fd377a58", "28b52ffd", "377abcaf", "52617221" ->
                "compressed in a way that is not read; unpack it, or use gzip, bzip2 or zip";
            case "d0cf11e0" -> "a spreadsheet or an office document; save the table as CSV";
            default ->
                PAGE.matcher(new String(start, ISO_8859_1)).lookingAt()
                        ? "a web page, not data"
                        : "not a log, a dataset, JSON or a table";
        };
    }
}
