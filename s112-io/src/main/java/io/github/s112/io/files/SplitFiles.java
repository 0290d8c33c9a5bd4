package io.github.s112.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Recognises the files that a split writes, to tell them apart from the user's own files in the same folder. */
@FunctionalInterface
public interface SplitFiles {
    /** What a file in the folder of a split is. */
    enum Kind {
        DATASET,
        /** A file that describes the dataset of the same name, such as its {@code .gfs}. */
        SIDECAR,
        /** The schema that all datasets of the folder share. */
        SCHEMA,
        /** Anything that a split of this kind does not write. */
        OTHER
    }

    Kind kindOfName(String fileName);

    default Kind kindOf(Path file) {
        return Files.isRegularFile(file) ? kindOfName(String.valueOf(file.getFileName())) : Kind.OTHER;
    }

    /** Returns whether a file that is named like a dataset is the user's own, as far as its content shows. */
    default boolean isUsersOwn(Path file) throws IOException {
        return false;
    }

    /** Throws if a dataset must not be replaced now, for example because a GIS has it open. */
    default void checkReplaceable(Path dataset) throws IOException {}
}
