package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Tool;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program under capped heaps, full disks, signals and closed pipes. */
class FaultsIT {
    @TempDir
    static Path big;

    @TempDir
    Path folder;

    /** A million distinct reports from 200 stations. The first half has no clock of its own. */
    @BeforeAll
    static void writeAMillionMessages() throws IOException {
        try (Writer out = Files.newBufferedWriter(big.resolve("million.nmea"))) {
            for (int i = 0; i < 1_000_000; i++) {
                int minute = i / 200;
                out.write(i < 500_000 ? "" : Wire.at("2026-03-05T00:00:00Z"));
                out.write(Wire.line(Wire.fi31(
                        1 + i % 200,
                        Map.of(
                                "UTCDay",
                                1 + minute / 1440,
                                "UTCHour",
                                minute / 60 % 24,
                                "UTCMinute",
                                minute % 60,
                                "waterLevelIncTide",
                                1 + i % 3989,
                                "airPressure",
                                i % 397,
                                "averageWindSpeed",
                                i % 113))));
            }
        }
    }

    private Tool shell(String heap, String script) throws IOException {
        return S112.shell(folder, heap, "BIG='" + big.resolve("million.nmea") + "'; " + script);
    }

    @Test
    void aMillionFeaturesNeedLittleMemory() throws IOException {
        assertThat(shell("128m", "s112 convert $BIG -o out.gml 2>&1").output()).contains("1,000,000 features");
        assertThat(shell("256m", "s112 validate out.gml && rm out.gml").output())
                .contains("1,000,000 objects", "Passed");
        assertThat(shell(
                                "256m",
                                "s112 convert $BIG -o out.gpkg && ogrinfo -ro -so out.gpkg observations && s112 convert $BIG -o out.html")
                        .output())
                .contains("Feature Count: 1000000");
        assertThat(Files.size(folder.resolve("out.html"))).isLessThan(10_000_000);
    }

