package io.github.s112.convert.internal.readings;

import io.github.s112.convert.internal.network.OptionTexts;
import io.github.s112.convert.internal.spill.DaySpool;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.Report;
import io.github.s112.model.stations.ListedNames;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Merges the files that a run has read into the stored readings of one day.
 *
 * <p>A reading is only ever replaced if its own file no longer holds it. So if two files disagree, both readings stay,
 * as they would if all files were converted at once. A logger may rename its file, and for that reason any file of the
 * same source may replace such a reading.
 */
final class DayMerge {
    private final int day;

    /** The readings by their minute of the day. See {@link #at}. */
    private final Map<Integer, List<Reading>> byMinute = new HashMap<>();

    /** The features that a dataset among the sources has lost in this run. */
    private final Set<Reading> justLeftBehind = new HashSet<>();

    private final Predicate<FileKey> isStillThere;
    private final ListedNames listedNames;
    private final ReadingCounts counts;

    /** What a file gives for the day, and which stations it gave before. */
    private record Version(
            FileUpdate update,
            Collection<Report> reports,
            Set<SameReading.Label> labels,
            Set<SameReading.Label> earlierLabels) {}

    DayMerge(
            int day,
            List<Reading> stored,
            Predicate<FileKey> isStillThere,
            ListedNames listedNames,
            ReadingCounts counts) {
        this.day = day;
        this.isStillThere = isStillThere;
        this.listedNames = listedNames;
        this.counts = counts;
        stored.forEach(reading -> at(reading.report()).add(reading));
    }

    private List<Reading> at(Report report) {
        Instant clock = report.reception().clock();
        // A report about a site or an aid has no time of its own. A negative key keeps it apart from the observations.
        int key = report.isObservation()
                ? report.values().minuteOfDay()
                : Integer.MIN_VALUE | Objects.hash(report.values().get(Attribute.SOURCE_ID), clock);
        return byMinute.computeIfAbsent(key, unused -> new ArrayList<>());
    }

    /** Returns the day's readings after the updates, in their fixed order. */
    List<Reading> merge(List<FileUpdate> updates) throws IOException {
        for (FileUpdate update : updates) {
            takeBackEarlierOptions(update);
        }
        List<Version> versions = new ArrayList<>();
        for (FileUpdate update : updates) {
            versions.add(add(update));
        }
        for (Version version : versions) {
            for (Report report : version.reports()) {
                remove(report, stored -> isNoLongerHeld(stored) && isReplacedBy(report, version, stored));
            }
        }
        List<Reading> merged = byMinute.values().stream()
                .flatMap(List::stream)
                .sorted(Reading.ORDER)
                .toList();
        merged.stream()
                .filter(justLeftBehind::contains)
                .forEach(reading ->
                        counts.goneFromDatasets.merge(reading.origin().file().name(), 1L, Long::sum));
        return merged;
    }

    private void remove(Report at, Predicate<Reading> test) {
        List<Reading> readings = at(at);
        int before = readings.size();
        readings.removeIf(test);
        counts.replaced += at.isObservation() ? before - readings.size() : 0;
    }

    /** Removes what the file's rows gave with other options, whichever name the file had then. */
    private void takeBackEarlierOptions(FileUpdate update) throws IOException {
        for (Map.Entry<OptionTexts, DaySpool.Batch> earlier :
                update.withEarlierOptions().entrySet()) {
            List<Report> reports = earlier.getValue().of(day);
            BiPredicate<Reading, Report> mayBeItsRow =
                    (stored, report) -> stored.origin().file().options().equals(earlier.getKey())
                            && !isStillThere.test(stored.origin().file())
                            && isSameReading(stored.report(), report)
                            && update.isOfItsSource().test(stored.origin().file());
            Set<String> names = earlierNames(reports, mayBeItsRow);
            names.add(update.origin().file().name());
            for (Report report : reports) {
                remove(
                        report,
                        stored -> mayBeItsRow.test(stored, report)
                                && names.contains(stored.origin().file().name()));
            }
        }
    }

