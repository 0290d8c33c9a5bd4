package io.github.s112.convert.internal.health;

import io.github.s112.model.values.StampCalendar;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The minutes for which one station has reported, stored as one bit for each minute. */
public final class ReportTimes {
    private final NavigableMap<Integer, BitSet> days = new TreeMap<>();

    /**
     * How regular the reports are.
     *
     * @param usualInterval the median time between two reports, in minutes
     * @param completeness the share of the expected reports that arrived, from 0 to 1. One report is expected in each
     *     usual interval between the first report and the last.
     * @param gapStart the minute of the report before the longest gap
     */
    public record Regularity(int usualInterval, double completeness, int longestGap, int gapStart) {}

    /** Adds a minute, and returns whether it is new. */
    boolean add(int minute) {
        BitSet day = days.computeIfAbsent(Math.floorDiv(minute, StampCalendar.DAY), unused -> new BitSet());
        boolean isNew = !day.get(Math.floorMod(minute, StampCalendar.DAY));
        day.set(Math.floorMod(minute, StampCalendar.DAY));
        return isNew;
    }

    boolean isEmpty() {
        return days.isEmpty();
    }

    int[] minutes() {
        return days.entrySet().stream()
                .flatMapToInt(day -> day.getValue().stream().map(minute -> day.getKey() * StampCalendar.DAY + minute))
                .toArray();
    }

    /** Returns how regular the reports are, or empty if they cover fewer than two different minutes. */
    Optional<Regularity> regularity() {
        int[] minutes = minutes();
        if (minutes.length < 2) {
            return Optional.empty();
        }
        int[] steps = IntStream.range(1, minutes.length)
                .map(i -> minutes[i] - minutes[i - 1])
                .toArray();
        int usual = Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
        int longest = IntStream.range(0, steps.length)
                .reduce((one, other) -> steps[other] > steps[one] ? other : one)
                .orElseThrow();

        long lost = Arrays.stream(steps)
                .mapToLong(step -> LevelCoverage.lostBetween(step, usual))
                .sum();
        return Optional.of(new Regularity(
                usual, minutes.length / (double) (minutes.length + lost), steps[longest], minutes[longest]));
    }
}
