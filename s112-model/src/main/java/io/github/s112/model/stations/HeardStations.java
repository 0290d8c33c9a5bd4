package io.github.s112.model.stations;

import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names and places that a run has heard from the MMSIs in the station list. They help to decide which station a row
 * applies to.
 */
public final class HeardStations {
    /**
     * At most this many places are kept for an MMSI. The kept places are not near each other, so this many cannot all
     * be near one row's position. More places would change no answer.
     */
    private static final int PLACES_KEPT = 8;

    private final Map<Integer, Set<String>> names = new HashMap<>();
    private final Map<Integer, List<Position>> places = new HashMap<>();

    /** Notes the name of one of an MMSI's stations, and returns whether it is new. */
    public boolean addName(int mmsi, String nameKey) {
        return names.computeIfAbsent(mmsi, unused -> new HashSet<>()).add(nameKey);
    }

    /**
     * Records a place that an MMSI has sent, and returns whether it was kept. A place is not kept if it is near a known
     * place, or if enough places are known.
     */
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
