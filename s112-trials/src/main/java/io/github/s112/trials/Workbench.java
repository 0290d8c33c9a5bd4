package io.github.s112.trials;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A folder in which inputs are made, and whole processes are timed. */
final class Workbench {
    private final Path folder;
    private final int runs;

    /** The times of a command's runs in seconds, in order, and the peak of its resident memory. */
    record Measure(List<Double> times, long peakMegabytes) {
        /** Returns the median time. */
        double seconds() {
            return median(times.stream().mapToDouble(Double::doubleValue));
        }

        /** Divides each time by that of another command's run beside it, and returns the median. */
        double dividedBy(Measure other) {
            return median(IntStream.range(0, times.size()).mapToDouble(run -> times.get(run) / other.times.get(run)));
        }

        private double median(DoubleStream oneForEachRun) {
            return oneForEachRun.sorted().toArray()[times.size() / 2];
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s, %d MB", seconds(), peakMegabytes);
        }
    }

    /** What a file is to hold. */
    @FunctionalInterface
    interface Content {
        void write(OutputStream out) throws IOException;
    }

    Workbench(Path folder, int runs) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.runs = runs;
    }

    static String quoted(Object text) {
        return "'" + text.toString().replace("'", "'\\''") + "'";
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Makes a file, unless an earlier run has, and returns its name. */
    String make(String name, Content content) throws IOException {
        if (!Files.exists(file(name))) {
            Files.createDirectories(Objects.requireNonNull(file(name).getParent()));
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file("making")), 1 << 16)) {
                content.write(out);
            }
            Files.move(file("making"), file(name));
        }
        return name;
    }

    /** Does the same by a command. */
    String make(String name, String command) throws IOException, InterruptedException {
        if (!Files.exists(file(name))) {
            shell(command);
        }
        return name;
    }

    /**
     * Runs the commands in turn, so that a change in the machine's load falls on all alike. Files named out.* are
     * deleted before each.
     */
    List<Measure> measure(String... commands) throws IOException, InterruptedException {
        List<List<Measure>> all = Arrays.stream(commands)
                .<List<Measure>>map(command -> new ArrayList<>())
                .toList();
        for (int i = 0; i < runs * commands.length; i++) {
            all.get(i % commands.length).add(once(commands[i % commands.length]));
        }
        deleteOutputs();
        return all.stream()
                .map(each -> new Measure(
                        each.stream().map(Measure::seconds).toList(),
                        each.stream().mapToLong(Measure::peakMegabytes).max().orElseThrow()))
                .toList();
    }

    /** Times a single run of a command. */
    Measure once(String command) throws IOException, InterruptedException {
        deleteOutputs();
        // What an earlier run left for the disk to write must not slow this one.
        shell("sync");
        long start = System.nanoTime();
        shell("exec /usr/bin/time -f %M -o memory " + command);
        return new Measure(
                List.of((System.nanoTime() - start) / 1e9),
                Long.parseLong(Files.readString(file("memory")).strip()) * 1024 / 1_000_000);
    }

    private void shell(String command) throws IOException, InterruptedException {
        if (new ProcessBuilder("sh", "-c", command)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(file("log").toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(command + " failed:\n" + Files.readString(file("log")));
        }
    }

    private void deleteOutputs() throws IOException {
        try (DirectoryStream<Path> outputs = Files.newDirectoryStream(folder, "out.*")) {
            for (Path output : outputs) {
                Files.delete(output);
            }
        }
    }
}
