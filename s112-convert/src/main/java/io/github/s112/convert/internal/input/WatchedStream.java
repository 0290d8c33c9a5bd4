package io.github.s112.convert.internal.input;

import io.github.s112.io.bytes.BlockStream;
import io.github.s112.io.threads.Interruption;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.UnaryOperator;

/**
 * Counts the bytes that are read. It also explains a read failure as soon as it happens, so that the failure is never
 * mistaken for a failure of the output.
 */
final class WatchedStream extends BlockStream {
    private final InputStream in;
    private final UnaryOperator<IOException> explain;
    private final Counter counter;
    private final Flushable beforeRead;

    /** Receives the number of bytes of each read. It may throw to stop the reading. */
    @FunctionalInterface
    interface Counter {
        void add(int count) throws IOException;
    }

    WatchedStream(InputStream in, UnaryOperator<IOException> explain, Counter counter, Flushable beforeRead) {
        this.in = in;
        this.explain = explain;
        this.counter = counter;
        this.beforeRead = beforeRead;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Interruption.check();
        beforeRead.flush();
        int count;
        try {
            count = in.read(into, offset, length);
        } catch (IOException e) {
            throw explain.apply(e);
        }
        counter.add(Math.max(0, count));
        return count;
    }
}
