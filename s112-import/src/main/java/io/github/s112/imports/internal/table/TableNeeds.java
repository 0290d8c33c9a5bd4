package io.github.s112.imports.internal.table;

import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the facts that neither a table nor the options give, so that one message can ask for all of them. */
final class TableNeeds {
    private final Set<Need> met = EnumSet.noneOf(Need.class);
    private List<String> firstRow = List.of();

    enum Need {
        SOURCE("--source-id", "MMSI", ": the number to publish the station under"),
        POSITION("--position", "LAT,LON", ": where the gauge is, in degrees"),
        DATUM("--datum", "NAME", ", such as CD, MLLW or MSL: what the levels are measured from"),
        UNIT("--unit", "UNIT", ": the unit of the levels");

        private final String flag;
        private final String placeholder;
        private final String rest;

        Need(String flag, String placeholder, String rest) {
            this.flag = flag;
            this.placeholder = placeholder;
            this.rest = rest;
        }

        Request request(String more) {
            return Request.of(
                    flag, placeholder, flag + " " + (this == UNIT ? "m, cm, mm or ft" : placeholder) + rest + more);
        }
    }

    void row(List<String> cells) {
        firstRow = firstRow.isEmpty() ? cells : firstRow;
    }

    List<String> firstRow() {
        return firstRow;
    }

    boolean isMet(Need need) {
        return met.contains(need);
    }

    void note(Need need, boolean isMet) {
        if (isMet) {
            met.add(need);
        }
    }

    /** Returns a request for each fact that no row has given. */
    List<Request> open(Table table) {
        String words = table.datumWords().isEmpty() ? "" : "; the file says " + ValueText.quoted(table.datumWords());
        return firstRow.isEmpty()
                ? List.of()
                : EnumSet.complementOf(EnumSet.copyOf(met)).stream()
                        .map(need -> need.request(need == Need.DATUM ? words : ""))
                        .toList();
    }

    /** Returns the exception whose message asks the user for the missing options. */
    S112Exception failure(String file, List<Request> needs, Table table, List<String> headings) {
        int added = table.addedColumns();
        boolean headless = headings.size() > added && headings.get(added).equals("#1");
        return new S112Exception(
                S112Exception.Kind.OPTIONS,
                file + ": the table does not settle all that is needed, and nothing is guessed. Give:\n  "
                        + needs.stream().map(Request::words).collect(Collectors.joining("\n  "))
                        + (headless ? "\nIt has no header, so name its columns by number: " : "\nIts headings are ")
                        + Columns.quoted(headings.subList(added, headings.size())) + "."
                        + (firstRow.isEmpty()
                                ? ""
                                : "\nIts first row is " + Columns.quoted(firstRow.subList(added, firstRow.size()))
                                        + "."),
                null,
                needs.stream()
                        .flatMap(need -> need.arguments().stream())
                        .map(argument -> headless ? argument.replace("=HEADING", "=#N") : argument)
                        .toList());
    }
}
