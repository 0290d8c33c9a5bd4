package io.github.s112.imports.internal.workbook;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.s112.imports.internal.table.CellSplitter;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Writes one sheet as CSV. Each row becomes one line, so that a line number in a message is also the row number. */
final class SheetText {
    private static final int MOST_COLUMNS = 16_384;
    static final int MOST_ROWS = 1 << 20;

    /**
     * The limit on the cells of a sheet. Empty cells before the last cell of a row count too, because they take time to
     * read although they take no room in the file.
     */
    private static final long MOST_CELLS = 100_000_000;

    private static final int ROWS_OF_START = 500;

    private final String name;
    private final Sheet sheet;
    private final Cells cells;
    private final SheetMarks marks;
    private final StatedUnits units;

    /** For each column, the latest merged cell that started in that column. */
    private final Map<Integer, Merged> mergedAbove = new HashMap<>();

    private long hiddenRows;
    private long struckRows;
    private boolean hasOpenFormula;

    private record Merged(String text, int lastRow) {}

    SheetText(String name, Sheet sheet, Cells cells, SheetMarks marks, StatedUnits units) {
        this.units = units;
        this.marks = marks;
        this.name = name;
        this.sheet = sheet;
        this.cells = cells;
    }

    /** Returns the first rows, which are enough to tell whether the sheet holds a table. */
    String start() throws IOException {
        StringWriter start = new StringWriter();
        writeUntil(start, ROWS_OF_START, CellSplitter.MOST_CHARACTERS);
        return start.toString();
    }

    /**
     * Writes all rows, and fails if they have more than {@code mostCharacters}. The limit is needed because many cells
     * can share one long text, so a small workbook can produce a very large output.
     */
    void write(Writer out, long mostCharacters) throws IOException {
        if (writeUntil(out, Integer.MAX_VALUE, mostCharacters) > mostCharacters) {
            throw WorkbookLimits.refusal(
                    name,
                    "the text of its cells comes to more than " + Counts.number(mostCharacters)
                            + " characters, the limit for its size");
        }
    }

    /** Writes rows until one of two limits is passed, and returns how many characters their cells had. */
    private long writeUntil(Writer out, int lastRow, long mostCharacters) throws IOException {
        long characters = 0;
        CsvWriter csv = CsvWriter.builder().bufferSize(0).build(out);
        int line = 0;
        int position = 0;
        int number = 0;
        long count = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator();
                    line < lastRow && characters <= mostCharacters && each.hasNext();
                    line++) {
                Row row = each.next();
                number = number(row, ++position, number);
                count += row.getCellCount();
                if (row.getCellCount() > MOST_COLUMNS || Math.max(line, number) > MOST_ROWS || count > MOST_CELLS) {
                    throw WorkbookLimits.refusal(
                            name, "row " + number + " is beyond the limit of rows, columns or cells");
                }
                for (; line + 1 < number; line++) {
                    out.write("\r\n");
                }
                List<String> texts = texts(row, position, number);
                long length = texts.stream().mapToLong(String::length).sum();
                if (length > CellSplitter.MOST_CHARACTERS) {
                    throw WorkbookLimits.refusal(
                            name,
                            "row " + number + " is longer than the limit of " + CellSplitter.MOST_CHARACTERS
                                    + " characters");
                }
                characters += length;
                csv.writeRecord(texts);
            }
        }
        out.flush();
        return characters;
    }

    /**
     * Returns the number of a row, counted from 1. A file may leave the number out. The row then follows the previous
     * row, unless its cells name a later one.
     */
    private static int number(Row row, int position, int previous) {
        // For a row without a number, the library gives the count of the rows before it.
        if (row.getRowNum() != position - 1) {
            return row.getRowNum();
        }
        return row.stream()
                .filter(Objects::nonNull)
                .mapToInt(cell -> cell.getAddress().getRow() + 1)
                .reduce(previous + 1, Math::max);
    }

    private List<String> texts(Row row, int position, int number) {
        List<String> texts = row.stream().map(cells::text).collect(Collectors.toCollection(ArrayList::new));
        addMetres(row, texts);
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        if (!texts.isEmpty()) {
            fillMerged(number, texts);
        }
        if (marks.isStruck(position)) {
            struckRows++;
            return List.of();
        }
        hiddenRows += row.isHidden() && !texts.isEmpty() ? 1 : 0;
        hasOpenFormula |= row.stream().anyMatch(cells::isOpenFormula);
        return texts;
    }

    /** Adds the unit to numbers that are shown in metres, where they might otherwise be read in another unit. */
    private void addMetres(Row row, List<String> texts) {
        for (int column = 0; column < texts.size(); column++) {
            Cell cell = row.getCell(column);
            if (cell != null && cell.getValue() instanceof String text) {
                units.note(column, text);
            } else if (cells.showsMetres(cell) && units.mayBeOther(column, texts)) {
                texts.set(column, texts.get(column) + " " + FormatLabels.METRES);
            }
        }
    }

    /** Copies a merged cell, such as a flag or a date, into each of the rows that it covers. */
    private void fillMerged(int number, List<String> texts) {
        for (CellRangeAddress range : marks.mergedFrom(number)) {
            if (range.getFirstColumn() < texts.size()) {
                mergedAbove.put(
                        range.getFirstColumn(), new Merged(texts.get(range.getFirstColumn()), range.getLastRow() + 1));
            }
        }
        mergedAbove.values().removeIf(merged -> merged.lastRow() < number);
        mergedAbove.forEach((column, merged) -> {
            while (texts.size() <= column) {
                texts.add("");
            }
            texts.set(column, merged.text());
        });
    }

    /** Reports what the CSV text cannot show: hidden rows, struck-out rows, uncalculated formulas and notes. */
    void report(ReportSink sink) {
        if (hiddenRows > 0) {
            sink.warn(
                    WarningKind.READING,
                    Message.of(name + ": " + Counts.count(hiddenRows, "hidden row")
                                    + " counted like the rest. Delete rows that are not to be read, or give ")
                            .then(TableOptionList.WHERE)
                            .then("."));
        }
        if (struckRows > 0) {
            sink.skip("rows that are struck out", struckRows);
        }
        if (hasOpenFormula) {
            sink.warn(
                    WarningKind.READING,
                    name
                            + ": some formulas were never worked out, and give no value. Open the workbook in a spreadsheet program, recalculate and save it.");
        }
        if (marks.hasNotes()) {
            sink.warn(
                    WarningKind.READING,
                    name
                            + ": notes on cells were not read. If one casts doubt on a level, put that in a column headed Flag.");
        }
    }
}
