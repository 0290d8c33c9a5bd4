package io.github.s112.convert.internal.live;

import io.github.s112.io.files.Failures;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Receives bytes on a thread of its own, so that nothing is dropped while a period is being closed. */
public abstract class Feed implements Closeable {
    /** At most 64 KB each, so the wait is bounded to 64 MB. */
    private static final int MOST_CHUNKS = 1024;

    private final BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(MOST_CHUNKS);
    private final Thread thread = new Thread(this::run, "s112-feed");
    private volatile boolean open = true;
    private volatile @Nullable IOException failure;
    private volatile @Nullable RuntimeException crash;

    /** Bytes as they arrived, and whether their last line is known to be over although it has no line end. */
    @SuppressWarnings("ArrayRecordComponent")
    record Chunk(byte[] bytes, long arrival, boolean endsLine) {}

    /** Receives until {@link #isOpen} is false. */
    protected abstract void receive() throws IOException, InterruptedException;

    /** Makes a waiting {@link #receive} return. */
    protected abstract void disconnect() throws IOException;

    protected final boolean isOpen() {
        return open;
    }

    protected final void deliver(byte[] buffer, int length, boolean endsLine) throws InterruptedException {
        chunks.put(new Chunk(Arrays.copyOf(buffer, length), Instant.now().getEpochSecond(), endsLine));
    }

    final void start() {
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            receive();
        } catch (IOException e) {
            failure = open ? e : null;
        } catch (RuntimeException e) {
            crash = e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the next bytes, or null if none came in time. */
    final @Nullable Chunk poll(long millis) throws IOException, InterruptedException {
        Chunk chunk = chunks.poll(millis, TimeUnit.MILLISECONDS);
        RuntimeException crashed = crash;
        if (chunk == null && crashed != null) {
            throw crashed;
        }
        IOException failed = failure;
        if (chunk == null && failed != null) {
            throw Failures.reading(toString(), failed);
        }
        return chunk;
    }

    /** Returns whether it was closed and all that it received has been taken. */
    final boolean isOver() {
        return !open && !thread.isAlive() && chunks.isEmpty();
    }

    @Override
    public final void close() throws IOException {
        open = false;
        disconnect();
    }
}
