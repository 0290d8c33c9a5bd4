package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.imports.internal.table.Vocabulary;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rijkswaterstaat's Waterinfo, whose files hold measured and computed levels alike. */
final class Waterinfo implements Publisher {
    private static final HeaderLine KNOWN = new HeaderLine("WAARNEMINGDATUM", "NUMERIEKEWAARDE");

    @Override
    public Description description() {
        return new Description(
                "Netherlands, Waterinfo",
                "name, position, datum, unit; zone if MET",
                "computed levels; means; limits; any but \"Normale waarde\"");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.isIn(start);
    }

    @Override
    public Table open(TableText text) throws IOException {

        Table table = Table.published(text.rows());
        String quantity = table.heading("GROOTHEID_ ?CODE");
        List<String> headings = table.headings();
        Set<String> grids = new HashSet<>();
        table.forEach((cells, line) -> grids.add(new Row(headings, cells, line).get("EPSG")));
        String grid = grids.size() == 1 ? grids.iterator().next() : "";
        return table.column(Role.DATE, table.heading("WAARNEMINGDATUM"))
                .column(Role.TIME, table.heading("WAARNEMINGTIJD.*"))
                .column(Role.LEVEL, table.heading("NUMERIEKEWAARDE"))
                .column(Role.UNIT, table.heading("EENHEID_CODE"))
                .column(Role.DATUM, table.heading("HOEDANIGHEID_CODE"))
                .column(Role.STATION, table.heading("MEETPUNT_IDENTIFICATIE"))
                .add(Role.QUALITY, row -> flag(quantity.isEmpty() ? "no GROOTHEID_CODE" : row.get(quantity), row))
                // The service keeps its times in Central European Time all year.
                .states(Role.TIMEZONE, table.heading("WAARNEMINGTIJD.*MET.*").isEmpty() ? "" : "+01:00")
                .dayFirst()
                .byDefault(options -> grid.isEmpty()
                                || options.crs().isPresent()
                                || options.latitude().isPresent()
                        ? options
                        : options.withCrs("EPSG:" + grid));
    }

    private static String flag(String quantity, Row row) {
        if (!quantity.equalsIgnoreCase("WATHTE")) {
            return quantity.equalsIgnoreCase("WATHTBRKD") ? "predicted" : "quantity " + quantity;
        }
        String computed = Vocabulary.computed(
                row.get("WAARDEBEPALINGSMETHODE_OMSCHRIJVING") + " " + row.get("GROOTHEID_OMSCHRIJVING"));
        if (!computed.isEmpty() || row.get("WAARDEBEPALINGSMETHODE_CODE").matches("(?i).*F012")) {
            return computed.isEmpty() ? "predicted" : computed;
        }
        if (!row.get("WAARDEBEWERKINGSMETHODE_CODE").matches("(?i)(nvt)?")) {
            return "mean";
        }
        if (!row.get("LIMIETSYMBOOL").isEmpty()) {
            return "suspect";
        }
        String judgement = row.get("KWALITEITSOORDEEL_CODE");
        return judgement.equalsIgnoreCase("Normale waarde")
                ? "good"
                : judgement.equalsIgnoreCase("Hiaat waarde") ? "missing" : judgement;
    }
}
