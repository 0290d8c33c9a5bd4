package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Finds the places where a gauge table has several measured rows for one station and minute.
 *
 * <p>If the rows have different seconds, only the sample nearest to the whole minute is kept. If they have the same
 * time but different levels, and a column tells them apart, then the table mixes several series. An example is a table
 * with two sensors. This class needs 12 bytes of memory for each row.
 */
final class Series {
    private static final int ROW_BITS = 27;
    private static final int MOST_PAIRS = 200;
    private static final int MOST_SERIES = 20;
    private static final int MOST_COLUMNS_SHOWN = 3;
    /** Matches a decimal number or a time. Such cells differ between rows, but they are not the name of a series. */
    private static final Pattern MEASURED = Pattern.compile("[-+]?\\d*[.,]\\d+|.*\\d:\\d\\d.*");

    /**
     * The rows of each station. The high bits of an entry are the epoch second, and the low bits are the row number.
     */
    private final Map<Object, LongStream.Builder> stations = new HashMap<>();

    private int[] levels = new int[64];
    private final BitSet furtherSamples = new BitSet();
    private final List<int[]> pairs = new ArrayList<>();

    /** Notes a measured row. Rows are numbered from 0, in the order in which they come. */
    void add(int row, Object station, Instant time, Object level) {
        if (row >> ROW_BITS == 0) {
            levels = row < levels.length ? levels : Arrays.copyOf(levels, row + row / 2);
            levels[row] = level.hashCode();
            stations.computeIfAbsent(station, unused -> LongStream.builder())
                    .add(time.getEpochSecond() << ROW_BITS | row);
        }
    }

    /** Compares the rows, once all have been added. */
    void compare() {
        for (LongStream.Builder station : stations.values()) {
            long[] rows = station.build().toArray();
            Arrays.sort(rows);
            for (int from = 0, to = 0; from < rows.length; from = to) {
                while (to < rows.length && minute(rows[to]) == minute(rows[from])) {
                    to++;
                }
                if (to - from > 1) {
                    compareMinute(Arrays.copyOfRange(rows, from, to));
                }
            }
        }
        stations.clear();
    }

    private void compareMinute(long[] rows) {
        long nearest = rows[0];
        for (int i = 1; i < rows.length; i++) {
            nearest = secondsOff(rows[i]) < secondsOff(nearest) ? rows[i] : nearest;
            if (second(rows[i]) == second(rows[i - 1])
                    && levels[row(rows[i])] != levels[row(rows[i - 1])]
                    && pairs.size() < MOST_PAIRS) {
                pairs.add(new int[] {row(rows[i - 1]), row(rows[i])});
            }
        }
        for (long each : rows) {
            furtherSamples.set(row(each), second(each) != second(nearest));
        }
    }

    private static int row(long packed) {
        return (int) (packed & ((1 << ROW_BITS) - 1));
    }

    private static long second(long packed) {
        return packed >> ROW_BITS;
    }

    private static long minute(long packed) {
        return Math.floorDiv(second(packed) + 30, 60);
    }

    private static long secondsOff(long packed) {
        return Math.abs(second(packed) - 60 * minute(packed));
    }

    /** Returns the numbers of the rows for which another sample is nearer to the whole minute. */
    BitSet furtherSamples() {
        return (BitSet) furtherSamples.clone();
    }

    /**
     * Returns a request to choose one series by a condition. The request lists the columns that tell the series apart.
     * The result is empty if there is only one series, or no such column.
     */
    Optional<MissingOption> requestToChoose(Rows rows, List<Integer> candidates) throws IOException {
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, List<String>> paired = new HashMap<>();
        pairs.forEach(pair -> Arrays.stream(pair).forEach(row -> paired.put(row, List.of())));
        Map<Integer, Set<String>> values = new LinkedHashMap<>();
        candidates.forEach(column -> values.put(column, new TreeSet<>()));
        int[] next = {0};
        rows.forEach((cells, line) -> {
            paired.replace(next[0]++, cells);
            values.forEach((column, seen) -> seen.add(Columns.cell(cells, column)));
            values.values()
                    .removeIf(seen -> seen.size() > MOST_SERIES || seen.stream().anyMatch(MEASURED.asMatchPredicate()));
        });
        BiFunction<Integer, Integer, String> cell =
                (row, column) -> Columns.cell(paired.getOrDefault(row, List.of()), column);
        List<Map.Entry<Integer, Set<String>>> telling = values.entrySet().stream()
                .filter(column -> pairs.stream()
                        .anyMatch(pair ->
                                !cell.apply(pair[0], column.getKey()).equals(cell.apply(pair[1], column.getKey()))))
                .limit(MOST_COLUMNS_SHOWN)
                .toList();
        String words = telling.stream()
                .map(column -> ValueText.quoted(rows.headings().get(column.getKey())) + " has "
                        + column.getValue().stream().map(ValueText::quoted).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
        return telling.stream()
                .findFirst()
                .map(column -> MissingOption.of(
                        TableOptionList.WHERE,
                        rows.headings().get(column.getKey()) + "=VALUE",
                        MissingOption.mention(TableOptionList.WHERE, "HEADING=VALUE")
                                .then(" for one series, as rows give different levels for one time: " + words)));
    }
}
