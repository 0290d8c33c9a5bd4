package io.github.s112.convert.internal.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that a site sent over time for one property, such as its position or its name. */
final class Timeline<T> {
    /** A value applies for at most a day, because sites move and site numbers are reused. */
    private static final long HOLDS_SECONDS = 86_400;

    private final List<T> values = new ArrayList<>(1);
    private long[] moments = new long[1];
    private boolean sorted = true;

    record Entry<T>(Moment moment, T value) {}

    void add(Moment moment, T value) {
        int size = values.size();
        if (size == moments.length) {
            moments = Arrays.copyOf(moments, 2 * size);
        }
        sorted &= size == 0 || moments[size - 1] < moment.packed();
        moments[size] = moment.packed();
        // A site may send the same value for years. Reuse the previous object to save memory.
        values.add(size > 0 && values.get(size - 1).equals(value) ? values.get(size - 1) : value);
    }

    private void sort() {
        if (!sorted) {
            List<Entry<T>> entries = IntStream.range(0, values.size())
                    .mapToObj(this::entry)
                    .sorted(Comparator.comparingLong(entry -> entry.moment().packed()))
                    .toList();
            values.clear();
            entries.forEach(entry -> add(entry.moment(), entry.value()));
            sorted = true;
        }
    }

    private Entry<T> entry(int index) {
        return new Entry<>(new Moment(moments[index]), values.get(index));
    }

    /** Returns the last entry before a moment, then the first after it. Each is left out if it is over a day away. */
    List<Entry<T>> around(Moment moment) {
        int after = firstAfter(moment);
        List<Entry<T>> found = new ArrayList<>(2);
        for (int i = after - 1; i <= after; i++) {
            if (isNear(i, moment)) {
                found.add(entry(i));
            }
        }
        return found;
    }

    /**
     * Returns the value that applies at a moment, or null if there is none within a day. This is usually the last value
     * before the moment. The next value is used if there is no earlier one, or if it is nearer in time and the two do
     * not agree.
     */
    @Nullable
    T at(Moment moment, BiPredicate<T, T> agree) {
        int after = firstAfter(moment);
        int before = after - 1;
        if (!isNear(after, moment)) {
            return isNear(before, moment) ? values.get(before) : null;
        }
        boolean takesNext = !isNear(before, moment)
                || (secondsFrom(after, moment) < secondsFrom(before, moment)
                        && !agree.test(values.get(before), values.get(after)));
        return values.get(takesNext ? after : before);
    }

    /** Returns whether there is an entry with this index, and it is at most a day from a moment. */
    private boolean isNear(int index, Moment moment) {
        return index >= 0 && index < values.size() && secondsFrom(index, moment) <= HOLDS_SECONDS;
    }

    private long secondsFrom(int index, Moment moment) {
        return new Moment(moments[index]).secondsFrom(moment);
    }

    private int firstAfter(Moment moment) {
        sort();
        int found = Arrays.binarySearch(moments, 0, values.size(), moment.packed());
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Returns the values in the order of time. */
    List<T> values() {
        sort();
        return values;
    }

    /**
     * Forgets the entries that are more than two days older than the second newest entry. The newest entry is not used
     * for this, because its clock may be far off.
     */
    void forgetOld() {
        sort();
        int old = values.size() < 2
                ? 0
                : firstAfter(new Moment(moments[values.size() - 2]).minusSeconds(2 * HOLDS_SECONDS));
        System.arraycopy(moments, old, moments, 0, values.size() - old);
        values.subList(0, old).clear();
    }
}
