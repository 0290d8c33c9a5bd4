package io.github.s112.io.threads;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Does pieces of work on all cores, and hands their results back in the order in which they were given, on the thread that
 * gave them. So the outcome is the same on one core and on many.
 */
public final class OrderedWork<T> implements AutoCloseable {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Beyond so many, the thread that takes the results is the limit, and more would only fill the memory. */
    private static final int MOST_THREADS = 16;

    private final int threads;
    private final Relay.Taker<T> taker;
    private final Deque<Future<T>> pending = new ArrayDeque<>();
    private @Nullable ExecutorService pool;
    private boolean isFirst = true;

    /** A piece of work. It must touch nothing that the giving thread does. */
    @FunctionalInterface
    public interface Piece<T> {
        T result() throws IOException;
    }

    public OrderedWork(Relay.Taker<T> taker) {
        this(MOST_THREADS, taker);
    }

    private OrderedWork(int most, Relay.Taker<T> taker) {
        threads = Math.min(CORES, most);
        this.taker = taker;
    }

    /** For pieces that must be done one after another, such as those of a parser. They still run beside the taker. */
    public static <T> OrderedWork<T> inTurn(Relay.Taker<T> taker) {
        return new OrderedWork<>(1, taker);
    }

    /** A short run has one piece, and starts no thread. */
    public void add(Piece<T> piece) throws IOException {
        if (isFirst || CORES == 1) {
            isFirst = false;
            taker.take(piece.result());
            return;
        }
        pool = pool != null ? pool : Executors.newFixedThreadPool(threads, task -> new Thread(task, "s112-worker"));
        pending.add(pool.submit(piece::result));
        takeAllBut(2 * threads);
    }

    /**
     * Reads the input for the next piece. If that fails, the pieces before are taken first, as they would have been on one core.
     */
    public <I> I reading(Piece<I> input) throws IOException {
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
            taker.take(Relay.result(pending.remove()));
        }
    }

    /** Drops what has not begun, and waits for what has. */
    @Override
    public void close() {
        if (pool != null) {
            pending.forEach(piece -> piece.cancel(false));
            pool.shutdown();
            Interruption.awaitEnd(pool);
        }
    }
}
