package io.github.s112.io.formats;

import io.github.s112.model.Profile;
import java.io.IOException;
import java.nio.file.Path;

/** A format that can be written. */
public interface WritableFormat extends FileFormat {
    FormatWriter writer(Destination destination, DatasetHeader header) throws IOException;

    default Purpose purpose() {
        return Purpose.DATASET;
    }

    /**
     * Returns whether the format respects the flag of a suspect or bad level, in the given profile. A format does so
     * either by storing the flag or by leaving the level out.
     */
    default boolean heedsFlags(Profile profile) {
        return profile == Profile.EXTENDED;
    }

    /** Returns whether each feature keeps its own position. If not, a dataset can hold only the levels of one place. */
    default boolean holdsPositions() {
        return true;
    }

    /** Returns whether its files are text, and so may be written compressed. */
    default boolean isText() {
        return true;
    }

    /**
     * Returns the text at the start of every file that we write in this format. It is empty if no such text tells our
     * files apart from those of other programs.
     */
    default String ownStart() {
        return "";
    }

    /** Returns the extension in a name by S-100's convention. */
    default String deliveredExtension() {
        return name();
    }

    /** Throws if a file of this format must not be replaced now. */
    default void checkReplaceable(Path file) throws IOException {}
}
