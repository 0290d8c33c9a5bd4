package io.github.s112.convert.internal.live;

import io.github.s112.io.files.Failures;
import io.github.s112.model.S112Exception;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder of plain NMEA files, one for each period. A file is called {@code START.open.nmea} until its datasets are
 * whole. Holding the journal locks the folder against a second listener.
 */
final class Journal implements Closeable {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("(\\d{8}T\\d{6}Z)(\\.open)?\\.nmea");
    private final Path folder;
    private final FileChannel lock;
    private @Nullable FileChannel file;
    private long latestStart = Long.MIN_VALUE;
    private long synced;

    /** One period's file. */
    record Part(Path folder, long start, boolean open) {
        String stamp() {
            return STAMP.format(Instant.ofEpochSecond(start));
        }

        Path file() {
            return folder.resolve(stamp() + (open ? ".open.nmea" : ".nmea"));
        }

        /** Returns the file that counts the messages written so far, when each has its own dataset. */
        Path progress() {
            return folder.resolve("." + stamp() + ".written");
        }
    }

    Journal(Path output) throws IOException {
        folder = output.resolve("journal");
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw Failures.writing(folder, e);
        }
        if (!takeLock()) {
            lock.close();
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "another listener is using " + output + ". Stop it, or give this one a folder of its own.");
        }
    }

    private boolean takeLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** Returns the parts that earlier runs left, oldest first. */
    List<Part> parts() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Part> parts = files.map(each -> NAME.matcher(String.valueOf(each.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> new Part(
                            folder, Instant.from(STAMP.parse(name.group(1))).getEpochSecond(), name.group(2) != null))
                    .sorted(Comparator.comparingLong(Part::start))
                    .toList();
            parts.forEach(part -> latestStart = part.start());
            return parts;
        }
    }

    /** Cuts off a last line that a kill or a full disk left unfinished. */
    static void mend(Part part) throws IOException {
        try (FileChannel channel = FileChannel.open(part.file(), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            long end = channel.size();
            for (ByteBuffer last = ByteBuffer.allocate(1);
                    end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n'; ) {
                end--;
            }
            channel.truncate(end);
        }
    }

    /** Starts a part. Names only ever rise, so a restart within a period, or a clock set back, replaces nothing. */
    Part start(long periodStart, long now) throws IOException {
        latestStart = periodStart > latestStart ? periodStart : Math.max(now, latestStart + 1);
        Part part = new Part(folder, latestStart, true);
        try {
            file = FileChannel.open(part.file(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw Failures.writing(part.file(), e);
        }
        return part;
    }

    /** Adds lines. They outlast a kill at once, and a power cut after the next {@link #sync}. */
    void append(Part part, byte[] lines) throws IOException {
        try {
            for (ByteBuffer bytes = ByteBuffer.wrap(lines); bytes.hasRemaining(); ) {
                Objects.requireNonNull(file).write(bytes);
            }
        } catch (IOException e) {
            throw Failures.writing(part.file(), e);
        }
    }

    void sync() throws IOException {
        try {
            if (file != null && file.position() != synced) {
                file.force(false);
                synced = file.position();
            }
        } catch (IOException e) {
            throw Failures.writing(folder, e);
        }
    }

    /** Marks a part as done. */
    void finish(Part part) throws IOException {
        if (file != null) {
            file.close();
            file = null;
            synced = 0;
        }
        Files.move(part.file(), new Part(folder, part.start(), false).file(), StandardCopyOption.ATOMIC_MOVE);
        Files.deleteIfExists(part.progress());
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (file != null) {
                file.close();
            }
        }
    }
}
