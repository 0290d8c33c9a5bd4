package io.github.s112.gis.internal.page;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The readings of one line on a chart. Thinning keeps only the lowest and the highest reading in each span of time.
 *
 * <p>A span is 1, 2, 4, 8 or more minutes long, and starts at a multiple of its length. So thinning in several stages
 * keeps the same highs and lows as thinning once.
 */
final class Series {
    /**
     * The most minutes between two points that are joined by a line, even if the station reports less often. A straight
     * line across a longer time would show a tide that was never measured.
     */
    private static final int MAX_JOINED_MINUTES = 180;

    /**
     * The shortest time that counts as a gap, in minutes. Time stamps are whole minutes, so reports that come every 90
     * seconds are one or two minutes apart. That must not look like a gap.
     */
    private static final int MIN_GAP_MINUTES = 5;
    /** The points. The upper 32 bits are the minute, and the lower 32 are the value with its sign bit flipped. */
    private long[] points = new long[2];

    private int size;
    private int span;
    private int usualStep;

    void add(int minute, int value) {
        if (size == points.length) {
            points = Arrays.copyOf(points, size + size / 2 + 1);
        }
        points[size++] = (long) minute << 32 | Integer.toUnsignedLong(value ^ Integer.MIN_VALUE);
    }

    int size() {
        return size;
    }

    int minute(int index) {
        return (int) (points[index] >> 32);
    }

    int value(int index) {
        return (int) points[index] ^ Integer.MIN_VALUE;
    }

    /** Returns the length in minutes of the spans that were reduced to two points, or 0 if nothing was thinned. */
    int span() {
        return span;
    }

    /**
     * Returns the usual number of minutes between two readings near a point, because a station may change its interval.
     * That is the middle one of the five intervals on each side. A thinned line knows only its interval as a whole.
     */
    int usualStepNear(int index) {
        int[] steps = IntStream.range(Math.max(1, index - 4), Math.min(size, index + 6))
                .map(i -> minute(i) - minute(i - 1))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return span > 0 || steps.length == 0 ? usualStep : steps[(steps.length - 1) / 2];
    }

    /** Returns the shortest time between two points, in minutes, that is a gap in the record. */
    int gap() {
        return Math.max(2 * span, Math.min(Math.max(2 * usualStep, MIN_GAP_MINUTES), MAX_JOINED_MINUTES + 1));
    }

    /** Sorts the points by time, and thins them to at most {@code most} points. A limit below four counts as four. */
    void sortAndThin(int most) {
        Arrays.sort(points, 0, size);
        if (span == 0) {
            int[] steps = IntStream.range(1, size)
                    .map(i -> minute(i) - minute(i - 1))
                    .filter(step -> step > 0)
                    .sorted()
                    .toArray();
            usualStep = steps.length == 0 ? 1 : steps[(steps.length - 1) * 2 / 3];
        } else {
            thin();
        }
        while (size > Math.max(4, most) && span < 1 << 29) {
            span = Math.max(1, span * 2);
            thin();
        }
        points = Arrays.copyOf(points, size);
    }

    private void thin() {
        int kept = 0;
        for (int from = 0, to = 0; from < size; from = to) {
            int low = from;
            int high = from;
            for (; to < size && Math.floorDiv(minute(to), span) == Math.floorDiv(minute(from), span); to++) {
                low = value(to) < value(low) ? to : low;
                high = value(to) > value(high) ? to : high;
            }
            long later = points[Math.max(low, high)];
            points[kept++] = points[Math.min(low, high)];
            if (low != high) {
                points[kept++] = later;
            }
        }
        size = kept;
    }
}
