package io.github.s112.convert.internal.levels;

import io.github.s112.model.Attribute;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Names a station that cannot send a name. It takes the name of an aid to navigation with the same MMSI, at the same
 * place.
 */
public final class AidNames {
    private static final int MOST_AIDS_OF_ONE_SOURCE = 256;

    private final Map<Integer, List<Aid>> aids = new LinkedHashMap<>();
    private int count;

    private record Aid(Position place, String name) {}

    public void note(AttributeValues values) {
        Aid aid = new Aid(Position.of(values), values.text(Attribute.STATION_NAME));
        List<Aid> ofSource = aids.computeIfAbsent(values.get(Attribute.SOURCE_ID), unused -> new ArrayList<>(1));
        count -= ofSource.size();
        ofSource.removeIf(old -> old.place().equals(aid.place())
                || (old.name().equals(aid.name()) && old.place().isNear(aid.place())));
        ofSource.add(aid);
        if (ofSource.size() > MOST_AIDS_OF_ONE_SOURCE) {
            ofSource.remove(0);
        }
        count += ofSource.size();
        if (count > StationIndex.MAX_STATIONS) {
            count -= Objects.requireNonNull(aids.remove(aids.keySet().iterator().next()))
                    .size();
        }
    }

    /**
     * Adds a name to values that have a position but no name. A site never gets an aid's name, because that would look
     * like a name that the site had sent.
     */
    void name(AttributeValues values) {
        if (!aids.isEmpty() && values.name() == null) {
            values.name(nameAt(values));
        }
    }

    /** Returns the name of the nearest aid at the place of a station that cannot send a name, or else null. */
    public @Nullable String nameAt(AttributeValues values) {
        List<Aid> ofSource = aids.get(values.get(Attribute.SOURCE_ID));
        if (ofSource == null
                || !values.hasPosition()
                || !StationIdentity.of(values).anonymous()) {
            return null;
        }
        Position place = Position.of(values);
        return ofSource.stream()
                .filter(aid -> aid.place().isNear(place))
                .min(Comparator.comparingDouble(aid -> aid.place().metresTo(place)))
                .map(Aid::name)
                .orElse(null);
    }
}
