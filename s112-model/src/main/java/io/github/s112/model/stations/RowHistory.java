package io.github.s112.model.stations;

import io.github.s112.model.values.MinuteSpan;
import io.github.s112.model.values.Position;
import io.github.s112.model.values.StampCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the station list that succeed each other, such as the rows of one gauge before and after it was
 * re-levelled. A row that has nothing to do with dates is a history by itself, which always holds.
 */
public final class RowHistory {
    /** The periods in order of time. They do not overlap. */
    private final List<Period> periods = new ArrayList<>(1);

    private final List<ListedRow> rows;
    private final List<ListedRow> rowsOfEachPlace;
    private final boolean isDated;
    private final @Nullable Position placeAfterMoves;
    private StationList.@Nullable Contradiction contradiction;

    /** The rows that hold for a span of time. There may be several, as for a site that sends on two datums. */
    record Period(MinuteSpan span, List<ListedRow> rows) {}

    private RowHistory(List<ListedRow> rows) {
        this.rows = rows;
        isDated = rows.stream().anyMatch(ListedRow::isDated);
        if (isDated) {
            findPeriods();
        } else {
            periods.add(new Period(MinuteSpan.ALWAYS, rows));
        }
        placeAfterMoves = isDated ? findPlaceAfterMoves() : null;
        Set<Optional<Position>> places = new HashSet<>();
        rowsOfEachPlace = isDated
                ? rows.stream()
                        .filter(row -> places.add(Optional.ofNullable(row.place())))
                        .toList()
                : rows;
    }

    /** Sorts rows into histories. The histories keep the order of their first rows. */
    static List<RowHistory> of(List<ListedRow> rows) {
        Map<List<?>, List<ListedRow>> byStation = new HashMap<>();
        rows.stream().filter(ListedRow::isDated).forEach(row -> byStation.put(keyOf(row), new ArrayList<>()));
        List<RowHistory> histories = new ArrayList<>();
        for (ListedRow row : rows) {
            List<ListedRow> ofStation = byStation.isEmpty() ? null : byStation.get(keyOf(row));
            if (ofStation == null) {
                histories.add(new RowHistory(List.of(row)));
            } else {
                ofStation.add(row);
            }
        }
        for (List<ListedRow> ofStation : byStation.values()) {
            for (List<ListedRow> part : partedByPlace(ofStation)) {
                if (part.stream().anyMatch(ListedRow::isDated)) {
                    histories.add(new RowHistory(part));
                } else {
                    part.forEach(row -> histories.add(new RowHistory(List.of(row))));
                }
            }
        }
        IdentityHashMap<ListedRow, Integer> order = new IdentityHashMap<>();
        rows.forEach(row -> order.put(row, order.size()));
        histories.sort(Comparator.comparingInt(history -> order.getOrDefault(history.rows.get(0), 0)));
        return histories;
    }

    private static List<?> keyOf(ListedRow row) {
        return Arrays.asList(row.station().mmsi(), row.site(), row.name());
    }

    /**
     * Parts the rows that have no site and no name. Only their positions tell their stations apart, so rows at two
     * places are for two gauges, and not for one gauge that moved.
     */
    private static Collection<List<ListedRow>> partedByPlace(List<ListedRow> rows) {
        if (rows.get(0).site() != null || rows.get(0).name() != null) {
            return List.of(rows);
        }
        Map<Long, List<Position>> placesByCell = new HashMap<>();
        Map<Optional<Position>, List<ListedRow>> byPlace = new LinkedHashMap<>();
        for (ListedRow row : rows) {
            byPlace.computeIfAbsent(
                            Optional.ofNullable(row.place()).map(place -> firstNear(place, placesByCell)),
                            unused -> new ArrayList<>())
                    .add(row);
        }
        return byPlace.keySet().stream().filter(Optional::isPresent).count() <= 1 ? List.of(rows) : byPlace.values();
    }

    private static Position firstNear(Position place, Map<Long, List<Position>> placesByCell) {
        for (long cell : PlaceGrid.cellsNear(place, Position.WANDER_METRES)) {
            for (Position known : placesByCell.getOrDefault(cell, List.of())) {
                if (known.isNear(place)) {
                    return known;
                }
            }
        }
        placesByCell
                .computeIfAbsent(PlaceGrid.cellOf(place), unused -> new ArrayList<>())
                .add(place);
        return place;
    }

