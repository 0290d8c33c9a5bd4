package io.github.s112.convert.internal.stages;

import io.github.s112.model.reports.Report;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a site said of itself over time. A moment is a clock's second with the report's place in the run below it; in a
 * file with no clock all seconds are 0, so that order alone counts.
 */
final class Timeline<T> {
    private static final int ORDER_BITS = 30;
    private static final long WINDOW_SECONDS = 86_400;
    private final List<T> values = new ArrayList<>(1);
    private long[] moments = new long[1];
    private boolean sorted = true;

    static long moment(Report report) {
        Instant clock = report.reception().clock();
        return (clock == null ? 0 : clock.getEpochSecond() << ORDER_BITS)
                | (report.sequence() & ((1L << ORDER_BITS) - 1));
    }

    void add(long moment, T value) {
        int size = values.size();
        if (size == moments.length) {
            moments = Arrays.copyOf(moments, size + size / 2 + 1);
        }
        sorted &= size == 0 || moments[size - 1] <= moment;
        moments[size] = moment;
        values.add(size > 0 && values.get(size - 1).equals(value) ? values.get(size - 1) : value);
    }

    private void sort() {
        if (!sorted) {
            long[] old = moments;
            List<T> oldValues = List.copyOf(values);
            int[] order = IntStream.range(0, values.size())
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> old[i]))
                    .mapToInt(i -> i)
                    .toArray();
            moments = Arrays.stream(order).mapToLong(i -> old[i]).toArray();
            for (int i = 0; i < order.length; i++) {
                values.set(i, oldValues.get(order[i]));
            }
            sorted = true;
        }
    }

    /** Returns the index of the latest entry before a moment, else of the first after it, that is within 24 hours and suits; or -1. */
    int find(long moment, IntPredicate suits) {
        int after = firstAfter(moment);
        for (int i = Math.max(0, after - 1); i <= after && i < values.size(); i++) {
            if (Math.abs((moments[i] >> ORDER_BITS) - (moment >> ORDER_BITS)) <= WINDOW_SECONDS && suits.test(i)) {
                return i;
            }
        }
        return -1;
    }

    private int firstAfter(long moment) {
        sort();
        int found = Arrays.binarySearch(moments, 0, values.size(), moment);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int size() {
        return values.size();
    }

    T value(int index) {
        return values.get(index);
    }

    long momentAt(int index) {
        return moments[index];
    }

    /** Forgets what is more than two days older than the entry before the newest, which may have a wild clock. */
    void forgetOld() {
        sort();
        int old = values.size() < 2 ? 0 : firstAfter(moments[values.size() - 2] - ((2 * WINDOW_SECONDS) << ORDER_BITS));
        System.arraycopy(moments, old, moments, 0, values.size() - old);
        values.subList(0, old).clear();
    }
}
