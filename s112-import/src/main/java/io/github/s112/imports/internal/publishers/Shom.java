package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The REFMAR files of France's hydrographic service, in which several sources may be mixed. */
final class Shom implements Publisher {
    private static final Pattern KNOWN = Pattern.compile("(?im)^# ?Date;Valeur;Source\\s*$");

    @Override
    public Description description() {
        return new Description(
                "France, SHOM",
                "as text: name, position, datum, unit, zone",
                "any source but 1, raw, and 4, validated");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws IOException {

        int header = 1
                + (int) text.start()
                        .lines()
                        .takeWhile(line -> !line.matches("(?i)# ?Date;.*"))
                        .count();
        String datum = text.after("# R.{1,2}f.{1,2}rence verticale\\s*:");
        Table table = Table.published(text.delimited(';', header));
        return table.column(Role.TIME, table.heading("# ?Date"))
                .column(Role.LEVEL, "Valeur")
                .dayFirst()
                .add(Role.QUALITY, row -> flag(row.get("Source")))
                .states(Role.STATION, text.after("# Station\\s*:"))
                .states(Role.LATITUDE, text.after("# Latitude\\s*:"))
                .states(Role.LONGITUDE, text.after("# Longitude\\s*:"))
                .states(Role.UNIT, text.after("# Unit.{1,2}\\s*:"))
                .states(Role.TIMEZONE, text.after("# Fuseau horaire\\s*:"))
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
        return Map.of("1", "raw", "4", "verified", "9", "forecast")
                .getOrDefault(source.replaceFirst("[.,]0+$", ""), source);
    }
}
