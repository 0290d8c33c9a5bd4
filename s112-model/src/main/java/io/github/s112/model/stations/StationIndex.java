package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts features into stations. Two reports belong to one station if their identities agree, and the later report comes
 * from within {@link Position#WANDER_METRES} of where the station was first heard.
 *
 * <p>By that rule, a ship or a drifting buoy is a new station at each place. To keep such a sender from filling the
 * memory, each sender gets only a limited number of places. All of its further places share one entry, which {@link
 * Entry#isMoving is moving}. A sender is an MMSI together with any site, id and name.
 */
public final class StationIndex {
    public static final int MAX_STATIONS = 200_000;

    /** One transmitter may relay many gauges that have no names. This is well above the largest such network. */
    public static final int MAX_PLACES = 2500;

    /** A sender can always have this many places, whatever other senders do. */
    private static final int ASSURED_PLACES = 100;

    /**
     * How many places all senders together may have beyond their assured places. This limits the memory that a whole
     * fleet of ships can use.
     */
    private static final int SHARED_PLACES = 50_000;

    private static final int RECENT_BITS = 12;

    /**
     * In a key, {@code NO_NAME} stands for the stations that were first heard without a name. {@code ANY_NAME} stands
     * for all stations that were first heard with a name.
     */
    private static final long NO_NAME = 1L << 32;

    private static final long ANY_NAME = 1L << 33;

    private final int mostPlaces;
    private final List<Entry> stations = new ArrayList<>();
    private final Map<StationIdentity, Sender> senders = new HashMap<>();

    /** The stations by a hash of their identity and their cell. Stations that share a hash by chance do no harm. */
    private final Map<Long, List<Entry>> byKey = new HashMap<>();

    /** Most reports come from exactly where their station was first heard. These two tables find them at once. */
    private final @Nullable Entry[] recent = new Entry[1 << RECENT_BITS];

    private final @Nullable Entry[] recentNamed = new Entry[1 << RECENT_BITS];
    private int sharedPlacesUsed;

    private static final class Sender {
        int places;

        @Nullable
        Entry furtherPlaces;
    }

    /** One station. Its name is the first that was heard. */
    public static final class Entry {
        private final Position place;
        private final Sender sender;
        private final boolean moving;
        private int number;
        private StationIdentity identity;

        private Entry(StationIdentity identity, Position place, Sender sender, boolean moving) {
            this.identity = identity;
            this.place = place;
            this.sender = sender;
            this.moving = moving;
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

        /** Returns where the station was first heard. */
        public Position place() {
            return place;
        }

        public @Nullable String name() {
            return identity.name();
        }

        /**
         * Returns whether this entry stands for many places of a moving source. If so, its levels do not come from one
         * gauge.
         */
        public boolean isMoving() {
            return moving;
        }

        /** Returns the moving entry of this station's sender, or null if the sender has not needed one. */
        public @Nullable Entry furtherPlaces() {
            return sender.furtherPlaces;
        }

        /** Returns a description that distinguishes this station from all others. */
        @Override
        public String toString() {
            return moving ? identity.withoutPlace() + " (a moving source)" : identity.toString();
        }
    }

    public StationIndex() {
        this(MAX_PLACES);
    }

    /** Creates an index in which one sender may have at most {@code mostPlaces} places. */
    public StationIndex(int mostPlaces) {
        this.mostPlaces = mostPlaces;
    }

    /** Returns the station of values that have a source and a position, adding it if it is new. */
    public Entry stationOf(AttributeValues values) throws S112Exception {
        Entry station = stationIfRoom(values);
        if (station == null) {
            throw new Failure(
                    S112Exception.Kind.CANNOT_RUN,
                    Message.of("more than " + MAX_STATIONS + " stations, which is the limit. Narrow the input with ")
                            .then(OptionName.MMSI)
                            .then(" or ")
                            .then(OptionName.BBOX)
                            .then("."));
        }
        return station;
    }

    /** Does the same as {@link #stationOf}, but returns null for a new station when there is no room for it. */
    public @Nullable Entry stationIfRoom(AttributeValues values) {
        if (values.has(Attribute.SITE_ID)
                || values.has(Attribute.STATION_ID)
                || values.has(Attribute.STATION_NAME)
                || values.stationPlace() != null) {
            return namedStationOf(values);
        }
        int mmsi = values.get(Attribute.SOURCE_ID);
        int latitude = values.get(Attribute.LATITUDE);
        int longitude = values.get(Attribute.LONGITUDE);
        int slot = slot((mmsi * 31 + latitude) * 31 + longitude);
        Entry entry = recent[slot];
        if (entry == null
                || entry.identity.mmsi() != mmsi
                || entry.place.latitude() != latitude
                || entry.place.longitude() != longitude) {
            entry = findOrAdd(StationIdentity.of(values), Position.of(values));
            recent[slot] = entry;
        }
        return entry;
    }

    /** Returns the station of some values if the index has it already, and else null. */
    public @Nullable Entry known(AttributeValues values) {
        StationIdentity identity = identityOf(values);
        Entry nearest = nearest(identity, placeOf(values));
        Sender sender = senders.get(identity.withoutPlace());
        return nearest == null && sender != null ? sender.furtherPlaces : nearest;
    }

    private @Nullable Entry namedStationOf(AttributeValues values) {
        StationIdentity identity = identityOf(values);
        int slot = slot(identity.hashCode());
        Entry entry = recentNamed[slot];
        if (entry == null || !entry.identity.equals(identity)) {
            entry = findOrAdd(identity, placeOf(values));
            recentNamed[slot] = entry;
        }
        return entry;
    }

    private static StationIdentity identityOf(AttributeValues values) {
        StationIdentity own = StationIdentity.of(values);
        return values.stationPlace() == null ? own : own.withPlace(values.stationPlace());
    }

    private static Position placeOf(AttributeValues values) {
        Position place = values.stationPlace();
        return place != null ? place : Position.of(values);
    }

    private static int slot(int hash) {
        return (hash * 0x9E3779B1) >>> (Integer.SIZE - RECENT_BITS);
    }

    private @Nullable Entry findOrAdd(StationIdentity identity, Position place) {
        Entry nearest = nearest(identity, place);
        if (nearest == null) {
            return add(identity, place);
        }
        if (nearest.name() == null && identity.name() != null) {
            nearest.identity = nearest.identity.withName(identity.name());
        }
        return nearest;
    }

    /**
     * Returns the nearest station that a report can belong to, or null. A report with a name can belong to a station
     * with the same name or with no name. A report without a name can belong to a station of any name.
     */
    private @Nullable Entry nearest(StationIdentity identity, Position place) {
        String name = identity.name();
        long[] names = {NO_NAME, name == null ? ANY_NAME : hashIgnoringCase(name)};
        Entry nearest = null;
        double least = Position.WANDER_METRES;
        for (long cell : PlaceGrid.cellsNear(place, Position.WANDER_METRES)) {
            for (long nameHash : names) {
                for (Entry entry : byKey.getOrDefault(key(identity, nameHash, cell), List.of())) {
                    double metres = entry.place.metresTo(place);
                    boolean isBetter =
                            metres < least || (metres == least && nearest != null && entry.number < nearest.number);
                    if (isBetter && identity.mayBe(entry.identity)) {
                        nearest = entry;
                        least = metres;
                        if (metres == 0) {
                            break;
                        }
                    }
                }
            }
        }
        return nearest;
    }

    private @Nullable Entry add(StationIdentity identity, Position place) {
        StationIdentity senderKey = identity.withoutPlace();
        Sender sender = Objects.requireNonNullElseGet(senders.get(senderKey), Sender::new);
        boolean moving =
                sender.places >= mostPlaces || (sender.places >= ASSURED_PLACES && sharedPlacesUsed >= SHARED_PLACES);
        if (moving && sender.furtherPlaces != null) {
            return sender.furtherPlaces;
        }
        if (stations.size() == MAX_STATIONS) {
            return null;
        }
        senders.put(senderKey, sender);
        Entry entry = new Entry(identity, place, sender, moving);
        register(entry);
        return entry;
    }

    private void register(Entry entry) {
        entry.number = stations.size();
        stations.add(entry);
        if (entry.moving) {
            entry.sender.furtherPlaces = entry;
            return;
        }
        sharedPlacesUsed += ++entry.sender.places > ASSURED_PLACES ? 1 : 0;
        String name = entry.name();
        long cell = PlaceGrid.cellOf(entry.place);
        for (long nameHash : name == null ? new long[] {NO_NAME} : new long[] {ANY_NAME, hashIgnoringCase(name)}) {
            byKey.computeIfAbsent(key(entry.identity, nameHash, cell), unused -> new ArrayList<>(1))
                    .add(entry);
        }
    }

    private static long key(StationIdentity identity, long nameHash, long cell) {
        long key = identity.mmsi();
        key = mix(key, identity.site() != null ? identity.site() : Objects.hashCode(identity.id()));
        return mix(mix(key, nameHash), cell);
    }

    private static long mix(long hash, long more) {
        long mixed = hash * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) + more;
    }

    /** Returns a hash that is the same for any two names that {@link String#equalsIgnoreCase} finds equal. */
    private static int hashIgnoringCase(String name) {
        int hash = 0;
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            hash = 31 * hash + Character.toLowerCase(Character.toUpperCase(name.codePointAt(at)));
        }
        return hash;
    }

    /**
     * Removes the stations that match a test, and renumbers the others. A live feed must do this with stations that it
     * no longer hears.
     */
    public void forget(Predicate<Entry> isForgotten) {
        List<Entry> kept = stations.stream().filter(isForgotten.negate()).toList();
        if (kept.size() == stations.size()) {
            return;
        }
        stations.clear();
        byKey.clear();
        Arrays.fill(recent, null);
        Arrays.fill(recentNamed, null);
        sharedPlacesUsed = 0;
        for (Sender sender : senders.values()) {
            sender.places = 0;
            sender.furtherPlaces = null;
        }
        kept.forEach(this::register);
        senders.values().removeIf(sender -> sender.places == 0 && sender.furtherPlaces == null);
    }

    /** Returns the stations in the order in which they were first heard. */
    public List<Entry> stations() {
        return Collections.unmodifiableList(stations);
    }
}
