package io.github.s112.convert.internal.stages;

import io.github.s112.model.Attribute;
import io.github.s112.model.stations.HeardStations;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.values.AttributeValues;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Matches stations to the station list for one run. A match can depend on the names and positions that the run has
 * heard, so this class records them. It also caches the matches.
 */
public final class ListedStations {
    private static final int MOST_REMEMBERED = 50_000;

    private final StationList list;
    private final HeardStations heard = new HeardStations();
    private Map<Key, StationMatch> matches = new HashMap<>();

    private record Key(StationIdentity station, int era) {}

    ListedStations(StationList list) {
        this.list = list;
    }

    public StationList list() {
        return list;
    }

    public boolean lists(AttributeValues values) {
        return values.has(Attribute.SOURCE_ID) && list.lists(values.get(Attribute.SOURCE_ID));
    }

    /** Finds the rows for a station when the time does not matter. */
    public StationMatch match(StationIdentity station) {
        return match(station, OptionalInt.empty());
    }

    public StationMatch match(StationIdentity station, OptionalInt minute) {
        if (matches.size() > MOST_REMEMBERED) {
            matches.clear();
        }
        return matches.computeIfAbsent(
                new Key(station, list.era(station.mmsi(), minute)), unused -> list.match(station, minute, heard));
    }

    /** Records a station's position and names: both the names that it sent and the name that the list gives it. */
    public void hear(StationIdentity station) {
        boolean news = station.place() != null && heard.addPlace(station.mmsi(), station.place());
        if (!station.anonymous()) {
            Set<String> names = new HashSet<>(station.ownNames());
            Optional.ofNullable(StationIdentity.key(match(station).name())).ifPresent(names::add);
            for (String name : names) {
                if (!heard.hasName(station.mmsi(), name) && list.hasName(station.mmsi(), name)) {
                    news |= heard.addName(station.mmsi(), name);
                }
            }
        }
        if (news) {
            // Use a new map, because clear() takes time in proportion to the largest size that the map ever had.
            matches = new HashMap<>();
        }
    }

    /** Returns whether later reports from the same MMSI may change which rows apply to this station. */
    public boolean dependsOnLaterReports(StationIdentity station, OptionalInt minute) {
        StationMatch match = match(station, minute);
        boolean mayBeASitesRow = station.anonymous()
                && Stream.concat(
                                match.ranks().stream().flatMap(rank -> rank.rows().stream()),
                                match.outOfForce().stream())
                        .anyMatch(row -> row.name() != null);
        return mayBeASitesRow || (station.place() == null && match.place() != null && station.site() == null);
    }
}
