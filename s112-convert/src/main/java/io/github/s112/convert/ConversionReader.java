package io.github.s112.convert;

import io.github.s112.io.threads.Producer;
import io.github.s112.io.threads.Workers;
import io.github.s112.model.FeatureReader;
import io.github.s112.model.MetHydroDataAISMessage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The features of a conversion, one at a time. The conversion runs on a thread of its own, a little ahead of the
 * reader, and its listeners are called there. Closing the reader ends it.
 */
public final class ConversionReader implements FeatureReader {
    private static final int AHEAD = 1024;

    private final Workers thread = new Workers("s112-conversion", 1);
    private final Producer<MetHydroDataAISMessage, Summary> run;
    private @Nullable Summary summary;

    private boolean closed;

    ConversionReader(Conversion conversion) {
        run = new Producer<>(thread, AHEAD, features -> conversion.visit(values -> features.take(values.toFeature())));
    }

    @Override
    public Optional<MetHydroDataAISMessage> read() throws IOException {
        if (closed) {
            throw new IllegalStateException("the reader is closed");
        }
        MetHydroDataAISMessage next = run.next();
        if (next == null) {
            summary = run.result();
        }
        return Optional.ofNullable(next);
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
        thread.close();
    }
}
