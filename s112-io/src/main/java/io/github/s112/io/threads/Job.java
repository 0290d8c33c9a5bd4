package io.github.s112.io.threads;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece of work that was given to {@link Workers}, and later its result or its failure. */
public final class Job<T> {
    private @Nullable Work<T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;
    private boolean hasEnded;

    /** Work to do on another thread. It must not touch any data that the submitting thread uses at the same time. */
    @FunctionalInterface
    public interface Work<T> {
        T result() throws IOException;
    }

    Job(Work<T> work) {
        this.work = work;
    }

    /**
     * Does the work. Storing the result or the failure creates no object, so it succeeds even when the heap is full.
     */
    void run() {
        try {
            result = Objects.requireNonNull(work).result();
        } catch (Throwable e) {
            failure = e;
        }
        end();
    }

    private synchronized void end() {
        work = null;
        hasEnded = true;
        notifyAll();
    }

    public synchronized boolean hasEnded() {
        return hasEnded;
    }

    /** Waits for the result. If the work failed, this throws the same exception or error. */
    public synchronized T await() throws IOException {
        try {
            while (!hasEnded) {
                wait();
            }
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        } else if (failure != null) {
            throw new IllegalStateException(failure);
        }
        return Objects.requireNonNull(result);
    }
}
