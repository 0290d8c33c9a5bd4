package io.github.s112.model.stations;

import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of one MMSI that apply to one station. Rows match in four ranks, the most specific first: by site, by
 * position, by name, and by the MMSI alone. docs/water-levels.md shows the same rules as a table.
 */
final class RowMatching {
    private static final int NEAR_MISS_METRES = 1000;

    private final SourceRows rows;
    private final StationIdentity station;
    private final HeardStations heard;
    private final List<StationMatch.Rank> ranks = new ArrayList<>();
    private final List<StationMatch.Miss> misses = new ArrayList<>();
    private @Nullable String name;
    private @Nullable Position place;

    RowMatching(SourceRows rows, StationIdentity station, HeardStations heard) {
        this.rows = rows;
        this.station = station;
        this.heard = heard;
    }

    StationMatch match() {
        bySite();
        byPosition();
        addRank(rowsWhere(
                rows.byNameAlone(fittingNames()),
                row -> row.site() == null && row.place() == null && row.name() != null && nameFits(row)));
        addRank(rowsWhere(rows.byMmsiAlone(), row -> row.site() == null && row.place() == null && row.name() == null));
        return new StationMatch(ranks, name, place, misses);
    }

    private void bySite() {
        List<ListedRow> found = rowsOfItsSite();
        List<ListedRow> atOwnPlace = rowsWhere(found, row -> row.place() != null && !isElsewhere(row));
        // If the list has this site at several places, the station's own position selects the rows.
        List<ListedRow> picked = atOwnPlace.isEmpty() ? found : rowsWhere(found, row -> !isElsewhere(row));
        picked = rowsWhere(picked, row -> !describeAnotherStation(List.of(row)));
        if (describeAnotherStation(picked)) {
            picked = rowsWhere(picked, row -> row.name() == null && row.place() == null);
        }
        for (ListedRow row : found) {
            if (!picked.contains(row)) {
                addMiss(row, "that site was heard as " + station + ", which is another station");
            }
        }
        if (addRank(picked)) {
            place = firstValue(picked, ListedRow::place);
        }
    }

    private List<ListedRow> rowsOfItsSite() {
        if (station.anonymous()) {
            return List.of();
        }
        if (station.siteText() != null) {
            String site = Objects.toString(StationIdentity.key(station.siteText()), "");
            return rowsWhere(rows.withSite(site), row -> site.equals(row.site()));
        }
        // A table may identify its station by a name alone, or not at all. The same is true of Seaway features that
        // release 1.0.0 wrote.
        if (station.name() != null) {
            Set<String> names = station.ownNames();
            return rowsWhere(
                    rows.withSiteOrName(names),
                    row -> row.site() != null && (names.contains(row.site()) || names.contains(row.name())));
        }
        Position own = station.place();
        List<ListedRow> placed = rowsWhere(
                own == null ? rows.all() : rows.near(own, Position.WANDER_METRES, null), row -> row.place() != null);
        Position picked = pickPlace(placed);
        return rowsWhere(placed, row -> row.site() != null && Objects.equals(row.place(), picked));
    }

    /**
     * Returns whether some rows for a site describe a different station. Rows may give a site another name or another
     * position, but not both.
     */
    private boolean describeAnotherStation(List<ListedRow> together) {
        return together.stream().anyMatch(this::isElsewhere)
                && together.stream().anyMatch(this::givesAnotherName);
    }

    private boolean isElsewhere(ListedRow row) {
        return row.place() != null && station.place() != null && !row.place().isNear(station.place());
    }

    /**
     * Returns whether a row gives the station a different name. A station's own name does not count if it only repeats
     * the id, because it is then no separate evidence.
     */
    private boolean givesAnotherName(ListedRow row) {
        String own = StationIdentity.key(station.name());
        return row.name() != null
                && own != null
                && !own.equals(row.site())
                && !station.ownNames().contains(row.name());
    }

    private void byPosition() {
        List<ListedRow> placed = placedRows(Position.WANDER_METRES);
        Position picked = pickPlace(placed);
        Position own = currentPlace();
        if (addRank(rowsWhere(placed, row -> Objects.equals(row.place(), picked))) && own == null) {
            place = picked;
        }
        for (ListedRow row : ranks.isEmpty() && own != null ? placedRows(NEAR_MISS_METRES) : List.<ListedRow>of()) {
            double metres = Objects.requireNonNull(row.place()).metresTo(Objects.requireNonNull(own));
            if (metres < NEAR_MISS_METRES) {
                addMiss(
                        row,
                        "it missed " + station + " by " + Math.round(metres) + " m, and must be within "
                                + (int) Position.WANDER_METRES + " m");
            }
        }
    }

