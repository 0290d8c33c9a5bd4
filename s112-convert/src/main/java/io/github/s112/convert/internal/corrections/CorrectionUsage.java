package io.github.s112.convert.internal.corrections;

import io.github.s112.convert.internal.summary.CorrectionResult;
import io.github.s112.convert.internal.summary.SummaryWarnings;
import io.github.s112.io.bytes.FingerprintSet;
import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelSums;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Counts what each correction did, and warns of those that did nothing or that may have applied too widely. */
final class CorrectionUsage {
    private static final int MOST_NAMED = 10;

    private final CorrectionList list;

    /** For each MMSI that was heard, one of its stations. */
    private final Map<Integer, StationIdentity> heardSources = new HashMap<>();

    private FingerprintSet readings = new FingerprintSet();

    CorrectionUsage(CorrectionList list) {
        this.list = list;
    }

    void hear(AttributeValues values, List<RowsOfStation> ofStation) {
        heardSources.computeIfAbsent(values.get(Attribute.SOURCE_ID), unused -> StationIdentity.of(values));
        ofStation.forEach(rows -> rows.isHeard = true);
    }

    /** Returns what counts a reading for the rows that were applied to it. A copy of a reading is not counted. */
    Consumer<List<CorrectionRow>> counterFor(AttributeValues values) {
        StationIdentity station = StationIdentity.of(values);
        long when = (long) values.minute() << Integer.SIZE | Integer.toUnsignedLong(LevelSums.asSent(values));
        long who = (long) station.mmsi() << Integer.SIZE | Integer.toUnsignedLong(station.hashCode());
        boolean isNew = readings.addPair(who, when);
        return rows -> rows.stream().filter(row -> isNew).forEach(row -> row.count(station));
    }

    /** Forgets which readings were counted, so that a live feed does not fill the memory. */
    void forgetReadings() {
        readings = new FingerprintSet();
    }

    List<CorrectionResult> results() {
        return list.rows().stream()
                .map(row -> new CorrectionResult(
                        row.place, row.action(), row.applied, row.effect(), row.correction.reason()))
                .toList();
    }

    /** Warns of the rows that did nothing. In a live feed, most rows are for the past, so those are not named. */
    void warnOfIdleRows(SummaryWarnings warnings, boolean isLive) {
        List<CorrectionRow> unheard = new ArrayList<>();
        List<CorrectionRow> idle = new ArrayList<>();
        List<CorrectionRow> overruled = new ArrayList<>();
        list.byStation().forEach((key, rows) -> {
            StationIdentity other = heardSources.get(key.mmsi());
            if (other == null) {
                unheard.addAll(rows.all);
            } else if (!rows.isHeard && rows.all.stream().noneMatch(row -> row.hasReading)) {
                warnings.put(
                        key,
                        WarningKind.CORRECTION,
                        didNothing(rows.all) + ", as no station that was heard has that site_id and name: "
                                + places(rows.all) + ". That MMSI was heard as " + other + ".");
            } else {
                rows.all.stream()
                        .filter(row -> row.applied == 0)
                        .forEach(row -> (row.hasReading ? overruled : idle).add(row));
            }
        });
        if (!unheard.isEmpty()) {
            warnings.put(
                    "corrections unheard",
                    WarningKind.CORRECTION,
                    didNothing(unheard) + ", as this input has no report of the station: " + places(unheard) + ".");
        }
        if (!overruled.isEmpty()) {
            warnings.put(
                    "corrections overruled",
                    WarningKind.CORRECTION,
                    didNothing(overruled) + ", as another row, a flag, a mark or an edit by hand came first: "
                            + places(overruled) + ".");
        }
        if (!idle.isEmpty() && !isLive) {
            warnings.put(
                    "corrections idle",
                    WarningKind.CORRECTION,
                    didNothing(idle) + ", as the station has no reading for it between from and to: " + places(idle)
                            + ". Those times are in UTC, before any shift.");
        }
    }

    /** Warns of the rows that may have been meant for one station, and were applied at several. */
    void warnOfWideRows(SummaryWarnings warnings) {
        for (CorrectionRow row : list.rows()) {
            if (row.stations.size() > 1
                    && row.site == null
                    && (row.name != null || row.action() == Correction.Action.ADD)) {
                warnings.put(
                        row,
                        WarningKind.CORRECTION,
                        row.place + " was applied at more than one station: " + row.stations.get(0) + " and "
                                + row.stations.get(1)
                                + ". If it is for one of them, give it a site_id, or a name from the station list.");
            }
        }
    }

    private static String didNothing(List<CorrectionRow> rows) {
        return Counts.count(rows.size(), "correction") + " did nothing";
    }

    private static String places(List<CorrectionRow> rows) {
        return rows.stream().limit(MOST_NAMED).map(row -> row.place).collect(Collectors.joining(", "))
                + (rows.size() > MOST_NAMED ? ", and more" : "");
    }
}
