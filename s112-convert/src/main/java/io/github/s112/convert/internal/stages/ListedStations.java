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
import java.util.Set;

/** The station list as one run uses it: with what the run has heard, and with its answers remembered. */
public final class ListedStations {
    private static final int MOST_REMEMBERED = 50_000;

    private final StationList list;
    private final HeardStations heard = new HeardStations();
    private Map<StationIdentity, StationMatch> matches = new HashMap<>();

    ListedStations(StationList list) {
        this.list = list;
    }

    public StationList list() {
        return list;
    }

    public boolean lists(AttributeValues values) {
        return values.has(Attribute.SOURCE_ID)
                && !list.rowsOf(values.get(Attribute.SOURCE_ID)).isEmpty();
    }

    public StationMatch match(StationIdentity station) {
        if (matches.size() > MOST_REMEMBERED) {
            matches.clear();
        }
        return matches.computeIfAbsent(station, unused -> list.match(station, heard));
    }

    /** Notes where a station is and what it is called, by itself and by the list. */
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
            // Clearing the map would take as long as it has ever been large.
            matches = new HashMap<>();
        }
    }

    /** Returns whether what the MMSI sends later may change which rows speak for a station. */
    public boolean dependsOnWhatComes(StationIdentity station) {
        StationMatch match = match(station);
        boolean mayBeASitesRow = station.anonymous()
                && match.ranks().stream().flatMap(rank -> rank.rows().stream()).anyMatch(row -> row.name() != null);
        return mayBeASitesRow || (station.place() == null && match.place() != null && station.site() == null);
    }
}
