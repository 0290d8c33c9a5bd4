package io.github.s112.imports.internal.table;

import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with what is known of it beyond its headings. A publisher adds that as further columns, which stand before the file's
 * own, so that one reader serves for all.
 */
public final class Table implements Rows {
    private final Rows rows;
    private final List<String> addedHeadings = new ArrayList<>();
    private final List<Function<Row, String>> addedCells = new ArrayList<>();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Set<String> unmentioned = new HashSet<>();
    private Predicate<Row> isData = row -> true;
    private UnaryOperator<TableOptions> defaults = UnaryOperator.identity();
    private Predicate<Row> isSkipped = row -> false;
    private String skippedKind = "";
    private long skipped;
    private boolean published;
    private String datumWords = "";
    private String title = "";
    private @Nullable VerticalDatum usualChartDatum;

    private Table(Rows rows) {
        this.rows = rows;
    }

    /** Returns a table of which nothing more is known. */
    public static Table plain(Rows rows) {
        return new Table(rows);
    }

    /** Returns a known publisher's table. Its other columns are no flags, and need no mention. */
    public static Table published(Rows rows) {
        Table table = new Table(rows);
        table.published = true;
        return table;
    }

    /** Returns the first of the file's headings that matches a pattern, in any letter case; empty if none does. */
    public String heading(String pattern) {
        return rows.headings().stream()
                .filter(heading -> heading.matches("(?i)" + pattern))
                .findFirst()
                .orElse("");
    }

    /** Returns the heading that the user means by a name or a number; empty if there is none. */
    public String ownHeading(String named) {
        return Columns.cell(rows.headings(), Columns.find(rows.headings(), 0, named));
    }

    /** Gives a role to the column with a heading, unless the heading is empty. The user's own choice wins. */
    public Table column(Role role, String heading) {
        if (!heading.isEmpty()) {
            columns.put(role.toString(), heading);
        }
        return this;
    }

    /** Adds a column that is worked out from each row. */
    public Table add(Role role, Function<Row, String> cell) {
        return add(role, "(" + role + ")", cell);
    }

    /** Adds such a column under a heading of its own, which may give a unit. */
    public Table add(Role role, String heading, Function<Row, String> cell) {
        addedHeadings.add(heading);
        addedCells.add(cell);
        return column(role, heading);
    }

    /** Says that a column is not read on purpose, so that no warning names it. */
    void needsNoMention(String heading) {
        unmentioned.add(heading);
    }

    Set<String> unmentioned() {
        return unmentioned;
    }

    /** Adds what the file says of all its rows, unless that is nothing. */
    public Table states(Role role, String text) {
        return text.isEmpty() ? this : add(role, row -> text);
    }

    /** Takes a datum that the file states. Words that name none are shown to the user, who is asked for it. */
    public Table statesDatum(String words) {
        return asksForDatum(words)
                .states(
                        Role.DATUM,
                        VerticalDatum.named(words)
                                .filter(datum -> !words.matches("\\d+"))
                                .map(VerticalDatum::shortName)
                                .orElse(""));
    }

    /** Keeps what the file says of its datum, to show when the user is asked for it. */
    public Table asksForDatum(String words) {
        datumWords = words;
        return this;
    }

    /** Passes over rows that belong to the header. */
    public Table without(Predicate<Row> header) {
        isData = header.negate();
        return this;
    }

    /** Passes over rows that are of no concern, and has them counted under a plural. */
    public Table skipping(String kind, Predicate<Row> which) {
        skippedKind = kind;
        isSkipped = which;
        return this;
    }

    /** Counts the rows that were skipped in the last pass. */
    void countSkipped(ReportSink sink) {
        if (skipped > 0) {
            sink.skip(skippedKind, skipped);
        }
    }

    /** Takes dates to have their day first, unless the user says otherwise. */
    public Table dayFirst() {
        return byDefault(options ->
                options.dateOrder().isPresent() ? options : options.withDateOrder(TableOptions.DateOrder.DMY));
    }

    /** Fills in options that the file settles. */
    public Table byDefault(UnaryOperator<TableOptions> more) {
        UnaryOperator<TableOptions> before = defaults;
        defaults = options -> more.apply(before.apply(options));
        return this;
    }

    /** Gives the name of the sheet, which may say as much of the levels as the lines above the header. */
    public Table titled(String name) {
        title = name;
        return this;
    }

    /** Names the datum of the charts where the table's source is. */
    public Table chartsOn(VerticalDatum datum) {
        usualChartDatum = datum;
        return this;
    }

    @Override
    public List<String> headings() {
        return Stream.concat(addedHeadings.stream(), rows.headings().stream()).toList();
    }

    @Override
    public String preamble() {
        return published ? "" : rows.preamble();
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        List<String> headings = rows.headings();
        skipped = 0;
        rows.forEach((cells, line) -> {
            Row row = new Row(headings, cells, line);
            if (isSkipped.test(row)) {
                skipped++;
            } else if (isData.test(row)) {
                visitor.row(
                        addedCells.isEmpty()
                                ? cells
                                : Stream.concat(addedCells.stream().map(cell -> cell.apply(row)), cells.stream())
                                        .toList(),
                        line);
            }
        });
    }

    TableOptions complete(TableOptions options) {
        return defaults.apply(options);
    }

    /** Returns the headings by role: the publisher's, and then the user's. */
    Map<String, String> columns(TableOptions options) {
        Map<String, String> all = new LinkedHashMap<>(columns);
        all.keySet().removeAll(options.columns().keySet());
        all.putAll(options.columns());
        return all;
    }

    String title() {
        return title;
    }

    int addedColumns() {
        return addedHeadings.size();
    }

    boolean isPublished() {
        return published;
    }

    String datumWords() {
        return datumWords;
    }

    @Nullable
    VerticalDatum usualChartDatum() {
        return usualChartDatum;
    }
}
