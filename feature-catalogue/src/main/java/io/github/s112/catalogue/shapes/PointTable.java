package io.github.s112.catalogue.shapes;

import io.github.s112.io.bytes.FingerprintSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points of a dataset, by id.
 *
 * <p>A dataset may have millions of points. A later reference may name any of them, but most are never named. To save
 * memory, each point is a row of four longs: the hash of its id, x, y and its fingerprint. The index is brought up to
 * date only when a point is looked up.
 */
final class PointTable {
    private static final int ROWS_IN_A_BLOCK = 2048;
    private static final int WIDTH = 4;

    private final List<long[]> blocks = new ArrayList<>();
    private int rows;

    /** A hash table with open addressing. Each slot holds a row number plus one, or 0 if the slot is empty. */
    private int[] index = new int[16];

    private int indexed;

    void put(String id, Shape point) {
        if (rows % ROWS_IN_A_BLOCK == 0) {
            blocks.add(new long[ROWS_IN_A_BLOCK * WIDTH]);
        }
        long[] block = blocks.get(blocks.size() - 1);
        int at = rows++ % ROWS_IN_A_BLOCK * WIDTH;
        block[at] = hash(id);
        block[at + 1] = Double.doubleToRawLongBits(point.start().x());
        block[at + 2] = Double.doubleToRawLongBits(point.start().y());
        block[at + 3] = point.fingerprint;
    }

    @Nullable
    Shape get(String id) {
        if (index.length < 2L * rows) {
            index = new int[4 * Integer.highestOneBit(rows)];
            indexed = 0;
        }
        for (; indexed < rows; indexed++) {
            int slot = slot(cell(indexed, 0));
            index[slot] = index[slot] == 0 ? indexed + 1 : index[slot];
        }
        int row = index[slot(hash(id))] - 1;
        if (row < 0) {
            return null;
        }
        Shape point = Shape.point(Double.longBitsToDouble(cell(row, 1)), Double.longBitsToDouble(cell(row, 2)), 0);
        point.fingerprint = cell(row, 3);
        return point;
    }

    private int slot(long hash) {
        int slot = (int) hash & (index.length - 1);
        while (index[slot] != 0 && cell(index[slot] - 1, 0) != hash) {
            slot = (slot + 1) & (index.length - 1);
        }
        return slot;
    }

    private long cell(int row, int column) {
        return blocks.get(row / ROWS_IN_A_BLOCK)[row % ROWS_IN_A_BLOCK * WIDTH + column];
    }

    private static long hash(String id) {
        long hash = 0;
        for (int i = 0; i < id.length(); i++) {
            hash = FingerprintSet.mixHigh(hash, id.charAt(i));
        }
        return hash;
    }
}
