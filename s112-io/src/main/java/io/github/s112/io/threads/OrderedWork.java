package io.github.s112.io.threads;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Does pieces of work on all cores, and hands their results back in the order in which they were given, on the thread that
 * gave them. So the outcome is the same on one core and on many.
 */
public final class OrderedWork<T> implements AutoCloseable {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Beyond so many, the thread that takes the results is the limit, and more would only fill the memory. */
    private static final int MOST_THREADS = 16;

    private final int threads;
    private final Taker<T> taker;
    private final Deque<Job<T>> pending = new ArrayDeque<>();
    private final Workers workers;
    private boolean isFirst = true;

    public OrderedWork(Taker<T> taker) {
        this(MOST_THREADS, taker);
    }

    private OrderedWork(int most, Taker<T> taker) {
        threads = Math.min(CORES, most);
        this.taker = taker;
        workers = new Workers("s112-worker", threads);
    }

    /** For pieces that must be done one after another, such as those of a parser. They still run beside the taker. */
    public static <T> OrderedWork<T> inTurn(Taker<T> taker) {
        return new OrderedWork<>(1, taker);
    }

    /** A short run has one piece, and starts no thread. */
    public void add(Job.Work<T> piece) throws IOException {
        if (isFirst || CORES == 1) {
            isFirst = false;
            taker.take(piece.result());
            return;
        }
        pending.add(workers.start(piece));
        takeAllBut(2 * threads);
    }

    /**
     * Reads the input for the next piece. If that fails, the pieces before are taken first, as they would have been on one core.
     */
    public <I> I reading(Job.Work<I> input) throws IOException {
        try {
            return input.result();
        } catch (IOException e) {
            finish();
            throw e;
        }
    }

    /** Returns when every result so far has been taken. */
    public void finish() throws IOException {
        takeAllBut(0);
    }

    private void takeAllBut(int left) throws IOException {
        while (pending.size() > left) {
            taker.take(pending.remove().await());
        }
    }

    /** Drops what has not begun, and waits for what has. */
    @Override
    public void close() {
        workers.close();
    }
}
