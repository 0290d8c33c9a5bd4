package io.github.s112.imports.internal.table;

import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.text.UserText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recognises tables, and opens them so that their rows can be gone through more than once. */
public final class TableInput {
    private TableInput() {}

    /** Returns whether the start of a text has a row with a known heading. */
    public static boolean looksLikeTable(String start, TableOptions options) {
        return DelimitedRows.findHeader(start, known(options)).known() >= 1;
    }

    private static Predicate<String> known(TableOptions options) {
        return text -> Heading.of(text).isKnown()
                || options.columns().values().stream().anyMatch(named -> Columns.same(text, named));
    }

    /** Returns a reader of CSV and TSV. */
    public static ReportReader reader(TableOptions options, StationList stations) {
        return (source, sink) -> {
            Path path = source.file();
            try (ScratchFile copy = path == null ? new ScratchFile() : null) {
                if (copy != null) {
                    copy.append(source.stream());
                }
                DelimitedRows rows = new DelimitedRows(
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
                        known(options));
                read(source.name(), rows, options, stations, null, sink);
            }
        };
    }

    /** Reads rows. {@code usualChartDatum} is that of the charts where the table's source is, if that is known. */
    public static void read(
            String file,
            Rows rows,
            TableOptions options,
            StationList stations,
            @Nullable VerticalDatum usualChartDatum,
            ReportSink sink)
            throws IOException {
        List<String> headings = new ArrayList<>(rows.headings());
        long[] unitsLine = {0};
        rows.forEach((cells, line) ->
                unitsLine[0] = unitsLine[0] != 0 ? unitsLine[0] : addUnits(headings, cells) ? line : -1);
        new GaugeTable(file, headings, options, stations, usualChartDatum, sink).read(rows, headings, unitsLine[0]);
    }

    /** Some services give the units in a second header row. */
    private static boolean addUnits(List<String> headings, List<String> cells) {
        if (cells.stream().anyMatch(cell -> cell.matches("[-+]?\\d.*"))
                || cells.stream().allMatch(cell -> Heading.of(cell).unit() == null)) {
            return false;
        }
        for (int i = 0; i < Math.min(cells.size(), headings.size()); i++) {
            headings.set(
                    i,
                    headings.get(i)
                            + (cells.get(i).isEmpty() ? "" : " (" + cells.get(i).replaceAll("[()\\[\\]]", "") + ")"));
        }
        return true;
    }
}
