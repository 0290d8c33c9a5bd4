package io.github.s112.imports.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellSplitterTest {
    @Test
    void rowsOfAnyWidthKeepTheirCells() {
        List<String> words = List.of("", "", "1", "-2.5", "Køge", "東京", "x".repeat(300));
        Random random = new Random(4);
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            rows.add(random.ints(2 + random.nextInt(i + 1), 0, words.size())
                    .mapToObj(words::get)
                    .toList());
        }
        String text = rows.stream().map(row -> String.join(" , ", row) + "\n").collect(Collectors.joining());

        List<List<String>> found = new ArrayList<>();
        CellSplitter.splitUnquoted(text, ',').rows().forEachRemaining(line -> found.add(line.cells()));

        assertThat(found).isEqualTo(rows);
    }

    @Test
    void aRowMayReachTheLimitOfCellsButNotPassIt() {
        String widest = "1,".repeat(CellSplitter.MOST_CELLS - 1) + "1";

        assertThat(CellSplitter.splitUnquoted(widest, ',').rows().next().cells())
                .hasSize(CellSplitter.MOST_CELLS);
        assertThatThrownBy(() ->
                        CellSplitter.splitUnquoted(widest + ",1", ',').rows().next())
                .isInstanceOf(CsvParseException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 40_000})
    void aBrokenRowIsNamedByItsOwnLine(int blankLines) {
        for (String broken : List.of("\"a\"b,1", "1,".repeat(CellSplitter.MOST_CELLS + 1))) {
            String text = "time,level\n" + "1,2\n".repeat(1500) + "\n".repeat(blankLines) + broken + "\n";
            HeaderSearch.Header header = new HeaderSearch.Header(List.of("time", "level"), ',', 1, 2, "");
            Rows rows =
                    new DelimitedRows("t.csv", () -> new BufferedReader(new StringReader(text)), word -> false, header);

            assertThatThrownBy(() -> rows.forEach((cells, line) -> {}))
                    .hasMessageStartingWith("t.csv:" + (1502 + blankLines) + ":");
        }
    }
}
