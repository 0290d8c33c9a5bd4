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
}
