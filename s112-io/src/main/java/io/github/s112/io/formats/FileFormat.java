package io.github.s112.io.formats;

import java.util.List;

/** A file format. One class stands for each, and is a {@link ReadableFormat}, a {@link WritableFormat} or both. */
public interface FileFormat {
    /** Returns the name by which a user chooses the format, which is also its extension, without the dot. */
    String name();

    /** Returns what the manual calls it. */
    String title();

    /** Returns the endings of files that stand beside one of this format and only describe it. They are never inputs. */
    default List<String> sidecars() {
        return List.of();
    }
}
