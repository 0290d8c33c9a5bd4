package io.github.s112.catalogue.shapes;

import io.github.s112.io.bytes.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the vertices of curves, because a ring may refer to them later. The vertices stay in memory up to a limit, and
 * the rest go to a temporary file.
 */
final class VertexStore implements Closeable {
    private static final int MOST_NUMBERS_IN_MEMORY = 1 << 20;
    private static final int BLOCK = 1 << 13;

    private final List<double[]> held = new ArrayList<>();
    private long numbersHeld;
    private @Nullable ScratchFile file;
    private long bytesWritten;

    /**
     * Stores coordinates, and returns the key for {@link #get}. A negative key identifies an array in memory. Any other
     * key is a byte offset in the file.
     */
    long put(double[] coordinates) throws IOException {
        if (numbersHeld + coordinates.length <= MOST_NUMBERS_IN_MEMORY) {
            numbersHeld += coordinates.length;
            held.add(coordinates);
            return -held.size();
        }
        file = file == null ? new ScratchFile() : file;
        long key = bytesWritten;
        for (int from = 0; from < coordinates.length; from += BLOCK) {
            int count = Math.min(BLOCK, coordinates.length - from);
            ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
            bytes.asDoubleBuffer().put(coordinates, from, count);
            file.append(bytes);
        }
        bytesWritten += (long) coordinates.length * Double.BYTES;
        return key;
    }

    double[] get(long key, int length) throws IOException {
        if (key < 0) {
            return held.get((int) -key - 1);
        }
        double[] coordinates = new double[length];
        for (int from = 0; from < length; from += BLOCK) {
            int count = Math.min(BLOCK, length - from);
            ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
            Objects.requireNonNull(file).read(bytes, key + (long) from * Double.BYTES);
            bytes.flip().asDoubleBuffer().get(coordinates, from, count);
        }
        return coordinates;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
