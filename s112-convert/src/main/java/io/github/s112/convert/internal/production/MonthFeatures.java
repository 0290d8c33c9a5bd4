package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.convert.internal.output.InheritedHeader;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.readings.Origin;
import io.github.s112.convert.internal.readings.Reading;
import io.github.s112.convert.internal.readings.ReadingStore;
import io.github.s112.convert.internal.reference.StationMemories;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.spill.DaySpool;
import io.github.s112.convert.internal.stages.InputMix;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.text.TimeSpan;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.stations.ListedNames;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.Closeable;
import java.io.IOException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The features of one month, made from the stored readings with today's station list, corrections and tests. */
final class MonthFeatures implements Closeable {
    /** The features of each dataset, by the dataset's name. */
    final SortedMap<String, PeriodFeatures> datasets = new TreeMap<>();

    final Map<Integer, Set<Origin>> originsByDay = new HashMap<>();

    /** The names of the stations that have no MMSI, either in their table or in the station list. */
    final SortedSet<String> unlistedNames = new TreeSet<>();

    private final RunContext run;
    private final DaySpool spool;
    private final DatasetNames names;
    private @Nullable PeriodFeatures latest;

    MonthFeatures(RunContext run) throws IOException {
        this.run = run;
        names = new DatasetNames(run.network().producer(), Issuing.FORMAT);
        spool = new DaySpool();
    }

    /**
     * Makes the features, and shows each of them to a watcher. The quality tests add what they learn to the memories.
     */
    void make(
            YearMonth month,
            MonthPlan plan,
            ReadingStore store,
            StationMemories memories,
            Tally tally,
            Pipeline.Features watcher)
            throws IOException {
        TimeSpan span = TimeSpan.days(month.atDay(1), month.atEndOfMonth());
        Settings settings =
                run.making().with(ReadingOptions.SINCE, span.first()).with(ReadingOptions.UNTIL, span.last());
        ListedNames listed = new ListedNames(run.stations());
        try (Pipeline pipeline = Pipeline.fromArchive(settings, tally, memories, report -> {
            watcher.accept(report.values());
            datasetOf(report.values().minute()).add(report);
        })) {
            pipeline.expect(
                    plan.hasFeatures(month) ? InputMix.DATASET_AMONG_OTHERS : InputMix.NO_DATASET,
                    new InheritedHeader());
            // One month cannot show that an option had no effect.
            settings.options().given().forEach(pipeline::used);
            for (int day : plan.daysOf(month)) {
                Set<Origin> origins = originsByDay.computeIfAbsent(day, unused -> new HashSet<>());
                for (Reading reading : store.readingsOf(day)) {
                    AttributeValues values = reading.report().values();
                    if (values.sourceFormat() == SourceFormat.TABLE
                            && (!values.has(Attribute.SOURCE_ID) || !values.hasPosition())) {
                        listed.complete(values, false);
                        if (!values.has(Attribute.SOURCE_ID) && values.name() != null) {
                            unlistedNames.add(values.name());
                        }
                    }
                    origins.add(reading.origin());
                    pipeline.report(reading.report());
                }
            }
            pipeline.endRun();
        }
        tally.keepSummaryWarnings();
    }

    private PeriodFeatures datasetOf(int minute) {
        if (latest == null || !latest.span.holds(minute)) {
            latest = datasets.computeIfAbsent(
                    names.of(DatasetNames.ofPeriod(run.network().period(), StampCalendar.date(minute))),
                    unused -> new PeriodFeatures(run.network().periodOf(StampCalendar.day(minute)), spool.newBatch()));
        }
        return latest;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
