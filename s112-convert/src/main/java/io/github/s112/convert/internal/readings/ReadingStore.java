package io.github.s112.convert.internal.readings;

import io.github.s112.convert.internal.archive.ArchiveChange;
import io.github.s112.convert.internal.spill.DaySpool;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.stations.ListedNames;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder {@code readings} of an archive. It has a file for each UTC day, and an index. */
public final class ReadingStore {
    private static final String FOLDER = "readings";
    private static final String INDEX = FOLDER + "/index.jsonl.gz";
    private static final Pattern DAY_FILE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.jsonl\\.gz");

    private final ArchiveChange change;
    private final ReadingIndex index;
    private boolean isChanged;

    private ReadingStore(ArchiveChange change, ReadingIndex index, boolean isChanged) {
        this.change = change;
        this.index = index;
        this.isChanged = isChanged;
    }

    public static boolean exists(ArchiveChange change) {
        return Files.isDirectory(change.existing(FOLDER));
    }

    /** Returns an empty store. Any earlier readings move to the history. */
    public static ReadingStore startedAgain(ArchiveChange change) {
        if (exists(change)) {
            change.moveAside(FOLDER, "history/readings-" + change.stamp());
        }
        return new ReadingStore(change, new ReadingIndex(), true);
    }

    public static ReadingStore open(ArchiveChange change, Warnings warnings) throws IOException {
        ReadingIndex index = ReadingIndex.read(change.existing(INDEX));
        ReadingStore store = new ReadingStore(change, Objects.requireNonNullElseGet(index, ReadingIndex::new), false);
        int recovered = exists(change) ? store.recoverUnlistedDays() : 0;
        if (recovered > 0) {
            store.isChanged = true;
            warnings.warn(
                    WarningKind.OUTPUT,
                    change.existing(INDEX)
                            + " was missing, damaged or out of date. It was made again from the readings of "
                            + Counts.count(recovered, "day") + ".");
        }
        return store;
    }

    private int recoverUnlistedDays() throws IOException {
        int recovered = 0;
        try (Stream<Path> files = Files.walk(change.existing(FOLDER), 2)) {
            for (Path file : files.sorted().toList()) {
                Matcher name = DAY_FILE.matcher(String.valueOf(file.getFileName()));
                int day = name.matches() ? (int) LocalDate.parse(name.group(1)).toEpochDay() : 0;
                if (name.matches() && !index.days.containsKey(day)) {
                    index.recover(day, file);
                    recovered++;
                }
            }
        }
        return recovered;
    }

    private static String nameOf(int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return FOLDER + "/" + date.getYear() + "/" + date + ".jsonl.gz";
    }

    public Map<FileKey, KnownFile> files() {
        return Collections.unmodifiableMap(index.files);
    }

    /** Returns the days that have readings, counted from 1970. */
    public NavigableMap<Integer, StoredDay> days() {
        return Collections.unmodifiableNavigableMap(index.days);
    }

    public List<Reading> readingsOf(int day) throws IOException {
        return index.days.containsKey(day) ? DayFile.read(change.latest(nameOf(day))) : List.of();
    }

    /** Notes that a file was touched but not changed. This alone is no reason to write the index. */
    public void restamp(FileKey file, String stamp) {
        index.files.computeIfPresent(
                file,
                (key, known) -> known.withVersion(known.sha256(), stamp, known.endsWithWholeLine(), known.days()));
    }

    /**
     * Merges the files that were read into the store.
     *
     * @param present the files that the sources have now, whether or not they could be read
     * @param retired the files whose source has other options from this run on
     */
    public ReadingCounts update(
            List<FileUpdate> updates, Set<FileKey> present, Set<FileKey> retired, ListedNames listedNames)
            throws IOException {
        SortedMap<Integer, List<FileUpdate>> byDay = new TreeMap<>();
        for (FileUpdate update : updates) {
            KnownFile known = index.files.getOrDefault(update.origin().file(), KnownFile.NONE);
            Set<Integer> days = new HashSet<>(known.days());
            days.addAll(update.readings().days());
            for (DaySpool.Batch earlier : update.withEarlierOptions().values()) {
                days.addAll(earlier.days());
            }
            days.forEach(day ->
                    byDay.computeIfAbsent(day, unused -> new ArrayList<>()).add(update));
            index.files.put(
                    update.origin().file(),
                    known.withVersion(
                            update.origin().sha256(),
                            update.stamp(),
                            update.endsWithWholeLine(),
                            update.readings().days()));
        }
        for (FileKey file : retired) {
            KnownFile known = Objects.requireNonNull(index.files.get(file));
            known.allDays().forEach(day -> byDay.putIfAbsent(day, List.of()));
            index.files.put(file, known.retired());
        }
        isChanged |= !updates.isEmpty() || !retired.isEmpty();
        ReadingCounts counts = new ReadingCounts();
        for (Map.Entry<Integer, List<FileUpdate>> day : byDay.entrySet()) {
            Interruption.check();
            List<Reading> before = readingsOf(day.getKey());
            List<Reading> after =
                    new DayMerge(day.getKey(), before, present::contains, listedNames, counts).merge(day.getValue());
            if (!after.equals(before)) {
                write(day.getKey(), after);
            }
            after.stream()
                    .filter(reading -> reading.report().isObservation()
                            && retired.contains(reading.origin().file()))
                    .forEach(reading -> counts.withEarlierOptions.merge(
                            reading.origin().file().name(), 1L, Long::sum));
        }
        return counts;
    }

    private void write(int day, List<Reading> readings) throws IOException {
        change.write(nameOf(day), out -> DayFile.write(readings, out));
        index.days.put(day, StoredDay.of(change.staged(nameOf(day)), readings));
    }

    /** Adds the index to the change if the store has changed, and returns whether it has. */
    public boolean writeIndex() throws IOException {
        if (isChanged) {
            change.write(INDEX, index::write);
        }
        return isChanged;
    }
}
