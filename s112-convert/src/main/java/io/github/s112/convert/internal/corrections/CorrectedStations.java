package io.github.s112.convert.internal.corrections;

import io.github.s112.convert.internal.levels.AidNames;
import io.github.s112.convert.internal.stages.ListedStations;
import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationMatch;
import io.github.s112.model.values.AttributeValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the corrections for a report's station. A row is for a station if the MMSI is the same, and if the site and the
 * name fit where the row has them. The name may be the one that was sent, the one in the station list, or that of an
 * aid to navigation at the same place.
 *
 * <p>An FI 31 has no name of its own. As in the station list, a row with a name is then for it too, unless that name
 * belongs to another station of the MMSI. That may show only later in the input.
 */
final class CorrectedStations {
    private final CorrectionList list;
    private final ListedStations listed;
    private final AidNames aids = new AidNames();

    /** Of the names in the corrections, those that a station was heard with. */
    private final Set<CorrectionList.Key> heardNames = new HashSet<>();

    CorrectedStations(CorrectionList list, ListedStations listed) {
        this.list = list;
        this.listed = listed;
    }

    /** Notes a report of an MMSI that has corrections. Returns whether later reports may change its rows. */
    boolean hear(Report report) {
        AttributeValues values = report.values();
        StationIdentity station = StationIdentity.of(values);
        for (String name : Stream.of(station.id(), station.name())
                .map(StationIdentity::key)
                .filter(Objects::nonNull)
                .toList()) {
            if (list.namesOf(station.mmsi()).contains(name)) {
                heardNames.add(new CorrectionList.Key(station.mmsi(), null, name));
            }
        }
        // In a dataset, only the features after an aid was first heard have its name. They name the earlier ones.
        if (values.name() != null
                && values.hasPosition()
                && (report.kind() == Report.Kind.AID || station.anonymous())) {
            aids.note(values);
        }
        if (!report.isObservation()) {
            return false;
        }
        boolean isListed = listed.lists(values);
        if (isListed) {
            listed.hear(station);
        }
        return (station.ownNames().isEmpty() && !list.namesOf(station.mmsi()).isEmpty())
                || (isListed && listed.dependsOnLaterReports(station, values.datedMinute()));
    }

    List<RowsOfStation> find(AttributeValues values) {
        StationIdentity station = StationIdentity.of(values);
        StationMatch match = listed.lists(values) ? listed.match(station, values.datedMinute()) : StationMatch.NONE;
        Set<String> names = new HashSet<>(station.ownNames());
        add(match.name() != null ? match.name() : station.name() != null ? station.name() : aids.nameAt(values), names);
        Set<String> sites = new HashSet<>();
        add(station.siteText(), sites);
        if (station.siteText() == null && !station.anonymous()) {
            // A table may give only the name of its station, and the station list may know its site.
            sites.addAll(station.ownNames());
            Stream.concat(match.rows().stream(), match.outOfForce().stream()).forEach(row -> add(row.site(), sites));
        }
        if (names.isEmpty()) {
            list.namesOf(station.mmsi()).stream()
                    .filter(name -> !belongsToAnotherStation(station.mmsi(), name))
                    .forEach(names::add);
        }
        return list.find(station.mmsi(), sites, names);
    }

    /**
     * Returns the rows that withheld a dataset's level under a name that the station list has since replaced. The
     * dataset no longer has that name, but it has the reason of the row.
     */
    List<CorrectionRow> withholdsUnderAFormerName(AttributeValues values, String recordedReasons) {
        int mmsi = values.get(Attribute.SOURCE_ID);
        List<CorrectionRow> rows = new ArrayList<>();
        for (RowsOfStation named : list.namedRowsOf(mmsi)) {
            named.addRowsAt(values.minute(), rows);
        }
        rows.removeIf(row -> row.action() != Correction.Action.WITHHOLD
                || !recordedReasons.contains(row.correction.reason().strip())
                || belongsToAnotherStation(mmsi, Objects.requireNonNull(row.name)));
        return rows;
    }

    private boolean belongsToAnotherStation(int mmsi, String name) {
        return heardNames.contains(new CorrectionList.Key(mmsi, null, name))
                || listed.list().hasName(mmsi, name);
    }

    private static void add(@Nullable String text, Set<String> keys) {
        Optional.ofNullable(StationIdentity.key(text)).ifPresent(keys::add);
    }
}
