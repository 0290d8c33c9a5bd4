package io.github.s112.imports.internal.table;

import io.github.s112.io.files.Failures;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a table that meet the user's conditions, without its row of units. */
final class ChosenRows implements Rows {
    private final Rows rows;
    private final List<String> headings;
    private final long unitsLine;
    private final Map<Integer, String> conditions = new HashMap<>();
    private long leftOut;

    /** Thrown to stop reading after the first row. */
    private static final class FirstRow extends IOException {
        private static final long serialVersionUID = 1;
        final transient Row row;

        FirstRow(Row row) {
            this.row = row;
        }
    }

    ChosenRows(String file, Table table, TableOptions options) throws IOException {
        rows = table;
        headings = new ArrayList<>(table.headings());
        unitsLine = unitsLine(table, headings);
        for (Map.Entry<String, String> condition : options.where().entrySet()) {
            int column = Columns.find(headings, table.addedColumns(), condition.getKey());
            if (column < 0) {
                throw Failures.options(Message.of(file + ": ")
                        .then(TableOptionList.WHERE)
                        .then(" names " + ValueText.quoted(condition.getKey()) + ", but the headings are "
                                + Columns.quoted(headings.subList(table.addedColumns(), headings.size())) + "."));
            }
            conditions.put(column, condition.getValue().strip());
        }
    }

    /** If the first row holds units, adds them to the headings and returns that row's line. Otherwise returns -1. */
    private static long unitsLine(Table table, List<String> headings) throws IOException {
        Row first = first(table);
        return first != null && addUnits(headings, first.cells()) ? first.line() : -1;
    }

    /** Returns the first row that meets the conditions, or null if there is none. */
    @Nullable
    Row first() throws IOException {
        return first(this);
    }

    private static @Nullable Row first(Rows rows) throws IOException {
        try {
            rows.forEach((cells, line) -> {
                throw new FirstRow(new Row(rows.headings(), cells, line));
            });
        } catch (FirstRow first) {
            return first.row;
        }
        return null;
    }

    /**
     * Adds a row's units to the headings, and returns whether it was a row of units. Some services write such a row.
     */
    private static boolean addUnits(List<String> headings, List<String> cells) {
        if (cells.stream().anyMatch(cell -> cell.matches("[-+]?\\d.*"))
                || cells.stream().allMatch(cell -> Heading.of(cell).unit() == null)) {
            return false;
        }
        for (int i = 0; i < Math.min(cells.size(), headings.size()); i++) {
            headings.set(
                    i,
                    headings.get(i)
                            + (cells.get(i).isEmpty() || cells.get(i).equals(headings.get(i))
                                    ? ""
                                    : " (" + cells.get(i).replaceAll("[()\\[\\]]", "") + ")"));
        }
        return true;
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        leftOut = 0;
        rows.forEach((cells, line) -> {
            if (line == unitsLine) {
                return;
            }
            if (conditions.isEmpty()
                    || conditions.entrySet().stream()
                            .allMatch(condition ->
                                    Columns.cell(cells, condition.getKey()).equalsIgnoreCase(condition.getValue()))) {
                visitor.row(cells, line);
            } else {
                leftOut++;
            }
        });
    }

    /** Returns how many rows did not meet the conditions. */
    long leftOut() {
        return leftOut;
    }
}
