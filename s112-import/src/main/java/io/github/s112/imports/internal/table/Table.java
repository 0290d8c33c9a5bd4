package io.github.s112.imports.internal.table;

import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table, together with facts about it that its headings do not give. A publisher adds those facts as extra columns in
 * front of the file's own columns. One reader can then read the tables of all publishers.
 */
public final class Table implements Rows {
    private final Rows rows;
    private final List<String> addedHeadings = new ArrayList<>();
    private final List<Function<Row, String>> addedCells = new ArrayList<>();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Set<String> ignoredColumns = new HashSet<>();
    private final Map<Role, String> stated = new EnumMap<>(Role.class);
    private final List<String> cautions = new ArrayList<>();
    private Predicate<Row> isData = row -> true;
    private UnaryOperator<TableOptions> defaults = UnaryOperator.identity();
    private Predicate<Row> isSkipped = row -> false;
    private String skippedKind = "";
    private long skipped;
    private boolean published;
    private boolean holdsMeansIfDaily;
    private String datumWords = "";
    private String title = "";
    private @Nullable VerticalDatum usualChartDatum;

    private Table(Rows rows) {
        this.rows = rows;
    }

    /** Returns a table with no extra facts. */
    public static Table plain(Rows rows) {
        return new Table(rows).declares(rows.preamble());
    }

    /** Returns a known publisher's table. Columns that have no role are not read as flags, and cause no warning. */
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

    /** Adds a column whose cells are computed from each row. */
    public Table add(Role role, Function<Row, String> cell) {
        return add(role, "(" + role + ")", cell);
    }

    /** Adds a computed column with the given heading. The heading may include a unit. */
    public Table add(Role role, String heading, Function<Row, String> cell) {
        addedHeadings.add(heading);
        addedCells.add(cell);
        return column(role, heading);
    }

    /** Marks a column as deliberately not read, so that no warning names it. */
    public void markAsIgnored(String heading) {
        ignoredColumns.add(heading);
    }

    Set<String> ignoredColumns() {
        return ignoredColumns;
    }

    /**
     * Adds a column with the same text in every row, for a fact about the whole file. Does nothing for an empty text.
     */
    public Table states(Role role, String text) {
        if (text.isEmpty()) {
            return this;
        }
        stated.put(role, text);
        return add(role, row -> text);
    }

    /**
     * Sets the datum from the words in the file. If the words are not the name of a datum, they are shown in the
     * message that asks the user for the datum.
     */
    public Table statesDatum(String words) {
        return asksForDatum(words)
                .states(
                        Role.DATUM,
                        VerticalDatum.named(words)
                                .filter(datum -> !words.matches("\\d+"))
                                .map(VerticalDatum::shortName)
                                .orElse(""));
    }

    /** Keeps the file's words about its datum, for the message that asks the user for the datum. */
    public Table asksForDatum(String words) {
        datumWords = words;
        return this;
    }

    /** Ignores the rows that are really part of the header. */
    public Table without(Predicate<Row> header) {
        isData = header.negate();
        return this;
    }

    /** Skips rows that are not wanted, and counts them. {@code kind} is a plural noun that describes these rows. */
    public Table skipping(String kind, Predicate<Row> which) {
        skippedKind = kind;
        isSkipped = which;
        return this;
    }

    /** Tells the sink how many rows were skipped in the last pass. */
    void countSkipped(ReportSink sink) {
        if (skipped > 0) {
            sink.skip(skippedKind, skipped);
        }
    }

    /** Says that a value stands for a missing level in this file. Does nothing for an empty text. */
    public Table marksMissing(String marker) {
        return marker.isEmpty() ? this : byDefault(options -> options.withMissing(marker));
    }

    /** Adds a warning about the whole file. It is a sentence that follows the file's name. */
    public Table cautions(String sentence) {
        cautions.add(sentence);
        return this;
    }

    /** Takes over the markers for a missing level, and any caution, that the lines above the rows declare. */
    public Table declares(String header) {
        Preamble preamble = new Preamble(header);
        preamble.missingMarkers().forEach(this::marksMissing);
        preamble.caution()
                .ifPresent(line -> cautions(
                        "the file says " + ValueText.quoted(line) + ". Check its levels before you use them."));
        return this;
    }

    /**
     * Says that the publisher's daily means have this layout. The table is refused if all rows have one time of day.
     */
    public Table mayHoldDailyMeans() {
        holdsMeansIfDaily = true;
        return this;
    }

    boolean holdsMeansIfDaily() {
        return holdsMeansIfDaily;
    }

    List<String> cautions() {
        return cautions;
    }

    /** Returns a fact that comes from the lines above the rows, and not from the rows themselves. */
    Optional<String> stated(Role role) {
        return Optional.ofNullable(stated.get(role));
    }

    /** Forgets a fact that {@link #states} gave. */
    void forget(Role role) {
        if (stated.remove(role) != null) {
            int index = addedHeadings.indexOf(columns.remove(role.toString()));
            addedHeadings.remove(index);
            addedCells.remove(index);
        }
    }

    /** Reads dates with the day first, unless the user gives another order. */
    public Table dayFirst() {
        return byDefault(options ->
                options.dateOrder().isPresent() ? options : options.withDateOrder(TableOptions.DateOrder.DMY));
    }

    /** Adds default options that follow from the file. */
    public Table byDefault(UnaryOperator<TableOptions> more) {
        UnaryOperator<TableOptions> before = defaults;
        defaults = options -> more.apply(before.apply(options));
        return this;
    }

    /**
     * Sets the name of the sheet. Like the lines above the header, the name may say that the levels are predictions.
     */
    public Table titled(String name) {
        title = name;
        return this;
    }

    /** Sets the datum that charts normally use in the region that the table comes from. */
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

    /** Returns the chosen heading for each role. The user's choices replace the publisher's. */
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