    /**
     * Returns the files whose readings came from these rows. Another gauge's file has rows for the same minutes too, so
     * most of the values must be equal.
     */
    private Set<String> earlierNames(List<Report> reports, BiPredicate<Reading, Report> mayBeItsRow) {
        Map<String, Integer> equalLessOthers = new HashMap<>();
        for (Report report : reports) {
            at(report).stream()
                    .filter(stored -> mayBeItsRow.test(stored, report))
                    .forEach(stored -> equalLessOthers.merge(
                            stored.origin().file().name(),
                            stored.values().equals(report.values()) ? 1 : -1,
                            Integer::sum));
        }
        equalLessOthers.values().removeIf(lead -> lead <= 0);
        return new HashSet<>(equalLessOthers.keySet());
    }

    private static boolean isSameReading(Report stored, Report later) {
        boolean isLaterVersion = later.isObservation()
                && SameReading.isSameStation(stored.values(), later.values())
                && SameReading.isSameQuantity(stored.values(), later.values());
        return isLaterVersion || Reading.Content.of(stored).equals(Reading.Content.of(later));
    }

    /** Adds the readings that are new to a file, and marks those that it no longer holds. */
    private Version add(FileUpdate update) throws IOException {
        Map<Reading.Content, Report> now = new LinkedHashMap<>();
        update.readings().forEach(day, report -> now.putIfAbsent(Reading.Content.of(report), report));
        Set<Reading.Content> kept = new HashSet<>();
        Set<SameReading.Label> earlierLabels = new HashSet<>();
        for (List<Reading> readings : byMinute.values()) {
            readings.replaceAll(stored -> {
                if (!stored.origin().file().equals(update.origin().file())) {
                    return stored;
                }
                Reading.Content content = Reading.Content.of(stored.report());
                kept.add(content);
                if (!stored.isLeftBehind()) {
                    earlierLabels.add(SameReading.Label.of(stored.values()));
                }
                Reading marked = stored.leftBehind(!now.containsKey(content));
                if (marked.isLeftBehind() && !stored.isLeftBehind() && content.kind() == Report.Kind.FEATURE) {
                    justLeftBehind.add(marked);
                }
                return marked;
            });
        }
        now.forEach((content, report) -> {
            if (!kept.contains(content)) {
                at(report).add(new Reading(report, update.origin(), false));
                counts.added += report.isObservation() ? 1 : 0;
            }
        });
        return new Version(
                update,
                now.values(),
                now.values().stream()
                        .map(report -> SameReading.Label.of(report.values()))
                        .collect(Collectors.toSet()),
                earlierLabels);
    }

    private boolean isNoLongerHeld(Reading stored) {
        return stored.isLeftBehind() || !isStillThere.test(stored.origin().file());
    }

    private boolean isReplacedBy(Report report, Version version, Reading stored) {
        FileKey file = stored.origin().file();
        if (file.equals(version.update().origin().file())
                && isRenamedOrMoved(stored.values(), report.values(), version)) {
            return SameReading.isSameQuantity(stored.values(), report.values());
        }
        // What was read with earlier options was taken back row by row. The rest may be of other times, so it stays.
        boolean isOfOtherRows = version.update().withEarlierOptions().containsKey(file.options())
                && !stored.values().equals(report.values());
        return !isOfOtherRows
                && isSameReading(stored.report(), report)
                && version.update().isOfItsSource().test(file);
    }

    /** Returns whether a table's later version has replaced a station's name or its position, but not both. */
    private boolean isRenamedOrMoved(AttributeValues stored, AttributeValues later, Version version) {
        SameReading.Label before = SameReading.Label.of(stored);
        SameReading.Label after = SameReading.Label.of(later);
        if (stored.sourceFormat() != SourceFormat.TABLE
                || !SameReading.hasSameNumbers(stored, later)
                || version.labels().contains(before)
                || version.earlierLabels().contains(after)) {
            return false;
        }
        // A table with no positions may now hold another station. It does, if the list still knows the old name.
        return Objects.equals(before.name(), after.name())
                || (before.isNear(after) && (before.place() != null || !listedNames.has(before.name())));
    }
}
