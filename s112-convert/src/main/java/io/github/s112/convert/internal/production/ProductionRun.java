package io.github.s112.convert.internal.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.convert.ProductionReport;
import io.github.s112.convert.Quality;
import io.github.s112.convert.Wording;
import io.github.s112.convert.internal.archive.ArchiveChange;
import io.github.s112.convert.internal.archive.Manifest;
import io.github.s112.convert.internal.health.NetworkHealth;
import io.github.s112.convert.internal.input.KnownFormats;
import io.github.s112.convert.internal.network.Network;
import io.github.s112.convert.internal.network.NetworkFile;
import io.github.s112.convert.internal.predictions.PredictedStation;
import io.github.s112.convert.internal.readings.ReadingStore;
import io.github.s112.convert.internal.run.PredictionFiles;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.imports.format.ListFiles;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.Purpose;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.Correction;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.MinuteSpan;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of {@code produce}, from the network file to the changed archive. */
public final class ProductionRun {
    private static final int STEPS = 100;

    /** Taking in the sources counts as this many of the steps. Making the datasets counts as the rest. */
    private static final int STEPS_OF_INTAKE = 30;

    private static final int SUMMARY_START_BYTES = 200;

    private final RunContext run;
    private final RunChoices choices;
    private final SettingsFiles settingsFiles;
    private final SortedMap<Long, Correction> corrections;
    private final NetworkHealth health;

    private ProductionRun(
            RunContext run, RunChoices choices, SettingsFiles settingsFiles, SortedMap<Long, Correction> corrections) {
        this.run = run;
        this.choices = choices;
        this.settingsFiles = settingsFiles;
        this.corrections = corrections;
        health = new NetworkHealth(
                run.stations(),
                choices.span(),
                (int) (run.change().time().getEpochSecond() / 60),
                run.network()::periodOf);
    }

    public static ProductionReport run(Path networkFile, RunChoices choices, KnownFormats formats) throws IOException {
        Network network = NetworkFile.read(networkFile);
        SettingsFiles settingsFiles = new SettingsFiles(network);
        Settings making = Settings.DEFAULT.with(Wording.NETWORK_FILE).with(network.making());
        Tally tally = new Tally(making, null, warning -> {});
        // Both lists are read first, so that a mistake in one of them stops the run before anything is written.
        StationList stations = making.stations(tally);
        Optional<Path> correctionsFile = making.get(ReadingOptions.CORRECTIONS);
        SortedMap<Long, Correction> corrections = correctionsFile.isEmpty()
                ? new TreeMap<>()
                : ListFiles.corrections(correctionsFile.get(), TableOptionList.in(making.options()), tally);
        // The predictions are read once, and then serve every month.
        List<PredictedStation> predictions = new PredictionFiles(formats).load(making.options(), stations, tally);
        if (!predictions.isEmpty() && making.qualityMode() == Quality.OFF) {
            tally.warn(
                    WarningKind.OPTION,
                    Message.of("The predictions had no effect, as no quality tests were run. Give ")
                            .then(ReadingOptions.QUALITY)
                            .then(" too."));
        }
        Settings reading =
                making.with(new Settings.Use(Purpose.ARCHIVE, true, null)).withStations(stations);
        List<Path> outputs = Stream.concat(Stream.of(network.archive()), Stream.ofNullable(choices.summary()))
                .toList();
        RunOutcome outcome = new RunOutcome(choices, tally);
        checkIsOnlyASummary(choices.summary());
        try (ArchiveChange change = ArchiveChange.open(network.archive(), choices.isDryRun(), Instant.now());
                Staging staging = new Staging(List.of())) {
            Staging.Entry summary = choices.summary() == null ? null : staging.add(choices.summary());
            boolean isChanged = new ProductionRun(
                            new RunContext(
                                    network,
                                    formats,
                                    change,
                                    making.withPredictions((options, list, warnings) -> predictions),
                                    reading,
                                    stations,
                                    outputs,
                                    tally,
                                    outcome),
                            choices,
                            settingsFiles,
                            corrections)
                    .prepare();
            if (summary != null) {
                summary.write(outcome.toJson());
            }
            if (isChanged && !choices.isDryRun()) {
                change.commit();
            }
            staging.commit();
        }
        return outcome;
    }

    /** The summary must not replace a source, a list or a part of the archive, so it replaces only another summary. */
    private static void checkIsOnlyASummary(@Nullable Path file) throws IOException {
        if (file == null || !Files.isRegularFile(file)) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(SUMMARY_START_BYTES), UTF_8);
            if (!start.isBlank() && !start.contains('"' + RunOutcome.DRY_RUN_FIELD + '"')) {
                throw Failures.options(file
                        + " is not a summary of an earlier run, and is never replaced. Give the summary another name.");
            }
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }

    /** Prepares the change to the archive, and returns whether there is one. */
    private boolean prepare() throws IOException {
        ArchiveChange change = run.change();
        Manifest manifest = Manifest.read(change, run.tally());
        ReadingStore store =
                choices.rebuilds() ? ReadingStore.startedAgain(change) : ReadingStore.open(change, run.tally());
        if (!choices.rebuilds() && store.days().isEmpty() && !manifest.current().isEmpty()) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    run.network().archive()
                            + " has datasets, but its readings are missing. Restore the folder readings from a backup. If you still have all the raw files, you can instead start again with --rebuild.");
        }
        new SourceIntake(run, store)
                .takeIn((done, total) -> choices.progress().at(STEPS_OF_INTAKE * done / total, STEPS));
        if (choices.rebuilds() && run.outcome().filesFailed > 0 && ReadingStore.exists(change)) {
            throw new S112Exception(
                    S112Exception.Kind.DATA,
                    "the archive was not rebuilt, because it would lose the readings of "
                            + Counts.count(run.outcome().filesFailed, "file")
                            + " that cannot be read. Mend or remove such files first.\n"
                            + run.outcome().problems.get(0));
        }
        MonthMaking months = new MonthMaking(run, choices, manifest, store, corrections.values(), settingsFiles);
        months.makeAll(
                health,
                perCent -> choices.progress()
                        .at(STEPS_OF_INTAKE + (long) (STEPS - STEPS_OF_INTAKE) * perCent / 100, STEPS));
        warnOfIdleCorrections(months);
        run.outcome().finish(manifest.current().keySet(), health);
        if (run.outcome().datasets.stream().anyMatch(dataset -> dataset.state() != DatasetOutcome.State.WITHDRAWN)) {
            settingsFiles.keepIn(change);
        }
        settingsFiles.failIfChanged();
        choices.progress().at(STEPS, STEPS);
        boolean hasNewReadings = store.writeIndex();
        return manifest.write() || hasNewReadings || months.hasLearned();
    }

    /** Names the corrections that applied to no reading, unless they may apply in a month that was not made. */
    private void warnOfIdleCorrections(MonthMaking months) {
        corrections.forEach((line, row) -> {
            String place = run.making().get(ReadingOptions.CORRECTIONS).orElseThrow() + ":" + line;
            MinuteSpan span = MinuteSpan.of(row.from(), row.to());
            if (!months.appliedCorrections.contains(place) && months.madeAllOf(span)) {
                run.tally()
                        .warn(
                                WarningKind.CORRECTION,
                                place
                                        + " did nothing. Check its mmsi, site_id and name, and that its times are in UTC, before any shift.");
            }
        });
    }
}
