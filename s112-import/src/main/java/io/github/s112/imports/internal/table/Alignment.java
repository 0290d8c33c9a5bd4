package io.github.s112.imports.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the columns of a table with spaces lie. A <em>band</em> is a run of character positions that some row fills.
 * Positions that are blank in every row separate the bands. In an aligned table each band is one column, so a blank
 * cell can be told from its neighbours.
 */
final class Alignment {
    /** A cell, with its AM or PM. */
    static final Pattern CELL = Pattern.compile("(?i)[^\\s\\u00a0]++(?:[\\s\\u00a0]++[ap]m(?=\\s|$))?");

    /** Rows with more shapes than this are not aligned. */
    private static final int MOST_SHAPES = 2000;

    private final BitSet filled = new BitSet();

    /** The different ways in which the rows fill the positions. */
    private final Set<BitSet> shapes = new HashSet<>();

    private int[] bandStarts = {};

    /** How many cells a whole row has in each band, or null if the rows do not show that. */
    private int @Nullable [] whole;

    /** Notes a row of data. */
    void add(String line) {
        BitSet shape = shape(line);
        filled.or(shape);
        if (shapes.size() < MOST_SHAPES) {
            shapes.add(shape);
        }
    }

    private static BitSet shape(String line) {
        BitSet shape = new BitSet();
        for (Matcher cell = CELL.matcher(line); cell.find(); ) {
            shape.set(cell.start(), cell.end());
        }
        return shape;
    }

    private static IntStream starts(BitSet shape) {
        return shape.stream().filter(position -> position == 0 || !shape.get(position - 1));
    }

    /** Works out the bands, after all rows were noted. */
    void finish(int headings) {
        bandStarts = starts(filled).toArray();
        List<int[]> patterns = shapes.stream().map(this::cellsInBands).toList();
        int[] most = new int[bandStarts.length];
        patterns.forEach(pattern -> Arrays.setAll(most, band -> Math.max(most[band], pattern[band])));
        // If there are more columns than headings, the headings are for the columns furthest to the left.
        whole = IntStream.of(most).sum() == headings
                ? most
                : patterns.stream()
                        .filter(pattern -> IntStream.of(pattern).sum() == headings)
                        .max(Arrays::compare)
                        .orElse(null);
    }

    private int[] cellsInBands(BitSet shape) {
        int[] counts = new int[bandStarts.length];
        starts(shape).forEach(start -> {
            int found = Arrays.binarySearch(bandStarts, start);
            counts[found >= 0 ? found : -found - 2]++;
        });
        return counts;
    }

    /**
     * Returns the cells of a row that was noted, with an empty cell for each blank. Cells that have no heading come
     * last. Returns null if the row's spacing does not show where its cells belong.
     */
    @Nullable
    List<String> place(String line, List<String> cells) {
        int[] usual = whole;
        if (usual == null || line.indexOf('\t') >= 0 || !line.strip().contains("  ")) {
            return null;
        }
        int[] own = cellsInBands(shape(line));
        List<String> placed = new ArrayList<>();
        List<String> further = new ArrayList<>();
        for (int band = 0, next = 0; band < own.length; next += own[band++]) {
            if (own[band] != usual[band] && own[band] > 0 && usual[band] > 0) {
                return null;
            }
            (usual[band] == 0 ? further : placed)
                    .addAll(
                            own[band] == 0
                                    ? Collections.nCopies(usual[band], "")
                                    : cells.subList(next, next + own[band]));
        }
        placed.addAll(further);
        return placed;
    }
}
