package io.github.s112.convert.internal.diff;

import io.github.s112.convert.Difference;
import io.github.s112.convert.internal.summary.StationJson;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The result of a comparison, as text and as JSON. */
public final class Differences {
    /** The text gives this many spans for a station, and counts the others. */
    private static final int MOST_SPANS_SHOWN = 10;

    private final Map<StationIndex.Entry, List<ChangedSpan>> byStation = new LinkedHashMap<>();
    private final long unchanged;

    Differences(List<ChangedSpan> spans, List<StationIndex.Entry> stations, long unchanged) {
        this.unchanged = unchanged;
        Map<String, Long> nameCounts = stations.stream()
                .map(StationIndex.Entry::name)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        spans.stream().sorted(Comparator.comparing(ChangedSpan::station)).forEach(span -> {
            String name = span.station.name();
            span.label = name != null && nameCounts.getOrDefault(name, 0L) == 1 ? name : span.station();
            byStation.computeIfAbsent(span.station, unused -> new ArrayList<>()).add(span);
        });
    }

    public boolean isEmpty() {
        return byStation.isEmpty();
    }

    public boolean hasRemovals() {
        return all().stream().anyMatch(span -> span.kind().equals(Change.Kind.REMOVED.id()));
    }

    /** Returns how many features are the same on both sides. */
    public long unchanged() {
        return unchanged;
    }

    public int stationCount() {
        return byStation.size();
    }

    public List<Difference> all() {
        return byStation.values().stream().<Difference>flatMap(List::stream).toList();
    }

    /** Returns a line for each span, station by station. A station with many spans has one line for the later ones. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (List<ChangedSpan> spans : byStation.values()) {
            spans.stream().limit(MOST_SPANS_SHOWN).forEach(span -> lines.add(span.toString()));
            if (spans.size() > MOST_SPANS_SHOWN) {
                List<ChangedSpan> rest = spans.subList(MOST_SPANS_SHOWN, spans.size());
                Map<String, Long> counts = rest.stream()
                        .collect(Collectors.groupingBy(
                                ChangedSpan::kind, TreeMap::new, Collectors.summingLong(ChangedSpan::count)));
                lines.add(spans.get(0).label + ": " + Counts.count(rest.size(), "more span") + " ("
                        + counts.entrySet().stream()
                                .map(kind -> Counts.number(kind.getValue()) + " " + kind.getKey())
                                .collect(Collectors.joining(", "))
                        + ")"
                        + largestChange(spans)
                                .map(metres -> ". The largest change of all is " + metres + " m.")
                                .orElse(""));
            }
        }
        return lines;
    }

    private static Optional<BigDecimal> largestChange(List<ChangedSpan> spans) {
        return spans.stream().flatMap(span -> span.largestChange().stream()).max(Comparator.comparing(BigDecimal::abs));
    }

    /** Returns an object for each station that differs. */
    public List<Map<String, Object>> json() {
        List<Map<String, Object>> stations = new ArrayList<>();
        byStation.forEach((station, spans) -> {
            Map<String, Object> json = StationJson.of(station.identity());
            largestChange(spans).ifPresent(metres -> json.put("largestChange", metres));
            json.put("spans", spans.stream().map(ChangedSpan::json).toList());
            stations.add(json);
        });
        return stations;
    }
}
