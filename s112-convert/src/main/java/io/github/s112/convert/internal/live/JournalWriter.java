package io.github.s112.convert.internal.live;

import io.github.s112.io.files.DiskSync;
import io.github.s112.io.files.Failures;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the new parts of a journal, and adds lines to them.
 *
 * <p>A part is named for the start of its period, such as 03:00:00. After a restart at 03:20:15 that name is taken, so
 * the rest of the period is named 03:20:15. A name is never used twice, so a clock that was set back replaces nothing.
 */
final class JournalWriter implements Closeable {
    /** A period lasts at most a day, so older names cannot clash with new ones unless the clock is set back. */
    private static final long REMEMBERED_SECONDS = 2 * 86_400;

    private final Path folder;

    /** The start times in the names of existing journal files and datasets, in seconds since 1970. */
    private final NavigableSet<Long> taken = new TreeSet<>();

    private @Nullable FileChannel file;
    private Path name;
    private long syncedBytes;

    /**
     * Collects the names that are in use. The names of datasets count too, because a dataset may still be there after
     * its journal file was archived.
     */
    JournalWriter(Path journal, Path datasets, long now) throws IOException {
        folder = journal;
        name = journal;
        for (Path each : List.of(journal, datasets)) {
            try (Stream<Path> files = Files.list(each)) {
                files.flatMapToLong(path -> Journal.startIn(String.valueOf(path.getFileName())).stream())
                        .filter(start -> start >= now - REMEMBERED_SECONDS)
                        .forEach(taken::add);
            }
        }
    }

    /** Starts a part for the period that holds {@code now}. Both times are in seconds since 1970. */
    Journal.Part start(long periodStart, long now) throws IOException {
        taken.headSet(now - REMEMBERED_SECONDS).clear();
        Long latest = taken.floor(now);
        long start = latest == null || latest < periodStart ? periodStart : now;
        while (isTaken(new Journal.Part(folder, start, true))) {
            start++;
        }
        taken.add(start);
        Journal.Part part = new Journal.Part(folder, start, true);
        name = part.file();
        try {
            file = FileChannel.open(name, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
        syncedBytes = 0;
        DiskSync.folder(folder);
        return part;
    }

    /** Another thread may be renaming an open part to a finished one, so we look for the open name first. */
    private boolean isTaken(Journal.Part part) {
        return taken.contains(part.start())
                || Files.exists(part.file())
                || Files.exists(part.finished().file());
    }

    boolean hasPart() {
        return file != null;
    }

    /**
     * Adds lines. They survive at once if the process is killed. They survive a power cut only after the next {@link
     * #sync}.
     */
    void append(byte[] lines) throws IOException {
        try {
            for (ByteBuffer bytes = ByteBuffer.wrap(lines); bytes.hasRemaining(); ) {
                Objects.requireNonNull(file).write(bytes);
            }
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    void sync() throws IOException {
        try {
            if (file != null && file.position() != syncedBytes) {
                file.force(false);
                syncedBytes = file.position();
            }
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    /** Ends the current part, if there is one. Another can be started afterwards. */
    void endPart() throws IOException {
        try (FileChannel ending = file) {
            if (ending != null && ending.isOpen()) {
                sync();
            }
        } finally {
            file = null;
        }
    }

    @Override
    public void close() throws IOException {
        endPart();
    }
}
