package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.text.ValueText;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Collects the facts that neither a table nor the options give, so that one message can ask for all of them. */
final class TableNeeds {
    private final Set<Need> met = EnumSet.noneOf(Need.class);
    private List<String> firstRow = List.of();

    enum Need {
        SOURCE(TableOptionList.SOURCE_ID, "MMSI", ": the number to publish the station under"),
        POSITION(TableOptionList.POSITION, "LAT,LON", ": where the gauge is, in degrees"),
        DATUM(TableOptionList.DATUM, "NAME", ", such as CD, MLLW or MSL: what the levels are measured from"),
        UNIT(TableOptionList.UNIT, "UNIT", ": the unit of the levels");

        @SuppressWarnings("ImmutableEnumChecker") // An option is immutable.
        private final OptionName option;

        private final String placeholder;
        private final String rest;

        Need(OptionName option, String placeholder, String rest) {
            this.option = option;
            this.placeholder = placeholder;
            this.rest = rest;
        }

        MissingOption request(String more) {
            Message mention =
                    this == UNIT ? option.with("m, cm, mm or ft", "M, CM, MM or FT") : option.with(placeholder);
            return MissingOption.of(option, placeholder, mention.then(rest + more));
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
    List<MissingOption> open(Table table) {
        String words = table.datumWords().isEmpty() ? "" : "; the file says " + ValueText.quoted(table.datumWords());
        return firstRow.isEmpty()
                ? List.of()
                : EnumSet.complementOf(EnumSet.copyOf(met)).stream()
                        .map(need -> need.request(need == Need.DATUM ? words : ""))
                        .toList();
    }

    /** Returns the exception whose message asks the user for the missing options. */
    S112Exception failure(String file, List<MissingOption> needs, Table table, List<String> headings) {
        int added = table.addedColumns();
        boolean headless = headings.size() > added && headings.get(added).equals("#1");
        String shownHeadings =
                (headless ? "\nIt has no header, so name its columns by number: " : "\nIts headings are ")
                        + Columns.quoted(headings.subList(added, headings.size())) + ".";
        String shownRow = firstRow.isEmpty()
                ? ""
                : "\nIts first row is " + Columns.quoted(firstRow.subList(added, firstRow.size())) + ".";
        return new Failure(
                S112Exception.Kind.OPTIONS,
                Message.of(file + ": the table does not settle all that is needed, and nothing is guessed. Give:\n  ")
                        .then(Message.join(
                                "\n  ", needs.stream().map(MissingOption::words).toList()))
                        .then(shownHeadings + shownRow),
                null,
                needs.stream()
                        .flatMap(need -> need.arguments().stream())
                        .map(argument -> headless ? argument.replace("=HEADING", "=#N") : argument)
                        .toList());
    }
}
