package io.github.s112.model.stations;

import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one MMSI in the station list. One transmitter may send for thousands of gauges, so an index is used to
 * find the rows that can apply to a station.
 *
 * <p>Each method returns rows in the order of the list. It may return more rows than were asked for, so the caller must
 * still test each of them.
 */
final class SourceRows {
    static final SourceRows NONE = new SourceRows(List.of());

    /** With at most this many rows, reading all of them is faster than using an index. */
    private static final int FEW_ROWS = 8;

    private final List<RowHistory> histories;

    /** The minutes at which a row of this MMSI begins or has just ended, in order. */
    private final long[] changes;

    /** Chooses the rows to give of a history. */
    private final Function<RowHistory, List<ListedRow>> choice;

    /** For each key, the indexes of its histories. It is null if there are few rows. */
    private final @Nullable Map<Key, List<Integer>> index;

    private enum By {
        SITE,
        NAME,
        CELL,
        CELL_IF_UNNAMED,
        KIND
    }

    /** For a row without a site, the cells that select its station. */
    enum Kind {
        PLACE_AND_NAME,
        PLACE,
        NAME,
        MMSI
    }

    private record Key(By by, Object value) {}

    SourceRows(List<RowHistory> histories) {
        this(histories, histories.size() > FEW_ROWS);
    }

    SourceRows(List<RowHistory> histories, boolean indexed) {
        this.histories = histories;
        index = indexed ? indexOf(histories) : null;
        changes = histories.stream()
                .filter(RowHistory::isDated)
                .flatMap(history -> history.periods().stream())
                .flatMapToLong(period ->
                        LongStream.of(period.span().first(), period.span().last() + 1L))
                .sorted()
                .distinct()
                .toArray();
        choice = history -> history.periodNear(OptionalInt.empty()).rows();
    }

    private SourceRows(SourceRows all, Function<RowHistory, List<ListedRow>> choice) {
        histories = all.histories;
        index = all.index;
        changes = all.changes;
        this.choice = choice;
    }

    /** Returns a view that gives, of each history, only the rows for a minute. See {@link RowHistory#periodNear}. */
    SourceRows at(OptionalInt time) {
        return changes.length == 0
                ? this
                : new SourceRows(this, history -> history.periodNear(time).rows());
    }

    /** Returns a view that gives, of each history, a row for each position that it ever had. */
    SourceRows atAnyTime() {
        return new SourceRows(this, RowHistory::rowsOfEachPlace);
    }

    boolean hasDates() {
        return changes.length > 0;
    }

    /** Returns a number that is the same for all the minutes from one change of rows to the next. */
    int era(OptionalInt time) {
        if (changes.length == 0 || time.isEmpty()) {
            return -1;
        }
        int found = Arrays.binarySearch(changes, time.getAsInt());
        return found >= 0 ? found + 1 : -found - 1;
    }

    private static Map<Key, List<Integer>> indexOf(List<RowHistory> histories) {
        Map<Key, List<Integer>> index = new HashMap<>();
        for (int i = 0; i < histories.size(); i++) {
            for (Key key : histories.get(i).rows().stream()
                    .flatMap(row -> keysOf(row).stream())
                    .distinct()
                    .toList()) {
                index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(i);
            }
        }
        return index;
    }

    private static List<Key> keysOf(ListedRow row) {
        String site = row.site();
        String name = row.name();
        Position place = row.place();
        List<Key> keys = new ArrayList<>();
        keys.add(site != null ? new Key(By.SITE, site) : new Key(By.KIND, kindOf(row)));
        if (name != null) {
            keys.add(new Key(By.NAME, name));
        }
        if (place != null) {
            keys.add(new Key(By.CELL, PlaceGrid.cellOf(place)));
        }
        if (place != null && name == null) {
            keys.add(new Key(By.CELL_IF_UNNAMED, PlaceGrid.cellOf(place)));
        }
        return keys;
    }

    private static Kind kindOf(ListedRow row) {
        if (row.place() != null) {
            return row.name() != null ? Kind.PLACE_AND_NAME : Kind.PLACE;
        }
        return row.name() != null ? Kind.NAME : Kind.MMSI;
    }

    boolean isEmpty() {
        return histories.isEmpty();
    }

    List<ListedRow> all() {
        return rowsOf(histories.stream());
    }

    private List<ListedRow> rowsOf(Stream<RowHistory> some) {
        return some.flatMap(history -> choice.apply(history).stream()).toList();
    }

    /** Returns the rows whose site or name is one of some keys. */
    List<ListedRow> withSiteOrName(Set<String> keys) {
        return find(Stream.concat(keys(By.SITE, keys.stream()), keys(By.NAME, keys.stream())));
    }

    List<ListedRow> withSite(String key) {
        return find(Stream.of(new Key(By.SITE, key)));
    }

    /**
     * Returns the rows with a position near a place. A row that has a name may be left out if that name is not in
     * {@code names}. Null accepts all names.
     */
    List<ListedRow> near(Position place, double metres, @Nullable Set<String> names) {
        if (index == null) {
            return all();
        }
        Stream<Long> cells = Arrays.stream(PlaceGrid.cellsNear(place, metres)).boxed();
        return find(
                names == null
                        ? keys(By.CELL, cells)
                        : Stream.concat(keys(By.CELL_IF_UNNAMED, cells), keys(By.NAME, names.stream())));
    }

    /**
     * Returns the rows with a position and no site. A row that has a name may be left out if that name is not in {@code
     * names}. Null accepts all names.
     */
    List<ListedRow> byPlace(@Nullable Set<String> names) {
        return find(Stream.concat(Stream.of(new Key(By.KIND, Kind.PLACE)), named(Kind.PLACE_AND_NAME, names)));
    }

    /** Returns the rows that have only a name, and whose name is in {@code names}. Null accepts all names. */
    List<ListedRow> byNameAlone(@Nullable Set<String> names) {
        return find(named(Kind.NAME, names));
    }

    List<ListedRow> byMmsiAlone() {
        return find(Stream.of(new Key(By.KIND, Kind.MMSI)));
    }

    private static Stream<Key> named(Kind kind, @Nullable Set<String> names) {
        return names == null ? Stream.of(new Key(By.KIND, kind)) : keys(By.NAME, names.stream());
    }

    private static Stream<Key> keys(By by, Stream<?> values) {
        return values.map(value -> new Key(by, value));
    }

    private List<ListedRow> find(Stream<Key> keys) {
        Map<Key, List<Integer>> found = index;
        return found == null
                ? all()
                : rowsOf(keys.flatMap(key -> found.getOrDefault(key, List.of()).stream())
                        .sorted()
                        .distinct()
                        .map(histories::get));
    }
}
