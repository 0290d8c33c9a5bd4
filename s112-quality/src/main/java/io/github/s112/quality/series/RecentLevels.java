package io.github.s112.quality.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What a live feed has told of one series in the last weeks, by which its new levels are tested. Each level takes one long: its
 * minute, above its centimetres, above the day on which it was heard.
 */
public final class RecentLevels {
    /** So many days tell the moon's tide from the sun's. */
    public static final int DAYS = 15;

    private static final int DAY_BITS = 11;
    private static final int LEVEL_BITS = 21;
    private static final int DAY_MASK = (1 << DAY_BITS) - 1;
    private static final int LEVEL_ZERO = 1 << (LEVEL_BITS - 1);

    private final boolean timesAreSure;
    private long[] entries = new long[4];
    private int size;

    /** Takes false if the times have no month. */
    public RecentLevels(boolean timesAreSure) {
        this.timesAreSure = timesAreSure;
    }

    /** Adds a level in centimetres, at any minute, that was heard on a day since 1970. */
    public void add(int minute, int level, long day) {
        long entry = (long) minute << Integer.SIZE | (long) (level + LEVEL_ZERO) << DAY_BITS | (day & DAY_MASK);
        int found = Arrays.binarySearch(entries, 0, size, entry);
        if (found < 0) {
            int at = -found - 1;
            entries = size < entries.length ? entries : Arrays.copyOf(entries, size + size / 4 + 4);
            System.arraycopy(entries, at, entries, at + 1, size++ - at);
            entries[at] = entry;
        }
    }

    /** Forgets what was heard too long before a day. The levels' own times do not count, as a station's clock may be wrong. */
    public void keepRecent(long today) {
        entries = Arrays.stream(entries, 0, size)
                .filter(entry -> ((today - entry) & DAY_MASK) <= DAYS)
                .toArray();
        size = entries.length;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Tests the levels, and returns the outcome for each minute from one to another that has any. */
    public Map<Integer, Outcome> test(int first, int last) {
        Map<Integer, Outcome> outcomes = new HashMap<>();
        SeriesTester tester = new SeriesTester(timesAreSure, (minute, outcome) -> {
            if (minute >= first && minute <= last) {
                outcomes.put((int) minute, outcome);
            }
        });
        for (int i = 0; i < size; i++) {
            int minute = (int) (entries[i] >> Integer.SIZE);
            if (minute >= first - DAYS * Stretch.DAY && minute <= last + DAYS * Stretch.DAY) {
                tester.add(minute, ((int) entries[i] >>> DAY_BITS) - LEVEL_ZERO, minute);
            }
        }
        tester.finish();
        return outcomes;
    }
}
