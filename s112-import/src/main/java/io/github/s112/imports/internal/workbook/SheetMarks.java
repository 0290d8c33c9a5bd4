package io.github.s112.imports.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What a person sees in a sheet beyond its values: merged cells, rows that are struck out, and notes. */
final class SheetMarks {
    private final Set<String> struckStyles = new HashSet<>();
    private final BitSet struckRows = new BitSet();

    /** The merged ranges that cover several rows. The key is the range's first row, counted from 0. */
    private final Map<Integer, List<CellRangeAddress>> merged = new HashMap<>();

    private boolean hasNotes;

    /** How many rows the file has listed so far. This is not the row's number, which a file may leave out. */
    private int position;

    private boolean cellIsStruck;

    /** Stands for a sheet with no marks. */
    SheetMarks() {}

    SheetMarks(Parts parts, String sheetId) throws IOException {
        findStruckStyles(parts);
        parts.forEachElement(parts.sheetPart(sheetId), this::note);
    }

    private void findStruckStyles(Parts parts) throws IOException {
        List<Boolean> fontIsStruck = new ArrayList<>();
        List<String> fontOfStyle = new ArrayList<>();
        Set<String> begun = new HashSet<>();
        parts.forEachElement(parts.stylesPart(), xml -> {
            String name = xml.getLocalName();
            begun.add(name);
            if (begun.contains("cellXfs")) {
                if (name.equals("xf")) {
                    fontOfStyle.add(Parts.attribute(xml, "fontId"));
                }
            } else if (name.equals("font")) {
                fontIsStruck.add(false);
            } else if (name.equals("strike") && !fontIsStruck.isEmpty()) {
                fontIsStruck.set(
                        fontIsStruck.size() - 1, !Parts.attribute(xml, "val").matches("0|false"));
            }
        });
        Set<String> struckFonts = IntStream.range(0, fontIsStruck.size())
                .filter(fontIsStruck::get)
                .mapToObj(String::valueOf)
                .collect(Collectors.toSet());
        IntStream.range(0, fontOfStyle.size())
                .filter(style -> struckFonts.contains(fontOfStyle.get(style)))
                .forEach(style -> struckStyles.add(String.valueOf(style)));
    }

    private void note(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "row" -> position++;
            case "c" -> {
                String style = Parts.attribute(xml, "s");
                cellIsStruck = struckStyles.contains(style.isEmpty() ? "0" : style);
            }
            case "v", "is" -> {
                if (cellIsStruck && position <= SheetText.MOST_ROWS) {
                    struckRows.set(position);
                }
            }
            case "legacyDrawing" -> hasNotes = true;
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(Parts.attribute(xml, "ref"));
                if (range.getLastRow() > range.getFirstRow()) {
                    merged.computeIfAbsent(range.getFirstRow(), unused -> new ArrayList<>())
                            .add(range);
                }
            }
            default -> {}
        }
    }

    /** Returns whether a row has a value that is struck out. The first row in the file has position 1. */
    boolean isStruck(int rowPosition) {
        return struckRows.get(rowPosition);
    }

    /** Returns the merged ranges that start in a row and continue below it. Rows are counted from 1. */
    List<CellRangeAddress> mergedFrom(int number) {
        return merged.getOrDefault(number - 1, List.of());
    }

    boolean hasNotes() {
        return hasNotes;
    }
}
