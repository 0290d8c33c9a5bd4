package io.github.s112.io.threads;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Hands items to a second thread, in batches and in order. A short run needs no thread, and starts none. */
public final class Relay<T> implements AutoCloseable {
    private static final int MOST_BATCHES = 8;
    private final Taker<T> taker;
    private final int batchWeight;
    private final Deque<Future<?>> pending = new ArrayDeque<>();
    private List<T> batch = new ArrayList<>();
    private long weight;
    private @Nullable ExecutorService thread;
    private volatile boolean stopped;

    /** Takes the items. Its failure is thrown to the thread that adds them. */
    @FunctionalInterface
    public interface Taker<T> {
        void take(T item) throws IOException;
    }

    public Relay(int batchWeight, Taker<T> taker) {
        this.batchWeight = batchWeight;
        this.taker = taker;
    }

    /** Adds an item. Weights stand for memory: after a batch that is far too heavy, nothing is added until it is done. */
    public void add(T item, int itemWeight) throws IOException {
        batch.add(item);
        weight += itemWeight;
        if (weight >= batchWeight) {
            handOver();
        }
    }

    private void handOver() throws IOException {
        if (thread == null) {
            thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "s112-relay"));
        }
        List<T> full = batch;
        batch = new ArrayList<>(full.size());
        pending.add(thread.submit(() -> takeAll(full)));
        await(weight > 2L * batchWeight ? 0 : MOST_BATCHES);
        weight = 0;
    }

    private int takeAll(List<T> items) throws IOException {
        if (!stopped) {
            // If the taker fails, this stays set and the batches behind are dropped.
            stopped = true;
            for (T item : items) {
                taker.take(item);
            }
            stopped = false;
        }
        return items.size();
    }

    private void await(int left) throws IOException {
        while (pending.size() > left) {
            result(pending.remove());
        }
    }

    /** Waits for work on another thread, and throws its failure as it is. */
    public static <T> T result(Future<T> work) throws IOException {
        try {
            return work.get();
        } catch (InterruptedException e) {
            throw Interruption.failure();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        }
    }

    /** Returns when every item has been taken. */
    public void finish() throws IOException {
        await(0);
        takeAll(batch);
        batch.clear();
    }

    /** Drops what is left, and returns when the thread has let go of the taker. */
    @Override
    public void close() {
        if (thread != null) {
            pending.forEach(task -> task.cancel(false));
            CompletableFuture.runAsync(() -> {}, thread).join();
            thread.shutdown();
        }
    }
}
