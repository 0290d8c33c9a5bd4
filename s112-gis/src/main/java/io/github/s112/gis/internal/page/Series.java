package io.github.s112.gis.internal.page;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The readings of one line on a chart. It is thinned by keeping the lowest and the highest in each span of time. Spans
 * are powers of two minutes and aligned, so thinning again later loses no high or low that thinning once would keep.
 */
final class Series {
    /** A tide drawn straight across more minutes than this would be made up, however seldom the station reports. */
    private static final int LONGEST_JOIN = 180;

    /** Stamps are in whole minutes, so reports at an even pace of 90 seconds are one or two apart. That is no gap. */
    private static final int SHORTEST_GAP = 5;
    /** Each point has its minute in the upper half, and its value with the sign bit turned in the lower. */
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

    /** Returns the minutes in each span that thinning reduced to two points; 0 if there was no thinning. */
    int span() {
        return span;
    }

    /** Returns the shortest time between two points, in minutes, that is a gap in the record. */
    int gap() {
        return Math.max(2 * span, Math.min(Math.max(2 * usualStep, SHORTEST_GAP), LONGEST_JOIN + 1));
    }

    /** Sorts the points by time, and thins them to at most so many; never to fewer than four. */
    void fit(int most) {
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