    /**
     * Returns the rows that have a position, no site, and a name that fits. Rows that are more than {@code metres} away
     * may be left out.
     */
    private List<ListedRow> placedRows(double metres) {
        Position own = currentPlace();
        return rowsWhere(
                own == null ? rows.byPlace(fittingNames()) : rows.near(own, metres, fittingNames()),
                row -> row.site() == null && row.place() != null && nameFits(row));
    }

    /** Returns the only names that {@link #nameFits} can accept now, or null if it may accept any. */
    private @Nullable Set<String> fittingNames() {
        Set<String> names = new HashSet<>(station.ownNames());
        if (name != null) {
            names.add(Objects.toString(StationIdentity.key(name), ""));
        }
        return names.isEmpty() ? null : names;
    }

    private @Nullable Position currentPlace() {
        return place != null ? place : station.place();
    }

    /**
     * Returns the listed position that belongs to the station, or null. If the station has a position, this is the
     * nearest listed one, provided that it is near enough.
     */
    private @Nullable Position pickPlace(List<ListedRow> placed) {
        List<Position> places = placed.stream()
                .map(row -> Objects.requireNonNull(row.place()))
                .distinct()
                .toList();
        Position own = currentPlace();
        if (own != null) {
            return places.stream()
                    .filter(own::isNear)
                    .min(Comparator.comparingDouble(own::metresTo))
                    .orElse(null);
        }
        // The station has no position to compare. So the rows must give exactly one place, and the station must not be
        // a numbered site. Also, either the name must match, or the MMSI must not have been heard at another place.
        boolean beyondDoubt = places.size() == 1
                && station.site() == null
                && (station.ownNames().contains(Objects.toString(placed.get(0).name(), ""))
                        || !heard.hasPlaceAwayFrom(station.mmsi(), places.get(0)));
        return beyondDoubt ? places.get(0) : null;
    }

    /** Returns whether a row without a site has no name, or one that the station may have. */
    private boolean nameFits(ListedRow row) {
        String listed = row.name();
        if (listed == null || listed.equals(StationIdentity.key(name))) {
            return true;
        }
        if (station.anonymous()) {
            return name == null && !heard.hasName(station.mmsi(), listed);
        }
        if (name == null) {
            return station.ownNames().isEmpty() || station.ownNames().contains(listed);
        }
        // A more specific row has renamed the station. Its old name counts only if its features keep that name in
        // stationID.
        String kept = station.id() == null && station.site() != null ? station.name() : station.id();
        return listed.equals(StationIdentity.key(kept));
    }

    /** Adds rows as the next rank, and returns whether it is certain that they apply to the station. */
    private boolean addRank(List<ListedRow> found) {
        if (found.isEmpty()) {
            return false;
        }
        boolean severalNames = countDistinct(
                        found, row -> station.ownNames().contains(Objects.toString(row.name(), "")) ? null : row.name())
                > 1;
        boolean certain = !severalNames && countDistinct(found, ListedRow::place) <= 1;
        ranks.add(new StationMatch.Rank(found, certain));
        if (!certain) {
            found.forEach(row -> addMiss(row, "nothing tells whether it or another row is for " + station));
        } else if (name == null) {
            name = firstValue(found, row -> row.station().name());
        }
        return certain;
    }

    private void addMiss(ListedRow row, String why) {
        misses.add(new StationMatch.Miss(row, why));
    }

    private static List<ListedRow> rowsWhere(List<ListedRow> among, Predicate<ListedRow> test) {
        return among.stream().filter(test).toList();
    }

    private static <T> @Nullable T firstValue(List<ListedRow> among, Function<ListedRow, @Nullable T> cell) {
        return among.stream().map(cell).filter(Objects::nonNull).findFirst().orElse(null);
    }

    private static long countDistinct(List<ListedRow> among, Function<ListedRow, @Nullable Object> cell) {
        return among.stream().map(cell).filter(Objects::nonNull).distinct().count();
    }
}
