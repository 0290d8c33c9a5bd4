package io.github.s112.convert.internal.live;

import io.github.s112.convert.internal.health.StatusBoard;
import io.github.s112.io.files.Staging;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Rewrites the whole status file at regular intervals. It has its own thread, so that the file stays current while the
 * listener writes a period.
 */
final class StatusFile implements AutoCloseable {
    private static final int SECONDS_APART = 2;

    private final Path file;
    private final List<Path> others;
    private final StatusBoard board;
    private final Consumer<String> log;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "s112-status");
        thread.setDaemon(true);
        return thread;
    });
    private boolean failing;
    private boolean closed;

    /** Creates the writer. {@code others} are the listener's other files, which the status file must not replace. */
    StatusFile(Path file, List<Path> others, StatusBoard board, Consumer<String> log) {
        this.file = file;
        this.others = others;
        this.board = board;
        this.log = log;
    }

    /** Throws if the file cannot be written. An existing file is not changed. */
    void check() throws IOException {
        try (Staging staging = new Staging(others)) {
            staging.add(file);
        }
    }

    /** Writes the file now, and then at regular intervals. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    void start() {
        rewrite();
        timer.scheduleAtFixedRate(this::rewrite, SECONDS_APART, SECONDS_APART, TimeUnit.SECONDS);
    }

    /**
     * Writes the file once. A failure does not stop the listener, because the datasets matter more. A monitor can
     * notice the failure from the age of the file.
     */
    synchronized void rewrite() {
        if (closed) {
            return;
        }
        try (Staging staging = new Staging(others).outlastingSignals()) {
            staging.add(file).write(board.toJson(Instant.now()));
            staging.commit();
            failing = false;
        } catch (IOException | OutOfMemoryError e) {
            // If this threw, the timer would never run it again, and would not say so.
            if (!failing) {
                log.accept("Warning: the status file is out of date: " + e.getMessage());
            }
            failing = true;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.shutdown();
    }
}
