package io.github.s112.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.Warnings;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds outputs under temporary names until they are complete. {@link #commit} gives them their real names.
 * {@link #close} deletes any outputs that were not committed.
 */
public final class Staging implements Closeable {
    private final List<Path> inputs;
    private final Set<Path> claimed;
    private final List<StagedFile> files = new ArrayList<>();
    private final List<StagedFolder> folders = new ArrayList<>();
    private Temporary.OnSignal onSignal = Temporary.OnSignal.DELETE;
    private boolean durable;

    private record StagedFile(Entry entry, Temporary temporary) {}

    /** A file to write. A device or a pipe has no temporary file, and is written directly. */
    public record Entry(Path name, Path target, @Nullable Path temporary) {
        public OutputStream open() throws IOException {
            try {
                return Files.newOutputStream(
                        temporary != null ? temporary : target,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.TRUNCATE_EXISTING);
            } catch (IOException e) {
                throw Failures.writing(name, e);
            }
        }

        public void write(String text) throws IOException {
            try (OutputStream out = open()) {
                out.write(text.getBytes(UTF_8));
            } catch (IOException e) {
                throw Failures.writing(name, e);
            }
        }
    }

    /** Creates a staging for a run that reads {@code inputs}. No output may replace one of these files. */
    public Staging(List<Path> inputs) {
        this(inputs, new HashSet<>());
    }

    private Staging(List<Path> inputs, Set<Path> claimed) {
        this.inputs = inputs;
        this.claimed = claimed;
    }

    /** Returns a staging that is committed on its own, and cannot claim the same files as this one. */
    public Staging sibling() {
        return new Staging(inputs, claimed);
    }

    /** Keeps the files when the process is told to stop, so that a shutdown hook can still finish and commit them. */
    public Staging outlastingSignals() {
        onSignal = Temporary.OnSignal.KEEP_FOR_HOOKS;
        return this;
    }

    /**
     * Makes {@link #commit} wait for the disk, so that the files survive a power cut. This also turns on
     * {@link #outlastingSignals}.
     */
    public Staging durable() {
        durable = true;
        return outlastingSignals();
    }

    public Entry add(Path name) throws IOException {
        try {
            if (Files.isDirectory(name)) {
                throw Failures.options(Message.of(name + " is a folder. Name a file, or give ")
                        .then(OptionName.SPLIT)
                        .then(" to fill a folder."));
            }
            boolean exists = Files.exists(name);
            if (exists && !Files.isRegularFile(name)) {
                return new Entry(name, name, null);
            }
            Path target = exists ? name.toRealPath() : name.toAbsolutePath().normalize();
            if (exists) {
                refuseInput(target);
            }
            if (!claimed.add(target)) {
                throw Failures.options(name + " is named for two outputs. Give each its own name.");
            }
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(name.toString());
            }
            checkNotStopped();
            Temporary temporary = Temporary.fileIn(Objects.requireNonNull(target.getParent()), onSignal);
            Entry entry = new Entry(name, target, temporary.path());
            files.add(new StagedFile(entry, temporary));
            if (exists) {
                copyPermissions(target, temporary.path());
            }
            return entry;
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    static void copyPermissions(Path from, Path to) throws IOException {
        if (from.getFileSystem().supportedFileAttributeViews().contains("posix")
                && !Files.getPosixFilePermissions(from).equals(Files.getPosixFilePermissions(to))) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    /** Returns the files that this run writes apart from a split, such as its summary. */
    Set<Path> claimedFiles() {
        return claimed;
    }

    void refuseInput(Path existing) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, existing)) {
                throw Failures.options(
                        input
                                + " is an input, and is never replaced. Give the output another name, outside any input folder.");
            }
        }
    }

    /** Adds the folder of a split. Its datasets are written into {@link StagedFolder#temporary()}. */
    public StagedFolder addFolder(Path name, SplitFiles splitFiles, StagedFolder.Earlier earlier, Warnings warnings)
            throws IOException {
        try {
            StagedFolder folder = new StagedFolder(name, splitFiles, earlier, warnings, this);
            folders.add(folder);
            return folder;
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    private void checkNotStopped() throws InterruptedIOException {
        for (StagedFile file : files) {
            file.temporary().checkNotStopped();
        }
    }

    /** Returns how many files {@link #commit} would rename. */
    public int fileCount() {
        return files.size();
    }

    /**
     * Gives the outputs their real names. Files are renamed in the order in which they were added, so that a dataset is
     * never newer than its {@code .gfs}.
     *
     * <p>A stop signal cannot interrupt the renames. If the signal comes first, nothing is renamed. Otherwise the
     * signal waits until everything has been renamed.
     */
    public void commit() throws IOException {
        Shutdown.delayDuring(() -> {
            checkNotStopped();
            for (StagedFolder folder : folders) {
                folder.commit();
            }
            renameFiles();
            close();
        });
    }

    private void renameFiles() throws IOException {
        Set<Path> changedFolders = new HashSet<>();
        for (StagedFile file : files) {
            Entry entry = file.entry();
            Path temporary = Objects.requireNonNull(entry.temporary());
            try {
                if (durable) {
                    DiskSync.file(temporary);
                    changedFolders.add(Objects.requireNonNull(temporary.getParent()));
                }
                Files.move(temporary, entry.target(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw Failures.writing(entry.name(), e);
            }
        }
        for (Path folder : changedFolders) {
            DiskSync.folder(folder);
        }
    }

    @Override
    public void close() {
        files.forEach(file -> file.temporary().close());
        folders.forEach(StagedFolder::close);
        files.forEach(file -> claimed.remove(file.entry().target()));
        files.clear();
        folders.clear();
    }
}
