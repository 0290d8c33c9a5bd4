package io.github.s112.io.threads;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A job that makes items a little ahead of the thread that takes them. The taker can always tell a job that has failed
 * from one that has made its last item.
 *
 * @param <T> the items
 * @param <R> the job's result
 */
public final class Producer<T, R> {
    private final int mostAhead;
    private final Deque<T> items;
    private final Job<R> job;
    private boolean hasEnded;
    private boolean isDiscarding;

    /** Makes the items, gives each to {@code taker}, and returns a result. */
    @FunctionalInterface
    public interface Work<T, R> {
        R produce(Taker<T> taker) throws IOException;
    }

    /** Gives the work to the workers. The work pauses whenever {@code mostAhead} items are waiting to be taken. */
    public Producer(Workers workers, int mostAhead, Work<T, R> work) {
        this.mostAhead = mostAhead;
        items = new ArrayDeque<>(mostAhead);
        job = workers.start(() -> {
            try {
                return work.produce(this::put);
            } finally {
                end();
            }
        });
    }

    private synchronized void put(T item) throws InterruptedIOException {
        while (items.size() >= mostAhead) {
            pause();
        }
        if (!isDiscarding) {
            items.add(item);
        }
        notifyAll();
    }

    private synchronized void end() {
        hasEnded = true;
        notifyAll();
    }

    /** Returns the next item, or null after the last. If the job failed, its failure is thrown in place of the null. */
    public @Nullable T next() throws IOException {
        T item = take();
        if (item == null) {
            job.await();
        }
        return item;
    }

    private synchronized @Nullable T take() throws InterruptedIOException {
        while (items.isEmpty() && !hasEnded) {
            pause();
        }
        notifyAll();
        return items.poll();
    }

    /** Drops the items that wait and all later ones, so that the job can run to its end although nobody takes them. */
    public synchronized void discard() {
        isDiscarding = true;
        items.clear();
        notifyAll();
    }

    /** Returns the job's result. Call it after {@link #next} has returned null. */
    public R result() throws IOException {
        return job.await();
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers loop.
    private synchronized void pause() throws InterruptedIOException {
        try {
            wait();
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
    }
}
