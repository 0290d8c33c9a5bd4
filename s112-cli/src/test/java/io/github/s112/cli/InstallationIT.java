package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Installs the toolkit in each of the ways that the manual gives, away from this checkout. */
class InstallationIT {
    @TempDir
    Path folder;

    /** Returns this JDK and the newest that stands beside it. */
    static Stream<Path> jdks() throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        Map<Integer, Path> byVersion = new HashMap<>();
        for (File each : home.getParent()
                .toFile()
                .listFiles(jdk -> new File(jdk, "release").isFile() && new File(jdk, "bin/javac").isFile())) {
            byVersion.put(
                    Integer.valueOf(Files.readString(each.toPath().resolve("release"))
                            .replaceAll("(?s).*JAVA_VERSION=\"(\\d+).*", "$1")),
                    each.toPath());
        }
        return Stream.of(
                        home, byVersion.get(Collections.max(byVersion.keySet())).toRealPath())
                .distinct();
    }

    private String shell(Path jdk, String script) throws IOException {
        return S112.shell(folder, "1g", "set -e; export JAVA_HOME='" + jdk + "'; " + script + " 2>&1")
                .output();
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void theZip(Path jdk) throws IOException {
        Path zip = S112.files(S112.JAR.getParent(), "s112-.*\\.zip").get(0);
        assertThat(
                        shell(
                                jdk,
                                "unzip -q '" + zip
                                        + "' -d 'a b'; ln -s a\\ b/*/bin/s112 run; bash -n a\\ b/*/completion/s112.bash; test -s a\\ b/*/bin/s112.cmd; grep -q EPSG a\\ b/*/THIRD-PARTY.txt; unzip -p a\\ b/*/lib/s112.jar META-INF/THIRD-PARTY.txt | grep -c jts-core; (./run convert a\\ b/*/examples/harbour.nmea -o é.gpkg; ./run convert é.gpkg -o é.gml; ./run validate é.gml)"))
                .contains("1,084 objects", "Passed")
                .doesNotContainIgnoringCase("warning:");
    }

    @ParameterizedTest
    @CsvSource({
        "_JAVA_OPTIONS, -Xmx128m",
        "_JAVA_OPTIONS, -Xmx32m",
        "_JAVA_OPTIONS, -XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS, -Xmx128m",
        "JDK_JAVA_OPTIONS, -XX:+UseG1GC",
        "JAVA_OPTS, -XX:MaxHeapSize=32m",
        "S112_OPTS, -Xmx128m"
    })
    void theLauncherGivesWayToTheUsersHeapAndCollector(String variable, String option) throws IOException {
        Tool run = Tool.run(
                Map.of(variable, option, "S112_LIB", S112.JAR.getParent().toString()),
                "",
                "sh",
                Checkout.file("s112-cli/src/zip/bin/s112"),
                "--version");

        assertThat(run.output()).startsWith("s112 ");
    }

    @Test
    void theBuildDoesNotGetTheHeapLimitOfTheProgram() throws IOException {
        // This stand-in for Maven prints its environment and fails, so that the script shows what it printed.
        Path maven = Files.writeString(
                folder.resolve("mvn"), "#!/bin/sh\nenv | grep ^_JAVA_OPTIONS\necho Maven ran\nexit 1\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();

        Tool run = Tool.run(
                Map.of("_JAVA_OPTIONS", "-Xmx128m", "PATH", folder + File.pathSeparator + System.getenv("PATH")),
                "",
                "sh",
                Files.copy(Checkout.file("s112"), folder.resolve("s112")));

        assertThat(run.err()).contains("Maven ran").doesNotContain("-Xmx128m");
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void aCloneBuildsItselfAndAgainWhenItChanges(Path jdk) throws IOException {
        assertThat(
                        shell(
                                jdk,
                                "git clone -q 'file://" + Checkout.file("")
                                        + "' clone; clone/s112 convert clone/examples/harbour.nmea -o tides.gml; clone/s112 validate tides.gml"))
                .contains("1,084 objects", "Passed");
        assertThat(
                        shell(
                                jdk,
                                "sed -i s/Dynamic/Changed/ $(find clone -name DatasetHeader.java); clone/s112 convert clone/examples/harbour.nmea -o -"))
                .contains("Changed water levels");
    }
}
