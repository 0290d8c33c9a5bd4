package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.convert.internal.archive.ArchiveChange;
import io.github.s112.convert.internal.archive.StoredObject;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Temporary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How datasets are issued, and how an archive survives what may happen to it. */
class ArchiveTest extends NetworkCase {
    @BeforeEach
    void twoDays() throws IOException {
        network("corrections = \"corrections.csv\"", "");
        write("corrections.csv", CORRECTIONS);
        quay("quay.csv", "01 10:00,3.1", "01 10:10,3.2", "02 10:00,2.5");
    }

    private void correct(String row) throws IOException {
        write("corrections.csv", CORRECTIONS + "992350005,," + row + "\n");
    }

    private void assertEveryIssueHasItsChecksum() throws IOException {
        for (String list : List.of("datasets", "history")) {
            for (StoredObject issue : manifest().objects(list)) {
                assertThat(Sha256.of(archive(issue.text("file")))).isEqualTo(issue.text("sha256"));
            }
        }
    }

    @Test
    void theManifestSaysWhatEachDatasetWasMadeFrom() throws IOException {
        assertThat(produce().newDatasets()).containsExactly(FIRST, SECOND);

        StoredObject first = manifest().objects("datasets").get(0);
        assertThat(first.text("name")).isEqualTo(FIRST);
        assertThat(first.number("issue")).isEqualTo(1);
        assertThat(first.number("features")).isEqualTo(2);
        assertThat(first.objects("sources").get(0).text("sha256")).isEqualTo(Sha256.of(folder.resolve("in/quay.csv")));
        assertThat(archive(first.object("settings").object("corrections").text("file")))
                .hasContent(CORRECTIONS);
        assertThat(archive("current/" + FIRST)).content().contains("datasetAbstract>Issue 1 ");
        assertThat(Validation.of(archive("current")).checkNames().run().findings())
                .isEmpty();
        assertEveryIssueHasItsChecksum();
    }

    @Test
    void aSecondRunChangesNoByteEvenIfTheFilesWereWrittenAgain() throws IOException {
        produce();
        Map<String, String> before = checksums();
        twoDays();

        assertThat(produce().unchanged()).containsExactly(FIRST, SECOND);
        assertThat(checksums()).isEqualTo(before);
    }

    @Test
    void aCorrectionIssuesOnlyItsDatasetAgainAndCanBeUndoneWithoutTheSource() throws IOException {
        produce();
        String firstIssue = Files.readString(archive("current/" + FIRST));
        Files.delete(folder.resolve("in/quay.csv"));
        correct("2026-03-01,2026-03-01,withhold,,Well cleaned");

        ProductionReport second = produce();

        assertThat(second.issuedAgain()).containsExactly(FIRST);
        assertThat(second.succeeded()).isTrue();
        assertThat(second.toString())
                .contains(
                        "East Quay: 2 levels from 10:00 to 10:10 withheld",
                        "Changed since issue 1: corrections.csv.",
                        "no file matches");
        assertThat(archive("history/issue-1/" + FIRST)).hasContent(firstIssue);
        write("corrections.csv", CORRECTIONS);
        produce();
        assertThat(archive("current/" + FIRST)).content().contains("Issue 3 ");
        assertThat(levels()).containsExactly("01 10:00,3.1", "01 10:10,3.2", "02 10:00,2.5");
        assertEveryIssueHasItsChecksum();
    }

    @Test
    void anEmptyDatasetMovesToTheHistoryAndKeepsItsNumbers() throws IOException {
        produce();
        correct("2026-03-02,2026-03-02,drop,,On the bench");

        assertThat(produce().withdrawn()).containsExactly(SECOND);
        assertThat(archive("current/" + SECOND)).doesNotExist();
        write("corrections.csv", CORRECTIONS);
        assertThat(produce().issuedAgain()).containsExactly(SECOND);
        assertThat(archive("current/" + SECOND)).content().contains("Issue 2 ");
        assertEveryIssueHasItsChecksum();
    }

