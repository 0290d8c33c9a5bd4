package io.github.s112.convert.internal.input;

import io.github.s112.convert.Progress;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.InputMix;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.Source;
import io.github.s112.io.threads.InterruptibleStream;
import io.github.s112.model.messages.Warnings;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files, folders and streams that a run reads, in order. */
public final class Inputs {
    private final KnownFormats formats;
    private final List<Given> given = new ArrayList<>();
    private final List<Path> protectedFiles = new ArrayList<>();
    private final Map<Given, FileChecksum> checksums = Collections.synchronizedMap(new IdentityHashMap<>());
    private @Nullable List<Given> listed;
    private List<Given> lastRead = List.of();
    private Progress progress = (done, total) -> {};
    private Flushable beforeWaiting = () -> {};
    private long done;
    private long total;
    private boolean isChecksummed;
    private Predicate<String> passedOver = name -> false;

    /** Takes each input once it is unpacked and recognised. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Source source, ReadableFormat format) throws IOException;
    }

    private record Given(
            String name, @Nullable Path path, @Nullable InputStream stream, boolean inFolder, long size) {}

    public Inputs(KnownFormats formats) {
        this.formats = formats;
    }

    public Inputs add(Path path) {
        given.add(new Given(path.toString(), path, null, false, 0));
        return this;
    }

    /** Adds a copy of a file. Messages give the name of the original. */
    public Inputs addCopy(String name, Path copy) {
        given.add(new Given(name, copy, null, false, 0));
        return this;
    }

    public Inputs add(String name, InputStream stream) {
        given.add(new Given(name, null, stream, false, -1));
        return this;
    }

    /** Names a file that a stream may come from, so that no output replaces it. */
    public Inputs protect(Path path) {
        protectedFiles.add(path);
        return this;
    }

    public Inputs onProgress(Progress listener) {
        progress = listener;
        return this;
    }

    /** Finds the {@link #checksums} of the inputs, also when no summary asks for them. */
    public Inputs withChecksums() {
        isChecksummed = true;
        return this;
    }

    /** Skips the files in a folder or an archive whose names match the test. */
    public Inputs passOver(Predicate<String> test) {
        passedOver = test;
        return this;
    }

    /** Sets an output to flush before each read from a stream, so that results from a slow pipe appear at once. */
    public Inputs beforeWaiting(Flushable output) {
        beforeWaiting = output;
        return this;
    }

    /** Lists the files, and fails at once if one is missing. The next {@link #read} reads exactly these files. */
    public List<Path> files() throws IOException {
        List<Given> all = new ArrayList<>();
        for (Given each : given) {
            Path path = each.path();
            try {
                if (path == null) {
                    all.add(each);
                } else if (!each.name().equals(path.toString())) {
                    all.add(new Given(each.name(), path, null, false, Files.size(path)));
                } else {
                    list(path, false, all, new HashSet<>());
                }
            } catch (IOException e) {
                throw Failures.reading(
                        e instanceof FileSystemException failure && failure.getFile() != null
                                ? failure.getFile()
                                : each.name(),
                        e);
            }
        }
        listed = all;
        return Stream.concat(all.stream().map(Given::path).filter(Objects::nonNull), protectedFiles.stream())
                .toList();
    }

    private void list(Path path, boolean inFolder, List<Given> all, Set<Path> folders) throws IOException {
        BasicFileAttributes about = Files.readAttributes(path, BasicFileAttributes.class);
        if (!about.isDirectory()) {
            if (!inFolder || about.isRegularFile()) {
                all.add(new Given(path.toString(), path, null, inFolder, about.isRegularFile() ? about.size() : -1));
            }
        } else if (folders.add(path.toRealPath())) {
            try (Stream<Path> children = Files.list(path)) {
                for (Path child : children.filter(each -> !formats.isClutter(String.valueOf(each.getFileName())))
                        .sorted()
                        .toList()) {
                    list(child, true, all, folders);
                }
            }
        }
    }

    /** Returns whether {@link #files} has listed exactly one input, which is a regular file. */
    public boolean isOneFile() {
        return listed != null && listed.size() == 1 && listed.get(0).size() >= 0;
    }

