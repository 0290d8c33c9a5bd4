package io.github.s112.io.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names temporary files and folders beside their targets, and sees that none is left by a run that is stopped. */
public final class Temporaries {
    private static final Pattern NAME = Pattern.compile("\\.s112-(\\d{1,18})-\\w+\\.part");
    private static final long PID = ProcessHandle.current().pid();
    private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();

    /** The folder that was last cleared of what killed runs left, so that a split does not list it for each file. */
    private static volatile @Nullable Path swept;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> LIVE.forEach(Temporaries::discard)));
    }

    private Temporaries() {}

    /** Names a temporary that is deleted if the process is told to stop. */
    public static Path in(Path folder) {
        Path path = lasting(folder);
        LIVE.add(path);
        return path;
    }

    /** Names a temporary that outlasts a signal, for work that means to finish its files before the process ends. */
    static Path lasting(Path folder) {
        if (!folder.equals(swept)) {
            swept = folder;
            sweep(folder);
        }
        return folder.resolve(".s112-" + PID + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    /** Deletes the temporaries of processes that are gone. */
    public static void sweep(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher temporary = NAME.matcher(name);
            if (temporary.matches()
                    && ProcessHandle.of(Long.parseLong(temporary.group(1))).isEmpty()) {
                discard(folder.resolve(name));
            }
        }
    }

    /** Deletes a temporary if it is still there. A failure to do so must not hide the failure that led here. */
    public static void discard(Path path) {
        File file = path.toFile();
        if (!file.delete() && !Files.isSymbolicLink(path)) {
            Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0]))
                    .forEach(File::delete);
            file.delete();
        }
        LIVE.remove(path);
    }
}
