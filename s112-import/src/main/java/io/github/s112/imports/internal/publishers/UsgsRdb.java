package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.io.text.Zones;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The tab-separated files of the United States Geological Survey. Parameter 00065 is gage height in feet. */
final class UsgsRdb implements Publisher {
    private static final Pattern KNOWN = Pattern.compile("(?m)^agency_cd\\tsite_no\\tdatetime\\ttz_cd\\t");

    @Override
    public Description description() {
        return new Description("USGS, RDB", "id, unit, zone", "any but P, provisional, and A, approved");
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
                        .takeWhile(line -> !line.startsWith("agency_cd\t"))
                        .count();
        Table table = Table.published(text.delimited('\t', header))
                .without(row -> row.get("agency_cd").matches("\\d+s"));
        List<String> heights = table.headings().stream()
                .filter(heading -> heading.endsWith("_00065"))
                .toList();
        String named = text.namedLevel();
        String level = named.isEmpty() ? (heights.size() == 1 ? heights.get(0) : "") : table.ownHeading(named);
        return table.column(Role.LEVEL, level)
                .column(Role.STATION_ID, "site_no")
                .states(Role.UNIT, heights.contains(level) ? "ft" : "")
                .add(Role.TIMEZONE, row -> Zones.inNorthAmerica(row.get("tz_cd")))
                .add(
                        Role.QUALITY,
                        row -> Map.of("P", "preliminary", "A", "verified")
                                .getOrDefault(row.get(level + "_cd"), row.get(level + "_cd")));
    }
}
