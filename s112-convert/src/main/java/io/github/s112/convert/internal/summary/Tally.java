package io.github.s112.convert.internal.summary;

import io.github.s112.convert.internal.settings.RejectionListener;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Counts what becomes of each record. Its memory is bounded, however many kinds of trouble an input holds. */
public final class Tally implements ReportSink {
    private static final int MOST_KINDS = 200;
    private static final int MOST_STATIONS = 10_000;
    final Map<Reason, Rejections> rejections = new EnumMap<>(Reason.class);
    final Map<String, Long> skipped = new TreeMap<>();
    final Map<String, Long> leftOut = new TreeMap<>();
    final Map<OffDatum, Long> offDatum = new LinkedHashMap<>();
    final Set<String> assumptions = new TreeSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final @Nullable RejectList rejectList;
    private final Consumer<String> onWarning;
    private final RejectionListener onRejected;
    final UnaryOperator<String> wording;
    private final StationIndex offDatumStations = new StationIndex();
    long withLevel;
    long withoutReadings;
    long undated;
    long stale;
    private long features;
    private long duplicates;
    private long filtered;
    private long notOnChartDatum;

    /** The records rejected for one reason, and the first few as file, line and cause. */
    static final class Rejections {
        final Map<String, String> placeByCause = new LinkedHashMap<>();
        long count;
    }

    /** A station whose levels are not on chart datum, why, and the row of a station list that would mend it. */
    record OffDatum(StationIndex.Entry station, String cause, String row) {}

    /** Counts for a run with these settings, and tells its listener and any list of each rejection. */
    public Tally(Settings settings, @Nullable RejectList rejectList, Consumer<String> onWarning) {
        wording = settings.wording;
        onRejected = settings.onRejected;
        this.rejectList = rejectList;
        this.onWarning = onWarning;
    }

    public void feature(AttributeValues values, boolean isStale) {
        features++;
        withLevel += values.has(Attribute.WATER_LEVEL_INC_TIDE) ? 1 : 0;
        withoutReadings += values.hasAny(AttributeSet.READINGS) ? 0 : 1;
        undated += values.has(Attribute.OBSERVATION_TIME) ? 0 : 1;
        stale += isStale ? 1 : 0;
    }

    public void duplicate() {
        duplicates++;
    }

    public void filteredOut() {
        filtered++;
    }

    public void assumed(String assumption) {
        assumptions.add(assumption);
    }

    /** Counts a level. {@code row} makes the station's row for the station list from its first place, or gives "". */
    public void notOnChartDatum(AttributeValues values, String cause, Function<Position, String> row)
            throws S112Exception {
        notOnChartDatum++;
        if (offDatumStations.stations().size() < MOST_STATIONS) {
            StationIndex.Entry station = offDatumStations.stationOf(values);
            offDatum.merge(new OffDatum(station, cause, row.apply(station.place())), 1L, Long::sum);
        }
    }

    /** A tally on its own serves a reader that makes no reports. */
    @Override
    public void report(Report report) {
        throw new IllegalStateException("a report must go through a pipeline");
    }

    @Override
    public void reject(Reason reason, String file, long line, String detail) throws IOException {
        Rejections kind = rejections.computeIfAbsent(reason, unused -> new Rejections());
        kind.count++;
        // Each site that was never located needs a row of its own, so each is shown.
        if (kind.placeByCause.size() < (reason == Reason.UNLOCATED_SITE ? MOST_KINDS : 3)) {
            kind.placeByCause.putIfAbsent(detail, file + ":" + line);
        }
        if (rejectList != null) {
            rejectList.add(file, line, reason, wording.apply(detail));
        }
        onRejected.rejected(reason, file, line, wording.apply(detail));
    }

    @Override
    public void skip(String kind, long count) {
        skipped.merge(kind, count, Long::sum);
    }

    @Override
    public void leftOut(String kind) {
        leftOut.merge(
                leftOut.size() < MOST_KINDS || leftOut.containsKey(kind) ? kind : "values of further kinds",
                1L,
                Long::sum);
    }

    @Override
    public void warn(String message) {
        String warning = warnings.size() < MOST_KINDS || warnings.contains(message)
                ? message
                : "There were more warnings than can be shown.";
        if (warnings.add(warning)) {
            onWarning.accept(wording.apply(warning));
        }
    }

    public boolean isEmpty() {
        return read() == 0 && skipped.isEmpty() && leftOut.isEmpty() && warnings.isEmpty();
    }

    public long rejectedCount() {
        return rejections.values().stream().mapToLong(kind -> kind.count).sum();
    }

    public long read() {
        return features + duplicates + filtered + rejectedCount();
    }

    public long features() {
        return features;
    }

    public long duplicates() {
        return duplicates;
    }

    public long filtered() {
        return filtered;
    }

    public Map<String, Long> rejected() {
        Map<String, Long> counts = new LinkedHashMap<>();
        rejections.forEach((reason, kind) -> counts.put(reason.id(), kind.count));
        return Collections.unmodifiableMap(counts);
    }

    public long levelsNotOnChartDatum() {
        return notOnChartDatum;
    }

    public List<String> warnings() {
        return warnings.stream().map(wording).toList();
    }

    public String toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("read", read());
        json.put("features", features);
        json.put("duplicates", duplicates);
        json.put("filtered", filtered);
        json.put("rejected", rejected());
        json.put("withWaterLevel", withLevel);
        json.put("withoutReadings", withoutReadings);
        json.put("undated", undated);
        json.put("stale", stale);
        json.put("levelsNotOnChartDatum", notOnChartDatum);
        json.put(
                "stationsNotOnChartDatum",
                offDatum.entrySet().stream()
                        .map(each -> new TreeMap<>(Map.of(
                                "station",
                                each.getKey().station().toString(),
                                "levels",
                                each.getValue(),
                                "cause",
                                each.getKey().cause(),
                                "row",
                                each.getKey().row())))
                        .toList());
        json.put("assumptions", assumptions.stream().map(wording).toList());
        json.put("leftOut", leftOut);
        json.put("skipped", skipped);
        json.put("warnings", warnings());
        return JsonValues.indented(json);
    }

    @Override
    public String toString() {
        return SummaryText.of(this).stripTrailing();
    }
}
