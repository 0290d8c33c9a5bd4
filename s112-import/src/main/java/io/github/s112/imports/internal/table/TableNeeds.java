package io.github.s112.imports.internal.table;

import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What neither a table nor the options settle, so that one message can ask for all of it. */
final class TableNeeds {
    private final Set<Need> met = EnumSet.noneOf(Need.class);
    private List<String> firstRow = List.of();

    enum Need {
        SOURCE("--source-id MMSI: the number to publish the station under"),
        POSITION("--position LAT,LON: where the gauge is, in degrees"),
        DATUM("--datum NAME, such as CD, MLLW or MSL: what the levels are measured from"),
        UNIT("--unit m, cm, mm or ft: the unit of the levels");

        private final String option;

        Need(String option) {
            this.option = option;
        }
    }

    void row(List<String> cells) {
        firstRow = firstRow.isEmpty() ? cells : firstRow;
    }

    List<String> firstRow() {
        return firstRow;
    }

    void note(Need need, boolean isMet) {
        if (isMet) {
            met.add(need);
        }
    }

    /** Returns the options for what no row has settled. */
    List<String> open(Table table) {
        String words = table.datumWords().isEmpty() ? "" : "; the file says " + ValueText.quoted(table.datumWords());
        return firstRow.isEmpty()
                ? List.of()
                : EnumSet.complementOf(EnumSet.copyOf(met)).stream()
                        .map(need -> need.option + (need == Need.DATUM ? words : ""))
                        .toList();
    }

    /** Returns the failure that asks for some options. */
    S112Exception failure(String file, List<String> needs, Table table, List<String> headings) {
        int added = table.addedColumns();
        boolean headless = headings.size() > added && headings.get(added).equals("#1");
        return new S112Exception(
                S112Exception.Kind.OPTIONS,
                file + ": the table does not settle all that a dataset needs, and nothing is guessed. Give:\n  "
                        + String.join("\n  ", needs)
                        + (headless ? "\nIt has no header, so name its columns by number: " : "\nIts headings are ")
                        + Columns.quoted(headings.subList(added, headings.size())) + "."
                        + (firstRow.isEmpty()
                                ? ""
                                : "\nIts first row is " + Columns.quoted(firstRow.subList(added, firstRow.size()))
                                        + "."));
    }
}
