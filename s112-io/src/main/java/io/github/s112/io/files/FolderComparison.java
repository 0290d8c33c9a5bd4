package io.github.s112.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the datasets of an earlier split with those of a new one. */
final class FolderComparison {
    private final SplitFiles splitFiles;
    private final List<Path> earlierFiles;
    private final Set<String> unchanged = new HashSet<>();
    private final Set<String> replaced = new HashSet<>();
    private final Set<String> replacedStems = new HashSet<>();
    private final int newDatasets;

    /** What becomes of an earlier dataset when the new split has none of that name. */
    enum Unmatched {
        REMOVED,
        STAYS
    }

    FolderComparison(Path earlier, Path later, SplitFiles splitFiles, Unmatched unmatched) throws IOException {
        this.splitFiles = splitFiles;
        earlierFiles = list(earlier);
        newDatasets = countDatasets(later, splitFiles);
        for (Path file : earlierFiles) {
            if (splitFiles.kindOf(file) != SplitFiles.Kind.DATASET) {
                continue;
            }
            Path successor = later.resolve(name(file));
            boolean hasSuccessor = Files.isRegularFile(successor);
            if (hasSuccessor && Files.size(file) == Files.size(successor) && Files.mismatch(file, successor) < 0) {
                unchanged.add(name(file));
            } else if (hasSuccessor || unmatched == Unmatched.REMOVED) {
                replaced.add(name(file));
                replacedStems.add(stem(file));
            }
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static int countDatasets(Path folder, SplitFiles splitFiles) throws IOException {
        return (int) list(folder).stream()
                .filter(file -> splitFiles.kindOfName(name(file)) == SplitFiles.Kind.DATASET)
                .count();
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stem(Path file) {
        return name(file).substring(0, Math.max(0, name(file).lastIndexOf('.')));
    }

    List<Path> earlierFiles() {
        return earlierFiles;
    }

    /** Returns whether a file of either split is a dataset that has the same bytes in both. */
    boolean isUnchanged(Path file) {
        return unchanged.contains(name(file));
    }

    /** Returns whether an earlier file is a dataset that is changed or removed, or is needed to open such a dataset. */
    boolean belongsToReplaced(Path file) {
        return switch (splitFiles.kindOf(file)) {
            case DATASET -> replaced.contains(name(file));
            case SIDECAR -> replacedStems.contains(stem(file));
            case SCHEMA -> !replaced.isEmpty();
            case OTHER -> false;
        };
    }

    FolderChange change(@Nullable Path keptIn) {
        return new FolderChange(newDatasets - unchanged.size(), unchanged.size(), replaced.size(), keptIn);
    }
}
