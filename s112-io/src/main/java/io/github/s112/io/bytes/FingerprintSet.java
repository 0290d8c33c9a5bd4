package io.github.s112.io.bytes;

/**
 * A set of 96-bit fingerprints that uses 15 to 23 bytes for each. Among a billion different items, the chance that any
 * two share a fingerprint is below one in 10<sup>10</sup>. The set is split into many small tables that grow
 * separately, so growing never needs a second copy of the whole set.
 */
public final class FingerprintSet {
    private static final int TABLES = 1024;
    private final int[][] tables = new int[TABLES][0];
    private final int[] sizes = new int[TABLES];

    /** Adds a word to the first half of a fingerprint. */
    public static long mixHigh(long hash, long word) {
        long mixed = (hash + word + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    /** Adds a word to the second half of a fingerprint. */
    public static long mixLow(long hash, long word) {
        long mixed = (hash ^ word ^ 0x5851F42D4C957F2DL) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    /** Adds the fingerprint of two numbers, and returns whether it is new. */
    public boolean addPair(long one, long other) {
        return add(mixHigh(mixHigh(0, one), other), mixLow(mixLow(0, one), other));
    }

    public boolean containsPair(long one, long other) {
        return contains(mixHigh(mixHigh(0, one), other), mixLow(mixLow(0, one), other));
    }

    public boolean contains(long high, long low) {
        return find(high, low, false);
    }

    /** Returns true if the fingerprint is new. */
    public boolean add(long high, long low) {
        return !find(high, low, true);
    }

    private boolean find(long rawHigh, long rawLow, boolean add) {
        long high = mixHigh(mixHigh(rawHigh, 0), 0);
        long low = mixLow(mixLow(rawLow, 0), 0);
        int number = (int) low & (TABLES - 1);
        if (sizes[number] * 15L >= tables[number].length * 4L) {
            grow(number);
        }
        int[] table = tables[number];
        int first = (int) (high >>> 32) | 1;
        int at = slot(table, first, (int) high, (int) (low >>> 32));
        boolean there = table[at] != 0;
        if (!there && add) {
            table[at] = first;
            table[at + 1] = (int) high;
            table[at + 2] = (int) (low >>> 32);
            sizes[number]++;
        }
        return there;
    }

    /**
     * Returns the slot that holds the three ints, or the empty slot where they belong. {@code first} is never 0,
     * because 0 marks an empty slot.
     */
    private static int slot(int[] table, int first, int second, int third) {
        int at = (int) ((Integer.toUnsignedLong(first) * (table.length / 3)) >>> 32) * 3;
        while (table[at] != 0 && (table[at] != first || table[at + 1] != second || table[at + 2] != third)) {
            at = at + 3 == table.length ? 0 : at + 3;
        }
        return at;
    }

    private void grow(int number) {
        int[] old = tables[number];
        int[] table = new int[(old.length / 2 + 8) * 3];
        for (int i = 0; i < old.length; i += 3) {
            if (old[i] != 0) {
                int at = slot(table, old[i], old[i + 1], old[i + 2]);
                table[at] = old[i];
                table[at + 1] = old[i + 1];
                table[at + 2] = old[i + 2];
            }
        }
        tables[number] = table;
    }
}
