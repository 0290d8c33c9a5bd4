package io.github.s112.convert.internal.pipeline;

import io.github.s112.io.bytes.FingerprintSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints of the reports that were heard.
 *
 * <p>A station's reports nearly always come in the order of time. So each fingerprint is added to the end of a list for
 * its station, and is compared only with the fingerprints of the same minute. A hash table would be simpler, but it
 * makes every report wait for a distant part of the memory. Only the reports that come out of order go to such a table.
 */
final class HeardReports {
    /** The stations share 2 to the power of this many lists. */
    private static final int LIST_BITS = 12;

    /** A station gets another list after 2 to the power of this many minutes (45 days), so that no list grows large. */
    private static final int SPAN_BITS = 16;

    /** A list holds at most this many reports of one minute, because they are searched one by one. */
    private static final int MOST_IN_A_MINUTE = 16;

    private final @Nullable InOrder[] lists = new InOrder[1 << LIST_BITS];
    private final FingerprintSet others = new FingerprintSet();

    /**
     * What identifies a report.
     *
     * @param station a number that is the same for all copies of the report. Several stations may share it.
     * @param high the first half of the fingerprint, as {@link FingerprintSet} takes it
     */
    record Key(int station, int minute, long high, long low) {
        private int list() {
            return ((station * 31 + (minute >> SPAN_BITS)) * 0x9E3779B1) >>> (Integer.SIZE - LIST_BITS);
        }

        /** Half of the bits are enough to tell apart the few reports of one list and minute. */
        private long shortFingerprint() {
            return high + low;
        }
    }

    /** Fingerprints, sorted by their minutes. */
    private static final class InOrder {
        private int[] minutes = new int[4];
        private long[] fingerprints = new long[4];
        private int size;

        /**
         * Returns whether a report of this minute belongs at the end. Once that is false for a minute, it stays false.
         * So if it is true, no report of that minute has gone to the hash table.
         */
        boolean takes(int minute) {
            return (size == 0 || minutes[size - 1] <= minute)
                    && (size < MOST_IN_A_MINUTE || minutes[size - MOST_IN_A_MINUTE] < minute);
        }

        boolean contains(Key key) {
            for (int i = countUpTo(key.minute) - 1; i >= 0 && minutes[i] == key.minute; i--) {
                if (fingerprints[i] == key.shortFingerprint()) {
                    return true;
                }
            }
            return false;
        }

        /** Returns how many entries are not later than a minute. */
        private int countUpTo(int minute) {
            int from = size > 0 && minutes[size - 1] <= minute ? size : 0;
            int to = size;
            while (from < to) {
                int middle = (from + to) >>> 1;
                if (minutes[middle] <= minute) {
                    from = middle + 1;
                } else {
                    to = middle;
                }
            }
            return from;
        }

        void append(Key key) {
            if (size == minutes.length) {
                minutes = Arrays.copyOf(minutes, size + size / 2);
                fingerprints = Arrays.copyOf(fingerprints, minutes.length);
            }
            minutes[size] = key.minute;
            fingerprints[size++] = key.shortFingerprint();
        }
    }

    /** Adds a report, and returns whether it is new. */
    boolean add(Key key) {
        InOrder list = lists[key.list()];
        if (list == null) {
            list = new InOrder();
            lists[key.list()] = list;
        }
        if (list.contains(key)) {
            return false;
        }
        if (!list.takes(key.minute)) {
            return others.add(key.high, key.low);
        }
        list.append(key);
        return true;
    }

    boolean contains(Key key) {
        InOrder list = lists[key.list()];
        return list != null && (list.contains(key) || (!list.takes(key.minute) && others.contains(key.high, key.low)));
    }
}
