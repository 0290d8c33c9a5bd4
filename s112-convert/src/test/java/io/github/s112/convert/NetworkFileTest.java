package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The network file, its mistakes, and the blocks that {@code convert} suggests for one. */
class NetworkFileTest extends NetworkCase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # at the top        | in the source         | the message
            qualty = "flag"     |                       | network.toml:3: "qualty" is not a key. The nearest key is "quality".
                                | source_id = 1         | network.toml:6: "source_id" is not a key. The nearest key is "source-id".
            zzz = 1             |                       | The keys are producer, archive
            profile = "draft"   |                       | "profile" cannot be a key, because an archive holds extended GML
            since = 2026-01-01  |                       | Give it to the command instead
                                | unit = "yards"        | network.toml:6: "unit": "yards" is not one of cm, ft, m, mm.
                                | unit = ["m", "cm"]    | "unit": it takes one text
                                | downward = "yes"      | "downward": it takes true or false
                                | position = [50.1]     | is not latitude,longitude
                                | quality = "flag"      | Move it above the first [[source]]
            files = "a.csv"     |                       | Put the line [[source]] above it
            period = "week"     |                       | network.toml:3: "period" takes "day" or "month".
            producer = "GB01"   |                       | network.toml:3: this is not TOML
                                | unit = cm             | Put each text in quotation marks
                                | [[source]]            | network.toml:6: this source has no files
            stations = "no.csv" |                       | no.csv: there is no such file
            """)
    void aMistakeIsNamedAndNothingIsWritten(String top, String source, String message) throws IOException {
        network(Objects.toString(top, ""), Objects.toString(source, ""));

        assertThatThrownBy(this::produce).isInstanceOf(S112Exception.class).hasMessageContaining(message);
        assertThat(archive("")).doesNotExist();
    }

    @Test
    void anEmptyFileIsToldAllThatItLacks() throws IOException {
        write("network.toml", "");

        assertThatThrownBy(this::produce)
                .hasMessageContainingAll("\"producer\" is missing", "\"archive\" is missing", "there is no source");
    }

    @Test
    void everyOptionOfConvertIsAKeyOrIsRefusedWithAReason() throws IOException {
        for (CommandOptions.Description option : CommandOptions.CONVERT.list()) {
            network(option.flag().substring(2) + " = [[]]", "");

            assertThatThrownBy(this::produce)
                    .hasMessageContaining("network.toml:3")
                    .hasMessageNotContaining("is not a key");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromAWindowsEditorIsRead(String encoding) throws IOException {
        quay("quay.csv", "01 10:00,3.1");
        Files.writeString(
                folder.resolve("network.toml"),
                ("\ufeff" + TOP + "title = \"K\u00f6ln <&>\"\n[[source]]\nfiles = \"in\"\n").replace("\n", "\r\n"),
                Charset.forName(encoding));

        assertThat(produce().succeeded()).isTrue();
        assertThat(archive("current/" + FIRST)).content(UTF_8).contains("K\u00f6ln &lt;&amp;&gt;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "in/*.csv"              | 1
            "./in/"                 | 1 2
            "in/**/*.csv"           | 1 2
            "in/2026/?.csv"         | 2
            "i*/*/b.csv"            | 2
            ["in/a[1].csv", "in/*"] | 1 2
            "."                     | 1 2
            """)
    void aPatternFindsItsFilesButNeverTheArchive(String pattern, String levels) throws IOException {
        quay("a[1].csv", "01 10:00,1");
        quay("2026/b.csv", "01 11:00,2");
        quay(".hidden.csv", "01 12:00,3");
        write("network.toml", TOP + "[[source]]\nfiles = " + pattern + "\n");
        produce();

        assertThat(produce().toString()).contains("Files: 0 read");
        assertThat(current().levels()).containsExactly(levels.split(" "));
    }

    @Test
    void aPatternThatNeverMatchedIsAProblem() throws IOException {
        network("", "");

        assertThat(produce().problems())
                .singleElement()
                .asString()
                .contains("network.toml:4: no file matches \"in/*\"");
    }

    @Test
    void aSourceMayOverruleTheTop() throws IOException {
        write("in/a.csv", "mmsi,latitude,longitude,Time (UTC),Level above CD\n1,50,1,2026-03-01 10:00,310\n");
        write("b.csv", "mmsi,latitude,longitude,Time (UTC),Level above CD\n2,50,1,2026-03-01 10:00,2500\n");
        network("unit = \"cm\"", "[[source]]\nfiles = \"b.csv\"\nunit = \"mm\"");

        assertThat(produce().warnings()).isEmpty();
        assertThat(current().levels()).containsExactly("3.1", "2.5");
    }

    @Test
    void tablesWithDifferentNeedsGetSourceBlocksThatWork() throws IOException {
        write("in/ferry-2026-03-01.csv", "Time (UTC),Level above CD\n2026-03-01 10:00,310\n");
        write("in/ferry-2026-03-02.csv", "Time (UTC),Level above CD\n2026-03-02 10:00,320\n");
        write("in/\"pier\".csv", "mmsi,latitude,longitude,Time,Level (m above CD)\n2,50,1,2026-03-01 12:00,2.5\n");
        quay("quay.csv", "01 12:00,1");

        String message = catchThrowable(() -> Converted.by(Conversion.from(folder.resolve("in"))))
                .getMessage();
        write(
                "network.toml",
                message.substring(message.indexOf("producer ="))
                        .replace("CODE", "XX00")
                        .replace("MMSI", "1")
                        .replace("LAT,LON", "50,1")
                        .replace("UNIT", "cm")
                        .replace("ZONE", "+01:00"));

        assertThat(message).contains("in/ferry-*.csv");
        assertThat(produce().succeeded()).isTrue();
        assertThat(levels()).containsExactly("01 10:00,3.1", "01 11:00,2.5", "01 12:00,1", "02 10:00,3.2");
    }

    @Test
    void theDailyFilesOfOneLoggerGetNoBlocks() throws IOException {
        write("in/ferry-20260301.csv", "Time (UTC),Level above CD\n2026-03-01 10:00,310\n");
        write("in/ferry-20260302.csv", "Time (UTC),Level above CD\n2026-03-02 10:00,320\n");

        assertThatThrownBy(() -> Converted.by(Conversion.from(folder.resolve("in"))))
                .hasMessageNotContaining("[[source]]");
    }
}
