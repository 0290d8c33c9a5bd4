package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks logs, and inputs of several kinds together. */
class ValidationTest {
    private static ValidationReport validate(String text) throws IOException {
        return Validation.of("input", new ByteArrayInputStream(text.getBytes(UTF_8)))
                .wording(Wording.COMMAND_LINE)
                .run();
    }

    static Stream<Arguments> brokenMessages() {
        String clean = Wire.fi31(5, Map.of());
        return Stream.of(
                Arguments.of("S112_0010", clean.substring(0, 280)),
                Arguments.of("S112_0011", clean + "00000000"),
                Arguments.of("S112_0012", Wire.fi31(5, Map.of("spareEndOfMessage", 1))),
                Arguments.of("S112_0013", Wire.fi31(5, Map.of("seaState", 15))),
                Arguments.of("S112_0003", Wire.fi31(5, Map.of("UTCHour", 25))),
                Arguments.of("S112_0003", Wire.fi31(5, Map.of("latitude", 5_460_000))),
                Arguments.of("S112_0008", Wire.fi31(5, Map.of("waterLevelIncTide", 0))),
                Arguments.of("S112_0002", Wire.fi31(1_000_000_005, Map.of())));
    }

    @ParameterizedTest
    @MethodSource("brokenMessages")
    void aLogIsSummedUpByStation(String check, String bits) throws IOException {
        Finding finding = assertThat(
                        validate(Wire.level(1, 1, 1, 1) + Wire.line(bits).repeat(3))
                                .findings())
                .singleElement()
                .actual();
        assertThat(finding.check() + ":" + finding.line()).isEqualTo(check + ":2");
        assertThat(finding.feature()).contains("00000005");
        assertThat(finding.message()).endsWith("in 3 of 3 reports.");
    }

    @Test
    void aDamagedLineIsAWarningAndAnEmptyLogNoPass() throws IOException {
        assertThat(validate(Wire.level(1, 1, 1, 1) + "junk").countsByCheck()).containsExactly(entry("S112_0014", 1L));
        assertThatThrownBy(() -> validate(Wire.line(Wire.bits(6, 1, 162, 0))))
                .hasMessageContaining("nothing to validate");
    }

    @Test
    void anInputThatCannotBeCheckedDoesNotHideTheOthers(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.gml"), "<Dataset xmlns='urn:other'/>");
        Files.writeString(folder.resolve("b.log"), Wire.level(1, 1, 1, -1000));
        assertThat(Validation.of(folder).run().countsByCheck()).containsOnlyKeys("S112_0015", "S112_0008");
    }

    @Test
    void anotherProductNeedsItsCatalogue() {
        assertThatThrownBy(() -> validate("<Dataset xmlns='urn:other'/>")).hasMessageContaining("--catalogue");
    }
}
