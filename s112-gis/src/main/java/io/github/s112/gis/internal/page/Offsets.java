package io.github.s112.gis.internal.page;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The offsets with which a station's levels on one datum were put on chart datum. A level that its publisher flagged
 * has no offset of its own, so the page needs these to draw its mark on the same chart as the sound levels.
 */
final class Offsets {
    /** The minutes at which each offset was used, by the offset in centimetres. */
    private final Map<Integer, IntSummaryStatistics> used = new HashMap<>();

    void add(int minute, int centimetres) {
        used.computeIfAbsent(centimetres, unused -> new IntSummaryStatistics()).accept(minute);
    }

    /**
     * Returns the offset at a minute that lies between two levels with that offset. At any other time the gauge may
     * have been levelled anew, so the result is empty, unless the gauge reports on chart datum itself.
     */
    OptionalInt at(int minute) {
        int[] fitting = used.entrySet().stream()
                .filter(each -> (used.size() == 1 && each.getKey() == 0)
                        || (each.getValue().getMin() <= minute
                                && minute <= each.getValue().getMax()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
        return fitting.length == 1 ? OptionalInt.of(fitting[0]) : OptionalInt.empty();
    }
}
