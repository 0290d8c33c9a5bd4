package io.github.s112.convert.internal.production;

import io.github.s112.convert.Progress;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.network.FilePattern;
import io.github.s112.convert.internal.network.NetworkSource;
import io.github.s112.convert.internal.network.OptionTexts;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.readings.FileKey;
import io.github.s112.convert.internal.readings.FileUpdate;
import io.github.s112.convert.internal.readings.KnownFile;
import io.github.s112.convert.internal.readings.Origin;
import io.github.s112.convert.internal.readings.ReadingStore;
import io.github.s112.convert.internal.run.ParallelReading;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.spill.DaySpool;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.ListedNames;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the files of a network's sources that the archive does not yet have. A bad file stops no other. */
final class SourceIntake {
    private final RunContext run;
    private final ReadingStore store;
    private final Snapshot snapshot;
    private final List<FileUpdate> updates = new ArrayList<>();
    private final Set<FileKey> present = new HashSet<>();
    private final Set<String> failed = new HashSet<>();

    /** The files that were read with options that no source has for them any more. */
    private final List<FileKey> outdated = new ArrayList<>();

    /**
     * The files that no pattern matches any more. They may have been moved, so any source may replace their readings.
     */
    private final Set<FileKey> ofNoSource = new HashSet<>();

    /** For each source, the options that the rows of its files may have been read with before. */
    private final Map<NetworkSource, Set<OptionTexts>> earlierOptions = new HashMap<>();

    SourceIntake(RunContext run, ReadingStore store) {
        this.run = run;
        this.store = store;
        snapshot = new Snapshot(run.change().scratch("source"));
    }

    void takeIn(Progress progress) throws IOException {
        List<SourceFile> files = findFiles();
        findOutdated();
        List<SourceFile> touched =
                files.stream().filter(file -> !isUntouched(file)).toList();
        run.outcome().filesUnchanged = files.size() - touched.size();
        try (DaySpool spool = new DaySpool()) {
            for (int i = 0; i < touched.size(); i++) {
                progress.at(i, touched.size());
                read(touched.get(i), spool);
            }
            Set<FileKey> retired = outdated.stream()
                    .filter(file -> !failed.contains(file.name()) && !isRetired(file))
                    .collect(Collectors.toSet());
            // A file that could not be read keeps its earlier readings, whichever options gave them.
            outdated.stream().filter(file -> failed.contains(file.name())).forEach(present::add);
            run.outcome().readings = store.update(updates, present, retired, new ListedNames(run.stations()));
        }
    }

    private List<SourceFile> findFiles() throws IOException {
        Set<Path> notSources = new HashSet<>();
        Stream.concat(run.network().settingsFiles().values().stream(), run.ownOutputs().stream())
                .forEach(path -> notSources.add(path.toAbsolutePath().normalize()));
        // Comparing the name first saves working out the full path of every file in a large folder.
        Set<String> theirNames = notSources.stream()
                .map(path -> String.valueOf(path.getFileName()))
                .collect(Collectors.toSet());
        Predicate<Path> isLeftOut = path -> {
            String name = String.valueOf(path.getFileName());
            return run.formats().isClutter(name)
                    || (theirNames.contains(name)
                            && notSources.contains(path.toAbsolutePath().normalize()));
        };
        List<SourceFile> files = new ArrayList<>();
        for (NetworkSource source : run.network().sources()) {
            for (FilePattern pattern : source.patterns()) {
                try {
                    SortedMap<String, Path> found = pattern.find(isLeftOut);
                    found.forEach((name, path) -> files.add(SourceFile.of(source, name, path)));
                    if (found.isEmpty()) {
                        noteNoFiles(source, pattern);
                    }
                } catch (S112Exception e) {
                    run.outcome().problems.add(source.place() + ": " + e.getMessage());
                    store.files().keySet().stream()
                            .map(FileKey::name)
                            .filter(pattern::matches)
                            .forEach(failed::add);
                }
            }
        }
        files.removeIf(file -> !present.add(file.key()));
        return files;
    }

    /** An office may clear away the files that have been read. But a pattern that never matched is likely misspelt. */
    private void noteNoFiles(NetworkSource source, FilePattern pattern) {
        String start = source.place() + ": no file matches " + ValueText.quoted(pattern.toString()) + ". ";
        if (store.files().keySet().stream().anyMatch(file -> pattern.matches(file.name()))) {
            run.tally().warn(WarningKind.NOT_READ, start + "The readings of its earlier files stay.");
        } else {
            run.outcome().problems.add(start + "Check the pattern, which is relative to the network file.");
        }
    }

