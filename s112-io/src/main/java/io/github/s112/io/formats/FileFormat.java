package io.github.s112.io.formats;

import java.util.List;

/** A file format. One class stands for each, and is a {@link ReadableFormat}, a {@link WritableFormat} or both. */
public interface FileFormat {
    /** Returns the name by which a user chooses the format, which is also its extension, without the dot. */
    String name();

    /** Returns the name of the format in the manual. */
    String title();

    /**
     * Returns the name endings of sidecar files. A sidecar lies beside a file of this format and only describes it, so
     * it is never read as an input.
     */
    default List<String> sidecars() {
        return List.of();
    }
}
