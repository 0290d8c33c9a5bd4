package io.github.s112.convert.internal.summary;

import io.github.s112.model.Attribute;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stations that a summary mentions. Their number is limited, but one source cannot use up all the room. */
public final class NotedStations {
    /** After this many stations, only the first station of each new MMSI is added, up to twice this number in all. */
    static final int MOST_STATIONS = 10_000;

    /** Nobody reads a line for each place that a ship has passed. */
    private static final int MOST_PLACES_OF_A_SOURCE = 200;

    private final StationIndex index = new StationIndex(MOST_PLACES_OF_A_SOURCE);
    private final Set<Integer> sources = new HashSet<>();

    /** Returns the station of a feature, or null if there is no room to note another. */
    public StationIndex.@Nullable Entry of(AttributeValues values) {
        int size = index.stations().size();
        if (size >= 2 * MOST_STATIONS) {
            return index.known(values);
        }
        boolean isNewSource = sources.add(values.get(Attribute.SOURCE_ID));
        return size < MOST_STATIONS || isNewSource ? index.stationIfRoom(values) : index.known(values);
    }
}
