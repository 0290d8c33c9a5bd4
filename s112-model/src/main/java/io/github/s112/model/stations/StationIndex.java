package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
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
 * Sorts features into stations. A station is a source at a place: the same MMSI and site number, within {@link
 * Position#WANDER_METRES} of where it was first heard, and not under another name (the gauges above and below a lock may
 * give one position).
 */
public final class StationIndex {
    public static final int MAX_STATIONS = 200_000;

    /** Bands of latitude wider than the wander, so that a moving source is not compared with its whole track. */
    private static final int BAND = 1000;

    /** One station. Its name is the first that was heard. */
    public static final class Entry {
        private final int number;
        private final int mmsi;
        private final int site;
        private final Position place;
        private @Nullable String name;

        private Entry(int number, int mmsi, int site, Position place) {
            this.number = number;
            this.mmsi = mmsi;
            this.site = site;
            this.place = place;
        }

        /** Returns the station's index in {@link StationIndex#stations()}. */
        public int number() {
            return number;
        }

        public String sourceId() {
            return ValueText.padded(mmsi, 9);
        }

        public OptionalInt siteId() {
            return site < 0 ? OptionalInt.empty() : OptionalInt.of(site);
        }

        public Position place() {
            return place;
        }

        public @Nullable String name() {
            return name;
        }

        /** Returns words that tell the station from any other. */
        @Override
        public String toString() {
            return (name == null ? "" : name + ", ") + "MMSI " + sourceId() + (site < 0 ? "" : " site " + site) + " at "
                    + place;
        }
    }

    private final Map<Long, List<Entry>> bands = new HashMap<>();
    private final List<Entry> stations = new ArrayList<>();

    /** Returns the station of values that have a source and a position, adding it if it is new. */
    public Entry stationOf(AttributeValues values) throws S112Exception {
        int mmsi = values.get(Attribute.SOURCE_ID);
        int site = values.has(Attribute.SITE_ID) ? values.get(Attribute.SITE_ID) : -1;
        Position place = Position.of(values);
        String name = values.name();
        long key = ((long) mmsi << 28) + ((site + 1L) << 20) + (place.latitude() + 91_000_000) / BAND;
        Entry nearest = null;
        double least = Position.WANDER_METRES;
        for (int i = 0; i < 3 && least > 0; i++) {
            for (Entry entry : bands.getOrDefault(key + (i == 2 ? -1 : i), List.of())) {
                double metres = entry.place.metresTo(place);
                if (metres < least && (name == null || entry.name == null || name.equals(entry.name))) {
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
            nearest = new Entry(stations.size(), mmsi, site, place);
            stations.add(nearest);
            bands.computeIfAbsent(key, unused -> new ArrayList<>()).add(nearest);
        }
        if (nearest.name == null) {
            nearest.name = name;
        }
        return nearest;
    }

    /** Returns the stations in the order in which they were first heard. */
    public List<Entry> stations() {
        return Collections.unmodifiableList(stations);
    }
}