    @ParameterizedTest
    @CsvSource({"-660, 112XX00D20260228.GML", "132480, 112XX00D20260601.GML"})
    void aShiftMovesReadingsToAnyOtherPeriod(int minutes, String dataset) throws IOException {
        produce();
        correct("2026-03-01,2026-03-01,shift-time," + minutes + ",Clock");

        ProductionReport report = produce();

        assertThat(report.newDatasets()).containsExactly(dataset);
        assertThat(report.withdrawn()).containsExactly(FIRST);
        assertThat(current().features()).hasSize(3);
    }

    @Test
    void aCorrectionThatDoesNothingIsNamed() throws IOException {
        write(
                "corrections.csv",
                CORRECTIONS
                        + "992350005,West Quay,2026-03-01,,withhold,,Misspelt\n992350005,,2026-03-02,,add,0.1,Staff\n");

        assertThat(produce().warnings()).singleElement().asString().contains("corrections.csv:2 did nothing");
    }

    @Test
    void anotherPeriodReplacesTheDatasets() throws IOException {
        produce();
        network("period = \"month\"", "");

        ProductionReport report = produce();

        assertThat(report.newDatasets()).containsExactly("112XX00D202603.GML");
        assertThat(report.withdrawn()).containsExactly(FIRST, SECOND);
        assertThat(levels()).hasSize(3);
    }

    @Test
    void aDryRunSaysWhyAndWritesNothing() throws IOException {
        assertThat(production().dryRun().run().newDatasets()).containsExactly(FIRST, SECOND);
        assertThat(archive("")).doesNotExist();
        produce();
        Map<String, String> before = checksums();
        quay("quay.csv", "01 10:00,3.15");

        assertThat(production().dryRun().run().toString()).contains("East Quay: 1 level at 10:00 changed by +0.05 m");
        assertThat(production().dryRun().rebuild().run().withdrawn()).containsExactly(SECOND);
        assertThat(checksums()).isEqualTo(before);
    }

    @Test
    void sinceAndUntilChooseWholePeriodsAndTheOthersFollowLater() throws IOException {
        assertThat(production()
                        .until(Instant.parse("2026-03-01T10:05:00Z"))
                        .run()
                        .newDatasets())
                .containsExactly(FIRST);
        assertThat(levels()).containsExactly("01 10:00,3.1", "01 10:10,3.2");
        correct("2026-03-01,2026-03-01,drop,,On the bench");

        ProductionReport later =
                production().since(Instant.parse("2026-03-02T23:00:00Z")).run();

        assertThat(later.newDatasets()).containsExactly(SECOND);
        assertThat(later.withdrawn()).isEmpty();
        assertThat(produce().withdrawn()).containsExactly(FIRST);
    }

    @Test
    void aRebuildStartsFromTheFilesThatAreThere() throws IOException {
        produce();
        quay("quay.csv", "02 10:00,2.5");

        ProductionReport report = production().rebuild().run();

        assertThat(report.withdrawn()).containsExactly(FIRST);
        assertThat(report.unchanged()).containsExactly(SECOND);
        assertThat(checksums().keySet())
                .anyMatch(name -> name.matches("history/readings-.*/2026/2026-03-01.jsonl.gz"))
                .doesNotContain("readings/2026/2026-03-01.jsonl.gz");
    }

