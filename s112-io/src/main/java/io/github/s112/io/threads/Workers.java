package io.github.s112.io.threads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few threads that begin jobs in the order in which they were given.
 *
 * <p>Java's own executors need new objects to wait for a task and to report its failure. When the heap is full, their
 * threads can therefore die without a word, and whoever waits for the result waits for ever. These threads use only
 * monitors, which need no memory.
 */
public final class Workers implements AutoCloseable {
    private final String name;
    private final int mostThreads;
    private final List<Thread> threads = new ArrayList<>();
    private final Deque<Job<?>> waiting = new ArrayDeque<>();
    private boolean isClosed;

    /** No thread is started before there is a job for it. */
    public Workers(String name, int mostThreads) {
        this.name = name;
        this.mostThreads = mostThreads;
    }

    /** Gives the workers a job. Only the thread that will close them may call this. */
    public synchronized <T> Job<T> start(Job.Work<T> work) {
        if (threads.size() < mostThreads) {
            Thread thread = new Thread(this::work, name);
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
        Job<T> job = new Job<>(work);
        waiting.add(job);
        notifyAll();
        return job;
    }

    private void work() {
        for (Job<?> job = next(); job != null; job = next()) {
            job.run();
        }
    }

    private synchronized @Nullable Job<?> next() {
        while (waiting.isEmpty() && !isClosed) {
            pause();
        }
        return waiting.poll();
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    private synchronized void pause() {
        try {
            wait();
        } catch (InterruptedException | OutOfMemoryError e) {
            // An interrupt is meant for a job, and this thread has none. The caller sees whether it is time to end.
            return;
        }
    }

    /** Drops the jobs that have not begun, and interrupts those that have. It does not wait for them. */
    public void interrupt() {
        dropWaitingJobs();
        for (int i = 0; i < threads.size(); i++) {
            threads.get(i).interrupt();
        }
    }

    private synchronized void dropWaitingJobs() {
        isClosed = true;
        waiting.clear();
        notifyAll();
    }

    /**
     * Drops the jobs that have not begun, and waits for the jobs that are running. An interrupt does not end the wait,
     * but the thread stays marked as interrupted.
     */
    @Override
    public void close() {
        dropWaitingJobs();
        boolean wasInterrupted = false;
        for (int i = 0; i < threads.size(); i++) {
            while (threads.get(i).isAlive()) {
                try {
                    threads.get(i).join();
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                }
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
