package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Tool;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks for work that makes the start of a small conversion slower. The time itself is left to the benchmark. */
class StartTest {
    @TempDir
    Path folder;

    /** Java takes about 30 ms to set up the first generated equals, hashCode or toString of a record. */
    @Test
    void theExampleUsesNoGeneratedMethodOfARecord() throws IOException {
        Tool run = Tool.run(
                S112.JAVA,
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "convert",
                S112.EXAMPLE,
                "-o",
                folder.resolve("tides.gml"));

        assertThat(folder.resolve("tides.gml")).exists();
        assertThat(run.output()
                        .lines()
                        .filter(line ->
                                line.contains("java.lang.runtime.ObjectMethods ") || line.contains(".GmlWriter ")))
                .singleElement()
                .asString()
                .contains("GmlWriter");
    }
}
