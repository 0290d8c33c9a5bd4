package io.github.s112.imports.internal.table;

import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.text.UserText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;

/** Recognises tables, and opens them so that their rows can be gone through more than once. */
public final class TableInput {
    private TableInput() {}

    /** Returns whether the start of a text has a row with a known heading, or starts with a row of data. */
    public static boolean looksLikeTable(String start, TableOptions options) {
        HeaderSearch.Header header = HeaderSearch.find(start, known(options));
        boolean headless = header.lines() == 0 && !header.headings().isEmpty();
        return header.known() >= (header.separator() == ' ' ? 2 : 1) || headless;
    }

    static Predicate<String> known(TableOptions options) {
        return text -> Heading.of(text).isKnown()
                || options.columns().values().stream().anyMatch(named -> Columns.same(text, named));
    }

    /** Finds the table in a text. */
    @FunctionalInterface
    public interface Finder {
        Table tableIn(TableText text) throws IOException;
    }

    /** Returns a reader of tables in text. */
    public static ReportReader reader(TableOptions options, StationList stations, Finder finder) {
        return (source, sink) -> {
            Path path = source.file();
            try (ScratchFile copy = path == null ? new ScratchFile() : null) {
                if (copy != null) {
                    copy.append(source.stream());
                }
                TableText text = new TableText(
                        source.name(),
                        () -> {
                            InputStream in =
                                    copy != null ? copy.stream() : Files.newInputStream(Objects.requireNonNull(path));
                            return UserText.open(
                                    source.name(),
                                    source.stream() instanceof UnicodeStream ? UnicodeStream.ofUtf8(in) : in,
                                    options,
                                    sink::warn);
                        },
                        options);
                Table table = finder.tableIn(text);
                if (!table.preamble().isBlank()) {
                    text.secondHeader()
                            .ifPresent(
                                    line -> sink.warn(
                                            source.name() + ":" + line
                                                    + ": another table seems to start here, with other lines above its header. Its rows were read like the first's; check its unit, datum and zone."));
                }
                read(source.name(), table, options, stations, sink);
            }
        };
    }

    public static void read(String file, Table table, TableOptions options, StationList stations, ReportSink sink)
            throws IOException {
        new GaugeTable(file, table, options, stations, sink).read();
    }
}
