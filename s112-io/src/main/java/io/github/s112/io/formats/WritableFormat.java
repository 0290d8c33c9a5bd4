package io.github.s112.io.formats;

import java.io.IOException;
import java.nio.file.Path;

/** A format that can be written. */
public interface WritableFormat extends FileFormat {
    FormatWriter writer(Destination destination, DatasetHeader header) throws IOException;

    default Purpose purpose() {
        return Purpose.DATASET;
    }

    /** Returns the extension in a name by S-100's convention. */
    default String deliveredExtension() {
        return name();
    }

    /** Throws if a file of this format must not be replaced now. */
    default void checkReplaceable(Path file) throws IOException {}
}
