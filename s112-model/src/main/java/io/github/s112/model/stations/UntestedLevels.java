package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the levels that a test skipped because of a limit of the {@link StationIndex}, and records their sources. */
public final class UntestedLevels {
    private static final int MOST_SOURCES_NAMED = 10;

    private final Map<String, Long> byMovingSource = new LinkedHashMap<>();
    private final Set<String> sourcesWithoutRoom = new LinkedHashSet<>();
    private boolean moreSourcesWithoutRoom;
    private long withoutRoom;

    /**
     * Returns whether a level can be tested, and counts it if not.
     *
     * @param station what {@link StationIndex#stationIfRoom} returned for the level
     */
    public boolean admits(AttributeValues level, StationIndex.@Nullable Entry station) {
        if (station == null) {
            withoutRoom++;
            String source = level.text(Attribute.SOURCE_ID);
            if (sourcesWithoutRoom.size() < MOST_SOURCES_NAMED) {
                sourcesWithoutRoom.add(source);
            }
            moreSourcesWithoutRoom |= !sourcesWithoutRoom.contains(source);
        } else if (station.isMoving()) {
            byMovingSource.merge(station.toString(), 1L, Long::sum);
        }
        return station != null && !station.isMoving();
    }

    /** Levels that were not tested: whose they are, how many, and why. */
    public record Group(String whose, long levels, String cause) {}

    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        byMovingSource.forEach((source, levels) ->
                groups.add(new Group(source, levels, "it was heard at more places than are followed for one source")));
        if (withoutRoom > 0) {
            groups.add(new Group(
                    "MMSI " + String.join(", ", sourcesWithoutRoom) + (moreSourcesWithoutRoom ? " and others" : ""),
                    withoutRoom,
                    "the limit of " + Counts.count(StationIndex.MAX_STATIONS, "station")
                            + " was reached before they were heard"));
        }
        return groups;
    }
}
