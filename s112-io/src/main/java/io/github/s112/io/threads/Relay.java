package io.github.s112.io.threads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands items to a second thread, in order. The items are gathered into batches, and each batch is one piece of an
 * {@link OrderedWork} with a single worker. A short run needs no thread, and starts none.
 */
public final class Relay<T> implements AutoCloseable {
    private static final int MOST_BATCHES = 8;

    private final Taker<T> taker;
    private final int batchWeight;
    private final OrderedWork<Integer> batches = new OrderedWork<>("s112-relay", 1, MOST_BATCHES, count -> {});
    private List<T> batch = new ArrayList<>();
    private long weight;
    private volatile boolean stopped;

    public Relay(int batchWeight, Taker<T> taker) {
        this.batchWeight = batchWeight;
        this.taker = taker;
    }

    /**
     * Adds an item. Its weight is a measure of the memory that it uses. If the item brings a batch to more than twice
     * the batch weight, this method waits until the whole batch has been taken.
     */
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
        batches.addToWorkers(() -> takeAll(full));
        if (weight > 2L * batchWeight) {
            batches.finish();
        }
        weight = 0;
    }

    private int takeAll(List<T> items) throws IOException {
        if (!stopped) {
            // If the taker fails, the flag stays set and all later batches are dropped.
            stopped = true;
            for (T item : items) {
                taker.take(item);
            }
            stopped = false;
        }
        return items.size();
    }

    /** Returns when every item has been taken. */
    public void finish() throws IOException {
        batches.finish();
        takeAll(batch);
        batch.clear();
    }

    /** Drops the remaining items, and returns when the second thread no longer uses the taker. */
    @Override
    public void close() {
        batches.close();
    }
}
