package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table with our own columns is read in one pass. These made-up tables end with a row that needs a second one. */
class LateRowsTest {
    private static final int ROWS = 6000;
    private static final String START = IntStream.range(0, ROWS)
            .mapToObj(i -> row(MadeUpGauges.time(i).toString(), "2.37"))
            .collect(Collectors.joining(
                    "", "sourceID,latitude,longitude,observationTime,waterLevelIncTide,stationName\n", ""));

    private static String row(String time, String level) {
        return "002320999,50.8,-1.1," + time + "," + level + ",Pier\n";
    }

    private static Converted read(String end) throws IOException {
        return Converted.by(Converted.text(START, end));
    }

    @Test
    void aCommaThatMayMarkThousandsIsJudgedByTheOtherRows() throws IOException {
        Converted result = read(row("2026-04-03T00:00:00Z", "\"2,370\"") + row("2026-04-03T00:06:00Z", "2.41"));

        assertThat(result.levels()).hasSize(ROWS + 1).endsWith("2.37", "2.41");
        assertThat(result.summary().rejected()).containsExactly(Map.entry("bad-value", 1L));
    }

    @Test
    void aDateThatCanBeReadInTwoWaysIsSettledByARowBelowIt() throws IOException {
        Converted result = read(row("03/04/2026 00:00Z", "2.40") + row("13/04/2026 00:00Z", "2.41"));

        assertThat(result.times()).hasSize(ROWS + 2).endsWith("2026-04-03T00:00:00Z", "2026-04-13T00:00:00Z");
    }

    @Test
    void aDateThatNoRowSettlesStopsTheRunAndNothingIsWritten(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("levels.csv"), START + row("03/04/2026 00:00Z", "2.40"));

        assertThatThrownBy(() ->
                        Conversion.from(table).wording(Wording.COMMAND_LINE).writeTo(folder.resolve("levels.gml")))
                .hasMessageContaining("--date-order");
        assertThat(folder.toFile().list()).containsExactly("levels.csv");
    }

    @Test
    void rowsBelowALineThatSpeaksOfPredictionsAreRefused() {
        assertThatThrownBy(() -> read("Predicted\n" + row("2026-04-03T00:00:00Z", "2.40")))
                .hasMessageContainingAll("input:" + (ROWS + 2), "speaks of predictions");
    }

    @Test
    void aGuessedEncodingGivesOneWarning() throws IOException {
        String end = row("2026-04-03T00:00:00Z", "2.40").replace("Pier", "Jetée");

        Converted result = Converted.by(Converted.bytes((START + end).getBytes(ISO_8859_1)));

        assertThat(result.summary().warnings())
                .filteredOn(warning -> warning.contains("not UTF-8"))
                .hasSize(1);
    }
}
