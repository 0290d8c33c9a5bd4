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

    /** Returns whether a dataset in a profile holds the flag of a suspect or bad level, or else leaves that level out. */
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

    /** Returns the text that all of our files in this format start with, if that tells them from those of other programs. */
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
