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

    /** One piece for a thread to work on, and one that is ready for it. */
    private static final int PIECES_PER_THREAD = 2;

    private final int mostPending;
    private final Taker<T> taker;
    private final Deque<Job<T>> pending = new ArrayDeque<>();
    private final Workers workers;
    private boolean isFirst = true;

    public OrderedWork(Taker<T> taker) {
        this("s112-worker", Math.min(CORES, MOST_THREADS), PIECES_PER_THREAD, taker);
    }

    /** Adding a piece waits while more than {@code piecesPerThread} pieces for each thread have not been taken. */
    OrderedWork(String threadName, int threads, int piecesPerThread, Taker<T> taker) {
        mostPending = threads * piecesPerThread;
        this.taker = taker;
        workers = new Workers(threadName, threads);
    }

    /**
     * Creates work whose pieces run one after another, as the pieces of a parser must. They still run in parallel with
     * the taker.
     */
    public static <T> OrderedWork<T> singleWorker(Taker<T> taker) {
        return new OrderedWork<>("s112-worker", 1, PIECES_PER_THREAD, taker);
    }

    /** Adds a piece of work. The first piece runs on the calling thread, so a run with one piece starts no thread. */
    public void add(Job.Work<T> piece) throws IOException {
        if (isFirst || CORES == 1) {
            isFirst = false;
            taker.take(piece.result());
        } else {
            addToWorkers(piece);
        }
    }

    /** Adds a piece that always runs on another thread. Do not mix this method with {@link #add}. */
    void addToWorkers(Job.Work<T> piece) throws IOException {
        pending.add(workers.start(piece));
        takeAllBut(mostPending);
    }

    /**
     * Reads the input for the next piece. If reading fails, the results of the earlier pieces are handed over before
     * the exception is thrown. The same would happen on one core.
     */
    public <I> I readInput(Job.Work<I> input) throws IOException {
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
