package io.github.s112.io.threads;

import java.io.InterruptedIOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** Ends work whose thread was interrupted. The thread stays marked as interrupted, for its own callers to see. */
public final class Interruption {
    private Interruption() {}

    /** Throws if the current thread was interrupted. */
    public static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw failure();
        }
    }

    /** Returns what to throw in place of an {@link InterruptedException}. */
    public static InterruptedIOException failure() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("the run was interrupted");
    }

    /** Waits until a pool that was shut down has ended. An interrupt does not cut that short, and is kept for the caller. */
    public static void awaitEnd(ExecutorService pool) {
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
