package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.io.text.Zones;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Canada's Marine Environmental Data Section: lines of key and value, then the table. */
final class Meds implements Publisher {
    private static final HeaderLine KNOWN = new HeaderLine("Obs_date", "SLEV.*");

    @Override
    public Description description() {
        return new Description("Canada's MEDS", "id, name, position, datum, unit, zone", "none");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.isIn(start);
    }

    @Override
    public Table open(TableText text) throws IOException {

        UnaryOperator<String> stated = key -> text.after("[ \"]*" + key.replace("_", "[_ ]") + "[ \"]*[,;\\t]")
                .replaceAll("\"|[,;\\t\\s]+$", "")
                .strip();
        String west = stated.apply("Longitude_Decimal_Degrees");
        return Table.published(text.rows())
                .states(Role.STATION, stated.apply("Station_Name"))
                .states(Role.STATION_ID, stated.apply("Station_Number"))
                .states(Role.LATITUDE, stated.apply("Latitude_Decimal_Degrees"))
                // The service gives longitudes as degrees west, and all its gauges are west of Greenwich.
                .states(Role.LONGITUDE, west.isEmpty() || west.startsWith("-") ? west : "-" + west)
                .statesDatum(stated.apply("Datum"))
                .states(Role.TIMEZONE, Zones.inNorthAmerica(stated.apply("Time_zone")));
    }
}
