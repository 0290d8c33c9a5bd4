package io.github.s112.convert.internal.diff;

import io.github.s112.convert.internal.spill.DaySpool;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Compares old features with new ones, in any order. They wait in a temporary file, and are then compared one day at a
 * time. A feature is found by its time as it was sent, so a corrected clock shows as a shift.
 */
public final class FeatureComparison implements Closeable {
    private final DaySpool spool;
    private final DaySpool.Batch older;
    private final DaySpool.Batch newer;
    private final StationIndex stations = new StationIndex();
    private final List<ChangedSpan> spans = new ArrayList<>();

    /** For each station, the spans that its latest minute belonged to. Only those can grow. */
    private final Map<StationIndex.Entry, Map<Change, ChangedSpan>> open = new HashMap<>();

    private long unchanged;

    private record Slot(int minute, int mmsi) {}

    public FeatureComparison() throws IOException {
        spool = new DaySpool();
        older = spool.newBatch();
        newer = spool.newBatch();
    }

    public void addOld(AttributeValues feature) throws IOException {
        add(feature, older);
    }

    public void addNew(AttributeValues feature) throws IOException {
        add(feature, newer);
    }

    private static void add(AttributeValues feature, DaySpool.Batch side) throws IOException {
        side.add(StampCalendar.day(minuteAsSent(feature)), new Report(Report.Kind.FEATURE, feature, "", 0));
    }

    private static int minuteAsSent(AttributeValues feature) {
        return feature.minute() - feature.get(Attribute.TIME_CORRECTION);
    }

    public Differences finish() throws IOException {
        SortedSet<Integer> days = new TreeSet<>(older.days());
        days.addAll(newer.days());
        for (int day : days) {
            Interruption.check();
            Map<Slot, List<AttributeValues>> before = bySlot(older, day);
            Map<Slot, List<AttributeValues>> after = bySlot(newer, day);
            SortedSet<Slot> slots =
                    new TreeSet<>(Comparator.comparingInt(Slot::minute).thenComparingInt(Slot::mmsi));
            slots.addAll(before.keySet());
            slots.addAll(after.keySet());
            for (Slot slot : slots) {
                note(Pairing.of(before.getOrDefault(slot, List.of()), after.getOrDefault(slot, List.of())));
            }
        }
        return new Differences(spans, stations.stations(), unchanged);
    }

    private static Map<Slot, List<AttributeValues>> bySlot(DaySpool.Batch side, int day) throws IOException {
        Map<Slot, List<AttributeValues>> bySlot = new HashMap<>();
        side.forEach(
                day,
                report -> bySlot.computeIfAbsent(
                                new Slot(
                                        minuteAsSent(report.values()),
                                        report.values().get(Attribute.SOURCE_ID)),
                                unused -> new ArrayList<>(1))
                        .add(report.values()));
        return bySlot;
    }

    private void note(List<Pairing.Pair> pairs) throws S112Exception {
        Map<StationIndex.Entry, Map<Change, ChangedSpan>> continued = new HashMap<>();
        for (Pairing.Pair pair : pairs) {
            StationIndex.Entry station = stations.stationOf(pair.latest());
            Map<Change, ChangedSpan> ofStation = continued.computeIfAbsent(station, unused -> new HashMap<>());
            AttributeValues before = pair.before();
            AttributeValues after = pair.after();
            if (before == null || after == null) {
                spanFor(station, new Change(before == null ? Change.Kind.ADDED : Change.Kind.REMOVED), ofStation)
                        .add(pair.latest(), 0);
            } else if (before.equals(after)) {
                unchanged++;
            } else {
                for (Change change : Change.between(before, after)) {
                    spanFor(station, change, ofStation).add(after, Change.millimetres(before, after));
                }
            }
        }
        open.putAll(continued);
    }

    private ChangedSpan spanFor(StationIndex.Entry station, Change change, Map<Change, ChangedSpan> continued) {
        return continued.computeIfAbsent(change, unused -> {
            ChangedSpan span = open.getOrDefault(station, Map.of()).get(change);
            if (span == null) {
                span = new ChangedSpan(station, change);
                spans.add(span);
            }
            return span;
        });
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
