package io.github.s112.io.files;

import java.io.IOException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Delays the end of the process during work that must not stop halfway, such as renaming a dataset and its schema.
 *
 * <p>When Java is told to stop, by SIGTERM or Ctrl-C, it runs its shutdown hooks while all other threads go on. Our
 * hook first waits for the steps that have begun. Then it tells each {@link Temporary} that the process is ending.
 */
public final class Shutdown {
    /** Any number of steps may hold this for reading. The hook takes it for writing. */
    private static final ReadWriteLock STEPS = new ReentrantReadWriteLock();

    /** A thread that is never a hook. See {@link #hasBegun}. */
    private static final Thread NOT_A_HOOK = new Thread(() -> {});

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Shutdown::stopTemporaries, "s112-shutdown"));
        } catch (IllegalStateException e) {
            // The library's first use is in a caller's own shutdown hook. There are no earlier files to clean up.
        }
    }

    /** Work on files. */
    @FunctionalInterface
    public interface Step {
        void run() throws IOException;
    }

    private Shutdown() {}

    /**
     * Runs a step, and delays any stop signal until the step has ended. The step must therefore never wait for a person
     * or a pipe.
     */
    public static void delayDuring(Step step) throws IOException {
        STEPS.readLock().lock();
        try {
            step.run();
        } finally {
            STEPS.readLock().unlock();
        }
    }

    /** Returns whether the process is ending. Java tells that only by refusing to change its list of hooks. */
    static boolean hasBegun() {
        try {
            Runtime.getRuntime().removeShutdownHook(NOT_A_HOOK);
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }

    private static void stopTemporaries() {
        STEPS.writeLock().lock();
        try {
            Temporary.processIsEnding();
        } finally {
            STEPS.writeLock().unlock();
        }
    }
}
