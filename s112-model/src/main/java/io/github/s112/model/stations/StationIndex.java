package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Sorts features into stations. Reports are of one station if their identities agree, and they come from within {@link Position#WANDER_METRES} of where it was first heard.
 */
public final class StationIndex {
    public static final int MAX_STATIONS = 200_000;

    /** Bands of latitude wider than the wander, so that a moving source is not compared with its whole track. */
    private static final int BAND = 1000;

    private static final int RECENT_BITS = 12;

    /** One station. Its name is the first that was heard. */
    public static final class Entry {
        private final int number;
        private final Position place;
        private StationIdentity identity;

        private Entry(int number, StationIdentity identity, Position place) {
            this.number = number;
            this.identity = identity;
            this.place = place;
        }

        public StationIdentity identity() {
            return identity;
        }

        /** Returns the station's index in {@link StationIndex#stations()}. */
        public int number() {
            return number;
        }

        public String sourceId() {
            return identity.sourceId();
        }

        public OptionalInt siteId() {
            Integer site = identity.site();
            return site == null ? OptionalInt.empty() : OptionalInt.of(site);
        }

        public Position place() {
            return place;
        }

        public @Nullable String name() {
            return identity.name();
        }

        /** Returns words that tell the station from any other. */
        @Override
        public String toString() {
            return identity.toString();
        }
    }

    private final Map<Long, List<Entry>> bands = new HashMap<>();
    private final List<Entry> stations = new ArrayList<>();
    /** Most reports come from exactly where their station was first heard. This finds those at once. */
    private final @Nullable Entry[] recent = new Entry[1 << RECENT_BITS];

    private final @Nullable Entry[] recentNamed = new Entry[1 << RECENT_BITS];

    /** Returns the station of values that have a source and a position, adding it if it is new. */
    public Entry stationOf(AttributeValues values) throws S112Exception {
        if (values.has(Attribute.SITE_ID) || values.has(Attribute.STATION_ID) || values.has(Attribute.STATION_NAME)) {
            return namedStationOf(values);
        }
        int mmsi = values.get(Attribute.SOURCE_ID);
        int latitude = values.get(Attribute.LATITUDE);
        int longitude = values.get(Attribute.LONGITUDE);
        int slot = (((mmsi * 31 + latitude) * 31 + longitude) * 0x9E3779B1) >>> (Integer.SIZE - RECENT_BITS);
        Entry entry = recent[slot];
        if (entry == null
                || entry.identity.mmsi() != mmsi
                || entry.place.latitude() != latitude
                || entry.place.longitude() != longitude) {
            entry = search(values);
            recent[slot] = entry;
        }
        return entry;
    }

    private Entry namedStationOf(AttributeValues values) throws S112Exception {
        StationIdentity identity = StationIdentity.of(values);
        int slot = (identity.hashCode() * 0x9E3779B1) >>> (Integer.SIZE - RECENT_BITS);
        Entry entry = recentNamed[slot];
        if (entry == null || !entry.identity.equals(identity)) {
            entry = search(values);
            recentNamed[slot] = entry;
        }
        return entry;
    }

    private Entry search(AttributeValues values) throws S112Exception {
        StationIdentity identity = StationIdentity.of(values);
        int mmsi = identity.mmsi();
        int site = values.has(Attribute.SITE_ID) ? values.get(Attribute.SITE_ID) : -1;
        Position place = Position.of(values);
        long key = ((long) mmsi << 28) + ((site + 1L) << 20) + (place.latitude() + 91_000_000) / BAND;
        Entry nearest = null;
        double least = Position.WANDER_METRES;
        for (int i = 0; i < 3 && least > 0; i++) {
            for (Entry entry : bands.getOrDefault(key + (i == 2 ? -1 : i), List.of())) {
                double metres = entry.place.metresTo(place);
                if (metres < least && identity.mayBe(entry.identity)) {
                    nearest = entry;
                    least = metres;
                }
            }
        }
        if (nearest == null) {
            if (stations.size() == MAX_STATIONS) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        "more than " + MAX_STATIONS
                                + " stations, which is the limit; a moving source counts anew at each place. Narrow the input with --mmsi or --bbox.");
            }
            nearest = new Entry(stations.size(), identity, place);
            stations.add(nearest);
            bands.computeIfAbsent(key, unused -> new ArrayList<>()).add(nearest);
        }
        if (nearest.name() == null && identity.name() != null) {
            nearest.identity = nearest.identity.withName(identity.name());
        }
        return nearest;
    }

    /** Returns the stations in the order in which they were first heard. */
    public List<Entry> stations() {
        return Collections.unmodifiableList(stations);
    }
}
