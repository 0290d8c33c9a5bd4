package io.github.s112.model.stations;

import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The user's station list. Its rows are sorted, so that the order in which they were given can never matter. */
public final class StationList {
    public static final StationList EMPTY = new StationList(List.of());

    private final List<ListedRow> rows;
    private final Map<Integer, SourceRows> byMmsi;

    /** Two rows that cannot both be true. */
    public record Contradiction(ListedRow one, ListedRow other, String what) {
        @Override
        public String toString() {
            return "the rows " + one + " and " + other + " give one station " + what;
        }
    }

    public StationList(List<Station> stations) {
        rows = stations.stream()
                .map(ListedRow::of)
                .distinct()
                .sorted(Comparator.comparing(ListedRow::toString))
                .toList();
        byMmsi = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.station().mmsi(),
                        Collectors.collectingAndThen(Collectors.toList(), SourceRows::new)));
    }

    public List<ListedRow> rows() {
        return rows;
    }

    public List<ListedRow> rowsOf(int mmsi) {
        return rows.isEmpty() ? rows : source(mmsi).all();
    }

    private SourceRows source(int mmsi) {
        return byMmsi.getOrDefault(mmsi, SourceRows.NONE);
    }

    /** Returns whether a row of an MMSI has a name, which is given as its {@link StationIdentity#key}. */
    public boolean hasName(int mmsi, String nameKey) {
        return source(mmsi).withSiteOrName(Set.of(nameKey)).stream().anyMatch(row -> nameKey.equals(row.name()));
    }

    /**
     * Finds the rows that apply to a station. {@code heard} holds the other names and places that its MMSI has sent.
     */
    public StationMatch match(StationIdentity station, HeardStations heard) {
        return new RowMatching(source(station.mmsi()), station, heard).match();
    }

    /** Finds two rows that contradict each other, no matter which reports arrive. */
    public Optional<Contradiction> contradiction() {
        // Only rows for one site, or else for one place, can be about the same station.
        Map<List<?>, List<ListedRow>> groups = new HashMap<>();
        for (ListedRow row : rows) {
            List<ListedRow> group = groups.computeIfAbsent(
                    Arrays.asList(
                            row.station().mmsi(),
                            row.site() != null ? row.site() : Arrays.asList(row.place(), row.name())),
                    unused -> new ArrayList<>());
            for (ListedRow earlier : group) {
                String what = disagreement(earlier, row);
                if (what != null) {
                    return Optional.of(new Contradiction(earlier, row, what));
                }
            }
            group.add(row);
        }
        return Optional.empty();
    }

    private static @Nullable String disagreement(ListedRow one, ListedRow other) {
        Position place = one.place();
        Position otherPlace = other.place();
        if (place != null && otherPlace != null && !place.equals(otherPlace)) {
            // A site's number may be used again elsewhere.
            return place.isNear(otherPlace) ? "two positions" : null;
        }
        if (one.name() != null && other.name() != null && !one.name().equals(other.name())) {
            return "two names";
        }
        if (one.offsetDiffers(other)) {
            return "two offsets";
        }
        // A site may send levels on several datums, so its rows may name several. A site never sends on CD, so a CD row
        // for a site applies to the levels that name no datum.
        boolean twoDatums = one.datum() != null && other.datum() != null && one.datum() != other.datum();
        return twoDatums
                        && one.site() == null
                        && (one.datum() == VerticalDatum.CHART_DATUM || other.datum() == VerticalDatum.CHART_DATUM)
                ? "two datums"
                : null;
    }
}
