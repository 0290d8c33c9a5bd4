package io.github.s112.convert.internal.production;

import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.convert.Validation;
import io.github.s112.convert.internal.archive.ArchiveChange;
import io.github.s112.convert.internal.archive.Issue;
import io.github.s112.convert.internal.archive.Manifest;
import io.github.s112.convert.internal.diff.Differences;
import io.github.s112.convert.internal.diff.FeatureComparison;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.gml.Gml;
import io.github.s112.gml.format.GmlFormat;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.formats.ProgramVersion;
import io.github.s112.io.formats.StagedDestination;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.MinuteSpan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Issues the datasets whose features have changed, and moves their earlier issues to the history. */
final class Issuing {
    static final WritableFormat FORMAT = new GmlFormat();

    private static final String SCHEMA = "S112-extended.xsd";

    private final RunContext run;
    private final ArchiveChange change;
    private final Manifest manifest;
    private final SettingsFiles settingsFiles;

    /** The datasets whose files no longer have their checksums. */
    private final Set<String> altered = new HashSet<>();

    Issuing(RunContext run, Manifest manifest, SettingsFiles settingsFiles) {
        this.run = run;
        this.manifest = manifest;
        this.settingsFiles = settingsFiles;
        change = run.change();
    }

    /** Checks every dataset whose size or time has changed, and makes sure that the altered ones are made again. */
    void findAltered() throws IOException {
        for (Issue issue : List.copyOf(manifest.current().values())) {
            Path file = change.existing(issue.file());
            if (!Files.isRegularFile(file)
                    || !Issue.stampOf(file).equals(issue.details().get(Issue.FILE_STAMP))) {
                checkFile(issue);
            }
        }
    }

    private void checkFile(Issue issue) throws IOException {
        Path file = change.existing(issue.file());
        boolean exists = Files.isRegularFile(file);
        if (exists && Sha256.of(file).equals(issue.sha256())) {
            manifest.remember(issue.with(Issue.FILE_STAMP, Issue.stampOf(file)));
        } else if (altered.add(issue.name())) {
            manifest.forget(issue.month());
            run.outcome()
                    .problems
                    .add(
                            file
                                    + (exists
                                            ? " no longer has the checksum of issue " + issue.number()
                                                    + ". When it is issued again, the altered file is kept in the history. To change a level, add a correction."
                                            : " is missing, so it must be issued again. Copy datasets out of the archive, and do not move them."));
        }
    }

    /** Issues the datasets of a month that lie in a span, and returns whether the month is now up to date. */
    boolean issue(YearMonth month, MonthFeatures made, MinuteSpan span) throws IOException {
        boolean isUpToDate = true;
        for (Issue earlier : List.copyOf(manifest.current().values())) {
            if (earlier.month().equals(month) && !made.datasets.containsKey(earlier.name())) {
                if (earlier.period().overlaps(span)) {
                    withdraw(earlier);
                    noteLostNames(earlier, made);
                } else {
                    isUpToDate = false;
                }
            }
        }
        for (Map.Entry<String, PeriodFeatures> dataset : made.datasets.entrySet()) {
            Interruption.check();
            isUpToDate &= dataset.getValue().span.overlaps(span) && issue(dataset.getKey(), dataset.getValue(), made);
        }
        return isUpToDate;
    }

    private void withdraw(Issue earlier) throws IOException {
        checkFile(earlier);
        run.outcome()
                .datasets
                .add(new DatasetOutcome(
                        earlier.name(),
                        DatasetOutcome.State.WITHDRAWN,
                        earlier.number(),
                        0,
                        List.of("No feature belongs to a dataset of this name any more. Its last issue is kept as "
                                + retire(earlier) + ".")));
    }

    private String retire(Issue earlier) throws IOException {
        String file = manifest.retire(earlier, altered.contains(earlier.name()));
        // A dataset names its schema as a file beside it.
        String schema = file.substring(0, file.lastIndexOf('/') + 1) + SCHEMA;
        Path current = change.existing(Manifest.CURRENT + SCHEMA);
        if (Files.exists(current) && !Files.exists(change.latest(schema))) {
            change.write(schema, out -> Files.copy(current, out));
        }
        return file;
    }

