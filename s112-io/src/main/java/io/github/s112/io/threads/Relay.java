package io.github.s112.io.threads;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Hands items to a second thread, in batches and in order. A short run needs no thread, and starts none. */
public final class Relay<T> implements AutoCloseable {
    private static final int MOST_BATCHES = 8;
    private final Taker<T> taker;
    private final int batchWeight;
    private final Deque<Job<?>> pending = new ArrayDeque<>();
    private List<T> batch = new ArrayList<>();
    private long weight;
    private final Workers thread = new Workers("s112-relay", 1);
    private volatile boolean stopped;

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

        List<T> full = batch;
        batch = new ArrayList<>(full.size());
        pending.add(thread.start(() -> takeAll(full)));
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
            pending.remove().await();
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
        thread.close();
    }
}
