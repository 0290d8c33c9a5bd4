package io.github.s112.convert;

import static io.github.s112.convert.ConformanceCasesTest.CASES;
import static io.github.s112.convert.ConformanceCasesTest.CATALOGUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.GeometryLevel;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.catalogue.types.S112CatalogueXml;
import io.github.s112.io.formats.ProgramVersion;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes a report a statement of conformance: its facts, a verdict for each file, and accepted findings. */
class ValidationReportTest {
    private static final Path AREAS = Checkout.file("feature-catalogue/src/test/resources/cases");
    private static final Path MANY = CASES.resolve("over-100-findings");

    @TempDir
    Path folder;

    private static String sha256(Path file) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    }

    @Test
    void everyReportSaysWhatWasCheckedAndHow() throws Exception {
        Path dataset = CASES.resolve("clean.gml");
        ValidationReport report = Validation.of(dataset)
                .catalogue(CATALOGUE)
                .geometryLevel(GeometryLevel.LEVEL_3A)
                .run();
        for (String text : List.of(report.toString(), report.toJson(), report.toHtml(), report.toJUnitXml())) {
            assertThat(text).contains(sha256(dataset), sha256(CATALOGUE), "geometry-level", ProgramVersion.TEXT);
        }
        assertThat(report.toHtml()).containsPattern("20\\d\\d-\\d\\d-\\d\\d");
    }

    @Test
    void inAFolderOfThreeProductsEachFileGetsTheVerdictThatItGetsAlone() throws IOException {
        Path catalogues = Files.createDirectory(folder.resolve("catalogues"));
        Files.copy(CATALOGUE, catalogues.resolve("998.xml"));
        Files.copy(AREAS.resolve("FC.xml"), catalogues.resolve("999.xml"));
        Path datasets = Files.createDirectory(folder.resolve("datasets"));
        Map<String, Boolean> alone = new HashMap<>();
        for (Path file : List.of(
                CASES.resolve("clean.gml"),
                CASES.resolve("radius-in-kg.gml"),
                AREAS.resolve("datasets/a00-clean.gml"),
                AREAS.resolve("datasets/g01-unclosed-ring.gml"),
                AREAS.resolve("s112/s00-clean.gml"),
                AREAS.resolve("s112/s07-mmsi-all-zeros.gml"))) {
            Path copy = Files.copy(file, datasets.resolve(file.getFileName()));
            Validation one = Validation.of(copy);
            if (!file.getParent().endsWith("s112")) {
                one.catalogue(file.startsWith(CASES) ? CATALOGUE : AREAS.resolve("FC.xml"));
            }
            alone.put(copy.toString(), one.run().passes());
        }
        assertThat(alone).allSatisfy((name, passes) -> assertThat(passes).isEqualTo(name.endsWith("clean.gml")));
        assertThat(Validation.of(datasets).catalogue(catalogues).run().passedByFile())
                .isEqualTo(alone);
        ValidationReport withoutOne =
                Validation.of(datasets).catalogue(CATALOGUE).run();
        assertThat(withoutOne.countsByCheck()).containsEntry("S112_0015", 2L);
        assertThat(withoutOne.passedByFile())
                .containsEntry(datasets.resolve("s00-clean.gml").toString(), true);
    }

    @Test
    void allFindingsReachTheListenerAndTheFiles() throws IOException {
        List<Finding> heard = new ArrayList<>();
        Validation.of(MANY)
                .catalogue(CATALOGUE)
                .allFindings()
                .onFinding(heard::add)
                .report(folder.resolve("r.json"))
                .report(folder.resolve("r.html"))
                .run();
        assertThat(heard).hasSize(121);
        String json = Files.readString(folder.resolve("r.json"));
        assertThat(Pattern.compile("is not an integer").matcher(json).results()).hasSize(121);
        assertThat(json).contains("\"findingsCut\": false");
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("a119", "b0")
                .endsWith("</html>\n");
    }

    private ValidationReport accepting(String table) throws IOException {
        return Validation.of(MANY)
                .catalogue(CATALOGUE)
                .accept(Files.writeString(folder.resolve("known.csv"), table))
                .run();
    }

    @Test
    void acceptedFindingsAreShownAndDoNotFail() throws IOException {
        ValidationReport report = accepting("check,reason\n100_0006,Agreed <b>in March\n100_0005,Long gone\n");
        assertThat(report.passes()).isTrue();
        assertThat(report.toString())
                .contains("121 accepted", "Agreed <b>in March", "known.csv:3: this accepted finding matches nothing");
        assertThat(report.toHtml()).contains("Agreed &lt;b&gt;in March");
        assertThat(List.of(report.toJson(), report.toJUnitXml()))
                .allSatisfy(text -> assertThat(text).contains("in March"));
    }

    @ParameterizedTest
    @CsvSource({
        "a.gml, '', 1",
        "b.gml, '', 120",
        "'', M0, 119",
        "a.gml, M0, 120",
        "./over-100-findings/b.gml, '', 120",
        ".gml, '', 121",
        "'', M, 121"
    })
    void aRowAcceptsOnlyItsFileAndFeature(String file, String feature, long left) throws IOException {
        assertThat(accepting("check,file,feature,reason\n100_0006," + file + "," + feature + ",Known\n")
                        .count(Severity.CRITICAL))
                .isEqualTo(left);
    }

    @Test
    void aWrongTableStopsTheRun() {
        assertThatThrownBy(() -> accepting("check,reason\n100_6,Known\n"))
                .hasMessageContainingAll("known.csv:2", "100_6");
        assertThatThrownBy(() -> accepting("check,reason\n100_0006,\n"))
                .hasMessageContainingAll("known.csv:2", "reason");
        assertThatThrownBy(() -> accepting("check,fiel,reason\n100_0006,a.gml,Known\n"))
                .hasMessageContaining("header");
    }

    @Test
    void findingsFromSeveralLogsNameTheirOwnFiles() throws IOException {
        Files.writeString(folder.resolve("a.log"), Wire.line(Wire.fi31(5, Map.of("seaState", 15))));
        Files.writeString(folder.resolve("b.log"), Wire.line(Wire.fi31(5, Map.of("seaState", 15))));
        assertThat(Validation.of(folder).run().toString()).contains("a.log:1", "b.log:1");
    }

    @Test
    void anExtendedDatasetNamesTheCatalogueThatItFollows() throws IOException {
        Path dataset = folder.resolve("tides.gml");
        Conversion.from(Checkout.file("examples/harbour.nmea")).writeTo(dataset);
        String version = S112CatalogueXml.of(Profile.EXTENDED).replaceFirst("(?s).*?versionNumber>([^<]*).*", "$1");
        assertThat(Files.readString(dataset))
                .contains("productEdition>" + version + "<")
                .doesNotContain(">0.0.0<");
        assertThat(Validation.of(dataset).run().notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"empty.csv, ''", "empty.geojson, ''", "gone.xml, Not Found", "page.gml, <!DOCTYPE html><html></html>"})
    void aFileWithNothingInItFailsBesideASoundOne(String name, String content) throws IOException {
        Path sound = Files.copy(AREAS.resolve("s112/s00-clean.gml"), folder.resolve("sound.gml"));
        Path hollow = Files.writeString(folder.resolve(name), content);
        assertThat(Validation.of(folder).run().passedByFile())
                .isEqualTo(Map.of(sound.toString(), true, hollow.toString(), false));
    }
}
