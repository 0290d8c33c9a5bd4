package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The made-up datasets for which release 1.1.0 gave a wrong or an incomplete report. */
class ConformanceCasesTest {
    static final Path CASES = Checkout.file("s112-convert/src/test/resources/cases/conformance");
    static final Path CATALOGUE = CASES.resolve("FC.xml");

    private static ValidationReport validate(String name) throws IOException {
        return Validation.of(CASES.resolve(name)).catalogue(CATALOGUE).run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        clean                            | ''                | Passed
        xsi-type-on-envelope             | ''                | Passed
        edition-5-file-old-namespace     | 100_0164 100_0179 | rules of Edition 5
        srs-code-is-a-word               | 100_0184          | not an OGC URI
        srs-is-vertical                  | GML_0003          | 1 warning
        profile-2-but-base               | 100_0179          | applicationProfile
        language-unknown                 | 100_0179          | datasetLanguage
        link-without-role-or-arcrole     | GML_0004          | 1 warning
        part-of-two-wholes               | GML_0005          | both M1 and M2
        radius-in-kg                     | 100_0029          | not a length
        circle-far-outside-envelope      | GML_0001          | outside
        envelope-longitudes-reversed     | GML_0001          | longitudes look reversed
        end-tags-missing                 | XML_0001          | Mooring on line 6 is not closed
        pattern-without-brackets         | 100_0005          | [A-Z]
        title-is-target-type             | 100_0176          | must name the association
        swapped-axes-hide-bow-tie        | 100_0183          | 100_0021
        """)
    void eachCaseHasItsFindingsAndNoOther(String name, String checks, String words) throws IOException {
        ValidationReport report = validate(name + ".gml");
        assertThat(report.findings().stream().map(Finding::check).collect(Collectors.joining(" ")))
                .isEqualTo(checks);
        assertThat(report.toString()).contains(words);
    }

    @Test
    void anS112ElementMayNameItsOwnType(@TempDir Path folder) throws IOException {
        Path own = CASES.resolve("s112-xsi-type.gml");
        assertThat(Validation.of(own).run().findings()).isEmpty();
        Path other = Files.writeString(
                folder.resolve("other.gml"),
                Files.readString(own).replaceAll("xsi:type=\"[^\"]*", "xsi:type=\"gml:CurveType"));
        assertThat(Validation.of(other).run().countsByCheck()).containsOnlyKeys("100_0164");
    }

    @Test
    void theFilesOfAnExchangeSetAreComparedWithItsCatalogue(@TempDir Path folder) throws IOException {
        for (Path set : List.of(CASES.resolve("exchange-set-broken"), zip("exchange-set-broken", folder))) {
            ValidationReport report = Validation.of(set).catalogue(CATALOGUE).run();
            assertThat(report.countsByCheck()).containsOnlyKeys("SET_0001", "SET_0002", "SET_0003");
            assertThat(report.toString()).contains("998XX00ABSENT.GML", "no CATALOG.SIGN");
            assertThat(report.notChecked()).containsKey("SET_0004");
        }
    }

    @Test
    void anExchangeSetBringsItsOwnCatalogue(@TempDir Path folder) throws IOException {
        for (Path set :
                List.of(CASES.resolve("exchange-set-with-catalogue"), zip("exchange-set-with-catalogue", folder))) {
            ValidationReport report = Validation.of(set).run();
            assertThat(report.findings()).isEmpty();
            assertThat(report.toString()).contains("1 object, checked against the S-998 catalogue");
            assertThat(report.notChecked()).containsKeys("SET_0001", "SET_0002", "SET_0003");
        }
    }

    @Test
    void anExchangeSetInAStreamIsSaidNotToBeChecked(@TempDir Path folder) throws IOException {
        try (InputStream in = Files.newInputStream(zip("exchange-set-broken", folder))) {
            assertThat(Validation.of("set", in).catalogue(CATALOGUE).run().notChecked())
                    .containsKeys("SET_0001", "SET_0002", "SET_0003");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Not Found"})
    void aGarbledExchangeCatalogueIsAFinding(String content, @TempDir Path folder) throws IOException {
        Path root = Files.createDirectory(folder.resolve("S100_ROOT"));
        Files.copy(CASES.resolve("clean.gml"), root.resolve("998XX00A.GML"));
        Files.writeString(root.resolve("CATALOG.XML"), content);
        assertThat(Validation.of(folder).catalogue(CATALOGUE).run().countsByCheck())
                .containsOnlyKeys("XML_0001", "SET_0003");
    }

    @Test
    void aCutListSaysSoAndKeepsFindingsOfEachFile() throws IOException {
        ValidationReport report = validate("over-100-findings");
        assertThat(report.isCut()).isTrue();
        assertThat(report.passedByFile()).hasSize(2).doesNotContainValue(true);
        assertThat(List.of(report.toString(), report.toJson(), report.toHtml(), report.toJUnitXml()))
                .allSatisfy(text -> assertThat(text).contains("b0"));
        assertThat(report.toJson()).contains("\"findingsCut\": true");
        assertThat(validate("radius-in-kg.gml").isCut()).isFalse();
    }

    private static Path zip(String name, Path folder) throws IOException {
        Path zip = folder.resolve(name + ".zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> files = Files.walk(CASES.resolve(name))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .sorted(Comparator.reverseOrder())
                    .toList()) {
                out.putNextEntry(new ZipEntry(
                        CASES.resolve(name).relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        return zip;
    }
}
