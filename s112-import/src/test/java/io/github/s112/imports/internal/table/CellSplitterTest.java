package io.github.s112.imports.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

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
        CellSplitter.splitUnquoted(text, ',').forEachRemaining(line -> found.add(line.cells()));

        assertThat(found).isEqualTo(rows);
    }

    @Test
    void aRowMayReachTheLimitOfCellsButNotPassIt() {
        String widest = "1,".repeat(CellSplitter.MOST_CELLS - 1) + "1";

        assertThat(CellSplitter.splitUnquoted(widest, ',').next().cells()).hasSize(CellSplitter.MOST_CELLS);
        assertThatThrownBy(() -> CellSplitter.splitUnquoted(widest + ",1", ',').next())
                .isInstanceOf(CsvParseException.class);
    }
}
