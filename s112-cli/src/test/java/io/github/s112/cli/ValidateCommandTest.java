package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.catalogue.findings.CheckList;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What validate does with exchange sets, file names, geometry levels and logs. */
class ValidateCommandTest {
    private static final Path CASES = Checkout.file("feature-catalogue/src/test/resources/cases");
    private static final Path CATALOGUE = CASES.resolve("FC.xml");

    @TempDir
    Path folder;

    @Test
    void ofAnExchangeSetTheDatasetsAreChecked() throws IOException {
        Path root = Files.createDirectories(folder.resolve("S100_ROOT/S-999/SUPPORT_FILES"))
                .getParent()
                .getParent();
        Files.writeString(
                root.resolve("CATALOG.XML"),
                Files.readString(CASES.resolve("exchange-set/S100_ROOT/CATALOG.XML"))
                        .replace(
                                "</S100_Ex",
                                "<fileName>999XX00A.GML</fileName><fileName>file:/S-999/SUPPORT_FILES/NOTE.TXT</fileName></S100_Ex"));
        Files.copy(
                CASES.resolve("exchange-set/S100_ROOT/S-999/DATASET_FILES/999XX00A.GML"),
                root.resolve("S-999/999XX00A.GML"));
        Files.writeString(root.resolve("CATALOG.SIGN"), "made up");
        Files.writeString(root.resolve("S-999/SUPPORT_FILES/NOTE.TXT"), "time,level\n2026-03-21,1\n");
        assertThat(S112.run("validate", folder, "--catalogue", CATALOGUE, "--check-names", "--fail-on", "warning")
                        .output())
                .contains("3 objects", "lists 2 files", "CATALOG.SIGN: passed over", "NOTE.TXT: passed over");
        for (String destroyed : List.of("", "404 Not Found", "<!DOCTYPE html><html><body>Gone</body></html>")) {
            Files.writeString(root.resolve("S-999/999XX00B.GML"), destroyed);
            assertThat(S112.run("validate", folder, "--catalogue", CATALOGUE).out())
                    .contains("XML_0001", "Failed: 1 critical");
        }
        assertThat(S112.run("validate", root.resolve("CATALOG.XML")).err()).contains("nothing to validate");
    }

    @Test
    void theFileIdentifierIsCheckedWithTheNames() throws IOException {
        assertThat(S112.run(
                                "validate",
                                CASES.resolve("datasets/h03-wrong-file-identifier.gml"),
                                "--catalogue",
                                CATALOGUE,
                                "--check-names")
                        .out())
                .contains("100_0179", "datasetFileIdentifier");
    }

    @Test
    void theGeometryLevel() throws IOException {
        Path dataset = CASES.resolve("datasets/g04-shell-anticlockwise.gml");
        assertThat(S112.run("validate", dataset, "--catalogue", CATALOGUE, "--geometry-level", "3a")
                        .exit())
                .isOne();
        assertThat(S112.run("validate", dataset, "--catalogue", CATALOGUE, "--geometry-level", "2B")
                        .exit())
                .isZero();
        assertThat(S112.run("validate", dataset, "--geometry-level", "4").err()).contains("3a");
    }

    @Test
    void oneFaultAtManyStationsReadsAsOne() throws IOException {
        String log = IntStream.rangeClosed(1, 26)
                .mapToObj(mmsi -> Wire.line(Wire.fi31(mmsi, Map.of("waterLevelIncTide", 0))))
                .collect(Collectors.joining());
        Path page = folder.resolve("report.html");
        assertThat(S112.piped(log, "validate", "-", "--report", page).out())
                .containsOnlyOnce("The level is -10.00 m")
                .contains("in 26 reports from 26 stations.", "and 23 more", "on GML datasets only");
        assertThat(Files.readString(page))
                .containsOnlyOnce("The level is -10.00 m")
                .contains("MMSI 000000026");
    }

    @Test
    void theManualAccountsForAllChecksOfTheList() {
        assertThat(CheckList.forDatasets().size() + CheckList.COVERED.size()).isEqualTo(67);
    }

    @Test
    void allFindingsArePrintedOnRequest() {
        Path many = Checkout.file("s112-convert/src/test/resources/cases/conformance");
        assertThat(S112.run(
                                "validate",
                                many.resolve("over-100-findings"),
                                "--catalogue",
                                many.resolve("FC.xml"),
                                "--all-findings")
                        .out())
                .contains("count \"a119\" is not an integer", "count \"b0\" is not an integer");
    }
}