    private void findPeriods() {
        NavigableMap<Integer, List<ListedRow>> byStart = new TreeMap<>();
        rows.forEach(row -> byStart.computeIfAbsent(row.dates().first(), unused -> new ArrayList<>())
                .add(row));
        // The minutes at which a row begins, or has just ended.
        NavigableSet<Long> changes = new TreeSet<>();
        IdentityHashMap<ListedRow, Integer> ends = new IdentityHashMap<>();
        for (ListedRow row : rows) {
            int end = lastMinute(row, byStart.higherEntry(row.dates().first()));
            ends.put(row, end);
            changes.add((long) row.dates().first());
            changes.add(end + 1L);
        }
        List<ListedRow> holding = new ArrayList<>();
        for (long start : changes.headSet(changes.last())) {
            holding.removeIf(row -> ends.getOrDefault(row, 0) < start);
            for (ListedRow row : byStart.getOrDefault((int) start, List.of())) {
                begin(row, holding);
            }
            if (!holding.isEmpty()) {
                periods.add(new Period(
                        new MinuteSpan((int) start, (int) (Objects.requireNonNull(changes.higher(start)) - 1)),
                        List.copyOf(holding)));
            }
        }
    }

    /** Returns the last minute of a row. {@code next} holds the rows that begin next, or is null. */
    private int lastMinute(ListedRow row, Map.@Nullable Entry<Integer, List<ListedRow>> next) {
        if (next == null) {
            return row.dates().last();
        }
        ListedRow later = next.getValue().get(0);
        if (!row.dates().hasEnd() && row.site() == null && row.name() == null && differ(row.place(), later.place())) {
            // These may be one gauge whose position was corrected, or two gauges side by side.
            contradict(
                    row,
                    later,
                    "two positions, and nothing shows whether they are for one gauge; give the earlier row a valid_to, or give each a name");
        }
        return !row.dates().hasEnd() || endsAsNextBegins(row.dates().last(), next.getKey())
                ? next.getKey() - 1
                : row.dates().last();
    }

    /** Returns whether a row ends on the minute on which the next begins, or on the day if either gives only a day. */
    private static boolean endsAsNextBegins(int end, int nextStart) {
        int day = StampCalendar.DAY;
        boolean isWholeDay = Math.floorMod(end, day) == day - 1 || Math.floorMod(nextStart, day) == 0;
        return end == nextStart
                || (end > nextStart && isWholeDay && Math.floorDiv(end, day) == Math.floorDiv(nextStart, day));
    }

    private void begin(ListedRow row, List<ListedRow> holding) {
        for (ListedRow earlier : holding) {
            String what = disagreement(earlier, row);
            if (what != null) {
                contradict(earlier, row, what + " for the same time");
                return;
            }
        }
        holding.add(row);
    }

    private static @Nullable String disagreement(ListedRow one, ListedRow other) {
        if (differ(one.place(), other.place())) {
            return "two positions";
        }
        if (one.offsetDiffers(other)) {
            return "two offsets";
        }
        if (one.kindDiffers(other)) {
            return "two kinds";
        }
        // A site may send levels on several datums. It then has a row for each, and those begin together.
        boolean beginTogether =
                one.site() != null && one.dates().first() == other.dates().first();
        return differ(one.datum(), other.datum()) && !beginTogether ? "two datums" : null;
    }

    private static boolean differ(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }

    private void contradict(ListedRow one, ListedRow other, String what) {
        if (contradiction == null) {
            contradiction = new StationList.Contradiction(one, other, what);
        }
    }

    Optional<StationList.Contradiction> contradiction() {
        return Optional.ofNullable(contradiction);
    }

    public List<ListedRow> rows() {
        return rows;
    }

    public boolean isDated() {
        return isDated;
    }

    List<Period> periods() {
        return periods;
    }

    /**
     * Returns the period that holds at a minute. If none does, it returns the one before, or else the first. Its rows
     * still show which station the history is for. A report with no date gets the latest period.
     */
    Period periodNear(OptionalInt minute) {
        int low = 0;
        int high = periods.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (periods.get(middle).span().first() <= minute.orElse(Integer.MAX_VALUE)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return periods.get(low);
    }

    /** Returns one row for each position that the station has had. */
    List<ListedRow> rowsOfEachPlace() {
        return rowsOfEachPlace;
    }

    /** Returns whether some row holds at a minute. Only a history with no dates holds for a report with no date. */
    boolean holdsAt(OptionalInt minute) {
        return !isDated || (minute.isPresent() && periodNear(minute).span().holds(minute.getAsInt()));
    }

    /** Returns whether some row holds at any minute of a span. */
    public boolean holdsDuring(MinuteSpan span) {
        return periods.stream().anyMatch(period -> period.span().overlaps(span));
    }

    /** Returns the latest position of a station that has moved from one row to another, or else null. */
    @Nullable
    Position placeAfterMoves() {
        return placeAfterMoves;
    }

    private @Nullable Position findPlaceAfterMoves() {
        List<Position> places = periods.stream()
                .flatMap(period -> period.rows().stream())
                .map(ListedRow::place)
                .filter(Objects::nonNull)
                .toList();
        return places.stream().distinct().count() > 1 ? places.get(places.size() - 1) : null;
    }
}
