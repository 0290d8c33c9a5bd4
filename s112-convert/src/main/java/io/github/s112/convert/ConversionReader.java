package io.github.s112.convert;

import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.Relay;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * The features of a conversion, one at a time. The conversion runs on a thread of its own, a little ahead of the
 * reader, and its listeners are called there. Closing the reader ends it.
 */
public final class ConversionReader implements FeatureReader {
    private static final int AHEAD = 1024;

    private final BlockingQueue<Optional<MetHydroDataAISMessage>> queue = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(AHEAD);
    private final FutureTask<Summary> run;
    private final Thread thread;
    private @Nullable Summary summary;
    private boolean ended;
    private boolean closed;

    ConversionReader(Conversion conversion) {
        run = new FutureTask<>(() -> {
            try {
                return conversion.visit(this::offer);
            } finally {
                queue.add(Optional.empty());
            }
        });
        thread = new Thread(run, "s112-conversion");
        thread.setDaemon(true);
        thread.start();
    }

    private void offer(AttributeValues values) throws InterruptedIOException {
        try {
            room.acquire();
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
        queue.add(Optional.of(values.toFeature()));
    }

    @Override
    public Optional<MetHydroDataAISMessage> read() throws IOException {
        if (closed) {
            throw new IllegalStateException("the reader is closed");
        }
        try {
            Optional<MetHydroDataAISMessage> next = ended ? Optional.empty() : queue.take();
            room.release();
            if (next.isEmpty()) {
                ended = true;
                summary = Relay.result(run);
            }
            return next;
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
    }

    /**
     * Returns what became of the input.
     *
     * @throws IllegalStateException until the features have been read to their end
     */
    public Summary summary() {
        if (summary == null) {
            throw new IllegalStateException("the summary is known only when all features have been read");
        }
        return summary;
    }

    /** Returns the summary's warnings, or none until the features have been read to their end. */
    @Override
    public List<String> warnings() {
        return summary == null ? List.of() : summary.warnings();
    }

    /** Ends the conversion, and returns when it has let go of its files. */
    @Override
    public void close() throws IOException {
        closed = true;
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw Interruption.failure();
        }
    }
}
