package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The REFMAR files of France's hydrographic service, in which several sources may be mixed. */
final class Shom implements Publisher {
    private static final HeaderLine KNOWN = new HeaderLine("# ?Date", "Valeur", "Source");

    @Override
    public Description description() {
        return new Description(
                "France, SHOM",
                "as text: name, position, datum, unit, zone",
                "any source but 1, 2 and 5, raw, and 3 and 4, validated");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.isIn(start);
    }

    @Override
    public Table open(TableText text) throws IOException {

        String datum = stated(text, "R.{1,2}f.{1,2}rence verticale\\s*:");
        Table table = Table.published(KNOWN.rowsIn(text));
        return table.column(Role.TIME, table.heading("# ?Date"))
                .column(Role.LEVEL, "Valeur")
                .dayFirst()
                .add(Role.QUALITY, row -> flag(row.get("Source")))
                .states(Role.STATION, stated(text, "Station\\s*:"))
                .states(Role.LATITUDE, stated(text, "Latitude\\s*:"))
                .states(Role.LONGITUDE, stated(text, "Longitude\\s*:"))
                .states(Role.UNIT, stated(text, "Unit.{1,2}\\s*:"))
                .states(Role.TIMEZONE, stated(text, "Fuseau horaire\\s*:"))
                .statesDatum(datum.equals("zero_hydrographique") ? "CD" : datum);
    }

    static boolean knows(Rows records) {
        return records.headings().containsAll(List.of("idstation", "idsource", "value"));
    }

    static Table open(Rows records) {
        return Table.published(records)
                .column(Role.LEVEL, "value")
                .column(Role.STATION_ID, "idstation")
                .add(Role.QUALITY, row -> flag(row.get("idsource")));
    }

    private static String flag(String source) {
        return Map.of("1", "raw", "2", "raw", "3", "verified", "4", "verified", "5", "raw", "9", "forecast")
                .getOrDefault(source.replaceFirst("[.,]0+$", ""), source);
    }

    /**
     * Returns the value after a key in the header. A spreadsheet may have put the line in quotation marks and added
     * empty cells, so those are removed.
     */
    private static String stated(TableText text, String key) {
        return text.after("[ \"]*# " + key).replaceAll("\"|[,;\\s]+$", "").replaceAll("[,;\\s]+$", "");
    }
}
