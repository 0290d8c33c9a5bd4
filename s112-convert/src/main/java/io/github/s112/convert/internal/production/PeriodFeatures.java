package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.readings.Origin;
import io.github.s112.convert.internal.spill.DaySpool;
import io.github.s112.convert.internal.spill.ValuesCodec;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The features that one dataset should hold. They wait in a temporary file. */
final class PeriodFeatures {
    final MinuteSpan span;
    private final DaySpool.Batch batch;
    private final Sha256 checksum = new Sha256();
    private final ByteBuffer encoded = ByteBuffer.allocate(ValuesCodec.MOST_BYTES);

    /** For each day, the names of the files that gave features. */
    private final Map<Integer, Set<String>> filesByDay = new HashMap<>();

    private @Nullable String sha256;
    private long features;
    private long levels;
    private long usable;

    PeriodFeatures(MinuteSpan span, DaySpool.Batch batch) {
        this.span = span;
        this.batch = batch;
    }

    void add(Report report) throws IOException {
        AttributeValues values = report.values();
        // This is known only during a run, and is no part of a dataset.
        values.stationPlace(null);
        batch.add(0, new Report(Report.Kind.FEATURE, values, "", 0));
        ValuesCodec.write(values, encoded.clear());
        checksum.add(encoded.flip());
        for (int minute : new int[] {values.minute(), values.minute() - values.get(Attribute.TIME_CORRECTION)}) {
            filesByDay
                    .computeIfAbsent(StampCalendar.day(minute), unused -> new HashSet<>())
                    .add(report.file());
        }
        features++;
        levels += values.has(Attribute.WATER_LEVEL_INC_TIDE) ? 1 : 0;
        usable += LevelFlags.isUsable(values) ? 1 : 0;
    }

    void forEach(Pipeline.Features action) throws IOException {
        batch.forEach(0, report -> action.accept(report.values()));
    }

    String sha256() {
        if (sha256 == null) {
            sha256 = checksum.finish();
        }
        return sha256;
    }

    long count() {
        return features;
    }

    Map<String, Object> counts() {
        Map<String, Object> counts = new LinkedHashMap<>();
        counts.put("features", features);
        counts.put("withWaterLevel", levels);
        counts.put("usableLevels", usable);
        return counts;
    }

    /** Returns the versions of the files that gave the features, as the manifest records them. */
    List<Map<String, String>> sources(Map<Integer, Set<Origin>> originsByDay) {
        return filesByDay.entrySet().stream()
                .flatMap(day -> originsByDay.getOrDefault(day.getKey(), Set.of()).stream()
                        .filter(origin -> day.getValue().contains(origin.file().name())))
                .sorted(Comparator.comparing((Origin origin) -> origin.file().name())
                        .thenComparing(Origin::sha256))
                .<Map<String, String>>map(
                        origin -> new TreeMap<>(Map.of("name", origin.file().name(), "sha256", origin.sha256())))
                .distinct()
                .toList();
    }
}
