package io.github.s112.io.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a split did to the datasets of its folder.
 *
 * @param written how many datasets are new or changed
 * @param unchanged how many were there already, with the same bytes
 * @param replaced how many earlier datasets were changed or removed
 * @param keptIn the folder that holds those now; null if there are none, or if they were discarded
 */
public record FolderChange(
        int written, int unchanged, int replaced, @Nullable Path keptIn) {
    public int moved() {
        return keptIn == null ? 0 : replaced;
    }

    public int discarded() {
        return replaced - moved();
    }
}
