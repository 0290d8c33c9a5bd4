package io.github.s112.convert.internal.archive;

import com.fasterxml.jackson.core.JsonParser;
import io.github.s112.io.files.DiskSync;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Shutdown;
import io.github.s112.io.files.Temporary;
import io.github.s112.io.json.JsonValues;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.Taker;
import io.github.s112.model.S112Exception;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run's change to an archive, which is made whole or not at all. The archive is locked while this object is open.
 *
 * <p>New files are first written into {@code .work/new}. When all are on the disk, the list of files to move aside is
 * written to {@code .work/moves.json}. From that moment the change counts as made, and only renames remain. If the
 * process is killed, the next run either finishes those renames or, if the list is not there, deletes {@code .work}.
 */
public final class ArchiveChange implements Closeable {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Closing a second channel to a lock file would end this process's lock, so none is opened. */
    private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

    private final Path archive;
    private final Path work;
    private final Instant start;
    private final @Nullable Temporary dryRunFolder;
    private final Map<String, String> moves = new LinkedHashMap<>();
    private @Nullable FileChannel lock;
    private @Nullable Path lockedFolder;
    private boolean ownsWork;

    private ArchiveChange(Path archive, boolean isDryRun, Instant start) throws IOException {
        this.archive = archive;
        this.start = start;
        dryRunFolder = isDryRun ? Temporary.privateFolderIn(Temporary.systemFolder()) : null;
        work = dryRunFolder == null ? archive.resolve(".work") : dryRunFolder.path();
    }

    /** Locks an archive, and finishes what a killed run has left. A dry run works in a temporary folder. */
    public static ArchiveChange open(Path archive, boolean isDryRun, Instant start) throws IOException {
        ArchiveChange change = new ArchiveChange(archive, isDryRun, start);
        try {
            change.begin();
            return change;
        } catch (IOException e) {
            change.close();
            throw Failures.writing(archive, e);
        }
    }

