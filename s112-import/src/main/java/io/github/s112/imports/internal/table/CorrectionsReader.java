package io.github.s112.imports.internal.table;

import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.io.text.TimeSpan;
import io.github.s112.model.Correction;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads a table of corrections. Any fault stops the run, because skipping a row could publish a wrong level. */
public final class CorrectionsReader {
    private static final String COLUMNS = "mmsi, site_id, name, from, to, action, value and reason";

    /** The column that each heading stands for. The headings are in the form of {@link ListText#key}. */
    private static final Map<String, String> COLUMN_BY_HEADING = Map.ofEntries(
            Map.entry("mmsi", "mmsi"),
            Map.entry("sourceid", "mmsi"),
            Map.entry("siteid", "site_id"),
            Map.entry("site", "site_id"),
            Map.entry("stationid", "site_id"),
            Map.entry("name", "name"),
            Map.entry("station", "name"),
            Map.entry("stationname", "name"),
            Map.entry("from", "from"),
            Map.entry("to", "to"),
            Map.entry("action", "action"),
            Map.entry("value", "value"),
            Map.entry("reason", "reason"));

    /** Headings of columns that may narrow a row or change its meaning. Passing over such a column is not safe. */
    private static final Pattern MAY_MATTER = Pattern.compile(
            "(from|to|until|till|since|valid|start|end|value|unit|site|station|gauge|name|sensor|lat|lon|time|zone|tz).*");

    private final String file;
    private final Rows rows;
    private final Map<String, Integer> columns = new HashMap<>();
    private final ListTimes times = new ListTimes();

    private CorrectionsReader(ListText text) throws IOException {
        file = text.name;
        rows = text.rows(heading -> COLUMN_BY_HEADING.containsKey(ListText.key(heading)));
    }

    /** Returns the corrections by their line numbers. */
    public static SortedMap<Long, Correction> read(ListText text, Warnings warnings) throws IOException {
        CorrectionsReader reader = new CorrectionsReader(text);
        reader.findColumns(warnings);
        return reader.corrections(warnings);
    }

    private void findColumns(Warnings warnings) throws S112Exception {
        List<String> unread = new ArrayList<>();
        for (int i = 0; i < rows.headings().size(); i++) {
            String heading = rows.headings().get(i);
            String column = COLUMN_BY_HEADING.get(ListText.key(heading));
            if (column != null && columns.put(column, i) != null) {
                throw failure(file, "it has two columns for " + column);
            }
            if (column == null && MAY_MATTER.matcher(ListText.key(heading)).matches()) {
                throw failure(
                        file,
                        "the heading " + ValueText.quoted(heading) + " is not one of " + COLUMNS
                                + "; times are in UTC, and values in metres or minutes");
            }
            if (column == null && !CellText.isBookkeeping(heading)) {
                unread.add(ValueText.quoted(heading));
            }
        }
        if (!columns.keySet().containsAll(List.of("mmsi", "from", "action", "reason"))) {
            throw failure(
                    file,
                    "it needs a header with mmsi, from, action and reason, and may also have site_id, name, to and value");
        }
        if (!unread.isEmpty()) {
            warnings.warn(
                    WarningKind.CORRECTION,
                    file + ": these columns were not read: " + TableWarnings.firstFew(unread)
                            + ". The corrections have " + COLUMNS + ".");
        }
    }

    private SortedMap<Long, Correction> corrections(Warnings warnings) throws IOException {
        Columns all = new Columns(rows.headings(), Map.of());
        rows.forEach((cells, line) -> {
            times.survey(cell(cells, "from"));
            times.survey(cell(cells, "to"));
        });
        SortedMap<Long, Correction> byLine = new TreeMap<>();
        Map<Correction, Long> lines = new HashMap<>();
        rows.forEach((cells, line) -> {
            Correction row;
            try {
                all.checkWidth(cells);
                row = correction(cells);
            } catch (BadValue e) {
                throw failure(file + ":" + line, String.valueOf(e.getMessage()));
            }
            byLine.put(line, row);
            Long twin = lines.putIfAbsent(row, line);
            if (twin != null && row.value() != null) {
                warnings.warn(
                        WarningKind.CORRECTION,
                        file + ":" + line + " is the same as line " + twin
                                + ", and both were applied. If it was meant once, delete one of them.");
            }
            if (isMidnight(row.from()) && row.to() != null && isMidnight(row.to())) {
                warnings.warn(
                        WarningKind.CORRECTION,
                        file + ":" + line
                                + " ends at 00:00, so it covers only the first minute of that day. A spreadsheet may have added the time. To cover the whole day, end it at 23:59.");
            }
        });
        return byLine;
    }

    private static boolean isMidnight(Instant time) {
        return time.equals(time.truncatedTo(ChronoUnit.DAYS));
    }

    private Correction correction(List<String> cells) {
        String site = StationListReader.siteIn(cell(cells, "site_id"));
        String name = oneLine(cell(cells, "name"));
        Correction.Action action = action(cell(cells, "action"));
        String value = cell(cells, "value");
        return new Correction(
                CellText.whole("mmsi", cell(cells, "mmsi")),
                site.isEmpty() ? null : site,
                name.isEmpty() ? null : name,
                times.read("from", cell(cells, "from"))
                        .orElseThrow(() -> new BadValue("from is empty, and a correction needs a start"))
                        .first(),
                times.read("to", cell(cells, "to")).map(TimeSpan::last).orElse(null),
                action,
                Numbers.isNothing(value)
                        ? null
                        : action == Correction.Action.SHIFT_TIME
                                ? Numbers.parseLarge("value", value)
                                : Numbers.parse("value", value),
                oneLine(cell(cells, "reason")));
    }

    private static Correction.Action action(String cell) {
        return Arrays.stream(Correction.Action.values())
                .filter(action -> ListText.key(action.toString()).equals(ListText.key(cell)))
                .findFirst()
                .orElseThrow(() -> new BadValue(
                        "the action " + ValueText.quoted(cell) + " is not withhold, add, shift-time, accept or drop"));
    }

    private static String oneLine(String cell) {
        return SpreadsheetText.unguard(cell).replaceAll("[\\t\\r\\n]+", " ");
    }

    private String cell(List<String> cells, String column) {
        return Columns.cell(cells, columns.getOrDefault(column, -1));
    }

    private static S112Exception failure(String where, String cause) {
        return new S112Exception(
                S112Exception.Kind.CANNOT_RUN, where + ": " + cause + ". Correct the file of corrections.");
    }
}
