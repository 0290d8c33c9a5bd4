package io.github.s112.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFolderTest {
    /** Datasets end in .gml, and have a .gfs and one schema beside them. */
    private static final SplitFiles FILES = name -> name.endsWith(".gml")
            ? SplitFiles.Kind.DATASET
            : name.endsWith(".gfs")
                    ? SplitFiles.Kind.SIDECAR
                    : name.endsWith(".xsd") ? SplitFiles.Kind.SCHEMA : SplitFiles.Kind.OTHER;

    private static final Map<String, String> FIRST_RUN =
            Map.of("a.gml", "a", "a.gfs", "types", "b.gml", "b", "b.gfs", "types", "c.gml", "c", "all.xsd", "schema");

    /** It removes a, leaves b as it is, changes c and adds d. */
    private static final Map<String, String> SECOND_RUN =
            Map.of("b.gml", "b", "b.gfs", "types", "c.gml", "C", "d.gml", "d", "all.xsd", "schema");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path parent;

    private Path out() {
        return parent.resolve("out");
    }

    private static void fill(Path folder, Map<String, String> files) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static Map<String, String> content(Path folder) throws IOException {
        Map<String, String> files = new HashMap<>();
        for (Path file : FolderComparison.list(folder)) {
            files.put(file.getFileName().toString(), Files.readString(file));
        }
        return files;
    }

    private FolderChange split(Map<String, String> files, StagedFolder.Earlier earlier) throws IOException {
        try (Staging staging = new Staging(List.of())) {
            StagedFolder folder =
                    staging.addFolder(out(), FILES, earlier, (kind, warning) -> warnings.add(warning.forCommandLine()));
            fill(folder.temporary(), files);
            folder.countWritten(files.size());
            staging.commit();
            return folder.change().orElseThrow();
        }
    }

    private FolderChange split(Map<String, String> files) throws IOException {
        return split(files, StagedFolder.Earlier.KEEP);
    }

    private void startAndFail() throws IOException {
        try (Staging staging = new Staging(List.of())) {
            staging.addFolder(
                    out(),
                    FILES,
                    StagedFolder.Earlier.DISCARD,
                    (kind, warning) -> warnings.add(warning.forCommandLine()));
        }
    }

    private Path onlyReplacedFolder() throws IOException {
        List<Path> others = FolderComparison.list(parent).stream()
                .filter(path -> !path.equals(out()))
                .toList();
        assertThat(others).singleElement().asString().containsPattern("out\\.replaced-\\d{8}T\\d{6}Z$");
        return others.get(0);
    }

    @Test
    void removedAndChangedDatasetsAreKeptWithWhatTheyNeed() throws IOException {
        split(FIRST_RUN);
        FolderChange change = split(SECOND_RUN);
        assertThat(content(out())).isEqualTo(SECOND_RUN);
        assertThat(content(onlyReplacedFolder()))
                .isEqualTo(Map.of("a.gml", "a", "a.gfs", "types", "c.gml", "c", "all.xsd", "schema"));
        assertThat(change)
                .isEqualTo(new FolderChange(2, 1, 2, onlyReplacedFolder().toRealPath()));
    }

    @Test
    void theSameRunAgainKeepsNothingAndLeavesTheDates() throws IOException {
        split(FIRST_RUN);
        Files.setLastModifiedTime(out().resolve("a.gml"), FileTime.fromMillis(0));
        assertThat(split(FIRST_RUN)).isEqualTo(new FolderChange(0, 3, 0, null));
        assertThat(parent.toFile().list()).containsExactly("out");
        assertThat(Files.getLastModifiedTime(out().resolve("a.gml"))).isEqualTo(FileTime.fromMillis(0));
    }

    @Test
    void eachOfSeveralQuickRunsKeepsItsOwnFolder() throws IOException {
        split(Map.of("a.gml", "1"));
        Path first = split(Map.of("a.gml", "2")).keptIn();
        Path second = split(Map.of("a.gml", "3")).keptIn();
        assertThat(first.resolve("a.gml")).hasContent("1");
        assertThat(second.resolve("a.gml")).hasContent("2");
    }

    @Test
    void earlierDatasetsCanBeDiscarded() throws IOException {
        split(FIRST_RUN);
        assertThat(split(SECOND_RUN, StagedFolder.Earlier.DISCARD).discarded()).isEqualTo(2);
        assertThat(content(out())).isEqualTo(SECOND_RUN);
        assertThat(parent.toFile().list()).containsExactly("out");
    }

    @Test
    void aFolderWithTheUsersFilesIsAddedTo() throws IOException {
        split(FIRST_RUN);
        Files.writeString(out().resolve("notes"), "mine");
        FolderChange change = split(SECOND_RUN);
        assertThat(content(out()))
                .containsAllEntriesOf(SECOND_RUN)
                .containsEntry("a.gml", "a")
                .containsEntry("notes", "mine");
        assertThat(content(onlyReplacedFolder())).isEqualTo(Map.of("c.gml", "c", "all.xsd", "schema"));
        assertThat(change.moved()).isOne();
        assertThat(warnings).singleElement().asString().contains("added to");
    }

    @Test
    void aWorkingFolderThatLostFilesIsNotCommitted() throws IOException {
        split(FIRST_RUN);
        try (Staging staging = new Staging(List.of())) {
            StagedFolder folder = staging.addFolder(
                    out(), FILES, StagedFolder.Earlier.KEEP, (kind, warning) -> warnings.add(warning.forCommandLine()));
            fill(folder.temporary(), Map.of("d.gml", "d"));
            folder.countWritten(2);
            assertThatThrownBy(staging::commit).hasMessageContainingAll("2 files went into", "it holds 1");
        }
        assertThat(content(out())).isEqualTo(FIRST_RUN);
    }

    @Test
    void aKillBetweenTheTwoRenamesIsUndone() throws IOException {
        fill(parent.resolve("out.replacing-xa"), FIRST_RUN);
        fill(parent.resolve(".s112-xa.part"), SECOND_RUN);
        startAndFail();
        assertThat(content(out())).isEqualTo(FIRST_RUN);
        assertThat(parent.toFile().list()).containsExactly("out");
        assertThat(warnings).singleElement().asString().contains("put back");
    }

    @Test
    void aKillAfterTheTwoRenamesIsFinished() throws IOException {
        fill(parent.resolve("out.replacing-xa"), FIRST_RUN);
        fill(out(), SECOND_RUN);
        startAndFail();
        assertThat(content(out())).isEqualTo(SECOND_RUN);
        assertThat(content(onlyReplacedFolder())).containsOnlyKeys("a.gml", "a.gfs", "c.gml", "all.xsd");
    }

    @Test
    void aKillWhileDatasetsAreAddedIsFinished() throws IOException {
        fill(out(), Map.of("notes", "mine", "b.gml", "B", "c.gml", "c"));
        fill(out().resolve(".s112-ready-xa"), Map.of("c.gml", "C"));
        startAndFail();
        assertThat(content(out())).isEqualTo(Map.of("notes", "mine", "b.gml", "B", "c.gml", "C"));
        assertThat(content(onlyReplacedFolder())).isEqualTo(Map.of("c.gml", "c"));
    }

    @Test
    void whatAKilledRunLeftInsideTheFolderIsNotTakenForTheUsers() throws IOException {
        split(FIRST_RUN);
        fill(out().resolve(".s112-xa.part"), SECOND_RUN);
        split(SECOND_RUN);
        assertThat(content(out())).isEqualTo(SECOND_RUN);
    }

    @Test
    void anOwnerIsRecognisedByTheWholeName() {
        assertThat(StagedFolder.isSameUser("ann", "ann")).isTrue();
        assertThat(StagedFolder.isSameUser("HARBOUR\\ann", "ann")).isTrue();
        assertThat(StagedFolder.isSameUser("joann", "ann")).isFalse();
        assertThat(StagedFolder.isSameUser("HARBOUR\\joann", "ann")).isFalse();
    }
}