    @Test
    void observationsThatWaitForTheirSiteDoNotFillTheHeap() throws IOException {
        Files.writeString(
                folder.resolve("level"),
                Wire.line(Wire.broadcast(1, 367, 33, Wire.waterLevel(1, 0, 5, 0, 1)))
                        .repeat(1000));
        Files.writeString(folder.resolve("place"), Wire.line(Wire.broadcast(1, 367, 33, Wire.location(1, 45, -123))));
        assertThat(shell(
                                "48m",
                                "(for i in $(seq 500); do cat level; done; cat place) | s112 convert - --keep-duplicates -o /dev/null --to nmea 2>&1")
                        .output())
                .contains("500,000 features");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "head -c 300M /dev/zero ~ line-too-long",
                "printf 'mmsi latitude longitude time level\\n2320999 50 1 2026-03-01T00:00Z 1.5\\n'; yes '1 ' | tr -d '\\n' | head -c 60M ~ :3: the row is longer than the limit",
                "head -c 1G /dev/zero | gzip -1 | gzip ~ more than 500 times",
                "printf '[{\"a\":['; yes 1, | head -c 200M ~ limit of 500000 values",
                "printf '<Dataset><MetHydroDataAISMessage><stationName>'; yes x | head -c 200M ~ longer than the limit",
                "printf 'time,level\\n\"'; yes x | head -c 100M ~ longer than the limit"
            })
    void aLimitIsNamedUnderACappedHeap(String input, String words) throws IOException {
        assertThat(shell("128m", "(" + input + ") | s112 convert - -o out.gml").err())
                .contains(words)
                .doesNotContain("out of memory");
        assertThat(folder).isEmptyDirectory();
    }

    /** A limit on file size makes writing fail as a full disk does. */
    @ParameterizedTest
    @ValueSource(strings = {"out.gml", "out.gpkg", "out.csv", "out.geojson", "out --split day --producer XX00"})
    void aFullDiskLeavesTheOldOutput(String output) throws IOException {
        String listing = "; find . -type f -exec md5sum {} + | sort; find . | sort";
        String before =
                shell("128m", "s112 convert $EXAMPLE -o " + output + listing).output();
        Tool full = shell("128m", "(ulimit -f 4000; s112 convert $BIG -o " + output + "; echo exit $? >&2)" + listing);
        assertThat(full.err()).contains("cannot write", "exit 3").doesNotContain("\tat ");
        assertThat(full.out()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"true, out.gml", "false, out.gml", "true, out --split station --producer XX00"})
    void aKillLeavesTheOldOutput(boolean forcibly, String output) throws Exception {
        String listing = "find . -type f -not -path '*.part*' -exec md5sum {} + | sort";
        String before = shell("128m", "s112 convert $EXAMPLE -o " + output + "; " + listing)
                .output();
        Process run = new ProcessBuilder(Stream.concat(
                                Stream.of(S112.JAVA.toString(), "-jar", S112.JAR.toString(), "convert", "-", "-o"),
                                Stream.of(output.split(" ")))
                        .toList())
                .directory(folder.toFile())
                .start();
        run.getOutputStream().write(Files.readAllBytes(S112.EXAMPLE));
        run.getOutputStream().flush();
        while (run.isAlive() && S112.files(folder, ".*\\.part").isEmpty()) {
            Thread.sleep(20);
        }
        assertThat(forcibly ? run.toHandle().destroyForcibly() : run.toHandle().destroy())
                .isTrue();
        run.waitFor();
        assertThat(shell("128m", listing).output()).isEqualTo(before);
        if (forcibly) {
            shell("128m", "s112 convert $EXAMPLE -o " + output).output();
        }
        assertThat(S112.files(folder, ".*\\.part")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"convert $BIG -o -", "convert $BIG -o - --to csv", "decode $BIG"})
    void aClosedPipeEndsQuietly(String command) throws IOException {
        Tool result = shell("128m", "s112 " + command + " | head -n 1");
        assertThat(result.output()).hasLineCount(1);
        assertThat(result.err()).isEmpty();
        assertThat(shell("128m", "s112 " + command + " >/dev/full").exit()).isEqualTo(3);
    }

    @Test
    void aSummaryThatAClosedPipeCostsIsNamed() throws IOException {
        Tool result = shell("128m", "s112 convert $BIG -o - --summary s.json | head -n 1");

        assertThat(result.exit()).isZero();
        assertThat(result.err()).hasLineCount(1).contains("s.json was not written");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void tooManyStationsForTheHeapEndWithOneMessage() throws IOException {
        Files.writeString(
                folder.resolve("stations.nmea"),
                IntStream.range(0, 200_000)
                        .mapToObj(i -> Wire.at("2026-03-21T03:07:00Z")
                                + Wire.line(Wire.fi31(2_000_000 + i, Map.of("waterLevelIncTide", 1100))))
                        .collect(Collectors.joining()));

        Tool result = shell("128m", "s112 convert stations.nmea --quality flag -o out.gpkg");

        assertThat(result.exit()).isIn(0, 3);
        assertThat(result.err())
                .contains(result.exit() == 0 ? "200,000 features" : "s112: out of memory")
                .doesNotContain("\tat ");
    }

    @Test
    void aFileOnStandardInputIsNeverReplaced() throws IOException {
        assertThat(shell("128m", "cp $EXAMPLE log.nmea; s112 convert - -o log.nmea <log.nmea")
                        .exit())
                .isEqualTo(2);
        assertThat(folder.resolve("log.nmea")).hasSameBinaryContentAs(S112.EXAMPLE);
    }

    @Test
    void oneCoreWritesTheSameBytesAsMany() throws IOException {
        assertThat(shell("128m", "s112 convert $BIG -o - | md5sum").output())
                .isEqualTo(shell(
                                "128m -XX:ActiveProcessorCount=1",
                                "taskset -pc $(taskset -pc $$ | grep -oP ': \\K\\d+') $$ >/dev/null; s112 convert $BIG -o - | md5sum")
                        .output());
    }
}
