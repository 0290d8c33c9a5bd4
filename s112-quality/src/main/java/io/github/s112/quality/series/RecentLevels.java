package io.github.s112.quality.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The levels of one series that a live feed has sent in the last weeks. New levels are tested against them. Each level
 * is packed into one long. From the highest bits to the lowest, the long holds the minute, the height in centimetres,
 * and the day on which the level was received.
 */
public final class RecentLevels {
    /** How many days of levels are kept. A fit needs this long to separate the moon's tide from the sun's. */
    public static final int DAYS = 15;

    /** The lowest bits of an entry hold the day on which the level was received, modulo 2048. */
    private static final int DAY_BITS = 11;

    /** The bits above the day hold the level. They are enough for 10 km above or below the datum. */
    private static final int LEVEL_BITS = 21;

    /** Selects the bits of the day from an entry. */
    private static final int DAY_MASK = (1 << DAY_BITS) - 1;

    /** This is added to a level before it is stored, so that the stored number is not negative. */
    private static final int LEVEL_OFFSET_CM = 1 << (LEVEL_BITS - 1);

    /** The first size of the array, and the least by which the array grows. */
    private static final int MIN_GROWTH_ENTRIES = 4;

    /** A full array also grows by its size divided by this. */
    private static final int GROWTH_DIVISOR = 4;

    private final boolean timesAreSure;
    private long[] entries = new long[MIN_GROWTH_ENTRIES];
    private int size;

    /** Creates an empty series. Pass false if the times have no month. */
    public RecentLevels(boolean timesAreSure) {
        this.timesAreSure = timesAreSure;
    }

    /**
     * Adds a level in centimetres. Levels may come in any order.
     *
     * @param day the day on which the level was received, counted from 1970
     */
    public void add(int minute, int level, long day) {
        long entry = (long) minute << Integer.SIZE | (long) (level + LEVEL_OFFSET_CM) << DAY_BITS | (day & DAY_MASK);
        int found = Arrays.binarySearch(entries, 0, size, entry);
        if (found < 0) {
            int at = -found - 1;
            entries = size < entries.length
                    ? entries
                    : Arrays.copyOf(entries, size + size / GROWTH_DIVISOR + MIN_GROWTH_ENTRIES);
            System.arraycopy(entries, at, entries, at + 1, size++ - at);
            entries[at] = entry;
        }
    }

    /**
     * Forgets the levels that were received more than {@link #DAYS} days before today. The levels' own times are not
     * used for this, because a station's clock may be wrong.
     */
    public void keepRecent(long today) {
        entries = Arrays.stream(entries, 0, size)
                .filter(entry -> ((today - entry) & DAY_MASK) <= DAYS)
                .toArray();
        size = entries.length;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Tests the levels, and returns the outcome of each minute that has a level, from first to last inclusive. */
    public Map<Integer, Outcome> test(int first, int last) {
        Map<Integer, Outcome> outcomes = new HashMap<>();
        SeriesTester tester = new SeriesTester(timesAreSure, (minute, outcome) -> {
            if (minute >= first && minute <= last) {
                outcomes.put((int) minute, outcome);
            }
        });
        for (int i = 0; i < size; i++) {
            int minute = (int) (entries[i] >> Integer.SIZE);
            if (minute >= first - DAYS * Stretch.MINUTES_PER_DAY && minute <= last + DAYS * Stretch.MINUTES_PER_DAY) {
                tester.add(minute, ((int) entries[i] >>> DAY_BITS) - LEVEL_OFFSET_CM, minute);
            }
        }
        tester.finish();
        return outcomes;
    }
}
