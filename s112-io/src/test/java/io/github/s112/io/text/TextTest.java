package io.github.s112.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.values.AttributeValues;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5 | 1.5", "−0.5 | -0.5", "1.234,5 | 1234.5", "1 234 | 1234", "1,234,567 | 1234567", "1e2 | 100"
            })
    void numbersAsPeopleWriteThem(String cell, BigDecimal number) {
        assertThat(Numbers.parse("it", cell)).isEqualByComparingTo(number);
    }

    @Test
    void whatMayBeMisreadIsRefused() {
        assertThatThrownBy(() -> Numbers.parseLarge("it", "1,234")).hasMessageContaining("thousands separator");
        assertThatThrownBy(() -> Numbers.parse("it", "1.2.3")).hasMessageContaining("not a number");
        assertThatThrownBy(() -> Numbers.place("50 61N", "1")).hasMessageContaining("not a latitude");
        assertThatThrownBy(() -> CellText.whole("it", "2.32E+06")).hasMessageContaining("not a whole number");
        assertThatThrownBy(() -> CellText.put(new AttributeValues(), Attribute.OBSERVATION_TIME, "2026-02-30 00:00"))
                .hasMessageContaining("not in the calendar");
    }

    @Test
    void degreesMinutesAndSeconds() {
        assertThat(Numbers.place("50°48'09\"S", "358.9")).hasToString("-50.8025,-1.1");
    }

    @Test
    void cellsAsAGisWritesThemAgain() {
        AttributeValues values = new AttributeValues();
        Map.of(
                        "SOURCEID",
                        "2320999.0",
                        "observationtime",
                        "2026/03/21 04:06:00+01",
                        "verticalDatum",
                        "MLLW",
                        "ice",
                        " ")
                .forEach((column, cell) -> CellText.put(values, CellText.attribute(column), cell));
        assertThat(values)
                .hasToString(
                        "[sourceID=002320999, observationTime=2026-03-21T03:06:00Z, verticalDatum=mean lower low water]");
        assertThat(Stream.of(Attribute.WIND_GUST, Attribute.DEW_POINT, Attribute.ICE, Attribute.FORECAST_TIME)
                        .map(ColumnType::of))
                .containsExactly(ColumnType.INTEGER, ColumnType.REAL, ColumnType.TEXT, ColumnType.DATETIME);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"=1+1, '=1+1", "'=x, ''=x", "-5 m, '-5 m", "O'Neill, O'Neill", "'quoted, 'quoted"})
    void aFormulaStaysTextAndComesBack(String text, String cell) {
        assertThat(SpreadsheetText.guard(text)).isEqualTo(cell);
        assertThat(SpreadsheetText.unguard(cell)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "Île, UTF-8, , false",
        "Île, windows-1252, , true",
        "Порт, windows-1251, windows-1251, false",
        "Порт, UTF-8, windows-1251, false"
    })
    void aCodePageIsGuessedOnlyWithAWarning(String text, Charset saved, Charset named, boolean warned)
            throws IOException {
        List<String> warnings = new ArrayList<>();
        try (BufferedReader in = UserText.open(
                "file",
                new ByteArrayInputStream(text.getBytes(saved)),
                named == null ? TableOptions.NONE : TableOptions.NONE.withEncoding(named),
                (kind, warning) -> warnings.add(warning.forCommandLine()))) {
            assertThat(UserText.peek(in, 2)).isEqualTo(text.substring(0, 2));
            assertThat(in.readLine()).isEqualTo(text);
        }
        assertThat(warnings.isEmpty()).isNotEqualTo(warned);
    }
}
