package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Profile;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program as if on one core and on many, over inputs that are large enough to be read side by side. */
class CoresTest {
    @TempDir
    Path folder;

    private Tool run(int cores, Object... arguments) throws IOException {
        return Tool.run(Stream.concat(
                        Stream.of(
                                S112.JAVA,
                                "-XX:ActiveProcessorCount=" + cores,
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Stream.of(arguments))
                .toArray());
    }

    @Test
    void theOutputAndTheSummaryAreTheSame() throws IOException {
        Path inputs = Files.createDirectory(folder.resolve("inputs"));
        List<String> formats = List.of("csv", "nmea", "gml", "geojson", "nmea");
        for (int i = 0; i < formats.size(); i++) {
            Conversion.ofFeatures(MadeUpFeatures.random(i, Profile.EXTENDED, 1500))
                    .writeTo(inputs.resolve(i + "." + formats.get(i)));
        }
        Files.writeString(
                inputs.resolve("5.json"),
                S112.run("decode", inputs.resolve("1.nmea"), S112.EXAMPLE)
                                .output()
                                .replace("\n", "\r\n") + "{\"cut");
        Files.writeString(inputs.resolve("6.nmea"), "!AIVDM,1,1,,A,broken*00\n");
        Tool one = run(1, "convert", inputs, "-o", "-");
        assertThat(one.err()).contains("1 rejected");
        assertThat(run(6, "convert", inputs, "-o", "-")).isEqualTo(one);
        assertThat(run(6, "decode", inputs)).isEqualTo(run(1, "decode", inputs));

        // The first input that fails is the one that is named, though a later one may fail sooner.
        Files.writeString(
                inputs.resolve("2.gml"),
                Files.readString(inputs.resolve("2.gml")).replace("</members>", ""));
        Files.writeString(inputs.resolve("3.geojson"), "{\"features\": [}");
        assertThat(run(6, "convert", inputs, "-o", folder.resolve("out.gml")).err())
                .contains("2.gml")
                .doesNotContain("3.geojson");
        assertThat(folder.resolve("out.gml")).doesNotExist();
    }
}
