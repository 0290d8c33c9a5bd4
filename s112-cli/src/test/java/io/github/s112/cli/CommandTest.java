package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.CommandOptions;
import io.github.s112.testing.Tool;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private static final String LOG = Wire.level(21, 3, 6, 345);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 | convert - -o -                             | 1 feature
        0 | convert - -o - --until 2026-03-21 --date 2026-03 | 1 feature
        1 | convert - -o - --since 2026-03-22 --date 2026-03 | 1 filtered out
        1 | convert - -o - --bbox -5,40,-4,60          | nothing to convert
        1 | validate - --fail-on warning               | Failed
        0 | validate -                                 | Passed
        2 | convert -                                  | --output
        2 | convrt                                     | convert
        2 | convert - -o out.txt                       | names no format
        2 | convert - -o - --profile full              | draft, extended
        2 | convert - -o - --date 20/7/2015            | such as 2015-07-20
        2 | convert - -o - --bbox 1,2,3                | west,south,east,north
        2 | convert - -o out --split day               | --producer
        2 | convert - -o out --split day --producer ../x | four letters or digits
        2 | validate - --report r.txt                  | .json, .html or .xml
        2 | listen -o out                              | --tcp
        3 | convert missing.log -o -                   | cannot read missing.log: there is no such file
        3 | convert - -o missing/out.gml               | its folder does not exist
        0 | inspect -                                  | 002320999  50.802500  -1.111300
        0 | decode -                                   | "waterLevelIncTide":3.45,"waterLevelTrend":null
        0 | catalogue --profile draft                  | <S100FC:code>waterLevelIncTide<
        0 | catalogue --xsd                            | name="waterLevelTrendLabel"
        0 | convert --help                             | Examples:
        0 | completion                                 | --chart-datum
        0 | --version                                  | s112
        """)
    void exitCodesAndMessages(int exit, String arguments, String words) {
        Tool result = S112.piped(LOG + "junk\n", (Object[]) arguments.split(" "));
        assertThat(result.out() + result.err()).contains(words).doesNotContain("\tat ");
        assertThat(result.exit()).isEqualTo(exit);
    }

    @Test
    void resultsAndMessagesGoTheirOwnWays() {
        Tool result = S112.piped(LOG, "convert", "-", "-o", "-", "--title", "Tides", "--issue-date", "2020-01-02");
        assertThat(result.out()).startsWith("<?xml").endsWith("</Dataset>\n").contains(">Tides<", ">2020-01-02<");
        assertThat(result.err()).startsWith("1 report read");
        assertThat(S112.run("convert", "missing.log", "-o", "-", "--debug").err())
                .contains("\tat ");
    }

    @Test
    void aFailedRunStillAccountsForItsRecords() {
        Tool result = S112.piped(
                LOG + "junk\n",
                "convert",
                "-",
                "-o",
                folder.resolve("out.gml"),
                "--strict",
                "--summary",
                folder.resolve("summary.json"),
                "--rejects",
                folder.resolve("rejects.csv"));
        assertThat(result.exit()).isOne();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("summary.json", "rejects.csv");
        assertThat(folder.resolve("summary.json"))
                .content()
                .contains("\"features\": 1", "\"duplicates\": 0", "\"filtered\": 0", "\"not-a-sentence\": 1");
    }

    @Test
    void aSplitKeepsWhatItReplacesUnlessToldOtherwise() throws IOException {
        String split = "convert - --split station --to tid -o " + folder.resolve("tides");
        String table =
                "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)\n2320999,East Quay,50.75,-1.05,2026-03-01 00:00,";

        S112.piped(table + "1.00", (Object[]) split.split(" ")).output();
        S112.piped(table + "2.00", (Object[]) (split + " --replace").split(" ")).output();
        assertThat(S112.files(folder, "002320999_East_Quay.tid")).hasSize(1);

        assertThat(S112.piped(table + "3.00", (Object[]) split.split(" ")).err())
                .contains("tides.replaced-");
        assertThat(S112.files(folder, "002320999_East_Quay.tid")).hasSize(2);
    }

    @Test
    void aWarningOfManyUnreadColumnsShowsAFewAndACount() {
        String headings = IntStream.range(0, 15_000).mapToObj(i -> ",z" + i).collect(Collectors.joining());
        String table = "mmsi,latitude,longitude,Time (UTC),Water level (m above CD)" + headings
                + "\n2320999,50,1,2026-03-01 00:00,1.5" + ",1".repeat(15_000);

        assertThat(S112.piped(table, "convert", "-", "--from", "csv", "-o", "-").err())
                .contains("\"z0\"", "and 14,990 more")
                .hasSizeLessThan(1000);
    }

    @Test
    void aSingleDatasetMayHaveAProducer(@TempDir Path out) {
        assertThat(S112.run("convert", S112.EXAMPLE, "--producer", "GB00", "-o", out.resolve("tides.gml"))
                        .exit())
                .isZero();
        assertThat(S112.run("convert", S112.EXAMPLE, "--producer", "gb00", "-o", out)
                        .exit())
                .isZero();

        assertThat(out.resolve("tides.gml")).exists();
        assertThat(S112.run("validate", out.resolve("112GB00HARBOUR.GML"), "--check-names", "--fail-on", "warning")
                        .exit())
                .isZero();
    }

    @Test
    void inspectTakesEveryReadingOptionOfConvert() throws IOException {
        assertThat(S112.piped("!AIVDM,1,1,,A,8,0*00\n" + Files.readString(S112.EXAMPLE), "inspect", "-", "--strict")
                        .exit())
                .isOne();
        assertThat(S112.run("inspect", S112.EXAMPLE, "--strict").exit()).isZero();
        assertThat(CommandOptions.CONVERT.list())
                .filteredOn(option -> !CommandOptions.INSPECT.list().contains(option))
                .extracting(CommandOptions.Description::flag)
                .containsExactly("--title", "--issue-date", "--strict");
    }
}
