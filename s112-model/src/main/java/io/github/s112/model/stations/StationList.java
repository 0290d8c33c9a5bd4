package io.github.s112.model.stations;

import io.github.s112.model.DatedStation;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The user's station list. Its rows are sorted, so that the order in which they were given can never matter. */
public final class StationList {
    public static final StationList EMPTY = of(List.of());

    private final List<ListedRow> rows;
    private final List<RowHistory> histories;
    private final IdentityHashMap<ListedRow, RowHistory> historyOfRow = new IdentityHashMap<>();
    private final Map<Integer, SourceRows> byMmsi;

    /** Two rows that cannot both be true. */
    public record Contradiction(ListedRow one, ListedRow other, String what) {
        @Override
        public String toString() {
            return "the rows " + one + " and " + other + " give one station " + what;
        }
    }

    public StationList(List<DatedStation> stations) {
        Map<ListedRow, String> texts = new HashMap<>();
        stations.stream().map(ListedRow::of).forEach(row -> texts.put(row, row + " " + row.station()));
        rows = texts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        histories = RowHistory.of(rows);
        histories.forEach(history -> history.rows().forEach(row -> historyOfRow.put(row, history)));
        byMmsi = histories.stream()
                .collect(Collectors.groupingBy(
                        history -> history.rows().get(0).station().mmsi(),
                        Collectors.collectingAndThen(Collectors.toList(), SourceRows::new)));
    }

    /** Returns a list of rows that have no dates. */
    public static StationList of(List<Station> stations) {
        return new StationList(stations.stream().map(DatedStation::always).toList());
    }

    public List<ListedRow> rows() {
        return rows;
    }

    public boolean lists(int mmsi) {
        return !rows.isEmpty() && !source(mmsi).isEmpty();
    }

    /** Returns the rows with only the latest ones of each history, so that a station that has moved is there once. */
    public List<ListedRow> latestRows() {
        return histories.stream()
                .flatMap(history -> history.periodNear(OptionalInt.empty()).rows().stream())
                .toList();
    }

    public RowHistory historyOf(ListedRow row) {
        return Objects.requireNonNull(historyOfRow.get(row));
    }

    /** Returns a number that is the same for all the minutes at which the same rows of an MMSI hold. */
    public int era(int mmsi, OptionalInt minute) {
        return source(mmsi).era(minute);
    }

    private SourceRows source(int mmsi) {
        return byMmsi.getOrDefault(mmsi, SourceRows.NONE);
    }

    /** Returns whether a row of an MMSI has a name, which is given as its {@link StationIdentity#key}. */
    public boolean hasName(int mmsi, String nameKey) {
        return source(mmsi).withSiteOrName(Set.of(nameKey)).stream().anyMatch(row -> nameKey.equals(row.name()));
    }

    /** Finds the rows for a station when the time does not matter, or is not known. */
    public StationMatch match(StationIdentity station, HeardStations heard) {
        return match(station, OptionalInt.empty(), heard);
    }

    /**
     * Finds the rows that apply to a station at a minute, counted from 1970. {@code heard} holds the other names and
     * places that its MMSI has sent.
     */
    public StationMatch match(StationIdentity station, OptionalInt minute, HeardStations heard) {
        StationMatch found = new RowMatching(source(station.mmsi()).at(minute), station, heard).match();
        List<StationMatch.Rank> ranks = new ArrayList<>();
        List<ListedRow> outOfForce = List.of();
        Position stationPlace = null;
        boolean sawDates = false;
        for (StationMatch.Rank rank : found.ranks()) {
            List<ListedRow> dated =
                    rank.rows().stream().filter(row -> historyOf(row).isDated()).toList();
            List<ListedRow> holding = rank.rows().stream()
                    .filter(row -> historyOf(row).holdsAt(minute))
                    .toList();
            // The most specific dated rows decide. A wider row must not step in for a time that they leave out.
            if (!sawDates && !dated.isEmpty()) {
                sawDates = true;
                outOfForce = dated.stream().anyMatch(row -> historyOf(row).holdsAt(minute)) ? List.of() : dated;
                stationPlace = rank.certain() ? historyOf(dated.get(0)).placeAfterMoves() : null;
            }
            if (!holding.isEmpty()) {
                ranks.add(new StationMatch.Rank(holding, rank.certain()));
            }
        }
        if (!sawDates && source(station.mmsi()).hasDates()) {
            // The station may be at a place that its rows give for another time, as when it moved a day early.
            outOfForce = new RowMatching(source(station.mmsi()).atAnyTime(), station, heard)
                    .match().ranks().stream()
                            .flatMap(rank -> rank.rows().stream())
                            .filter(row -> historyOf(row).isDated())
                            .toList();
        }
        return new StationMatch(ranks, found.name(), found.place(), found.misses(), outOfForce, stationPlace);
    }

    /** Finds two rows that contradict each other, no matter which reports arrive. */
    public Optional<Contradiction> contradiction() {
        Optional<Contradiction> inTime = histories.stream()
                .flatMap(history -> history.contradiction().stream())
                .findFirst();
        if (inTime.isPresent()) {
            return inTime;
        }
        // Only rows for one site, or else for one place, can be about the same station.
        Map<List<?>, List<ListedRow>> groups = new HashMap<>();
        for (ListedRow row :
                rows.stream().filter(each -> !historyOf(each).isDated()).toList()) {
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
        if (one.kindDiffers(other)) {
            return "two kinds";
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
