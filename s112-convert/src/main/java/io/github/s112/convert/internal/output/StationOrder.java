package io.github.s112.convert.internal.output;

import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/**
 * Puts stations in an order that does not depend on which was heard first: by MMSI, then by name, then by position.
 * The files of a split are numbered in this order, so that the same stations get the same files in every run.
 */
final class StationOrder {
    private static final Comparator<String> TEXT = Comparator.nullsLast(String.CASE_INSENSITIVE_ORDER);

    private static final Comparator<StationIndex.Entry> BY_NAME = Comparator.comparingInt(
                    (StationIndex.Entry station) -> station.identity().mmsi())
            .thenComparing(StationIndex.Entry::isMoving)
            .thenComparing(StationIndex.Entry::name, TEXT);

    private static final Comparator<StationIndex.Entry> NORTHWARD =
            Comparator.comparingInt(station -> station.place().latitude());
    private static final Comparator<StationIndex.Entry> EASTWARD =
            Comparator.comparingInt(station -> station.place().longitude());

    private static final Comparator<StationIndex.Entry> BY_SITE = Comparator.comparingInt(
                    (StationIndex.Entry station) -> station.siteId().orElse(-1))
            .thenComparing(station -> Objects.toString(station.identity().id(), ""));

    private StationOrder() {}

    static List<StationIndex.Entry> sorted(Collection<StationIndex.Entry> stations) {
        List<StationIndex.Entry> sorted = new ArrayList<>(stations);
        sorted.sort(BY_NAME);
        forEachRun(sorted, (one, next) -> BY_NAME.compare(one, next) == 0, StationOrder::sortByPosition);
        return sorted;
    }

    /**
     * Sorts from south to north. The position that a station sends may vary a little, so two gauges at almost the same
     * latitude could swap places from day to day. Such gauges are sorted from west to east instead. Gauges at the same
     * place are sorted by their site.
     */
    private static void sortByPosition(List<StationIndex.Entry> stations) {
        stations.sort(NORTHWARD);
        forEachRun(
                stations,
                (one, next) -> one.place()
                        .isNear(new Position(
                                next.place().latitude(), one.place().longitude())),
                row -> {
                    row.sort(EASTWARD.thenComparing(NORTHWARD));
                    forEachRun(
                            row, (one, next) -> one.place().isNear(next.place()), together -> together.sort(BY_SITE));
                });
    }

    /** Splits a list wherever two neighbours do not belong together, and calls the action for each part. */
    private static void forEachRun(
            List<StationIndex.Entry> stations,
            BiPredicate<StationIndex.Entry, StationIndex.Entry> belongTogether,
            Consumer<List<StationIndex.Entry>> action) {
        int start = 0;
        for (int end = 1; end <= stations.size(); end++) {
            if (end == stations.size() || !belongTogether.test(stations.get(end - 1), stations.get(end))) {
                action.accept(stations.subList(start, end));
                start = end;
            }
        }
    }
}
