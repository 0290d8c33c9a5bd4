package io.github.s112.convert.internal.quality;

import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.model.reports.Report;
import io.github.s112.quality.series.DatedMemory;
import io.github.s112.quality.series.LevelResult;
import io.github.s112.quality.series.Outcome;
import io.github.s112.quality.series.RecentLevels;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;

/**
 * Tests the levels of a live feed when they are due to be written. The tests use the levels heard in recent weeks, and
 * what they have learned from older ones.
 */
final class HeardLevels implements WaitingLevels, SeriesIndex.Samples {
    private static final LevelResult NOT_EVALUATED = LevelResult.of(Outcome.NOT_EVALUATED);

    private final StageContext context;
    private final SeriesIndex index;
    private final Map<SeriesIndex.Series, RecentLevels> recent = new HashMap<>();
    private final ReportQueue reports = new ReportQueue();

    /** For each series, the first and last minute of the levels that are waiting. */
    private final Map<SeriesIndex.Series, IntSummaryStatistics> waiting = new HashMap<>();

    private long today;
    private boolean isAddingWaitingLevel;

    HeardLevels(StageContext context, SeriesIndex index) {
        this.context = context;
        this.index = index;
    }

    /** Starts a period. Levels added from now on count as heard on its day. A new day also drops old levels. */
    void startPeriod(Instant start) {
        long day = start.getEpochSecond() / 86_400;
        if (day > today) {
            today = day;
            recent.forEach((series, levels) -> {
                levels.keepRecent(day);
                keepLearned(series, levels);
            });
            recent.values().removeIf(RecentLevels::isEmpty);
            index.keepOnly(recent.keySet());
        }
    }

    private RecentLevels recent(SeriesIndex.Series series) {
        return recent.computeIfAbsent(
                series,
                unused -> new RecentLevels(
                        series.traits(),
                        series.traits().isDated() ? context.memories.get(series.storedKey()) : DatedMemory.EMPTY));
    }

    private void keepLearned(SeriesIndex.Series series, RecentLevels levels) {
        if (series.traits().isDated()) {
            context.memories.put(series.storedKey(), levels.learned());
        }
    }

    @Override
    public void level(SeriesIndex.Series series, int minute, int centimetres, boolean isAccepted) {
        recent(series).add(minute, centimetres, today);
        if (isAccepted) {
            recent(series).accept(minute);
        }
        if (isAddingWaitingLevel) {
            waiting.computeIfAbsent(series, unused -> new IntSummaryStatistics())
                    .accept(minute);
        }
    }

    @Override
    public void prediction(SeriesIndex.Series series, int minute, int centimetres) {
        recent(series).addPrediction(minute, centimetres);
    }

    @Override
    public void remember(Report report) throws IOException {
        isAddingWaitingLevel = false;
        index.add(report, false, this);
    }

    @Override
    public void add(Report report) throws IOException {
        isAddingWaitingLevel = true;
        index.add(report, true, this);
        reports.add(report);
    }

    @Override
    public void release(Tested next) throws IOException {
        Map<SeriesIndex.Series, Map<Integer, LevelResult>> results = new HashMap<>();
        waiting.forEach((series, minutes) -> {
            results.put(series, recent(series).test(minutes.getMin(), minutes.getMax()));
            keepLearned(series, recent(series));
        });
        waiting.clear();
        reports.drain(report -> next.accept(
                report,
                results.getOrDefault(index.find(report.values()), Map.of())
                        .getOrDefault(report.values().minute(), NOT_EVALUATED)));
    }

    @Override
    public void close() throws IOException {
        reports.close();
    }
}
