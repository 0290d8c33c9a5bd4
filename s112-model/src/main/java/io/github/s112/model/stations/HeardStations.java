package io.github.s112.model.stations;

import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a run has heard from the MMSIs of the station list, as far as that decides whom a row speaks for. */
public final class HeardStations {
    /** So many places that are not near each other cannot all be near a row's, so no more need be kept. */
    private static final int PLACES_KEPT = 8;

    private final Map<Integer, Set<String>> names = new HashMap<>();
    private final Map<Integer, List<Position>> places = new HashMap<>();

    /** Notes the name of one of an MMSI's stations, and returns whether it is new. */
    public boolean addName(int mmsi, String nameKey) {
        return names.computeIfAbsent(mmsi, unused -> new HashSet<>()).add(nameKey);
    }

    /** Notes a place that an MMSI has sent, and returns whether it tells anything new. */
    public boolean addPlace(int mmsi, Position place) {
        List<Position> known = places.computeIfAbsent(mmsi, unused -> new ArrayList<>());
        return known.size() < PLACES_KEPT && known.stream().allMatch(each -> !each.isNear(place)) && known.add(place);
    }

    public boolean hasName(int mmsi, String nameKey) {
        return names.getOrDefault(mmsi, Set.of()).contains(nameKey);
    }

    boolean hasPlaceAwayFrom(int mmsi, Position place) {
        return places.getOrDefault(mmsi, List.of()).stream().anyMatch(each -> !each.isNear(place));
    }
}
