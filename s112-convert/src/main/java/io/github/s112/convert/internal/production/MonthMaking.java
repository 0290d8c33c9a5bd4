package io.github.s112.convert.internal.production;

import io.github.s112.convert.Quality;
import io.github.s112.convert.internal.archive.Manifest;
import io.github.s112.convert.internal.health.NetworkHealth;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.predictions.PredictedStation;
import io.github.s112.convert.internal.readings.ReadingStore;
import io.github.s112.convert.internal.reference.StationMemories;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Correction;
import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.StampCalendar;
import io.github.s112.quality.series.SeriesTester;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/**
 * Makes and issues the months that are out of date. With the quality tests, each month goes on from what the tests
 * learned in the month before it. So a month is also out of date if an earlier month now teaches something else.
 */
final class MonthMaking {
    private final RunContext run;
    private final RunChoices choices;
    private final Manifest manifest;
    private final ReadingStore store;
    private final MonthPlan plan;
    private final Issuing issuing;
    private final String ofSettings;
    private final List<PredictedStation> predictions;
    private final LearnedMonths learned;
    private final boolean hasTests;
    private final NavigableSet<YearMonth> months;

    /** The checksum of all that each month is made from. With the tests, only the months that were reached have one. */
    private final Map<YearMonth, String> checksums = new HashMap<>();

    private final Set<YearMonth> made = new HashSet<>();

    /** The places of the corrections that applied to a reading. */
    final Set<String> appliedCorrections = new HashSet<>();

    private IntConsumer progress = perCent -> {};

    MonthMaking(
            RunContext run,
            RunChoices choices,
            Manifest manifest,
            ReadingStore store,
            Collection<Correction> corrections,
            SettingsFiles settingsFiles)
            throws IOException {
        this.run = run;
        this.choices = choices;
        this.manifest = manifest;
        this.store = store;
        hasTests = run.making().qualityMode() != Quality.OFF;
        plan = new MonthPlan(store.days(), corrections, hasTests);
        issuing = new Issuing(run, manifest, settingsFiles);
        ofSettings = settingsFiles.fingerprint();
        predictions = run.making().predictions().load(run.making().options(), run.stations(), run.tally());
        learned = new LearnedMonths(run.change());
        months = new TreeSet<>(plan.months());
        manifest.current().values().forEach(issue -> months.add(issue.month()));
    }

    /** Makes the months, and shows their features to the report on the stations as far as that needs them. */
    void makeAll(NetworkHealth health, IntConsumer onPerCent) throws IOException {
        progress = onPerCent;
        issuing.findAltered();
        // The latest month comes first, because it shows which period the report on the stations is for.
        for (YearMonth month : months.descendingSet()) {
            boolean isReported = health.needs(MinuteSpan.of(month));
            if (isReported || MinuteSpan.of(month).overlaps(choices.span())) {
                findChecksumsUpTo(month);
            }
            if (isReported) {
                make(month, health::add);
            } else if (!made.contains(month) && isDue(month)) {
                make(month, values -> {});
            }
        }
    }

    /** Finds the checksum of a month. With the tests, that first brings all earlier months up to date. */
    private void findChecksumsUpTo(YearMonth last) throws IOException {
        if (!hasTests || checksums.containsKey(last)) {
            checksums.computeIfAbsent(last, month -> plan.checksum(month, ofSettings));
            return;
        }
        StationMemories memories = new StationMemories();
        for (YearMonth month : months.headSet(last, true)) {
            String checksum = plan.checksum(month, ofSettings + memories.checksum() + ofPredictions(month));
            checksums.put(month, checksum);
            if (month.isBefore(last)) {
                StationMemories stored = learned.after(month, checksum);
                memories = stored != null ? stored : make(month, values -> {});
            }
        }
    }

    private String ofPredictions(YearMonth month) {
        MinuteSpan span = MinuteSpan.of(month);
        int margin = SeriesTester.MARGIN_DAYS * StampCalendar.DAY;
        return predictions.stream()
                .map(each -> each.fingerprint(span.first() - margin, span.last() + margin))
                .collect(Collectors.joining());
    }

    private boolean isDue(YearMonth month) {
        return MinuteSpan.of(month).overlaps(choices.span()) && !manifest.isMadeFrom(month, checksum(month));
    }

    private String checksum(YearMonth month) {
        return Objects.requireNonNull(checksums.get(month));
    }

    /** Makes a month, and issues it if it is due. Returns what the tests had learned at its end. */
    private StationMemories make(YearMonth month, Pipeline.Features watcher) throws IOException {
        YearMonth before = hasTests ? months.lower(month) : null;
        StationMemories memories = before == null
                ? new StationMemories()
                : Objects.requireNonNull(learned.after(before, checksum(before)));
        boolean isFirstTime = made.add(month);
        try (MonthFeatures features = new MonthFeatures(run)) {
            // A month is made again only for the report on the stations. Its warnings must not count twice.
            Tally tally = isFirstTime ? run.tally() : new Tally(run.making(), null, warning -> {});
            features.make(month, plan, store, memories, tally, watcher);
            tally.corrections().stream()
                    .filter(row -> row.readings() > 0)
                    .forEach(row -> appliedCorrections.add(row.place()));
            if (isFirstTime && isDue(month)) {
                issue(month, features);
            }
        }
        if (hasTests) {
            learned.store(month, checksum(month), memories);
        }
        progress.accept(100 * made.size() / months.size());
        return memories;
    }

    private void issue(YearMonth month, MonthFeatures features) throws IOException {
        if (issuing.issue(month, features, choices.span())) {
            manifest.madeFrom(month, checksum(month));
        } else {
            manifest.forget(month);
        }
    }

    /** Returns whether every month that overlaps a span was made in this run. */
    boolean madeAllOf(MinuteSpan span) {
        return months.stream()
                .allMatch(month -> made.contains(month) || !MinuteSpan.of(month).overlaps(span));
    }

    /** Returns whether the tests have learned something that the archive does not yet hold. */
    boolean hasLearned() {
        return learned.hasWritten();
    }
}
