package io.github.s112.imports.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Correction;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the cells of a file of corrections are read. All rows are made up. */
class CorrectionsFileTest {
    @TempDir
    Path folder;

    private Correction read(String text) throws IOException {
        return ListFiles.corrections(
                        Files.writeString(folder.resolve("corrections.csv"), text), TableOptions.NONE, Warnings.IGNORED)
                .get(2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-06-15             | 2026-06-15T00:00:00Z | 2026-06-15T23:59:59Z
            2026-06                | 2026-06-01T00:00:00Z | 2026-06-30T23:59:59Z
            2026-06-15 10:00       | 2026-06-15T10:00:00Z | 2026-06-15T10:00:00Z
            2026-06-15T11:00+01:00 | 2026-06-15T10:00:00Z | 2026-06-15T10:00:00Z
            15/06/2026             | 2026-06-15T00:00:00Z | 2026-06-15T23:59:59Z
            6/15/2026 10:00        | 2026-06-15T10:00:00Z | 2026-06-15T10:00:00Z
            """)
    void aTimeCountsWhole(String cell, Instant from, Instant to) throws IOException {
        Correction row = read("mmsi,from,to,action,reason\n1," + cell + "," + cell + ",withhold,Silted\n");

        assertThat(row.from()).isEqualTo(from);
        assertThat(row.to()).isEqualTo(to);
    }

    @Test
    void theColumnsMayComeInAnyOrder() throws IOException {
        assertThat(
                        read(
                                "Reason;Value;Action;From;Name;Site_ID;MMSI\nClock fast;-20;Shift-Time;2026-06-15;Bar;B7;2320999\n"))
                .isEqualTo(new Correction(
                        2_320_999,
                        "B7",
                        "Bar",
                        Instant.parse("2026-06-15T00:00:00Z"),
                        null,
                        Correction.Action.SHIFT_TIME,
                        new BigDecimal("-20"),
                        "Clock fast"));
    }
}
