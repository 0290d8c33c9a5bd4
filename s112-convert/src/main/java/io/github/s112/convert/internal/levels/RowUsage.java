package io.github.s112.convert.internal.levels;

import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.RowHistory;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.text.Counts;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Records how each row of the station list was used, so that the user is warned of rows that had no effect. */
final class RowUsage {
    private static final int MOST_UNHEARD_SHOWN = 3;

    private final StationList list;
    /** The MMSIs that sent a report to which no row applied. An unused row of such an MMSI may have a mistake. */
    private final Set<Integer> sourcesWithoutRow = new HashSet<>();

    private final Set<RowHistory> heardHistories = new HashSet<>();
    private final IdentityHashMap<ListedRow, Use> uses = new IdentityHashMap<>();

    private static final class Use {
        /** The first station that the row applied to. */
        @Nullable
        StationIdentity station;
        /** The first two stations that used the row's offset. */
        final List<StationIdentity> offsetTakers = new ArrayList<>();
        /** The datums of the levels of the stations that the row applied to. */
        final Set<VerticalDatum> datums = EnumSet.noneOf(VerticalDatum.class);

        @Nullable
        String miss;
        /** A second station that the row applied to. */
        @Nullable
        StationIdentity otherStation;
        /**
         * Whether the row gave the datum of a level that was sent without one, and so put that level on chart datum.
         */
        boolean declared;
    }

    RowUsage(StationList list) {
        this.list = list;
        list.rows().forEach(row -> uses.put(row, new Use()));
    }

    private Use use(ListedRow row) {
        return Objects.requireNonNull(uses.get(row));
    }

    /** Notes a report of a station. */
    void matched(StationIdentity station, StationMatch match) {
        if (match.rows().isEmpty() && match.outOfForce().isEmpty()) {
            sourcesWithoutRow.add(station.mmsi());
        }
        match.outOfForce().forEach(row -> heardHistories.add(list.historyOf(row)));
        for (StationMatch.Miss miss : match.misses()) {
            Use use = use(miss.row());
            use.miss = use.miss == null ? miss.why() : use.miss;
        }
        for (ListedRow row : match.rows()) {
            Use use = use(row);
            if (use.station == null) {
                use.station = station;
                heardHistories.add(list.historyOf(row));
            }
            if (use.otherStation == null && !use.station.isOneStationWith(station)) {
                use.otherStation = station;
            }
        }
    }

    /**
     * Records the datum that was used for a level.
     *
     * @param declared whether the level was sent without a datum and is now on chart datum
     */
    void datumTaken(StationMatch match, VerticalDatum datum, boolean declared) {
        for (ListedRow row : match.rows()) {
            use(row).datums.add(datum);
            use(row).declared |= declared && row.datum() == datum;
        }
    }

    void offsetTaken(ListedRow row, StationIdentity station) {
        List<StationIdentity> takers = use(row).offsetTakers;
        if (takers.isEmpty() || (takers.size() == 1 && !takers.get(0).isOneStationWith(station))) {
            takers.add(station);
        }
    }

    /**
     * Gives a warning for each row that had no effect, or that may have applied too widely. The key of a warning stays
     * the same for as long as the warning applies.
     */
    void warnings(SummaryWarnings warnings) {
        List<ListedRow> unheard = new ArrayList<>();
        for (ListedRow row : list.rows()) {
            Use use = use(row);
            if (use.station == null && heardHistories.contains(list.historyOf(row))) {
                // The row is for another time than the input, which is usual in a list that is kept for years.
                continue;
            }
            if (use.station == null
                    && use.miss == null
                    && !sourcesWithoutRow.contains(row.station().mmsi())) {
                unheard.add(row);
                continue;
            }
            String start = "The station list's row " + row;
            if (use.station == null) {
                warnings.put(
                        List.of(row, "unused"),
                        WarningKind.STATION_LIST,
                        start
                                + (use.miss != null
                                        ? " was not applied, as " + use.miss + ". Correct the row."
                                        : " matched no report, though that MMSI was heard. Compare its site_id, name and position with those that were sent; a site_id is never for an FI 31."));
            } else if (use.miss != null && row.datum() != null) {
                warnings.put(
                        List.of(row, "missed"),
                        WarningKind.STATION_LIST,
                        start + " was not applied to some reports, as " + use.miss
                                + ". Check whether they need a row of their own.");
            } else if (use.offsetTakers.size() > 1 && row.site() == null) {
                warnings.put(
                        List.of(row, "shared"),
                        WarningKind.STATION_LIST,
                        start + " gave its offset to more than one station: " + use.offsetTakers.get(0) + " and "
                                + use.offsetTakers.get(1)
                                + ". Give each an offset in a row with its site_id or position.");
            } else if (use.declared && use.otherStation != null && row.site() == null) {
                warnings.put(
                        List.of(row, "shared"),
                        WarningKind.STATION_LIST,
                        start + " put levels of unknown datum on chart datum, and speaks for more than one station: "
                                + use.station + " and " + use.otherStation
                                + ". Check that it is true of each, or give it a site_id.");
            } else if (row.datum() != null
                    && !use.datums.isEmpty()
                    && !use.datums.contains(row.datum())
                    && (row.offset() == null || row.datum() == VerticalDatum.CHART_DATUM)) {
                warnings.put(
                        List.of(row, "datum"),
                        WarningKind.STATION_LIST,
                        start + " names a datum that was not used, as " + levelsAreOn(use)
                                + ". A row does not overrule the datum that a report names; if a dataset has its datum from an earlier list, convert the raw input again.");
            } else if (use.offsetTakers.isEmpty() && row.offset() != null && row.datum() != VerticalDatum.CHART_DATUM) {
                warnings.put(
                        List.of(row, "offset"),
                        WarningKind.STATION_LIST,
                        start + " has an offset that was never used, as " + whyUnused(row, use));
            }
        }
        if (!unheard.isEmpty()) {
            warnings.put(
                    "unheard",
                    WarningKind.STATION_LIST,
                    Counts.count(unheard.size(), "row")
                            + " of the station list had no effect, as this input has no report of the station: "
                            + unheard.stream()
                                    .limit(MOST_UNHEARD_SHOWN)
                                    .map(ListedRow::toString)
                                    .collect(Collectors.joining(", "))
                            + (unheard.size() > MOST_UNHEARD_SHOWN ? ", and more." : "."));
        }
    }

    private static String whyUnused(ListedRow row, Use use) {
        if (use.datums.isEmpty()) {
            return use.station + " sent no level.";
        }
        if (use.datums.contains(row.datum())) {
            return "each level of " + use.station
                    + " on that datum had a more specific row, or was not open to an offset.";
        }
        return levelsAreOn(use) + ". An offset counts only for its own datum, and only once.";
    }

    private static String levelsAreOn(Use use) {
        return "the levels of " + use.station + " are on "
                + use.datums.stream().map(VerticalDatum::shortName).collect(Collectors.joining(" and "));
    }
}
