package io.github.s112.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @TempDir
    Path folder;

    private void split(Path target, List<String> warnings, String name) throws IOException {
        try (Staging staging = new Staging(List.of())) {
            Files.writeString(
                    staging.addFolder(target, file -> file.startsWith("112"), warnings::add)
                            .resolve(name),
                    "new");
            staging.commit();
        }
    }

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
            assertThatThrownBy(() -> staging.addFolder(input, name -> true, warning -> {}))
                    .hasMessageContaining("is a file");
        }
    }

    @Test
    void aFolderOfOursIsReplacedAndAnyOtherIsAddedTo() throws IOException {
        Path target = folder.resolve("split");
        List<String> warnings = new ArrayList<>();
        split(target, warnings, "112A");
        split(target, warnings, "112B");
        assertThat(target.toFile().list()).containsExactly("112B");
        Files.writeString(target.resolve("notes"), "mine");
        split(target, warnings, "112C");
        assertThat(target.toFile().list()).containsExactlyInAnyOrder("112B", "112C", "notes");
        assertThat(warnings).singleElement().asString().contains("added to");
    }

    @Test
    void whatADeadProcessLeftIsSwept() throws IOException {
        Files.createFile(folder.resolve(".s112-999999999999-a.part"));
        Path alive = Files.createFile(
                folder.resolve(".s112-" + ProcessHandle.current().pid() + "-a.part"));
        Temporaries.sweep(folder);
        assertThat(folder.toFile().listFiles()).containsExactly(alive.toFile());
    }

    @Test
    void aFailureNamesItsCause() {
        assertThat(Failures.reading("x", new NoSuchFileException("x"))).hasMessageContaining("no such file");
        assertThat(Failures.reading("x", new AccessDeniedException("x"))).hasMessageContaining("permission");
        assertThat(Failures.writing("x", new IOException("No space left on device")))
                .hasMessageContaining("the disk is full");
    }
}
