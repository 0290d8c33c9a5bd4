package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.QualityCheck;
import io.github.s112.quality.Level;
import io.github.s112.quality.QualityControl;
import io.github.s112.quality.Verdict;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the reference scorers, which put faults into public series, and fails if any of their goals is missed. */
class QualityScoreIT {
    @ParameterizedTest
    @ValueSource(strings = {"score-quality", "score-lasting-faults"})
    void everyGoalIsMet(String scorer) throws IOException {
        assertThat(Tool.run(
                                "sh",
                                "-c",
                                "cd \"$1\" && \"$2\"",
                                "sh",
                                Checkout.file(""),
                                Checkout.shared("tools/" + scorer))
                        .output())
                .contains("Every goal is met.");
    }

    /** The creek's publisher says that it is dry at -0.13 m and below. */
    @Test
    void aCreekThatDriesIsFlaggedWhenItIsDry() throws IOException {
        List<Level> levels = Files.readAllLines(Checkout.shared("data/harder-series/marsh-creek-dries.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(cells -> new Level(Instant.parse(cells[0]), Double.parseDouble(cells[1])))
                .toList();
        List<Verdict> verdicts = QualityControl.test(levels);
        Map<Boolean, Double> flaggedShare = IntStream.range(0, levels.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> levels.get(i).metres() <= -0.125,
                        Collectors.averagingInt(
                                i -> verdicts.get(i).test().equals(Optional.of(QualityCheck.DRY)) ? 1 : 0)));
        assertThat(flaggedShare.get(true)).isGreaterThan(0.9);
        assertThat(flaggedShare.get(false)).isLessThan(0.05);
    }

    /** The publisher calls all these levels good. Each month begins in stormy weather, before s112 knows the tide. */
    @ParameterizedTest
    @CsvSource({"2018-01-06, 2018-02-05", "2018-02-05, 2018-03-07"})
    void aStormyMonthByItselfPasses(String from, String until) throws IOException {
        List<Level> levels = Files.readAllLines(Checkout.shared("data/series/vlissingen-2018.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(row -> !row[1].isEmpty() && row[0].compareTo(from) >= 0 && row[0].compareTo(until) < 0)
                .map(row -> new Level(Instant.parse(row[0]), Double.parseDouble(row[1])))
                .toList();
        assertThat(QualityControl.test(levels))
                .hasSizeGreaterThan(4000)
                .allMatch(verdict -> verdict.test().isEmpty());
    }
}