    private void begin() throws IOException {
        if (Files.isRegularFile(archive)) {
            throw Failures.options(archive + " is a file. Give \"archive\" the name of a folder.");
        }
        if (isDryRun()) {
            if (Files.exists(archive.resolve(".lock"))) {
                takeLock();
            }
            if (Files.exists(archive.resolve(".work/moves.json"))) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        "an earlier run on " + archive
                                + " was stopped before its end. Finish it with a run that is not a dry run.");
            }
            return;
        }
        Files.createDirectories(archive);
        takeLock();
        if (Files.exists(movesFile())) {
            finishRenames();
        }
        Temporary.delete(work);
        ownsWork = true;
        Files.createDirectories(work);
    }

    private void takeLock() throws IOException {
        Path folder = archive.toRealPath();
        if (LOCKED_HERE.add(folder)) {
            lockedFolder = folder;
            Path file = archive.resolve(".lock");
            lock = isDryRun()
                    ? FileChannel.open(file, StandardOpenOption.READ)
                    : FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock(0, Long.MAX_VALUE, isDryRun()) != null) {
                return;
            }
        }
        throw new S112Exception(
                S112Exception.Kind.CANNOT_RUN, "another run is using " + archive + ". Wait until it has ended.");
    }

    public boolean isDryRun() {
        return dryRunFolder != null;
    }

    /** Returns when the run began, to the second. */
    public Instant time() {
        return start.truncatedTo(ChronoUnit.SECONDS);
    }

    /** Returns the same time for use in a name. */
    public String stamp() {
        return STAMP.format(start);
    }

    /** Returns a file as it is before the change. Its name is relative to the archive. */
    public Path existing(String name) {
        return archive.resolve(name);
    }

    /** Returns where to write a file, so that it gets the given name in the archive when the change is made. */
    public Path staged(String name) throws IOException {
        Path file = work.resolve("new").resolve(name);
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
        } catch (IOException e) {
            throw Failures.writing(existing(name), e);
        }
        return file;
    }

    /** Writes a new file, or a new version of one. */
    public void write(String name, Taker<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staged(name)), 1 << 16)) {
            content.take(out);
        } catch (IOException e) {
            throw Failures.writing(existing(name), e);
        }
    }

    /** Returns a file as it will be after the change, provided that it is not moved aside. */
    public Path latest(String name) {
        Path staged = work.resolve("new").resolve(name);
        return Files.exists(staged) ? staged : existing(name);
    }

    /** Returns a file for use during the run. */
    public Path scratch(String name) {
        return work.resolve(name);
    }

    /** Plans to move a file or a folder. It never replaces another, so the name that is returned may be longer. */
    public String moveAside(String from, String to) {
        String free = to;
        for (int number = 2; Files.exists(existing(free)); number++) {
            free = to + "." + number;
        }
        moves.put(from, free);
        return free;
    }

    /** Makes the change. */
    public void commit() throws IOException {
        try {
            List<Path> files = stagedFiles();
            for (Path file : files) {
                DiskSync.file(file);
            }
            syncFoldersOf(files);
            // Folders need room on the disk, so they are made while the change can still be given up.
            for (Path target : Stream.concat(
                            files.stream().map(this::target),
                            moves.values().stream().map(this::existing))
                    .toList()) {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
            }
            Path list = Files.writeString(scratch("moves.part"), JsonValues.indented(moves));
            DiskSync.file(list);
            Interruption.check();
            Shutdown.delayDuring(() -> {
                Files.move(list, movesFile(), StandardCopyOption.ATOMIC_MOVE);
                ownsWork = false;
                DiskSync.folder(work);
                finishRenames();
                Temporary.delete(work);
            });
        } catch (IOException e) {
            throw Failures.writing(archive, e);
        }
    }

    private Path movesFile() {
        return work.resolve("moves.json");
    }

    /** Makes the renames that are not yet made. It may be run any number of times. */
    private void finishRenames() throws IOException {
        List<Path> changed = new ArrayList<>();
        try (JsonParser json = StoredObject.JSON.createParser(Files.readAllBytes(movesFile()))) {
            for (Map.Entry<?, ?> move : StoredObject.read(json).fields().entrySet()) {
                Path from = existing(String.valueOf(move.getKey()));
                Path to = existing(String.valueOf(move.getValue()));
                if (Files.exists(from) && !Files.exists(to)) {
                    rename(from, to, changed);
                }
            }
        }
        syncFoldersOf(changed);
        changed.clear();
        for (Path file : stagedFiles()) {
            rename(file, target(file), changed);
        }
        syncFoldersOf(changed);
        Files.delete(movesFile());
    }

    private static void rename(Path from, Path to, List<Path> changed) throws IOException {
        Files.createDirectories(Objects.requireNonNull(to.getParent()));
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        changed.add(to);
    }

    /** Returns the new files. The manifest comes last, so that it never names a dataset that is not yet there. */
    private List<Path> stagedFiles() throws IOException {
        Path root = Files.createDirectories(work.resolve("new"));
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing((Path file) -> root.equals(file.getParent()))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    private Path target(Path staged) {
        return archive.resolve(work.resolve("new").relativize(staged));
    }

    private static void syncFoldersOf(List<Path> files) throws IOException {
        for (Path folder : files.stream().map(Path::getParent).collect(Collectors.toSet())) {
            DiskSync.folder(folder);
        }
    }

    /** Gives up a change that was not committed, and unlocks the archive. */
    @Override
    public void close() throws IOException {
        if (ownsWork) {
            Temporary.delete(work);
        }
        if (dryRunFolder != null) {
            dryRunFolder.close();
        }
        try {
            if (lock != null) {
                lock.close();
            }
        } finally {
            if (lockedFolder != null) {
                LOCKED_HERE.remove(lockedFolder);
            }
        }
    }
}
