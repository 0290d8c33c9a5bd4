package io.github.s112.convert.internal.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.io.files.DiskSync;
import io.github.s112.io.files.Failures;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder of plain NMEA files, one for each period. A file is called {@code START.open.nmea} until its datasets are
 * complete. The folder is locked while this object is open, so that a second listener cannot use it.
 */
final class Journal implements Closeable {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC)
            .withResolverStyle(ResolverStyle.STRICT);
    private static final Pattern STAMP_TEXT = Pattern.compile("\\d{8}T\\d{6}Z");
    private static final Pattern NAME = Pattern.compile("(" + STAMP_TEXT + ")(\\.open)?\\.nmea");

    /** Matches the end of a sentence (the fill bits and the checksum) that has no line feed after it. */
    private static final Pattern SENTENCE_END = Pattern.compile(",\\d\\*\\p{XDigit}{2}\\r?\\z");

    private static final int SENTENCE_END_BYTES = 6;

    private final Path folder;
    private final FileChannel lock;

    /** One period's file. Its start is in seconds since 1970. */
    record Part(Path folder, long start, boolean open) {
        String stamp() {
            return STAMP.format(Instant.ofEpochSecond(start));
        }

        Path file() {
            return folder.resolve(stamp() + (open ? ".open.nmea" : ".nmea"));
        }

        /** Returns this part as it will be named when its datasets are complete. */
        Part finished() {
            return new Part(folder, start, false);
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
        DiskSync.folder(output);
    }

    private boolean takeLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    Path folder() {
        return folder;
    }

    /** Returns the parts that earlier runs left, oldest first. It warns of files that only look like parts. */
    List<Part> parts(Warnings warnings) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
        List<Part> parts = new ArrayList<>();
        for (String name : names) {
            Matcher match = NAME.matcher(name);
            if (!match.matches()) {
                continue;
            }
            OptionalLong start = startIn(name);
            if (start.isEmpty() || !Files.isRegularFile(folder.resolve(name))) {
                warnings.warn(
                        WarningKind.JOURNAL,
                        folder.resolve(name)
                                + " is not read, because it is not a file that is named for a real time. Move it out of the journal.");
                continue;
            }
            Part part = new Part(folder, start.getAsLong(), match.group(2) != null);
            if (part.open() && Files.exists(part.finished().file())) {
                warnings.warn(
                        WarningKind.JOURNAL,
                        part.file()
                                + " is not read, because the journal also has a finished file for that period. Convert it with s112 convert, and move it out of the journal.");
            } else {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Returns the start of the period that a journal file or a dataset is named for, if its name has one. */
    static OptionalLong startIn(String name) {
        Matcher stamp = STAMP_TEXT.matcher(name);
        try {
            return stamp.find()
                    ? OptionalLong.of(Instant.from(STAMP.parse(stamp.group())).getEpochSecond())
                    : OptionalLong.empty();
        } catch (DateTimeException e) {
            return OptionalLong.empty();
        }
    }

    /**
     * Repairs the end of a part, and returns how many bytes were cut off. If the last line lacks only its line end,
     * that is added. If the last line is incomplete, it is cut off.
     */
    static long mend(Part part) throws IOException {
        try (FileChannel channel = FileChannel.open(part.file(), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            long size = channel.size();
            ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(size, SENTENCE_END_BYTES));
            channel.read(bytes, size - bytes.capacity());
            if (SENTENCE_END.matcher(new String(bytes.array(), ISO_8859_1)).find()) {
                channel.write(ByteBuffer.wrap(new byte[] {'\n'}), size);
                return 0;
            }
            long end = size;
            ByteBuffer last = ByteBuffer.allocate(1);
            while (end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
                end--;
            }
            channel.truncate(end);
            return size - end;
        }
    }

    /** Marks a part as done. */
    void finish(Part part) throws IOException {
        try {
            Files.move(part.file(), part.finished().file(), StandardCopyOption.ATOMIC_MOVE);
            DiskSync.folder(folder);
            Files.deleteIfExists(part.progress());
        } catch (IOException e) {
            throw Failures.writing(part.file(), e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
