package io.github.s112.convert.internal.complete;

import io.github.s112.io.bytes.FingerprintSet;
import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds reports that were heard before: over the whole run, or over the last 24 hours of a live feed. */
final class Duplicates {
    private static final int HOURS = 24;
    private final long compared;
    private final NavigableMap<Long, FingerprintSet> earlier = new TreeMap<>();
    private FingerprintSet current = new FingerprintSet();
    private long hour;

    /** {@code written} has a bit for each attribute of the profile. */
    Duplicates(long written) {
        compared = written
                & ~AttributeValues.bit(Attribute.REPEAT_INDICATOR)
                & ~AttributeValues.bit(Attribute.STATION_NAME);
    }

    void advanceTo(long seconds) {
        if (seconds / 3600 > hour) {
            earlier.put(hour, current);
            hour = seconds / 3600;
            current = new FingerprintSet();
            earlier.headMap(hour - HOURS).clear();
        }
    }

    /** Returns true if the values are new. */
    boolean add(AttributeValues values) {
        long present = values.present() & compared;
        long high = FingerprintSet.mixHigh(0, present);
        long low = FingerprintSet.mixLow(0, present);
        for (long left = present; left != 0; left &= left - 1) {
            int value = values.at(Long.numberOfTrailingZeros(left));
            high = FingerprintSet.mixHigh(high, value);
            low = FingerprintSet.mixLow(low, value);
        }
        boolean isNew = current.add(high, low);
        if (isNew && !earlier.isEmpty()) {
            for (FingerprintSet set : earlier.values()) {
                isNew &= !set.contains(high, low);
            }
        }
        return isNew;
    }
}
