package io.github.s112.imports.internal.workbook;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet as CSV, with a line for each of its rows, so that messages give the row's number. */
final class SheetText {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1 << 20;

    /** Counts the empty cells before a row's last too, which cost time though they take no room in the file. */
    private static final long MOST_CELLS = 100_000_000;

    private final String name;
    private final Sheet sheet;
    private final Cells cells;
    private long hiddenRows;

    SheetText(String name, Sheet sheet, Cells cells) {
        this.name = name;
        this.sheet = sheet;
        this.cells = cells;
    }

    /** Writes the rows up to one with a given number. */
    void write(Writer out, int lastRow) throws IOException {
        CsvWriter csv = CsvWriter.builder().bufferSize(0).build(out);
        int line = 0;
        long count = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); line < lastRow && each.hasNext(); line++) {
                Row row = each.next();
                count += row.getCellCount();
                if (row.getCellCount() > MOST_COLUMNS
                        || Math.max(line, row.getRowNum()) > MOST_ROWS
                        || count > MOST_CELLS) {
                    throw WorkbookLimits.refusal(
                            name, "row " + row.getRowNum() + " is beyond the limit of rows, columns or cells");
                }
                for (; line + 1 < row.getRowNum(); line++) {
                    out.write("\r\n");
                }
                List<String> texts = row.stream().map(cells::text).collect(Collectors.toCollection(ArrayList::new));
                while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                    texts.remove(texts.size() - 1);
                }
                hiddenRows += row.isHidden() && !texts.isEmpty() ? 1 : 0;
                csv.writeRecord(texts);
            }
        }
        out.flush();
    }

    long hiddenRows() {
        return hiddenRows;
    }
}
