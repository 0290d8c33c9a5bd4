package io.github.s112.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsReplacedOnlyByACommit() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        try (Staging staging = new Staging(List.of())) {
            staging.add(file).write("lost");
        }
        assertThat(file).hasContent("old");
        try (Staging staging = new Staging(List.of()).durable()) {
            staging.add(file).write("new");
            staging.commit();
        }
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void whatMustNotBeWrittenIsRefused() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "mine");
        try (Staging staging = new Staging(List.of(input))) {
            staging.add(folder.resolve("out"));
            assertThatThrownBy(() -> staging.add(folder.resolve(".").resolve("in")))
                    .hasMessageContaining("is an input");
            assertThatThrownBy(() -> staging.sibling().add(folder.resolve("out")))
                    .hasMessageContaining("two outputs");
            assertThatThrownBy(() -> staging.add(folder)).hasMessageContaining("is a folder");
            assertThatThrownBy(() -> staging.add(folder.resolve("no/out")))
                    .hasMessageContaining("its folder does not exist");
            assertThatThrownBy(() -> staging.addFolder(
                            input, name -> SplitFiles.Kind.DATASET, StagedFolder.Earlier.KEEP, Warnings.IGNORED))
                    .hasMessageContaining("is a file");
        }
    }

    void whatAKilledRunLeftIsSwept() throws IOException {
        Files.createFile(folder.resolve(".s112-xa.lock.part"));
        Files.createFile(Files.createDirectory(folder.resolve(".s112-xa.part")).resolve("112A"));
        Files.createFile(folder.resolve(".s112-xb.part"));
        Temporary.sweep(folder);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatThisProcessUsesIsNotSwept() throws IOException {
        try (Temporary inUse = Temporary.fileIn(folder, Temporary.OnSignal.DELETE)) {
            Temporary.sweep(folder);
            assertThat(inUse.path()).exists();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void whatIsLockedIsNotSwept() throws IOException {
        Path inUse = Files.createFile(folder.resolve(".s112-xc.part"));
        try (FileChannel other = FileChannel.open(
                folder.resolve(".s112-xc.lock.part"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            other.lock();
            Temporary.sweep(folder);
        }
        assertThat(inUse).exists();
    }

    @Test
    void anEarlierReleasesFileIsSweptOnlyWhenItIsOld() throws IOException {
        Path recent = Files.createFile(folder.resolve(".s112-999999999999-a.part"));
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve(".s112-1-b.part")),
                FileTime.from(Instant.now().minus(Duration.ofDays(2))));
        Temporary.sweep(folder);
        assertThat(folder.toFile().listFiles()).containsExactly(recent.toFile());
    }

    @Test
    void afterASignalNothingIsCommitted() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        try (Staging staging = new Staging(List.of())) {
            staging.add(file).write("new");
            Temporary.processIsEnding();
            assertThat(folder.toFile().list()).containsExactly("out");
            assertThatThrownBy(() -> staging.add(folder.resolve("out.xsd"))).hasMessageContaining("told to stop");
            assertThatThrownBy(staging::commit).hasMessageContaining("told to stop");
        }
        assertThat(file).hasContent("old");
    }

    @Test
    void aFileThatOutlastsSignalsCanStillBeCommitted() throws IOException {
        try (Staging staging = new Staging(List.of()).outlastingSignals()) {
            staging.add(folder.resolve("out")).write("new");
            Temporary.processIsEnding();
            staging.commit();
        }
        assertThat(folder.resolve("out")).hasContent("new");
    }

    @Test
    void aMissingTemporaryFolderIsNamed() {
        assertThatThrownBy(() -> Temporary.privateFolderIn(folder.resolve("none")))
                .hasMessageContainingAll("temporary file in", "none", "does not exist");
    }

    @Test
    void aFailureNamesItsCause() {
        assertThat(Failures.reading("x", new NoSuchFileException("x"))).hasMessageContaining("no such file");
        assertThat(Failures.reading("x", new AccessDeniedException("x"))).hasMessageContaining("permission");
        assertThat(Failures.writing("x", new IOException("No space left on device")))
                .hasMessageContaining("the disk is full");
    }
}
