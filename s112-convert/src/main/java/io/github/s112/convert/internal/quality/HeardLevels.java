package io.github.s112.convert.internal.quality;

import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.UntestedLevels;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.quality.series.Outcome;
import io.github.s112.quality.series.RecentLevels;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tests the levels of a live feed when they are due to be written, using the levels heard in recent weeks. */
public final class HeardLevels implements WaitingLevels {
    private final SeriesIndex index = new SeriesIndex();
    private final Map<Integer, RecentLevels> series = new HashMap<>();
    private final ReportQueue reports = new ReportQueue();

    /** For each series, the first and last minute of the levels that are waiting. */
    private final Map<Integer, IntSummaryStatistics> waiting = new HashMap<>();

    private long today;

    /** Starts a period. Levels added from now on count as heard on its day. A new day also drops old levels. */
    public void startPeriod(Instant start) {
        long day = start.getEpochSecond() / 86_400;
        if (day > today) {
            today = day;
            series.values().forEach(levels -> levels.keepRecent(day));
            series.values().removeIf(RecentLevels::isEmpty);
            index.keepOnly(series.keySet());
        }
    }

    /** Adds a feature's level to its series and returns the sample, or null if there is no level to test. */
    private SeriesIndex.@Nullable Sample note(AttributeValues values) {
        SeriesIndex.Sample sample = index.add(values);
        if (sample != null) {
            series.computeIfAbsent(sample.series(), number -> new RecentLevels(SeriesIndex.isDated(number)))
                    .add(sample.minute(), sample.centimetres(), today);
        }
        return sample;
    }

    @Override
    public void remember(Report report) {
        note(report.values());
    }

    @Override
    public void add(Report report) throws IOException {
        SeriesIndex.Sample sample = note(report.values());
        if (sample != null) {
            waiting.computeIfAbsent(sample.series(), unused -> new IntSummaryStatistics())
                    .accept(sample.minute());
        }
        reports.add(report);
    }

    @Override
    public void release(Tested next) throws IOException {
        Map<Integer, Map<Integer, Outcome>> outcomes = new HashMap<>();
        waiting.forEach((number, minutes) -> outcomes.put(
                number, Objects.requireNonNull(series.get(number)).test(minutes.getMin(), minutes.getMax())));
        waiting.clear();
        reports.drain(report -> {
            SeriesIndex.Sample sample = index.find(report.values());
            next.accept(
                    report,
                    sample == null
                            ? Outcome.NOT_EVALUATED
                            : outcomes.getOrDefault(sample.series(), Map.of())
                                    .getOrDefault(sample.minute(), Outcome.NOT_EVALUATED));
        });
    }

    @Override
    public List<UntestedLevels.Group> untested() {
        return index.untested();
    }

    @Override
    public void close() throws IOException {
        reports.close();
    }
}