    /** Returns false if the dataset should have been issued, but is not valid. */
    private boolean issue(String name, PeriodFeatures features, MonthFeatures month) throws IOException {
        List<String> why = new ArrayList<>();
        if (manifest.current().containsKey(name)) {
            checkFile(Objects.requireNonNull(manifest.current().get(name)));
        }
        Issue earlier = manifest.current().get(name);
        if (earlier != null) {
            why.addAll(differences(earlier, features, month));
            if (why.isEmpty()) {
                manifest.remember(earlier.with(Issue.FEATURES_SHA256, features.sha256()));
                return true;
            }
            List<String> changed = settingsFiles.changedSince(earlier);
            if (!changed.isEmpty()) {
                why.add("Changed since issue " + earlier.number() + ": " + String.join(", ", changed) + ".");
            }
        }
        int number = manifest.nextNumber(name);
        if (!change.isDryRun()) {
            Path file = write(name, number, features);
            if (!isValid(file, name)) {
                return false;
            }
            if (earlier != null) {
                retire(earlier);
            }
            manifest.add(new Issue(
                    name, number, Manifest.CURRENT + name, Sha256.of(file), details(file, features, month, why)));
        }
        run.outcome()
                .datasets
                .add(new DatasetOutcome(
                        name,
                        number == 1 ? DatasetOutcome.State.NEW : DatasetOutcome.State.ISSUED_AGAIN,
                        number,
                        features.count(),
                        earlier == null && number > 1
                                ? List.of("It had been withdrawn, and now has features again.")
                                : why));
        return true;
    }

    /** Returns how the features differ from those of the earlier issue. The list is empty if they are the same. */
    private List<String> differences(Issue earlier, PeriodFeatures features, MonthFeatures month) throws IOException {
        if (altered.contains(earlier.name())) {
            return List.of("The file of issue " + earlier.number() + " was altered or missing.");
        }
        if (features.sha256().equals(earlier.details().get(Issue.FEATURES_SHA256))) {
            return List.of();
        }
        try (FeatureComparison comparison = new FeatureComparison()) {
            try (FeatureReader reader = Gml.read(change.existing(earlier.file()))) {
                for (Iterator<MetHydroDataAISMessage> each = reader.stream().iterator(); each.hasNext(); ) {
                    comparison.addOld(AttributeValues.of(each.next()));
                }
            } catch (S112Exception | UncheckedIOException e) {
                RunContext.stopUnlessFileIsAtFault(
                        e instanceof UncheckedIOException wrapped
                                ? Objects.requireNonNull(wrapped.getCause())
                                : (IOException) e);
                return List.of("The file of issue " + earlier.number() + " cannot be read.");
            }
            features.forEach(comparison::addNew);
            Differences differences = comparison.finish();
            if (differences.hasRemovals()) {
                noteLostNames(earlier, month);
            }
            return differences.lines();
        }
    }

    /** A table may give only the name of its station. If the list loses that name, a dataset loses its levels. */
    private void noteLostNames(Issue earlier, MonthFeatures month) {
        if (settingsFiles.hasChanged(ReadingOptions.STATIONS.key(), earlier)) {
            month.unlistedNames.stream()
                    .map(
                            name -> "The station list has no one station with the name " + ValueText.quoted(name)
                                    + ", so its readings are left out. If it was renamed, give its row the old name as site_id.")
                    .filter(problem -> !run.outcome().problems.contains(problem))
                    .forEach(run.outcome().problems::add);
        }
    }

    private Path write(String name, int number, PeriodFeatures features) throws IOException {
        Path file = change.staged(Manifest.CURRENT + name);
        DatasetHeader header = run.making().header().withAbstract(Manifest.abstractOf(number));
        try (Staging staging = new Staging(List.of())) {
            try (FormatWriter writer = StagedDestination.inFolder(file, FORMAT, header, staging, run.tally())) {
                features.forEach(writer::write);
                writer.finish();
            }
            staging.commit();
        }
        return file;
    }

    private boolean isValid(Path file, String name) throws IOException {
        ValidationReport report = Validation.of(file).run();
        if (!report.passes()) {
            run.outcome()
                    .problems
                    .add(name + " was not issued, because it is not valid. Any earlier issue stays. "
                            + report.findings().stream()
                                    .filter(finding -> finding.severity() != Severity.WARNING)
                                    .findFirst()
                                    .map(finding -> finding.check() + ": " + finding.message())
                                    .orElse(""));
            Files.delete(file);
            Files.deleteIfExists(file.resolveSibling(name.replace(".GML", ".gfs")));
        }
        return report.passes();
    }

    private Map<String, Object> details(Path file, PeriodFeatures features, MonthFeatures month, List<String> why)
            throws IOException {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("issued", change.time().toString());
        details.put("from", Instant.ofEpochSecond(60L * features.span.first()).toString());
        details.put("to", Instant.ofEpochSecond(60L * features.span.last()).toString());
        details.putAll(features.counts());
        details.put("version", ProgramVersion.TEXT);
        details.put("why", why);
        details.put("settings", settingsFiles.json());
        details.put("sources", features.sources(month.originsByDay));
        details.put(Issue.FEATURES_SHA256, features.sha256());
        details.put(Issue.FILE_STAMP, Issue.stampOf(file));
        return details;
    }
}
