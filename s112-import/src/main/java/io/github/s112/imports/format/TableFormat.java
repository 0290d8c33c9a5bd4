package io.github.s112.imports.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.imports.internal.publishers.Publishers;
import io.github.s112.imports.internal.table.LayerTable;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.formats.FileStart;
import io.github.s112.io.formats.PointLayer;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Delimited text: gauge tables, and the CSV that this toolkit writes. */
public final class TableFormat implements ReadableFormat {
    private static final Pattern DATED_ROW =
            Pattern.compile("(?m)^[^\\r\\n]{0,200}\\d[-/.]\\d{1,2}[-/.]\\d[^\\r\\n]{0,40}[,;\\t]");

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String title() {
        return "a table with commas, semicolons, tabs or spaces";
    }

    @Override
    public List<String> otherNames() {
        return List.of("tsv");
    }

    @Override
    public Confidence recognise(FileStart start, ReadOptions options) {
        String text = start.text();
        return !start.isBinary()
                        && !text.startsWith("$")
                        && (Publishers.knows(text)
                                || TableInput.looksLikeTable(
                                        new String(text.getBytes(ISO_8859_1), UTF_8), options.table())
                                || DATED_ROW.matcher(text).find())
                ? Confidence.PLAUSIBLE
                : Confidence.NONE;
    }

    @Override
    public Confidence mostConfidence() {
        return Confidence.PLAUSIBLE;
    }

    /** Reads a GIS layer as a table. It is a {@link PointLayer.Reader}. */
    public static void readLayer(PointLayer layer, ReadOptions options, ReportSink sink) throws IOException {
        LayerTable.read(layer, options, sink);
    }

    @Override
    public ReportReader reader(ReadOptions options) {
        return TableInput.reader(options, Publishers::tableIn, new NmeaFormat().reader(options));
    }
}
