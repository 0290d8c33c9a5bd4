package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Stops a split at seeded moments, and runs it in heaps that are too small. The output folder must then be the old one
 * or a whole new one. CI runs a tenth of the trials; {@code -Ds112.trials=all} runs them all.
 */
class StoppedSplitIT {
    private static final int SHARE = "all".equals(System.getProperty("s112.trials")) ? 1 : 10;
    private static final int MESSAGES = 4000;
    private static final int LOGS = 8;

    private Map<String, Integer> oldFiles;
    private Map<String, Integer> newFiles;
    private long wholeRunMillis;

    @TempDir
    Path folder;

    @BeforeEach
    void makeTheOldAndTheNewFolder() throws Exception {
        Files.createDirectories(folder.resolve("logs"));
        for (int log = 0; log < LOGS; log++) {
            Files.writeString(folder.resolve("logs/" + log + ".nmea"), reports(log * MESSAGES / LOGS, MESSAGES / LOGS));
        }
        putOldFolderBack();
        oldFiles = output();
        long start = System.nanoTime();
        assertThat(start("128m").waitFor()).isZero();
        wholeRunMillis = (System.nanoTime() - start) / 1_000_000;
        newFiles = output();
        assertThat(newFiles)
                .as("each dataset with its .gfs file, and their schema")
                .hasSize(2 * MESSAGES + 1);
    }

    private static String reports(int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> Wire.at("2026-03-21T00:00:00Z") + Wire.level(1 + i / 1440, i / 60 % 24, i % 60, i % 500))
                .collect(Collectors.joining());
    }

    private void putOldFolderBack() throws IOException {
        S112.shell(folder, "128m", "rm -rf parent; mkdir parent").output();
        S112.piped(
                        reports(5000, 20),
                        "convert",
                        "-",
                        "--split",
                        "message",
                        "--producer",
                        "XX00",
                        "-o",
                        folder.resolve("parent/out"))
                .output();
    }

    private Process start(String heap) throws IOException {
        return start(heap, "-XX:+UseSerialGC");
    }

    private Process start(String heap, String collector) throws IOException {
        return new ProcessBuilder(
                        S112.JAVA.toString(),
                        "-Xmx" + heap,
                        collector,
                        "-jar",
                        S112.JAR.toString(),
                        "convert",
                        "logs",
                        "--split",
                        "message",
                        "--producer",
                        "XX00",
                        "-o",
                        "parent/out")
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    /** Returns each file's name with a checksum of its content. */
    private Map<String, Integer> output() throws IOException {
        Map<String, Integer> files = new TreeMap<>();
        for (Path file : S112.files(folder.resolve("parent/out"), ".*\\..*")) {
            files.put(file.getFileName().toString(), Arrays.hashCode(Files.readAllBytes(file)));
        }
        return files;
    }

    private List<String> besideTheOutput() {
        return Stream.of(folder.resolve("parent").toFile().list())
                .filter(name -> !name.equals("out"))
                .toList();
    }

    /** Half of the moments are in the last part of a run, where the folders are swapped. */
    private void waitForAMoment(Process run, Random random) throws InterruptedException {
        double share = random.nextBoolean() ? random.nextDouble() : 0.7 + 0.4 * random.nextDouble();
        run.waitFor((long) (share * wholeRunMillis), TimeUnit.MILLISECONDS);
    }

    /** Returns whether the folder is the new one. The old datasets must then have been kept. */
    private boolean assertOldOrNew(String trial) throws IOException {
        Map<String, Integer> files = output();
        boolean isNew = files.equals(newFiles);
        assertThat(isNew || files.equals(oldFiles))
                .as("%s left %d files", trial, files.size())
                .isTrue();
        if (isNew) {
            assertThat(S112.files(folder.resolve("parent"), ".*\\.GML"))
                    .as(trial)
                    .hasSize(MESSAGES + 20);
        }
        return isNew;
    }

    @Test
    void aSignalLeavesTheOldFolderOrAWholeNewOneAndNothingElse() throws Exception {
        Random random = new Random(1);
        int stopped = 0;
        for (int trial = 0; trial < 200 / SHARE; trial++) {
            putOldFolderBack();
            Process run = start("128m");
            waitForAMoment(run, random);
            run.destroy();
            int exit = run.waitFor();

            boolean isNew = assertOldOrNew("signal " + trial);
            assertThat(isNew || exit != 0).as("exit 0 means a new folder").isTrue();
            assertThat(besideTheOutput()).hasSize(isNew ? 1 : 0).allMatch(name -> name.startsWith("out.replaced-"));
            assertThat(folder.resolve("err")).content().doesNotContain("\tat ");
            stopped += isNew ? 0 : 1;
        }
        assertThat(stopped).isPositive();
    }

    @Test
    void afterAKillTheNextRunClearsUp() throws Exception {
        Random random = new Random(2);
        for (int trial = 0; trial < 50 / SHARE; trial++) {
            putOldFolderBack();
            Process run = start("128m");
            waitForAMoment(run, random);
            run.destroyForcibly().waitFor();

            // Only a kill between the two renames leaves no folder.
            if (Files.exists(folder.resolve("parent/out"))) {
                assertThat(output().equals(oldFiles) || output().equals(newFiles))
                        .as("kill " + trial)
                        .isTrue();
            }
            assertThat(start("128m").waitFor()).isZero();
            assertThat(assertOldOrNew("the run after kill " + trial)).isTrue();
            assertThat(besideTheOutput()).allMatch(name -> name.startsWith("out.replaced-"));
        }
    }

    @Test
    void aSmallHeapGivesOneMessageAndExitThree() throws Exception {
        Random random = new Random(3);
        int failed = 0;
        for (int trial = 0; failed < 100 / SHARE; trial++) {
            assertThat(trial).as("these heaps must be too small in most trials").isLessThan(400 / SHARE);
            putOldFolderBack();
            // Each collector needs a different heap for Java to start at all, and for this run to end well.
            boolean isG1 = trial % 2 == 0;
            String heap = (isG1 ? 4200 : 2200) + random.nextInt(1800) + "k";
            Process run = start(heap, isG1 ? "-XX:+UseG1GC" : "-XX:+UseSerialGC");
            boolean hasEnded = run.waitFor(2, TimeUnit.MINUTES);
            run.destroyForcibly();
            assertThat(hasEnded).as("a run in %s ends", heap).isTrue();

            boolean isNew = assertOldOrNew("a heap of " + heap);
            if (!isNew || run.exitValue() != 0) {
                assertThat(Files.readAllLines(folder.resolve("err")))
                        .as(heap)
                        .singleElement()
                        .asString()
                        .startsWith("s112: out of memory.");
                assertThat(run.exitValue()).as(heap).isEqualTo(3);
                failed++;
            }
        }
    }
}