    @Test
    void anAlteredDatasetIsKeptAndNamedAndIssuedAgain() throws IOException {
        produce();
        Path dataset = archive("current/" + FIRST);
        String edited = Files.readString(dataset).replace(">3.1<", ">9.1<");
        Files.writeString(dataset, edited);
        Files.delete(archive("current/" + SECOND));

        ProductionReport report = produce();

        assertThat(report.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains(FIRST, "no longer has the checksum"),
                        problem -> assertThat(problem).contains(SECOND, "is missing"));
        assertThat(archive("history/issue-1/" + FIRST + ".altered")).hasContent(edited);
        assertThat(levels()).containsExactly("01 10:00,3.1", "01 10:10,3.2", "02 10:00,2.5");
        assertThat(produce().succeeded()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lost", "", "{\"version\": 1, \"datasets\": [{\"na", "[]"})
    void aLostOrDamagedManifestLosesNoIssue(String content) throws IOException {
        produce();
        correct("2026-03-01,2026-03-01,add,0.1,Staff check");
        produce();
        Files.delete(archive("manifest.json"));
        if (!content.equals("lost")) {
            write("archive/manifest.json", content);
        }

        ProductionReport report = produce();

        assertThat(report.unchanged()).containsExactly(FIRST, SECOND);
        assertThat(report.warnings()).anyMatch(warning -> warning.contains("did not list 3 datasets"));
        assertThat(manifest().objects("datasets"))
                .extracting(issue -> issue.number("issue"))
                .containsExactly(2L, 1L);
        assertThat(manifest().objects("history")).hasSize(1);
        assertEveryIssueHasItsChecksum();
    }

    @Test
    void aLostIndexLosesNoReadingAndNoOptions() throws IOException {
        produce();
        Files.delete(archive("readings/index.jsonl.gz"));
        quay("quay.csv", "02 10:00,2.6");

        assertThat(produce().warnings()).singleElement().asString().contains("made again from the readings of 2 days");
        assertThat(levels()).containsExactly("01 10:00,3.1", "01 10:10,3.2", "02 10:00,2.6");
    }

    @Test
    void lostOrDamagedReadingsStopTheRun() throws IOException {
        produce();
        write("archive/readings/2026/2026-03-01.jsonl.gz", "damaged");
        Map<String, String> before = checksums();

        assertThatThrownBy(this::produce)
                .hasMessageContainingAll("2026-03-01.jsonl.gz is missing or damaged", "--rebuild");
        assertThat(checksums()).isEqualTo(before);
        Temporary.delete(archive("readings"));
        assertThatThrownBy(this::produce).hasMessageContaining("its readings are missing");
        assertThat(production().rebuild().run().unchanged()).containsExactly(FIRST, SECOND);
    }

    @Test
    void anArchiveOfALaterReleaseIsRefused() throws IOException {
        write("archive/manifest.json", "{\"version\": 2}");

        assertThatThrownBy(this::produce).hasMessageContaining("has format version 2");
    }

    @Test
    void onlyOneRunUsesAnArchive() throws IOException {
        try (ArchiveChange other = ArchiveChange.open(archive(""), false, Instant.now())) {
            assertThat(other.isDryRun()).isFalse();
            assertThatThrownBy(this::produce).hasMessageContaining("another run is using");
        }
        assertThat(produce().succeeded()).isTrue();
    }

    @Test
    void aRunThatWasKilledDuringItsRenamesIsFinished() throws IOException {
        produce();
        Map<String, String> first = checksums();
        Path earlier = Files.copy(archive("current/" + FIRST), folder.resolve("earlier"));
        Path earlierManifest = Files.copy(archive("manifest.json"), folder.resolve("earlier-manifest"));
        correct("2026-03-01,2026-03-01,add,0.1,Staff check");
        produce();
        Map<String, String> finished = checksums();
        // Put the archive back to the moment after the first rename.
        Files.createDirectories(archive(".work/new/current"));
        for (String name : List.of("current/" + FIRST, "manifest.json")) {
            Files.move(archive(name), archive(".work/new/" + name));
        }
        Files.move(earlierManifest, archive("manifest.json"));
        Files.delete(archive("history/issue-1/" + FIRST));
        Files.move(earlier, archive("current/" + FIRST));
        write("archive/.work/moves.json", "{\"current/" + FIRST + "\": \"history/issue-1/" + FIRST + "\"}");

        assertThatThrownBy(() -> production().dryRun().run()).hasMessageContaining("was stopped before its end");
        assertThat(produce().unchanged()).containsExactly(FIRST, SECOND);
        assertThat(checksums()).isEqualTo(finished).isNotEqualTo(first);
    }

    @Test
    void aListThatIsEditedDuringTheRunStopsIt() throws IOException {
        Production edited = production()
                .onProgress((done, total) -> assertThatCode(() -> correct("2026-03-01,,add,1,Late edit"))
                        .doesNotThrowAnyException());

        assertThatThrownBy(edited::run).hasMessageContaining("corrections.csv was changed during the run");
        assertThat(checksums()).containsOnlyKeys(".lock");
    }
}
