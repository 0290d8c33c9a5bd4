package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The facts that distinguish one station from another: its source, its site or id, its name and its place. A part is
 * null if the station's report does not give it.
 *
 * @param site the number of an Environmental site
 * @param id the station's identifier in its source. For an Environmental site, this is the name that the site sent, if
 *     the station list has replaced that name.
 * @param anonymous whether the station's reports have no field for a site, an id or a name, as with FI 31. Any name
 *     then came from an aid to navigation or from the station list, and does not identify the station.
 */
public record StationIdentity(
        int mmsi,
        @Nullable Integer site,
        @Nullable String id,
        @Nullable String name,
        @Nullable Position place,
        boolean anonymous) {
    public static StationIdentity of(AttributeValues values) {
        Integer site = values.has(Attribute.SITE_ID) ? values.get(Attribute.SITE_ID) : null;
        String id = values.freeText(Attribute.STATION_ID);
        return new StationIdentity(
                values.get(Attribute.SOURCE_ID),
                site,
                id,
                values.name(),
                values.hasPosition() ? Position.of(values) : null,
                site == null && id == null && isAnonymous(values));
    }

    private static boolean isAnonymous(AttributeValues values) {
        SourceFormat format = values.sourceFormat();
        if (format == SourceFormat.MET_HYDRO || format == SourceFormat.OLD_MET_HYDRO) {
            return true;
        }
        // A dataset in the draft profile holds only what FI 31 holds, even if it is stored as a table.
        return values.name() == null
                && (format == null
                        || (values.has(Attribute.WATER_LEVEL_INC_TIDE) && !values.has(Attribute.REPORTED_WATER_LEVEL)));
    }

    /**
     * Returns a site, an id or a name in the form that is used for comparing. Letters become upper case, and a number
     * loses its leading zeros: "007" becomes "7". Returns null for null or blank text.
     */
    public static @Nullable String key(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        String key = text.replace('\u00a0', ' ').strip().toUpperCase(Locale.ROOT);
        return key.chars().allMatch(Character::isDigit) ? key.replaceFirst("^0+(?=.)", "") : key;
    }

    /**
     * Returns the text that a row's {@code site_id} must match. That is the site number if there is one, and otherwise
     * the id, which may be null.
     */
    public @Nullable String siteText() {
        return site != null ? site.toString() : id;
    }

    /** Returns the keys of the names by which the station's own reports call it. */
    public Set<String> ownNames() {
        return anonymous
                ? Set.of()
                : Stream.of(id, name)
                        .map(StationIdentity::key)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet());
    }

    /**
     * Returns whether two reports may come from one station, without comparing their places. Names and ids are
     * compared, because the gauges above and below a lock may report the same position.
     */
    public boolean mayBe(StationIdentity other) {
        return mmsi == other.mmsi
                && Objects.equals(site, other.site)
                && (site != null || Objects.equals(id, other.id))
                && (name == null || other.name == null || name.equalsIgnoreCase(other.name));
    }

    /** Returns whether two reports are from one station. They may be on opposite sides of the station's own place. */
    public boolean isOneStationWith(StationIdentity other) {
        boolean near =
                place == null || other.place == null || place.metresTo(other.place) <= 2 * Position.WANDER_METRES;
        return near && ((anonymous && other.anonymous) || mayBe(other));
    }

    public StationIdentity withName(@Nullable String other) {
        return new StationIdentity(mmsi, site, id, other, place, anonymous);
    }

    /** Returns this identity without its place. The result is the same for a moving source wherever it is. */
    public StationIdentity withoutPlace() {
        return withPlace(null);
    }

    StationIdentity withPlace(@Nullable Position other) {
        return new StationIdentity(mmsi, site, id, name, other, anonymous);
    }

    public String sourceId() {
        return ValueText.padded(mmsi, 9);
    }

    /** Returns a description that distinguishes this station from all others. */
    @Override
    public String toString() {
        return (name == null ? "" : name + ", ") + "MMSI " + sourceId()
                + (site != null ? " site " + site : id != null && !id.equals(name) ? " station " + id : "")
                + (place == null ? "" : " at " + place);
    }

    // equals and hashCode are written by hand so that the program starts faster. See Position.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StationIdentity that
                && mmsi == that.mmsi
                && anonymous == that.anonymous
                && Objects.equals(site, that.site)
                && Objects.equals(id, that.id)
                && Objects.equals(name, that.name)
                && Objects.equals(place, that.place);
    }

    @Override
    public int hashCode() {
        int hash = 31 * mmsi + Objects.hashCode(site);
        hash = 31 * hash + Objects.hashCode(id);
        hash = 31 * hash + Objects.hashCode(name);
        return 31 * hash + Objects.hashCode(place);
    }
}
