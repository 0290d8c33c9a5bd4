package io.github.s112.quality.series;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Predicted levels of one series, from which the level at any minute between them is interpolated. */
public final class Predictions {
    /** The level is not interpolated between two predictions that are further apart than this. */
    public static final int MAX_GAP_MINUTES = 120;

    private static final int FIRST_CAPACITY = 4;

    /** Each entry holds a minute in its high half, and a level in centimetres in its low half. */
    private long[] entries = new long[FIRST_CAPACITY];

    private int size;
    private boolean isSorted = true;

    /** Adds a prediction in centimetres. Predictions may come in any order. Of two for one minute, the lower counts. */
    public void add(int minute, int level) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 2 + FIRST_CAPACITY);
        }
        isSorted &= size == 0 || minute > minute(size - 1);
        entries[size++] = entry(minute, level);
    }

    private static long entry(int minute, int level) {
        return ((long) minute << Integer.SIZE) + level - Integer.MIN_VALUE;
    }

    private int minute(int index) {
        return (int) (entries[index] >> Integer.SIZE);
    }

    private int level(int index) {
        return (int) entries[index] + Integer.MIN_VALUE;
    }

    /** Returns the index of the first prediction at or after a minute. */
    private int indexAt(int minute) {
        if (!isSorted) {
            Arrays.sort(entries, 0, size);
            int kept = 1;
            for (int i = 1; i < size; i++) {
                if (minute(i) > minute(kept - 1)) {
                    entries[kept++] = entries[i];
                }
            }
            size = kept;
            isSorted = true;
        }
        int found = Arrays.binarySearch(entries, 0, size, entry(minute, Integer.MIN_VALUE));
        return found >= 0 ? found : -found - 1;
    }

    /** Forgets the predictions before a minute. */
    void dropBefore(int minute) {
        int first = indexAt(minute);
        size -= first;
        System.arraycopy(entries, first, entries, 0, size);
    }

    /**
     * Returns the predicted level at a minute in centimetres, or empty if the predictions do not cover it. The level
     * lies on a curve through two predictions on each side. A straight line would cut a quarter of a metre from the
     * high water of a large tide, if the predictions are hourly.
     */
    public OptionalInt at(int minute) {
        int after = indexAt(minute);
        if (after < size && minute(after) == minute) {
            return OptionalInt.of(level(after));
        }
        if (after == 0 || after == size || minute(after) - minute(after - 1) > MAX_GAP_MINUTES) {
            return OptionalInt.empty();
        }
        int gap = minute(after) - minute(after - 1);
        int first = after > 1 && isSimilarGap(after - 1, gap) ? after - 2 : after - 1;
        int last = after + 1 < size && isSimilarGap(after + 1, gap) ? after + 1 : after;
        double sum = 0;
        for (int i = first; i <= last; i++) {
            double weight = 1;
            for (int other = first; other <= last; other++) {
                weight *= other == i ? 1 : (minute - minute(other)) / (double) (minute(i) - minute(other));
            }
            sum += weight * level(i);
        }
        return OptionalInt.of((int) Math.round(sum));
    }

    /** Returns whether the gap before an index is like another gap. Very uneven gaps would make the curve swing. */
    private boolean isSimilarGap(int index, int gap) {
        int own = minute(index) - minute(index - 1);
        return 2 * own >= gap && own <= MAX_GAP_MINUTES;
    }

    /** Returns a number that changes if a prediction changes that bears on the levels from one minute to another. */
    public long fingerprint(int first, int last) {
        long sum = 0;
        int end = indexAt(last + 2 * MAX_GAP_MINUTES + 1);
        for (int i = indexAt(first - 2 * MAX_GAP_MINUTES); i < end; i++) {
            sum = new SplittableRandom(sum ^ entries[i]).nextLong();
        }
        return sum;
    }
}