    private void findOutdated() {
        List<NetworkSource> sources = run.network().sources();
        for (FileKey file : store.files().keySet()) {
            if (present.contains(file)
                    || sources.stream()
                            .anyMatch(
                                    source -> source.options().equals(file.options()) && source.matches(file.name()))) {
                continue;
            }
            List<NetworkSource> owners = sources.stream()
                    .filter(source -> source.matches(file.name()))
                    .toList();
            outdated.add(file);
            if (owners.isEmpty()) {
                ofNoSource.add(file);
            }
            // A file of no source is looked for in all sources, but only in the run in which it lost its own.
            for (NetworkSource source : (owners.isEmpty() && !isRetired(file)) ? sources : owners) {
                if (!source.options().equals(file.options())) {
                    earlierOptions
                            .computeIfAbsent(source, unused -> new HashSet<>())
                            .add(file.options());
                }
            }
        }
    }

    private boolean isRetired(FileKey file) {
        return Objects.requireNonNull(store.files().get(file)).isRetired();
    }

    private boolean isUntouched(SourceFile file) {
        KnownFile known = store.files().get(file.key());
        return known != null && !known.stamp().isEmpty() && known.stamp().equals(file.stamp());
    }

    private void read(SourceFile file, DaySpool spool) throws IOException {
        String stamp = file.stamp();
        KnownFile known = store.files().get(file.key());
        FileChecksum checksum;
        try {
            checksum = snapshot.take(file, known != null && known.endsWithWholeLine());
        } catch (Snapshot.Unreadable e) {
            fail(file, String.valueOf(e.getMessage()));
            return;
        }
        String doubt = file.isOpenJournal() ? null : snapshot.doubt();
        if (doubt != null) {
            run.tally().warn(WarningKind.LEVEL, file.key().name() + ": " + doubt);
        }
        if (known != null && known.sha256().equals(checksum.sha256())) {
            store.restamp(file.key(), stamp);
            run.outcome().filesUnchanged++;
            return;
        }
        Tally tally = run.tally();
        long rejected = tally.rejectedCount();
        long skipped = tally.skippedCount();
        FileReadings readings;
        try {
            readings = read(file, file.key().options(), tally, spool);
        } catch (S112Exception e) {
            RunContext.stopUnlessFileIsAtFault(e);
            fail(file, Message.of(e).forNetworkFile());
            return;
        }
        // A log of ship traffic with a few damaged sentences is no problem.
        boolean isOtherTraffic = tally.skippedCount() > skipped && readings.undated == 0;
        if (readings.observations == 0 && tally.rejectedCount() > rejected && !isOtherTraffic) {
            run.outcome()
                    .problems
                    .add(file.key().name() + ": all of its records were rejected. Any earlier readings stay.");
        }
        run.outcome().filesRead.add(checksum);
        updates.add(new FileUpdate(
                new Origin(file.key(), checksum.sha256()),
                stamp,
                snapshot.endsWithWholeLine(),
                other -> ofNoSource.contains(other) || file.source().matches(other.name()),
                readings.batch,
                readWithEarlierOptions(file, spool)));
    }

    private void fail(SourceFile file, String why) {
        failed.add(file.key().name());
        run.outcome().filesFailed++;
        run.outcome()
                .problems
                .add(why + "\nThis file was not read, and any earlier readings of it stay. Its source is at "
                        + file.source().place() + ".");
    }

    /** Finds what the file's rows gave before its options were changed, so that those readings can be taken back. */
    private Map<OptionTexts, DaySpool.Batch> readWithEarlierOptions(SourceFile file, DaySpool spool)
            throws IOException {
        Map<OptionTexts, DaySpool.Batch> batches = new HashMap<>();
        for (OptionTexts options : earlierOptions.getOrDefault(file.source(), Set.of())) {
            try {
                batches.put(
                        options, read(file, options, new Tally(Settings.DEFAULT, null, warning -> {}), spool).batch);
            } catch (S112Exception e) {
                // The file cannot be read with those options, so none of its rows can have given a reading with them.
                RunContext.stopUnlessFileIsAtFault(e);
            }
        }
        return batches;
    }

    private FileReadings read(SourceFile file, OptionTexts options, Tally tally, DaySpool spool) throws IOException {
        Settings settings = run.readingSettings().with(options.parsed());
        FileReadings readings = new FileReadings(file.key().name(), spool.newBatch(), settings.filter(), tally);
        try (Pipeline pipeline = Pipeline.toArchive(settings, tally, readings)) {
            // One file cannot show that these had no effect.
            file.source().inherited().forEach(pipeline::used);
            List.of(ReadingOptions.DATE, ReadingOptions.ENVIRONMENTAL_VERSION).forEach(pipeline::used);
            ParallelReading.read(
                    new Inputs(run.formats()).addCopy(file.key().name(), snapshot.copy), settings, pipeline);
            pipeline.endRun();
        }
        tally.keepSummaryWarnings();
        readings.batch.flush();
        return readings;
    }
}
