package io.github.s112.model;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Reads features one at a time, so that a dataset of any size needs little memory. It must be closed, and is not
 * thread-safe.
 */
public interface FeatureReader extends Closeable {
    /**
     * Returns the next feature, or empty at the end.
     *
     * @throws S112Exception if the input cannot be read; its message names the file, the line and the cause
     */
    Optional<MetHydroDataAISMessage> read() throws IOException;

    /**
     * Returns the warnings about the input so far. For example, the input may have held data that a feature cannot
     * hold.
     */
    List<String> warnings();

    /**
     * Returns the features that are left. A failure is thrown as an {@link UncheckedIOException}. Closing the stream
     * closes this reader.
     */
    default Stream<MetHydroDataAISMessage> stream() {
        Spliterator<MetHydroDataAISMessage> features =
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    @Override
                    public boolean tryAdvance(Consumer<? super MetHydroDataAISMessage> action) {
                        try {
                            Optional<MetHydroDataAISMessage> feature = read();
                            feature.ifPresent(action);
                            return feature.isPresent();
                        } catch (IOException e) {
                            throw new UncheckedIOException(e.getMessage(), e);
                        }
                    }
                };
        return StreamSupport.stream(features, false).onClose(() -> {
            try {
                close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