    /** Looks at the start of each input that {@link #files} has listed. */
    public InputMix mix() throws IOException {
        if (listed == null) {
            files();
        }
        List<Given> all = Objects.requireNonNull(listed);
        for (Given input : all) {
            Path path = input.path();
            FirstLook look = path == null || input.size() < 0 ? FirstLook.MAY_BE_A_DATASET : FirstLook.at(path);
            if (look != FirstLook.NO_DATASET) {
                return all.size() == 1 && look != FirstLook.ARCHIVE
                        ? InputMix.ONE_INPUT
                        : InputMix.DATASET_AMONG_OTHERS;
            }
        }
        return InputMix.NO_DATASET;
    }

    public void read(Settings settings, Warnings warnings, Visitor visitor) throws IOException {
        for (Part part : parts(settings)) {
            part.read(warnings, visitor, this::count);
        }
    }

    /** One file or stream, which may be read on any thread. */
    @FunctionalInterface
    public interface Part {
        void read(Warnings warnings, Visitor visitor, Counter bytes) throws IOException;
    }

    /** Receives the number of bytes that were just read. */
    @FunctionalInterface
    public interface Counter {
        void add(long bytes) throws IOException;
    }

    /** Returns the inputs in order, to be read one by one or side by side. */
    public List<Part> parts(Settings settings) throws IOException {
        if (listed == null) {
            files();
        }
        List<Given> all = Objects.requireNonNull(listed);
        listed = null;
        lastRead = all;
        checksums.clear();
        done = 0;
        total = all.stream().anyMatch(each -> each.size() < 0)
                ? -1
                : all.stream().mapToLong(Given::size).sum();
        return all.stream()
                .<Part>map(each -> (warnings, visitor, bytes) -> read(each, settings, warnings, visitor, bytes))
                .toList();
    }

    /** Returns the checksums of the inputs that were just read. They are only worked out for a summary file. */
    public List<FileChecksum> checksums() {
        return lastRead.stream().map(checksums::get).filter(Objects::nonNull).toList();
    }

    /** Returns the files that were just read, without any streams. */
    public List<Path> lastFiles() {
        return lastRead.stream()
                .filter(input -> input.size() >= 0)
                .map(Given::path)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns inputs that have only the given file. */
    public Inputs only(Path file) {
        return new Inputs(formats).add(file);
    }

    /** Returns the total size in bytes of the latest {@link #parts}, or -1 if one of them is a stream. */
    public long total() {
        return total;
    }

    /** Tells the listener that more bytes have been read. */
    public void count(long bytes) {
        done += bytes;
        progress.at(done, total);
    }

    private void read(Given input, Settings settings, Warnings warnings, Visitor visitor, Counter bytes)
            throws IOException {
        Path path = input.path();
        if (path != null && input.inFolder()) {
            for (Path list : settings.listFiles()) {
                if (Files.isSameFile(path, list)) {
                    return;
                }
            }
        }
        long[] read = {0};
        Sha256 checksum = isChecksummed || settings.has(ReadingOptions.SUMMARY) ? new Sha256() : null;
        try (InputStream file =
                path == null ? new InterruptibleStream(Objects.requireNonNull(input.stream())) : open(path)) {
            // Flush only before reading from a stream. A regular file never makes its reader wait.
            InputStream in = new WatchedStream(
                    checksum == null ? file : checksum.watching(file),
                    e -> Failures.reading(input.name(), e),
                    count -> {
                        read[0] += count;
                        bytes.add(count);
                    },
                    input.size() < 0 ? beforeWaiting : () -> {});
            new Unpacking(formats, settings, warnings, visitor, passedOver, () -> Math.max(read[0], input.size()))
                    .read(input.name(), in, input.size() < 0 ? null : path, input.inFolder(), 0);
            if (checksum != null) {
                // A reader may stop before the end, or open the file by itself.
                in.transferTo(OutputStream.nullOutputStream());
                checksums.put(input, new FileChecksum(input.name(), checksum.size(), checksum.finish()));
            }
        }
        if (input.size() > read[0]) {
            bytes.add(input.size() - read[0]);
        }
    }

    private static InputStream open(Path path) throws IOException {
        try {
            return Files.newInputStream(path);
        } catch (IOException e) {
            throw Failures.reading(path.toString(), e);
        }
    }
}
