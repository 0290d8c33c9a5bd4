package io.github.s112.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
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
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Outputs under temporary names. They take their real names on {@link #commit}, and are gone on {@link #close} without it. */
public final class Staging implements Closeable {
    private final List<Path> inputs;
    private final Set<Path> claimed;
    private final List<Entry> files = new ArrayList<>();
    private final List<StagedFolder> folders = new ArrayList<>();
    private boolean durable;

    /** A file to write. A device or a pipe has no temporary, and is written as it is. */
    public record Entry(Path name, Path target, @Nullable Path temporary) {
        public OutputStream open() throws IOException {
            try {
                return Files.newOutputStream(temporary != null ? temporary : target, StandardOpenOption.WRITE);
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

    /** Starts with the files that are read, none of which may be replaced. */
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

    /** Has the files reach the disk before they take their names, so that they outlast a power cut too. A signal does not delete them, so that the caller can finish them first. */
    public Staging durable() {
        durable = true;
        return this;
    }

    public Entry add(Path name) throws IOException {
        try {
            if (Files.isDirectory(name)) {
                throw Failures.options(name + " is a folder. Name a file, or give --split to fill a folder.");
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
            Path folder = Objects.requireNonNull(target.getParent());
            Entry entry = new Entry(name, target, durable ? Temporaries.lasting(folder) : Temporaries.in(folder));
            files.add(entry);
            Path temporary = Files.createFile(Objects.requireNonNull(entry.temporary()));
            if (exists) {
                copyPermissions(target, temporary);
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

    void refuseInput(Path existing) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, existing)) {
                throw Failures.options(
                        input
                                + " is an input, and is never replaced. Give the output another name, outside any input folder.");
            }
        }
    }

    /** Returns the temporary folder to fill. {@code isOurs} knows the names that an earlier run of this kind leaves. */
    public Path addFolder(Path name, Predicate<String> isOurs, Consumer<String> warnings) throws IOException {
        try {
            StagedFolder folder = new StagedFolder(name, isOurs, warnings, this);
            folders.add(folder);
            return Files.createDirectory(folder.temporary());
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    /** Renames the files in the order in which they were added, so that a dataset is never newer than its {@code .gfs}. */
    public void commit() throws IOException {
        for (Entry entry : files) {
            Path temporary = Objects.requireNonNull(entry.temporary());
            try {
                if (durable) {
                    try (FileChannel file = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                        file.force(true);
                    }
                }
                Files.move(temporary, entry.target(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw Failures.writing(entry.name(), e);
            }
        }
        for (StagedFolder folder : folders) {
            folder.commit();
        }
        close();
    }

    @Override
    public void close() {
        files.forEach(entry -> Temporaries.discard(Objects.requireNonNull(entry.temporary())));
        folders.forEach(folder -> Temporaries.discard(folder.temporary()));
        files.forEach(entry -> claimed.remove(entry.target()));
        files.clear();
        folders.clear();
    }
}
