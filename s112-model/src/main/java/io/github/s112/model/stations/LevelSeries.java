package io.github.s112.model.stations;

import io.github.s112.model.values.StampCalendar;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The levels of one station on one datum, by minute. Each day has a sorted array with one int for each level. The high
 * bits of the int hold the minute of the day, and the low bits hold the centimetres.
 */
final class LevelSeries {
    private static final int LEVEL_BITS = 21;
    private static final int LEVEL_ZERO = 1 << (LEVEL_BITS - 1);

    /**
     * Minutes are stored relative to noon. They then fit in a signed int without overflow, so the ints sort by minute.
     */
    private static final int NOON_MINUTES = 720;

    private static final int GROSS_SPIKE_CM = 100;
    private static final int MAX_NEIGHBOUR_MINUTES = 15;

    private final Map<Integer, Day> days = new HashMap<>();
    private @Nullable Day latest;

    /** The largest difference between two of these levels that rounding can explain. */
    int roundingCentimetres;

    private static final class Day {
        final int number;
        int[] entries = new int[4];
        int size;
        long lastPeriod;

        Day(int number) {
            this.number = number;
        }
    }

    /**
     * Adds a level, and returns the largest difference in centimetres between it and any other level of the same
     * minute. Returns 0 if the same level was already added for that minute.
     */
    int add(int minute, int centimetres, long period) {
        int number = Math.floorDiv(minute, StampCalendar.DAY);
        Day day = latest != null && latest.number == number ? latest : days.computeIfAbsent(number, Day::new);
        latest = day;
        day.lastPeriod = period;
        int ofDay = Math.floorMod(minute, StampCalendar.DAY) - NOON_MINUTES;
        int entry = (ofDay << LEVEL_BITS) + centimetres + LEVEL_ZERO;
        int found = day.size > 0 && day.entries[day.size - 1] < entry
                ? -day.size - 1
                : Arrays.binarySearch(day.entries, 0, day.size, entry);
        if (found >= 0) {
            return 0;
        }
        int at = -found - 1;
        if (day.size == day.entries.length) {
            day.entries = Arrays.copyOf(day.entries, day.size + day.size / 2);
        }
        System.arraycopy(day.entries, at, day.entries, at + 1, day.size++ - at);
        day.entries[at] = entry;
        int lowest = at;
        int highest = at;
        while (lowest > 0 && day.entries[lowest - 1] >> LEVEL_BITS == ofDay) {
            lowest--;
        }
        while (highest + 1 < day.size && day.entries[highest + 1] >> LEVEL_BITS == ofDay) {
            highest++;
        }
        return Math.max(entry - day.entries[lowest], day.entries[highest] - entry);
    }

    boolean isEmpty() {
        return days.isEmpty();
    }

    void forgetBefore(long period) {
        latest = null;
        days.values().removeIf(day -> day.lastPeriod < period);
    }

    /** Takes a level that stands out. */
    @FunctionalInterface
    interface Spikes {
        void accept(int minute, int centimetres);
    }

    /**
     * Finds the levels that are over a metre above both neighbours, or over a metre below both. Each neighbour must be
     * within 15 minutes of the level.
     */
    void findGrossSpikes(Spikes spikes) {
        int[] minutes = new int[3];
        int[] levels = new int[3];
        int seen = 0;
        for (Day day : new TreeMap<>(days).values()) {
            for (int i = 0; i < day.size; i++) {
                int minute = day.number * StampCalendar.DAY + NOON_MINUTES + (day.entries[i] >> LEVEL_BITS);
                // Only the lowest level of a minute is used. Levels that disagree within a minute get the warning for a
                // conflict instead.
                if (seen == 0 || minute != minutes[2]) {
                    System.arraycopy(minutes, 1, minutes, 0, 2);
                    System.arraycopy(levels, 1, levels, 0, 2);
                    minutes[2] = minute;
                    levels[2] = (day.entries[i] & (2 * LEVEL_ZERO - 1)) - LEVEL_ZERO;
                    if (++seen >= 3 && isGrossSpike(minutes, levels)) {
                        spikes.accept(minutes[1], levels[1]);
                    }
                }
            }
        }
    }

    private static boolean isGrossSpike(int[] minutes, int[] levels) {
        return (levels[1] - Math.max(levels[0], levels[2]) > GROSS_SPIKE_CM
                        || Math.min(levels[0], levels[2]) - levels[1] > GROSS_SPIKE_CM)
                && minutes[1] - minutes[0] <= MAX_NEIGHBOUR_MINUTES
                && minutes[2] - minutes[1] <= MAX_NEIGHBOUR_MINUTES;
    }
}
