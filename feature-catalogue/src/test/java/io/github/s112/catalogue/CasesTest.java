package io.github.s112.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up datasets and catalogues with one mistake each, or none. */
class CasesTest {
    private static final Path CASES = Checkout.file("feature-catalogue/src/test/resources/cases");

    private static ValidationReport validate(String name, GeometryLevel level) throws IOException {
        Path file;
        try (Stream<Path> files = Files.walk(CASES)) {
            file = files.filter(each -> each.getFileName().toString().startsWith(name + "-"))
                    .findFirst()
                    .orElseThrow();
        }
        FeatureCatalogue catalogue = name.startsWith("s")
                ? FeatureCatalogue.s112(Profile.EXTENDED)
                : FeatureCatalogue.load(CASES.resolve("FC.xml"));
        return (level == null ? catalogue : catalogue.withGeometryLevel(level)).validate(file);
    }

    private static String ids(ValidationReport report) {
        return report.findings().stream().map(Finding::check).distinct().collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                | a00 g27 v16 h03 h04 h06 h07 f00 s00 g04 g05 g12 g30 g32
            100_0001          | l03
            100_0002          | v17
            100_0003          | g18
            100_0005          | l01 v14 v19
            100_0005 100_0164 | x01 x02 x03
            100_0006          | v03 v05 v07 v10
            100_0012          | l10 l11
            100_0019          | g11
            100_0023          | g10
            100_0024          | g01
            100_0027 100_0028 | g16
            100_0030          | g13
            100_0035          | g07
            100_0039          | g03
            100_0164          | g20 g21 g29 g35 l13 s16 s19 s20 s22 s23 s25 s26 s36 s39
            100_0167 100_0168 | g17
            100_0171          | g15
            100_0172          | l06 l07
            100_0173          | l14
            100_0174          | l09
            100_0175          | l04
            100_0179          | h01 h05 s40 s41
            100_0182          | g08 g28 g33
            100_0183          | g23
            100_5054          | v15
            100_5064          | f08
            GML_0001          | g22 s01 s14
            FC_0001           | f07
            FC_0002           | f06
            FC_0004           | f01 f03 f04 f10 f11
            S112_0016         | s03
            S112_0017         | s05
            S112_0018         | s07
            S112_0019         | s33
            """)
    void eachCaseHasItsFindingAndNoOther(String checks, String cases) throws IOException {
        for (String name : cases.split(" ")) {
            ValidationReport report = validate(name, null);
            assertThat(ids(report)).as(name).isEqualTo(checks);
            // Four fields of that header are empty.
            assertThat(report.countsByCheck().values())
                    .as(name)
                    .allMatch(count -> count == (name.equals("h05") ? 4 : 1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "g04, 100_0036, ''",
        "g05, 100_0037, ''",
        "g30, 100_0041, ''",
        "g12, 100_0045, 100_0045",
        "g32, 100_0042, 100_0042",
        "a00, '', ''"
    })
    void someDependOnTheGeometryLevel(String name, String at3a, String at2a) throws IOException {
        assertThat(ids(validate(name, GeometryLevel.LEVEL_3A))).isEqualTo(at3a);
        assertThat(ids(validate(name, GeometryLevel.LEVEL_2A))).isEqualTo(at2a);
        assertThat(ids(validate(name, GeometryLevel.LEVEL_1))).isEmpty();
    }

    @Test
    void everyReportSaysWhatWasNotChecked() throws IOException {
        ValidationReport report = validate("a00", null);
        assertThat(report.notChecked())
                .containsOnlyKeys(
                        "100_0036",
                        "100_0037",
                        "100_0041",
                        "100_0042",
                        "100_0045",
                        "100_0046",
                        "100_0059",
                        "100_0164",
                        "100_0284");
        assertThat(List.of(report.toString(), report.toJson(), report.toHtml(), report.toJUnitXml()))
                .allSatisfy(text -> assertThat(text).contains("S-158:100 Edition 1.0.0", "100_0036", "geometry level"));
        assertThat(report.toJson()).contains("\"notChecked\"");
        assertThat(validate("a00", GeometryLevel.LEVEL_3B).notChecked()).containsOnlyKeys("100_0164", "100_0284");
    }

    @Test
    void otherEditionsGetANote() throws IOException {
        assertThat(validate("h04", null).notes()).singleElement().asString().contains("3.0.0", "1.0.0");
        assertThat(validate("h06", null).notes()).singleElement().asString().contains("Edition 3 or 4");
        assertThat(validate("h07", null).notChecked().get("100_0179")).contains("Edition 5");
        assertThat(validate("s00", null).notes()).isEmpty();
    }

    @Test
    void messagesNameTheCause() throws IOException {
        assertThat(validate("g29", null).toString()).contains("gml:srsName", "Did you mean srsName?");
        assertThat(validate("g33", null).toString()).contains("srsDimension is \"1\"");
        assertThat(validate("l13", null).toString()).contains("imembers");
    }

    @ParameterizedTest
    @CsvSource({
        "f03-range-bound-comma, datasets/v19-range-control, the range of depth",
        "f10-bad-value-type, depth-is-a-word, the values of depth",
        "f01-primitive-misspelt, datasets/a00-clean, the kind of geometry of Area",
        "f04-length-word, datasets/v14-padding-beats-length, the length of label",
        "f11-binding-without-target, datasets/a00-clean, the targets"
    })
    void aFaultyCatalogueIsUsedWithAWarning(String catalogue, String dataset, String words) throws IOException {
        ValidationReport report = FeatureCatalogue.load(CASES.resolve("catalogues/" + catalogue + ".xml"))
                .validate(CASES.resolve(dataset + ".gml"));
        assertThat(ids(report)).isEqualTo("FC_0005");
        assertThat(report.findings().get(0).message()).contains(words);
        assertThat(report.passes()).isTrue();
    }
}
