package io.github.s112.catalogue.checks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ids and lines of the latest objects of a dataset, found by their fingerprints.
 *
 * <p>When the list is full, a new object is written into the entry of the oldest one. A map with a new entry for each
 * object would do the same job, but the garbage collector would copy all its entries again and again.
 */
final class RecentObjects {
    /** Entries whose fingerprints end in the same 14 bits are chained together. */
    private static final int CHAINS = 1 << 14;

    private final int most;
    private final List<Entry> entries = new ArrayList<>();

    /** The number of the latest object of each chain. Objects count from 1, so 0 means none. */
    private final long[] latest = new long[CHAINS];

    private long count;

    /** Where an object is. The id is empty if the object has none. */
    record Place(String id, int line) {}

    private static final class Entry {
        final StringBuilder id = new StringBuilder();
        long fingerprint;
        int line;
        long previousInChain;
    }

    RecentObjects(int most) {
        this.most = most;
    }

    void add(long fingerprint, Place place) {
        if (entries.size() < most) {
            entries.add(new Entry());
        }
        Entry entry = entry(++count);
        entry.id.setLength(0);
        entry.id.append(place.id());
        entry.fingerprint = fingerprint;
        entry.line = place.line();
        entry.previousInChain = latest[chain(fingerprint)];
        latest[chain(fingerprint)] = count;
    }

    /** Returns the place of the object with this fingerprint, or null if it is not among the latest. */
    @Nullable
    Place find(long fingerprint) {
        long number = latest[chain(fingerprint)];
        while (number > count - entries.size()) {
            Entry entry = entry(number);
            if (entry.fingerprint == fingerprint) {
                return new Place(entry.id.toString(), entry.line);
            }
            number = entry.previousInChain;
        }
        return null;
    }

    private Entry entry(long number) {
        return entries.get((int) ((number - 1) % most));
    }

    private static int chain(long fingerprint) {
        return (int) fingerprint & (CHAINS - 1);
    }
}
