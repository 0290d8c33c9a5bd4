package io.github.s112.convert.internal.stages;

import io.github.s112.model.Attribute;
import io.github.s112.model.Station;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives a report its station's name and place: from the station list, else the name of an aid to navigation at that place. */
final class StationRule {
    private static final int MOST_AIDS_OF_ONE_SOURCE = 256;
    private static final int MOST_REMEMBERED = 50_000;
    private static final int NEAR_MISS_METRES = 1000;
    private final StationList list;
    private final Set<Station> nearlyMatchedRows = new HashSet<>();
    private final Set<Integer> listedSources = new HashSet<>();
    private final Set<Integer> heardSources = new HashSet<>();
    private final Set<Station> usedRows = new HashSet<>();
    private final Map<Lookup, List<Station>> found = new HashMap<>();
    private final Map<Integer, List<Aid>> aids = new LinkedHashMap<>();
    private int aidCount;

    private record Aid(Position place, String name) {}

    private record Lookup(
            int mmsi,
            int site,
            @Nullable String siteText,
            @Nullable Position place) {}

    StationRule(StationList list) {
        this.list = list;
        list.stations().forEach(row -> listedSources.add(row.mmsi()));
    }

    void noteAid(AttributeValues values) {
        Aid aid = new Aid(Position.of(values), values.text(Attribute.STATION_NAME));
        List<Aid> ofSource = aids.computeIfAbsent(values.get(Attribute.SOURCE_ID), unused -> new ArrayList<>(1));
        aidCount -= ofSource.size();
        ofSource.removeIf(old -> old.place().equals(aid.place())
                || (old.name().equals(aid.name()) && old.place().isNear(aid.place())));
        ofSource.add(aid);
        if (ofSource.size() > MOST_AIDS_OF_ONE_SOURCE) {
            ofSource.remove(0);
        }
        aidCount += ofSource.size();
        if (aidCount > StationIndex.MAX_STATIONS) {
            aidCount -= Objects.requireNonNull(
                            aids.remove(aids.keySet().iterator().next()))
                    .size();
        }
    }

    boolean locates(Report report) {
        return rowsFor(report).stream().anyMatch(row -> row.latitude() != null);
    }

    /** Completes a report, and returns the list's rows for it, the most specific first. */
    List<Station> apply(Report report) {
        AttributeValues values = report.values();
        List<Station> rows = rowsFor(report);
        for (int i = rows.size() - 1; i >= 0; i--) {
            Station row = rows.get(i);
            if (row.name() != null) {
                values.name(row.name());
            }
            // A position that only picked the row is the station's own, and stays.
            boolean bySite = row.siteId() != null
                    && (values.has(Attribute.SITE_ID) || report.details().siteText() != null);
            Position place = bySite || !values.hasPosition() ? StationList.placeOf(row) : null;
            if (place != null) {
                place.putInto(values);
            }
        }
        List<Aid> ofSource = aids.isEmpty() || values.name() != null || report.kind() == Report.Kind.FEATURE
                ? null
                : aids.get(values.get(Attribute.SOURCE_ID));
        if (ofSource != null && values.hasPosition()) {
            Position place = Position.of(values);
            ofSource.stream()
                    .filter(aid -> aid.place().isNear(place))
                    .min(Comparator.comparingDouble(aid -> aid.place().metresTo(place)))
                    .ifPresent(aid -> values.name(aid.name()));
        }
        return rows;
    }

    private List<Station> rowsFor(Report report) {
        AttributeValues values = report.values();
        if (listedSources.isEmpty()
                || !values.has(Attribute.SOURCE_ID)
                || !listedSources.contains(values.get(Attribute.SOURCE_ID))) {
            return List.of();
        }
        if (found.size() > MOST_REMEMBERED) {
            found.clear();
        }
        return found.computeIfAbsent(
                new Lookup(
                        values.get(Attribute.SOURCE_ID),
                        values.has(Attribute.SITE_ID) ? values.get(Attribute.SITE_ID) : -1,
                        report.details().siteText(),
                        values.hasPosition() ? Position.of(values) : null),
                lookup -> {
                    List<Station> rows = list.rowsFor(report);
                    usedRows.addAll(rows);
                    if (rows.isEmpty()) {
                        heardSources.add(lookup.mmsi());
                        noteNearMiss(lookup);
                    }
                    return rows;
                });
    }

    private void noteNearMiss(Lookup lookup) {
        Position place = lookup.place();
        for (Station row : list.stations()) {
            Position listed = row.mmsi() == lookup.mmsi() && row.datum() != null ? StationList.placeOf(row) : null;
            if (place != null && listed != null && listed.metresTo(place) < NEAR_MISS_METRES) {
                nearlyMatchedRows.add(row);
            }
        }
    }

    /** A row that just misses its station would leave a wrong datum believed, so the user hears of it. */
    void warnOfUnusedRows(Consumer<String> warnings) {
        for (Station row : list.stations()) {
            if (heardSources.contains(row.mmsi()) && (!usedRows.contains(row) || nearlyMatchedRows.contains(row))) {
                warnings.accept("The station list's row for MMSI " + ValueText.padded(row.mmsi(), 9)
                        + (row.siteId() != null
                                ? " site " + row.siteId()
                                : row.latitude() != null ? " at " + StationList.placeOf(row) : ", " + row.name() + ",")
                        + (usedRows.contains(row)
                                ? " was not applied to some reports from close by"
                                : " matched no report, though that MMSI was heard")
                        + ". A row needs the report's site_id or name, or a position within "
                        + (int) Position.WANDER_METRES + " m of it.");
            }
        }
    }

    /** Returns the row that would put a report's level on chart datum, with HEIGHT for the figure. */
    static String offsetRow(Report report, Position place) {
        AttributeValues values = report.values();
        String site = values.has(Attribute.SITE_ID)
                ? values.text(Attribute.SITE_ID)
                : Objects.toString(report.details().siteText(), "");
        return values.text(Attribute.SOURCE_ID) + ","
                + (site.isEmpty() || site.matches(".*[,\"].*") ? ",," + place : site + ",,,") + ","
                + ChartDatumRule.datum(values).shortName() + ",HEIGHT";
    }
}
