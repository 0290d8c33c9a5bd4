package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.testing.Tool;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program beside another container, with a poor temporary folder, and as part of a shutdown hook. */
class SurroundingsIT {
    @TempDir
    Path folder;

    private Tool shell(String script) throws IOException {
        return S112.shell(folder, "128m", script);
    }

    @Test
    void aRunThatCannotSeeAnothersProcessLeavesItsWorkAlone() throws IOException {
        Files.writeString(
                folder.resolve("log.nmea"),
                IntStream.range(0, 20_000)
                        .mapToObj(i -> Wire.at("2026-03-21T00:00:00Z")
                                + Wire.level(1 + i / 1440, i / 60 % 24, i % 60, i % 500))
                        .collect(Collectors.joining()));

        // The first run cannot end before the second has, because its input stays open.
        Tool result = shell("""
                second() {
                  until find . -path '*.part/*' -name '*.GML' | grep -q .; do sleep 0.1; done
                  unshare -Urpf "$JAVA" -jar "$JAR" convert "$EXAMPLE" --split day --producer XX00 -o second
                }
                set +o pipefail
                (cat log.nmea; second >&2) | s112 convert - --split message --producer XX00 -o first
                """);

        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(S112.files(folder.resolve("first"), ".*\\.GML")).hasSize(20_000);
        assertThat(folder.resolve("second")).isNotEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "noexec ~ convert $EXAMPLE -o out.gpkg ~ mounted with noexec",
                "size=4k ~ convert $EXAMPLE -o out.gpkg ~ cannot write a temporary file in small",
                "size=4k ~ convert - -o out.gml <in.gpkg ~ cannot write a temporary file in small",
                "noexec ~ convert in.gpkg -o out.gml ~ mounted with noexec"
            })
    void aPoorTemporaryFolderIsNamedInOneLine(String mount, String arguments, String words) throws IOException {
        Tool result = shell(
                "s112 convert $EXAMPLE -o in.gpkg 2>/dev/null; mkdir small; export JAVA JAR EXAMPLE; unshare -Urm sh -c 'mount -t tmpfs -o "
                        + mount + " none small && \"$JAVA\" -Djava.io.tmpdir=small -jar \"$JAR\" " + arguments
                        + "; echo exit $?; ls -A small'");

        assertThat(result.out()).isEqualTo("exit 3\n");
        assertThat(result.err()).hasLineCount(1).contains(words);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLibraryWritesFromAShutdownHook(boolean hasWrittenBefore) throws IOException {
        Files.writeString(folder.resolve("Hook.java"), """
                import io.github.s112.convert.*;
                import io.github.s112.gml.Gml;
                import io.github.s112.model.MetHydroDataAISMessage;
                import java.nio.file.Path;
                import java.util.*;

                public class Hook {
                    public static void main(String[] arguments) throws Exception {
                        List<MetHydroDataAISMessage> features = new ArrayList<>();
                        Conversion.from(Path.of(arguments[0])).forEach(features::add);
                        if (Boolean.parseBoolean(arguments[1])) {
                            Gml.write(features, Path.of("before.gml"));
                        }
                        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                            try {
                                Gml.write(features, Path.of("hook.gml"));
                            } catch (Exception e) {
                                e.printStackTrace();
                            }
                        }));
                    }
                }
                """);

        Tool result = shell(
                "\"$JAVA\"c -cp \"$JAR\" Hook.java && \"$JAVA\" -cp \"$JAR:.\" Hook \"$EXAMPLE\" " + hasWrittenBefore);

        assertThat(result.err()).isEmpty();
        assertThat(S112.features(Conversion.from(folder.resolve("hook.gml"))))
                .isEqualTo(S112.features(Conversion.from(S112.EXAMPLE)));
        assertThat(S112.files(folder, ".*\\.part")).isEmpty();
    }
}
