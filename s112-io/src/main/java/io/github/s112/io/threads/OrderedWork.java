package io.github.s112.io.threads;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Runs pieces of work on all cores, and returns their results in the order in which the pieces were added. The results
 * are handed over on the thread that added the pieces. The outcome is therefore the same on one core and on many.
 */
public final class OrderedWork<T> implements AutoCloseable {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    /** With more threads than this, the thread that takes the results cannot keep up, and memory is wasted. */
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

    /**
     * Creates work whose pieces run one after another, as the pieces of a parser must. They still run in parallel with
     * the taker.
     */
    public static <T> OrderedWork<T> inTurn(Taker<T> taker) {
        return new OrderedWork<>(1, taker);
    }

    /** Adds a piece of work. The first piece runs on the calling thread, so a run with one piece starts no thread. */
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
     * Reads the input for the next piece. If reading fails, the results of the earlier pieces are handed over before
     * the exception is thrown. The same would happen on one core.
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

    /** Drops the pieces that have not begun, and waits for the pieces that are running. */
    @Override
    public void close() {
        workers.close();
    }
}
