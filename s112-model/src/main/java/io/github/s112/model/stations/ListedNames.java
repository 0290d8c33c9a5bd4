package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the MMSI and the position of a station of which a table gives only the site or the name. */
public final class ListedNames {
    private final StationList list;
    private final Map<String, Set<ListedRow>> byName = new HashMap<>();

    public ListedNames(StationList list) {
        this.list = list;
        for (ListedRow row : list.latestRows()) {
            Stream.of(row.site(), row.name())
                    .filter(Objects::nonNull)
                    .forEach(key -> byName.computeIfAbsent(key, unused -> new LinkedHashSet<>())
                            .add(row));
        }
    }

    /** Returns whether a row has this name or site. */
    public boolean has(@Nullable String name) {
        return byName.containsKey(StationIdentity.key(name));
    }

    /**
     * Looks up a station by its site, or else by its name. If exactly one station matches, the values get its MMSI.
     * Values without a position also get the listed position, if there is only one.
     *
     * @param needsPositionNow whether a dated row may give its position too. Usually it does that later, when the
     *     corrected time of the reading is known.
     */
    public void complete(AttributeValues values, boolean needsPositionNow) {
        if (byName.isEmpty()) {
            return;
        }
        StationIdentity station = StationIdentity.of(values);
        String site = StationIdentity.key(station.siteText());
        List<ListedRow> named = Stream.of(site, StationIdentity.key(station.name()))
                .map(byName::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Set.of())
                .stream()
                .filter(row -> !values.has(Attribute.SOURCE_ID) || row.station().mmsi() == station.mmsi())
                .filter(row -> site == null || row.site() == null || site.equals(row.site()))
                .toList();
        if (named.stream()
                        .map(row -> Arrays.asList(row.station().mmsi(), row.site()))
                        .distinct()
                        .count()
                != 1) {
            return;
        }
        values.put(Attribute.SOURCE_ID, named.get(0).station().mmsi());
        List<Position> places = named.stream()
                .map(ListedRow::place)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        boolean isDated = named.stream().anyMatch(row -> list.historyOf(row).isDated());
        if (places.size() == 1 && !values.hasPosition() && (needsPositionNow || !isDated)) {
            places.get(0).putInto(values);
        }
    }
}
