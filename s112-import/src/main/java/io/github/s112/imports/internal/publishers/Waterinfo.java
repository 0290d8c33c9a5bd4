package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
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
                "Netherlands, Waterinfo", "name, position, datum, unit", "computed levels; any but \"Normale waarde\"");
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
                .add(
                        Role.QUALITY,
                        row -> flag(
                                quantity.isEmpty() ? "no GROOTHEID_CODE" : row.get(quantity),
                                row.get("KWALITEITSOORDEEL_CODE")))
                .dayFirst()
                .byDefault(options -> grid.isEmpty()
                                || options.crs().isPresent()
                                || options.latitude().isPresent()
                        ? options
                        : options.withCrs("EPSG:" + grid));
    }

    private static String flag(String quantity, String judgement) {
        if (!quantity.equalsIgnoreCase("WATHTE")) {
            return quantity.equalsIgnoreCase("WATHTBRKD") ? "predicted" : "quantity " + quantity;
        }
        return judgement.equalsIgnoreCase("Normale waarde")
                ? "good"
                : judgement.equalsIgnoreCase("Hiaat waarde") ? "missing" : judgement;
    }
}
