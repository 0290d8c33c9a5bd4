package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NextCommandTest {
    @TempDir
    Path folder;

    private String lastLine(String table, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("gauge.csv"), table);
        Tool result = S112.run(
                Stream.concat(Stream.of("convert", file), Stream.of(options)).toArray());
        assertThat(result.exit()).isEqualTo(2);
        return result.err()
                .lines()
                .reduce("", (first, second) -> second)
                .replace(NextCommand.of(List.of(file.toString()), List.of()).substring(5), "FILE");
    }

    @Test
    void theFirstMessageEndsWithAllThatIsMissing() throws IOException {
        assertThat(lastLine("time,level,qc\n03/04/2026 03:00,1.5,1\n", "-o", "my tides.gml"))
                .isEqualTo(
                        "  s112 convert FILE -o 'my tides.gml' --source-id MMSI --position LAT,LON --datum NAME --unit UNIT"
                                + " --timezone ZONE --date-order ORDER --good-flags FLAGS");
    }

    @Test
    void aTableWithNoHeaderIsAskedForByNumbers() throws IOException {
        assertThat(lastLine("2026-03-21 03:00,1.5\n2026-03-21 03:06,1.6\n", "-o", "-"))
                .contains("--column 'level=#N'", "--column 'time=#N'");
    }

    @Test
    void theColumnThatTellsSeriesApartIsFilledIn() throws IOException {
        assertThat(lastLine("time,level,the sensor\n2026-03-21T03:00Z,1.5,a\n2026-03-21T03:00Z,1.9,b\n", "-o", "-"))
                .endsWith("--where 'the sensor=VALUE'");
    }

    @Test
    void aWrongOptionIsReplacedAndOthersStay() {
        assertThat(NextCommand.of(
                        List.of(
                                "convert",
                                "--column",
                                "level=x",
                                "--column=level=y",
                                "--column",
                                "time=it's",
                                "--",
                                "-a"),
                        List.of("--column", "level=HEADING")))
                .isEqualTo("s112 convert --column 'time=it'\\''s' --column level=HEADING -- -a");
    }
}
