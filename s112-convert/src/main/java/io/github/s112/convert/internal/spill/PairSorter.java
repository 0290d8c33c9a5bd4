package io.github.s112.convert.internal.spill;

import io.github.s112.io.bytes.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Sorts pairs of longs by the first long, the key. Pairs with equal keys keep their order. When there are more than a
 * few megabytes of pairs, sorted runs of them are stored on disk.
 */
public final class PairSorter implements Closeable {
    private static final int PAIR_BYTES = 2 * Long.BYTES;

    private final int runLength;
    private final List<Cursor> runs = new ArrayList<>();

    /** Each key, followed by its value. */
    private long[] pairs = new long[64];

    private int size;
    private long stored;
    private @Nullable ScratchFile file;

    public PairSorter() {
        this(1 << 18);
    }

    PairSorter(int runLength) {
        this.runLength = runLength;
    }

    public void add(long key, long value) throws IOException {
        if (size == runLength) {
            store();
        }
        if (2 * size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pairs.length);
        }
        pairs[2 * size] = key;
        pairs[2 * size++ + 1] = value;
    }

    private void store() throws IOException {
        sort();
        file = file == null ? new ScratchFile() : file;
        ByteBuffer bytes = ByteBuffer.allocate(size * PAIR_BYTES);
        bytes.asLongBuffer().put(pairs, 0, 2 * size);
        runs.add(new Cursor(stored, stored + bytes.limit()));
        stored += bytes.limit();
        file.append(bytes);
        size = 0;
    }

    /**
     * Sorts the pairs in memory with a merge sort. Java's own sorts take only single longs, or objects, which would
     * need several times as much memory.
     */
    private void sort() {
        long[] merged = new long[pairs.length];
        for (int width = 1; width < size; width *= 2) {
            for (int start = 0; start < size; start += 2 * width) {
                int middle = Math.min(size, start + width);
                int end = Math.min(size, middle + width);
                for (int left = start, right = middle, to = start; to < end; to++) {
                    int from =
                            right == end || (left < middle && pairs[2 * left] <= pairs[2 * right]) ? left++ : right++;
                    merged[2 * to] = pairs[2 * from];
                    merged[2 * to + 1] = pairs[2 * from + 1];
                }
            }
            long[] spare = pairs;
            pairs = merged;
            merged = spare;
        }
    }

    /** Returns the pairs in order. None may be added afterwards. */
    public Sorted sorted() throws IOException {
        sort();
        runs.add(new Cursor(stored, LongBuffer.wrap(pairs, 0, 2 * size)));
        return new Sorted();
    }

    /** The pairs of all runs, the least first. */
    public final class Sorted {
        private final Queue<Cursor> heads = new PriorityQueue<>((one, other) ->
                one.key != other.key ? Long.compare(one.key, other.key) : Long.compare(one.end, other.end));

        private Sorted() throws IOException {
            for (Cursor run : runs) {
                if (run.advance()) {
                    heads.add(run);
                }
            }
        }

        public boolean hasNext() {
            return !heads.isEmpty();
        }

        /** Returns the key of the next pair, and leaves the pair in place. */
        public long key() {
            return heads.element().key;
        }

        /** Takes the next pair, and returns its value. */
        public long take() throws IOException {
            Cursor run = heads.remove();
            long value = run.value;
            if (run.advance()) {
                heads.add(run);
            }
            return value;
        }
    }

    /** A position in one sorted run. A later run has a greater {@code end}, which keeps equal keys in order. */
    private final class Cursor {
        private static final int BLOCK = 1024 * PAIR_BYTES;

        private final long end;
        private long offset;
        private LongBuffer block = LongBuffer.allocate(0);
        private long key;
        private long value;

        Cursor(long offset, long end) {
            this.offset = offset;
            this.end = end;
        }

        /** Makes the cursor of the last run, which stays in memory. */
        Cursor(long fileLength, LongBuffer all) {
            this(fileLength + 1, fileLength + 1);
            block = all;
        }

        boolean advance() throws IOException {
            if (!block.hasRemaining() && offset < end) {
                ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(BLOCK, end - offset));
                Objects.requireNonNull(file).read(bytes, offset);
                offset += bytes.limit();
                block = bytes.flip().asLongBuffer();
            }
            if (!block.hasRemaining()) {
                return false;
            }
            key = block.get();
            value = block.get();
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
