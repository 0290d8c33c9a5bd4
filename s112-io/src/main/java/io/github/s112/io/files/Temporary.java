package io.github.s112.io.files;

import io.github.s112.model.S112Exception;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A hidden file or folder that a run works in. Closing it deletes the file or folder, unless that was renamed.
 *
 * <p>It is also deleted when the process is told to stop. After {@code kill -9}, the next run that works in the same
 * folder deletes it. A {@link WorkLock} stops that run from deleting temporary files that are still in use.
 */
public final class Temporary implements AutoCloseable {
    private static final Map<Path, Temporary> OPEN = new ConcurrentHashMap<>();

    /** The last folder in which we deleted the files of killed runs. This saves listing it again for each file. */
    private static volatile @Nullable Path swept;

    private static volatile boolean anyWasStopped;

    /** What SIGTERM or Ctrl-C does to a temporary file. */
    public enum OnSignal {
        /** It is deleted at once, and the run that writes it fails. */
        DELETE,
        /** It stays until the caller's shutdown hooks have ended, so that one of them can still finish it. */
        KEEP_FOR_HOOKS
    }

    private final Path path;
    private final String token;
    private final @Nullable WorkLock lock;
    private final OnSignal onSignal;
    private volatile boolean stopped;

    @FunctionalInterface
    private interface Creation {
        void create(Path path) throws IOException;
    }

    private Temporary(Path folder, @Nullable WorkLock lock, OnSignal onSignal) {
        token = lock == null ? WorkLock.newToken() : lock.token();
        path = WorkLock.temporary(folder, token);
        this.lock = lock;
        this.onSignal = onSignal;
    }

    /** Creates an empty file in a folder. */
    public static Temporary fileIn(Path folder, OnSignal onSignal) throws IOException {
        return create(folder, onSignal, Files::createFile);
    }

    static Temporary folderIn(Path folder) throws IOException {
        return create(folder, OnSignal.DELETE, Files::createDirectory);
    }

    /** Creates a folder that only this user may open, in a folder that all users share, such as {@code /tmp}. */
    public static Temporary privateFolderIn(Path folder) throws S112Exception {
        try {
            return create(folder, OnSignal.KEEP_FOR_HOOKS, path -> {
                if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.createDirectory(
                            path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
                } else {
                    Files.createDirectory(path);
                }
            });
        } catch (IOException e) {
            throw Failures.temporaryFolder(folder, e);
        }
    }

    /** Returns Java's folder for temporary files. */
    public static Path systemFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    private static Temporary create(Path folder, OnSignal onSignal, Creation creation) throws IOException {
        if (!OPEN.containsKey(folder) && !folder.equals(swept)) {
            swept = folder;
            sweep(folder);
        }
        List<Temporary> created = new ArrayList<>(1);
        Shutdown.delayDuring(() -> created.add(createNow(folder, onSignal, creation)));
        return created.get(0);
    }

    private static Temporary createNow(Path folder, OnSignal onSignal, Creation creation) throws IOException {
        Temporary around = OPEN.get(folder);
        if (around != null) {
            around.checkNotStopped();
        }
        // If the process is already ending, the caller must be a shutdown hook. A file inside a temporary folder needs
        // no lock of its own, because the lock of that folder covers it.
        boolean inHook = Shutdown.hasBegun();
        Temporary temporary = new Temporary(
                folder, around == null ? WorkLock.take(folder) : null, inHook ? OnSignal.KEEP_FOR_HOOKS : onSignal);
        OPEN.put(temporary.path, temporary);
        boolean isReady = false;
        try {
            creation.create(temporary.path);
            if (inHook && !temporary.deleteAfterHooks()) {
                throw Failures.stopped();
            }
            isReady = true;
            return temporary;
        } finally {
            if (!isReady) {
                temporary.close();
            }
        }
    }

    /** Deletes the temporary files and folders that killed runs have left in a folder. */
    public static void sweep(Path folder) {
        WorkLock.sweep(folder);
    }

    public Path path() {
        return path;
    }

    /** Returns the unique part of the name. {@link WorkLock} uses it to check whether the run is still active. */
    String token() {
        return token;
    }

    /** Throws if a signal has deleted this. */
    void checkNotStopped() throws InterruptedIOException {
        if (stopped) {
            throw Failures.stopped();
        }
    }

    /** Returns whether a signal has deleted any temporary file. That explains why a run cannot find its file. */
    static boolean anyWasStopped() {
        return anyWasStopped;
    }

    static void processIsEnding() {
        for (Temporary temporary : OPEN.values()) {
            if (temporary.onSignal == OnSignal.DELETE) {
                anyWasStopped = true;
                temporary.stopped = true;
                temporary.deleteNow();
            } else {
                temporary.deleteAfterHooks();
            }
        }
    }

    /**
     * Asks Java to delete the files after all shutdown hooks have ended, and returns false if it is too late to ask.
     * Java deletes the files in the reverse of the order in which they are registered here.
     */
    private boolean deleteAfterHooks() {
        try {
            if (lock != null) {
                lock.file().toFile().deleteOnExit();
            }
            path.toFile().deleteOnExit();
            for (File inside : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
                inside.deleteOnExit();
            }
            return true;
        } catch (IllegalStateException | LinkageError e) {
            return false;
        }
    }

    /**
     * Deletes a file, or a folder with all that it holds. This method never throws, because a new exception would hide
     * the failure that caused the clean-up.
     */
    public static void delete(Path path) {
        File file = path.toFile();
        if (!file.delete() && !Files.isSymbolicLink(path)) {
            for (File inside : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
                if (!inside.delete()) {
                    delete(inside.toPath());
                }
            }
            file.delete();
        }
    }

    private void deleteNow() {
        delete(path);
        if (lock != null) {
            lock.close();
        }
    }

    @Override
    public void close() {
        deleteNow();
        OPEN.remove(path);
    }
}
