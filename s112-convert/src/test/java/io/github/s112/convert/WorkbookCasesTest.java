package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up workbooks, stored in less usual ways. The expected values are those in the cells. */
class WorkbookCasesTest extends CaseTest {
    private static final TableOptions STATION =
            TableOptions.NONE.withSourceId("2320999").withPosition(BigDecimal.ONE, BigDecimal.ONE);

    WorkbookCasesTest() {
        super("gauge-files");
    }

    @Test
    void aStruckRowIsLeftOutThoughRowsHaveNoNumbers() throws IOException {
        assertThat(Converted.by(from("workbook-no-row-numbers.xlsx").table(STATION))
                        .levels())
                .containsExactly("1.21", "1.3", "1.34");
    }

    @Test
    void feetInAnEscapedFormatAreConverted() throws IOException {
        // 4.2 ft is 1.28016 m.
        assertThat(Converted.by(from("workbook-escaped-unit.xlsx").table(STATION.withDatum(VerticalDatum.CHART_DATUM)))
                        .levels())
                .containsExactly("1.28");
    }

    @Test
    void feetInAnEscapedFormatAreNotTakenAsTheMetresOfTheOption() throws IOException {
        Converted result = Converted.by(from("workbook-escaped-unit.xlsx")
                .table(STATION.withDatum(VerticalDatum.CHART_DATUM).withUnit(TableOptions.LevelUnit.M)));

        assertThat(result.features()).isEmpty();
        assertThat(result.summary().toString()).contains("\"4.2 ft\" is not in m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"workbook-strict.xlsx", "workbook-no-styles.xlsx"})
    void soundLevelsAreRead(String name) throws IOException {
        Converted result = Converted.by(from(name).table(STATION));

        assertThat(result.levels()).containsExactly("1.21", "1.26");
        assertThat(result.times()).containsExactly("2026-03-21T03:00:00Z", "2026-03-21T03:06:00Z");
    }
}
