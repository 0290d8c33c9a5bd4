package io.github.s112.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.model.Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A fault that something else hides is never passed in silence: its check is then listed as not run. */
class NotCheckedTest {
    private static final Path CASES = MadeUpAreas.CASES;

    /** Ways to make checks impossible. Each is a pattern, and what replaces it. */
    static Stream<Arguments> obstacles() {
        return Stream.of(
                Arguments.of("the XML breaks early", "<gml:boundedBy>", "<&"),
                Arguments.of("the types are unknown", "(</?)(Area|Rule)\\b", "$1Unknown"),
                Arguments.of(
                        "the edition is older",
                        "(?s)s100gml/5.0(.*)<members>(.*)</members>",
                        "s100gml/1.0$1<member>$2</member>"),
                Arguments.of("a latitude is out of range", "(<gml:pos(?:List)?[^>]*>)[-0-9.]+", "$1100"),
                Arguments.of("a coordinate is a word", "(<gml:pos(?:List)?[^>]*>)[-0-9.]+", "$1north"),
                Arguments.of("the system is projected", "EPSG/0/4326|OGC/1.3/CRS84", "EPSG/0/32631"),
                Arguments.of("the envelope has no corner", "<gml:lowerCorner>[^<]*</gml:lowerCorner>", ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("obstacles")
    void aHiddenFaultIsListedAsNotChecked(String obstacle, String pattern, String replacement) throws IOException {
        List<String> silent = new ArrayList<>();
        int hidden = 0;
        try (Stream<Path> files = Files.list(CASES.resolve("datasets"))) {
            for (Path file : files.sorted().toList()) {
                String dataset = Files.readString(file);
                ValidationReport hindered = MadeUpAreas.validate(dataset.replaceAll(pattern, replacement));
                for (String check :
                        MadeUpAreas.validate(dataset).countsByCheck().keySet()) {
                    if (!hindered.countsByCheck().containsKey(check)) {
                        hidden++;
                        if (!hindered.notChecked().containsKey(check)) {
                            silent.add(check + " in " + file.getFileName());
                        }
                    }
                }
            }
        }
        assertThat(silent).isEmpty();
        assertThat(hidden).isPositive();
    }

    static List<Check> checksOfDatasets() {
        return Stream.of(Check.values())
                .filter(check ->
                        check.id().matches("100_0(?!284|185).*|100_5054|GML_.*|S112_000[1-9]|S112_001[6-9]|S112_0020"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("checksOfDatasets")
    void eachCheckIsListedIfTheFileCannotBeReadThatFar(Check check) throws IOException {
        String broken = Files.readString(CASES.resolve("s112/s00-clean.gml")).replace("<gml:boundedBy>", "<&");
        ValidationReport report = FeatureCatalogue.s112(Profile.EXTENDED)
                .validate("tides.gml", new ByteArrayInputStream(broken.getBytes(UTF_8)));
        assertThat(report.notChecked()).containsKey(check.id());
    }

    @Test
    void aCheckThatCannotApplyIsNotListed() throws IOException {
        assertThat(FeatureCatalogue.s112(Profile.EXTENDED)
                        .validate(CASES.resolve("s112/s00-clean.gml"))
                        .notChecked())
                .doesNotContainKeys("100_0036", "100_0042", "100_0021");
    }

    @Test
    void theObjectsThatWereNotCheckedAreCounted() throws IOException {
        String members = MadeUpAreas.area("A", "", MadeUpAreas.point("P", "100 1"))
                + MadeUpAreas.area("B", "", MadeUpAreas.point("Q", "1 1"))
                + MadeUpAreas.area("C", "", MadeUpAreas.point("R", "101 1"));
        assertThat(MadeUpAreas.validate(MadeUpAreas.dataset("", members)).toString())
                .containsPattern("GML_0001: Not on a geometry .*\\(2 objects\\)");
    }
}
