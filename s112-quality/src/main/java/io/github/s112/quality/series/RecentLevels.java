package io.github.s112.quality.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.LongPredicate;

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

    /** Levels go into the memory when they are this old. By then it is clear whether they were a fault or a surge. */
    private static final int SETTLED_DAYS = 5;

    /** This many of the latest levels may have a wrong date without moving the memory's time. */
    private static final int DOUBTED_LATEST_LEVELS = 3;

    private final SeriesTraits traits;
    private final Predictions predictions = new Predictions();
    private final NavigableSet<Integer> accepted = new TreeSet<>();
    private long[] entries = new long[MIN_GROWTH_ENTRIES];
    private int size;
    private DatedMemory learned;

    /** Creates a series with no recent levels, of which the tests may already have learned something. */
    public RecentLevels(SeriesTraits traits, DatedMemory learned) {
        this.traits = traits;
        this.learned = learned;
    }

    /** Returns what the tests have learned from the levels that are no longer new. */
    public DatedMemory learned() {
        return learned;
    }

    public void addPrediction(int minute, int level) {
        predictions.add(minute, level);
    }

    /** Says that an operator accepted the level of a minute as sound. */
    public void accept(int minute) {
        accepted.add(minute);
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
        LongPredicate isRecent = entry -> ((today - entry) & DAY_MASK) <= DAYS;
        // A station that has fallen silent has levels that no later test has put into the memory.
        if (Arrays.stream(entries, 0, size)
                .anyMatch(entry -> !isRecent.test(entry) && minute(entry) >= learned.minute())) {
            learnUntil(minute(entries[Math.max(0, size - DOUBTED_LATEST_LEVELS)]));
        }
        entries = Arrays.stream(entries, 0, size).filter(isRecent).toArray();
        size = entries.length;
        if (size > 0) {
            predictions.dropBefore(minute(entries[0]) - Predictions.MAX_GAP_MINUTES);
            accepted.headSet(minute(entries[0])).clear();
        }
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Tests the levels, and returns the result of each minute that has a level, from first to last inclusive. */
    public Map<Integer, LevelResult> test(int first, int last) {
        int latest = size == 0 ? first : Math.min(first, minute(entries[Math.max(0, size - DOUBTED_LATEST_LEVELS)]));
        int settled = (Stretch.day(latest) - SETTLED_DAYS) * Stretch.MINUTES_PER_DAY;
        if (settled > learned.minute()) {
            learnUntil(settled);
        }
        Map<Integer, LevelResult> results = new HashMap<>();
        run(Math.min(first, learned.minute()), Integer.MAX_VALUE, first, last, (minute, result) -> {
            if (minute >= first && minute <= last) {
                results.put((int) minute, result);
            }
        });
        return results;
    }

    private void learnUntil(int minute) {
        if (minute > learned.minute()) {
            learned = new DatedMemory(run(learned.minute(), minute, minute, minute, (id, result) -> {}), minute);
        }
    }

    /** Runs the tests from one minute until another, on the levels that are near the minutes from first to last. */
    private SeriesMemory run(int from, int until, int first, int last, SeriesTester.Results results) {
        SeriesTester tester = new SeriesTester(traits, results, learned.memory(), from, until);
        for (int i = 0; i < size; i++) {
            int minute = minute(entries[i]);
            if (minute >= first - DAYS * Stretch.MINUTES_PER_DAY && minute <= last + DAYS * Stretch.MINUTES_PER_DAY) {
                predictions.at(minute).ifPresent(level -> tester.addPrediction(minute, level));
                tester.add(minute, ((int) entries[i] >>> DAY_BITS) - LEVEL_OFFSET_CM, minute);
            }
        }
        accepted.forEach(tester::accept);
        return tester.finish();
    }

    private static int minute(long entry) {
        return (int) (entry >> Integer.SIZE);
    }
}
