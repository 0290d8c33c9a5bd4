package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Runs the reference scorer, which puts faults into public series, and fails if any of its goals is missed. */
class QualityScoreIT {
    @Test
    void everyGoalIsMet() throws IOException {
        assertThat(Tool.run(
                                "sh",
                                "-c",
                                "cd \"$1\" && \"$2\"",
                                "sh",
                                Checkout.file(""),
                                Checkout.shared("tools/score-quality"))
                        .output())
                .contains("Every goal is met.");
    }
}
