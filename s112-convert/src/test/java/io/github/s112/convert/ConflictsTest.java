package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConflictsTest {
    private static long conflicts(String... log) throws IOException {
        return Converted.by(Converted.text(log).keepDuplicates()).summary().conflicts();
    }

    private static String site(int type, int centimetres, int datum, int description) {
        return Wire.line(Wire.broadcast(
                1, 367, 33, Wire.location(7, 46, -123) + Wire.waterLevel(7, type, centimetres, datum, description)));
    }

    @ParameterizedTest
    @CsvSource({
        "200 210, 0",
        "200 211, 1",
        "211 200, 1",
        "-5 6, 1",
        "200 300 300, 1",
        "200 208 216, 1",
        "216 208 200, 1",
        "200 300 250, 2"
    })
    void levelsOfOneMinuteOverATenthApartConflict(String centimetres, int expected) throws IOException {
        assertThat(conflicts(Arrays.stream(centimetres.split(" ", -1))
                        .map(each -> Wire.level(21, 3, 6, Integer.parseInt(each)))
                        .toArray(String[]::new)))
                .isEqualTo(expected);
    }

    @Property(tries = 10, seed = "6")
    void theOrderOfMinutesMakesNoDifference(@ForAll long seed) throws IOException {
        List<String> log = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            log.add(Wire.level(20 + i / 144, i / 6 % 24, i % 6 * 10, i % 2 * 900));
            if (i % 10 == 0) {
                log.add(Wire.level(20 + i / 144, i / 6 % 24, i % 6 * 10, 400));
            }
        }
        Collections.shuffle(log, new Random(seed));
        assertThat(conflicts(log.toArray(String[]::new))).isEqualTo(30);
    }

    @Test
    void onlyMeasuredHeightsOnOneKnownDatumAreCompared() throws IOException {
        assertThat(conflicts(site(0, 100, 9, 1), site(0, 200, 9, 2))).isOne();
        assertThat(conflicts(
                        site(0, 100, 9, 1),
                        site(0, 200, 0, 1),
                        site(0, 300, 1, 1),
                        site(0, 400, 9, 3),
                        site(1, 500, 9, 1),
                        site(0, 600, 20, 1),
                        site(0, 700, 20, 1)))
                .isZero();
    }

    @Test
    void anotherMonthIsAnotherMinute() throws IOException {
        assertThat(conflicts(
                        Wire.at("2026-02-21T03:07:00Z"),
                        Wire.level(21, 3, 6, 100),
                        Wire.at("2026-03-21T03:07:00Z"),
                        Wire.level(21, 3, 6, 200)))
                .isZero();
    }

    @Test
    void undatedLevelsAreComparedByDayAndMinute() throws IOException {
        assertThat(conflicts(
                        Wire.level(1, 0, 1, 100),
                        Wire.level(2, 0, 1, 200),
                        Wire.level(1, 23, 59, 300),
                        Wire.level(2, 0, 0, 400)))
                .isZero();
    }
}
