package io.github.s112.io.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shows other processes that a temporary file or folder is still in use.
 *
 * <p>For {@code .s112-xTOKEN.part}, this process holds a lock on the file {@code .s112-xTOKEN.lock.part} beside it. The
 * system ends the lock when the process ends, even by {@code kill -9}. A process id could not do this job, because it
 * means nothing in another container or on another machine.
 */
final class WorkLock implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\\.s112-(x\\p{XDigit}+)(\\.lock)?\\.part");

    /** Releases 1.0.0 and 1.1.0 named their temporary files by a process id, and locked nothing. */
    private static final Pattern UNLOCKED_NAME = Pattern.compile("\\.s112-\\d+-\\w+\\.part");

    /** An unlocked temporary file that has not changed for this long is taken to be from a run that was killed. */
    private static final long UNLOCKED_LIFE_MILLIS = 24 * 3_600_000L;

    /**
     * The locks of this process. On Unix, closing any channel to a file ends all of the process's locks on that file.
     * So we must never open one of our own lock files a second time.
     */
    private static final Set<String> OWN_TOKENS = ConcurrentHashMap.newKeySet();

    /**
     * Channels to files that another copy of this library has locked in this process. They stay open, because closing
     * one would release that copy's lock.
     */
    private static final Map<String, FileChannel> NEVER_CLOSED = new ConcurrentHashMap<>();

    private final String token;
    private final Path file;
    private final FileChannel channel;

    private WorkLock(String token, Path file, FileChannel channel) {
        this.token = token;
        this.file = file;
        this.channel = channel;
    }

    static String newToken() {
        return "x" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    static Path temporary(Path folder, String token) {
        return folder.resolve(".s112-" + token + ".part");
    }

    private static Path lockFile(Path folder, String token) {
        return folder.resolve(".s112-" + token + ".lock.part");
    }

    /** Takes a lock with a new token. */
    static WorkLock take(Path folder) throws IOException {
        while (true) {
            String token = newToken();
            Path file = lockFile(folder, token);
            OWN_TOKENS.add(token);
            WorkLock lock;
            try {
                lock = new WorkLock(
                        token, file, FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
            } catch (IOException e) {
                OWN_TOKENS.remove(token);
                throw e;
            }
            // Another run may have found the file in the moment before we locked it, and deleted it.
            if (lock.tryLock() && Files.exists(file)) {
                return lock;
            }
            lock.close();
        }
    }

    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // This file system has no locks. Other runs cannot lock the file either, and so they leave it alone.
            return true;
        }
    }

    String token() {
        return token;
    }

    Path file() {
        return file;
    }

    /** Deletes the temporary files and folders that killed runs have left in a folder. */
    static void sweep(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher locked = NAME.matcher(name);
            if (locked.matches()) {
                sweep(folder, locked.group(1));
            } else if (UNLOCKED_NAME.matcher(name).matches()
                    && folder.resolve(name).toFile().lastModified()
                            < System.currentTimeMillis() - UNLOCKED_LIFE_MILLIS) {
                Temporary.delete(folder.resolve(name));
            }
        }
    }

    /**
     * Deletes the temporary file or folder with this token, and its lock, if the run that made them has ended. Returns
     * false if that run may still be active.
     */
    static boolean sweep(Path folder, String token) {
        if (OWN_TOKENS.contains(token) || NEVER_CLOSED.containsKey(token)) {
            return false;
        }
        try {
            return deleteIfUnlocked(folder, token);
        } catch (NoSuchFileException e) {
            // A run makes its lock first and deletes it last. So nobody uses a temporary file that has no lock.
            Temporary.delete(temporary(folder, token));
            return true;
        } catch (IOException e) {
            // The lock file belongs to another user, or the file system has no locks.
            return false;
        }
    }

    private static boolean deleteIfUnlocked(Path folder, String token) throws IOException {
        Path file = lockFile(folder, token);
        // Open the file for reading as well as writing. Otherwise a named pipe with this name would block the call.
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        try {
            boolean isFree = channel.tryLock() != null;
            if (isFree) {
                Temporary.delete(temporary(folder, token));
                Temporary.delete(file);
            }
            return isFree;
        } catch (OverlappingFileLockException e) {
            NEVER_CLOSED.put(token, channel);
            return false;
        } finally {
            if (!NEVER_CLOSED.containsKey(token)) {
                channel.close();
            }
        }
    }

    @Override
    public void close() {
        Temporary.delete(file);
        try {
            channel.close();
        } catch (IOException e) {
            // Nothing was written to the file, and the lock ends with the process in any case.
        }
        OWN_TOKENS.remove(token);
    }
}
