package io.github.s112.convert.internal.levels;

import io.github.s112.model.values.StampCalendar;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The levels of one station on one datum, by minute. Each takes one int, its minute of the day above its centimetres, in
 * a sorted array for its day.
 */
final class LevelSeries {
    private static final int LEVEL_BITS = 21;
    private static final int LEVEL_ZERO = 1 << (LEVEL_BITS - 1);

    /** Keeps the minute out of the sign bit's way, so that the ints sort by it. */
    private static final int NOON = 720;

    private final Map<Integer, Day> days = new HashMap<>();
    private @Nullable Day latest;

    private static final class Day {
        final int number;
        int[] entries = new int[4];
        int size;
        long lastPeriod;

        Day(int number) {
            this.number = number;
        }
    }

    /** Adds a level, and returns how far it lies from the farthest other of its minute; 0 if it is no new one. */
    int add(int minute, int centimetres, long period) {
        int number = Math.floorDiv(minute, StampCalendar.DAY);
        Day day = latest != null && latest.number == number ? latest : days.computeIfAbsent(number, Day::new);
        latest = day;
        day.lastPeriod = period;
        int ofDay = Math.floorMod(minute, StampCalendar.DAY) - NOON;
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

    void forgetBefore(long period) {
        latest = null;
        days.values().removeIf(day -> day.lastPeriod < period);
    }
}
