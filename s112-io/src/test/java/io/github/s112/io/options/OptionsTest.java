package io.github.s112.io.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.s112.io.text.TimeSpan;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Message;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    private static Options typed(String... flagsAndValues) throws S112Exception {
        Options options = Options.NONE;
        for (int i = 0; i < flagsAndValues.length; i += 2) {
            options =
                    options.withText(OptionList.named(flagsAndValues[i], TableOptionList.all()), flagsAndValues[i + 1]);
        }
        return options;
    }

    @Test
    void typedValuesBecomeTableOptions() throws S112Exception {
        TableOptions table = TableOptionList.in(typed(
                "--source-id",
                "2320999",
                "--position",
                "50.8, -1.1",
                "--unit",
                "CM",
                "--timezone",
                "utc",
                "--datum",
                "mllw"));

        assertThat(table.sourceId()).contains("002320999");
        assertThat(table.longitude()).contains(new BigDecimal("-1.1"));
        assertThat(table.unit()).contains(TableOptions.LevelUnit.CM);
        assertThat(table.timezone()).contains(ZoneId.of("UTC"));
        assertThat(table.datum()).contains(VerticalDatum.MEAN_LOWER_LOW_WATER);
    }

    @Test
    void aRepeatedOptionKeepsItsEarlierValues() throws S112Exception {
        TableOptions table = TableOptionList.in(typed(
                "--missing",
                "-99",
                "--missing",
                "0,0",
                "--good-flags",
                "A,B",
                "--good-flags",
                "C",
                "--column",
                "level=a=b",
                "--where",
                "sensor=1"));

        assertThat(table.missing()).containsExactly("-99", "0,0");
        assertThat(table.goodFlags()).containsExactly("A", "B", "C");
        assertThat(table.columns()).isEqualTo(Map.of("level", "a=b"));
        assertThat(table.where()).isEqualTo(Map.of("sensor", "1"));
    }

    @Test
    void tableOptionsReplaceTheEarlierOnes() throws S112Exception {
        Options options = TableOptionList.replace(typed("--unit", "cm"), TableOptions.NONE.withSheet("March"));

        assertThat(options.given()).containsExactly(TableOptionList.SHEET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --unit     | yards | --unit: "yards" is not one of cm, ft, m, mm.
        --position | 50    | --position: "50" is not latitude,longitude, such as 50.8025,-1.1113.
        --where    | a     | --where: "a" is not HEADING=VALUE.
        --colour   | red   | "--colour" is not an option here.
        """)
    void aWrongValueIsNamedWithWhatWasExpected(String flag, String text, String message) {
        assertThat(Message.of(catchThrowable(() -> typed(flag, text))).forCommandLine())
                .isEqualTo(message);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02, 2024-02-01T00:00:00Z, 2024-02-29T23:59:59Z",
        "2026-03-21, 2026-03-21T00:00:00Z, 2026-03-21T23:59:59Z",
        "2026-03-21 03:00, 2026-03-21T03:00:00Z, 2026-03-21T03:00:00Z",
        "2026-03-21T03:00+01:00, 2026-03-21T02:00:00Z, 2026-03-21T02:00:00Z"
    })
    void aDayOrAMonthCountsWhole(String text, Instant first, Instant last) {
        assertThat(TimeSpan.parse(text)).isEqualTo(new TimeSpan(first, last));
    }
}
