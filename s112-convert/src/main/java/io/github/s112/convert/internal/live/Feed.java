package io.github.s112.convert.internal.live;

import io.github.s112.io.files.Failures;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.Job;
import io.github.s112.io.threads.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Receives bytes on a thread of its own, so that nothing is dropped while a period is being closed. */
public abstract class Feed implements Closeable {
    /** A chunk has at most 64 KB, so at most 64 MB can wait in the queue. */
    private static final int MOST_CHUNKS = 1024;

    private final BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(MOST_CHUNKS);
    private final Workers receiver = new Workers("s112-feed", 1);
    private @Nullable Job<Boolean> receiving;
    private volatile boolean open = true;

    /** Bytes as they arrived. {@code endsLine} is true if the last line is complete even without a line end. */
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
        receiving = receiver.start(this::receiveUntilClosed);
    }

    private boolean receiveUntilClosed() throws IOException {
        try {
            receive();
        } catch (IOException e) {
            // Closing the feed closes its socket, so a failure after that is expected.
            if (open) {
                throw Failures.reading(toString(), e);
            }
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
        return true;
    }

    /**
     * Returns the next bytes, or null if none came in time. If receiving has failed, this throws once all the received
     * bytes have been taken.
     */
    final @Nullable Chunk poll(long millis) throws IOException {
        Job<Boolean> job = Objects.requireNonNull(receiving);
        if (isOver()) {
            job.await();
            return null;
        }
        try {
            return chunks.poll(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
    }

    /** Returns whether receiving has ended, and all the bytes have been taken. */
    final boolean isOver() {
        return Objects.requireNonNull(receiving).hasEnded() && chunks.isEmpty();
    }

    /** Ends the receiving thread, which may be waiting for room in the queue. Call this after the last poll. */
    final void abandon() {
        receiver.interrupt();
    }

    @Override
    public final void close() throws IOException {
        open = false;
        disconnect();
    }
}
