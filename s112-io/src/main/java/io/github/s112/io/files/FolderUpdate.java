package io.github.s112.io.files;

import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Puts the datasets of a split in their folder, and keeps the earlier datasets that they replace.
 *
 * <p>That takes several renames, and the process may be killed between any two of them. So each stage has a folder
 * name of its own, by which the next run can finish the work:
 *
 * <ul>
 *   <li>{@code NAME.replacing-TOKEN} is the whole earlier folder, after it has made way for the new one.
 *   <li>{@code NAME/.s112-ready-TOKEN} holds whole new datasets that have yet to be added to the folder.
 *   <li>{@code NAME.replaced-TIME} is the result: the earlier datasets that were changed or removed.
 * </ul>
 */
final class FolderUpdate {
    private static final String REPLACING = ".replacing-";
    private static final String READY = ".s112-ready-";
    private static final String TOKEN = "x\\p{XDigit}+";

    private final Path target;
    private final String folderName;
    private final SplitFiles splitFiles;

    FolderUpdate(Path target, SplitFiles splitFiles) {
        this.target = target;
        this.splitFiles = splitFiles;
        folderName = FolderComparison.name(target);
    }

    /** Returns whether we may write beside the folder, on the same disk. */
    boolean canWriteBeside() throws IOException {
        Path parent = target.getParent();
        return parent != null
                && Files.isWritable(parent)
                && Files.getFileStore(parent).equals(Files.getFileStore(target));
    }

    /** Renames the folder of new datasets to the output folder, which does not exist yet. */
    FolderChange create(Temporary datasets) throws IOException {
        int count = FolderComparison.countDatasets(datasets.path(), splitFiles);
        rename(datasets.path(), target);
        return new FolderChange(count, 0, 0, null);
    }

    /** Puts the new datasets' folder in place of the earlier folder. */
    FolderChange replace(Temporary datasets, StagedFolder.Earlier earlier) throws IOException {
        Path aside = target.resolveSibling(folderName + REPLACING + datasets.token());
        Staging.copyPermissions(target, datasets.path());
        rename(target, aside);
        try {
            rename(datasets.path(), target);
        } finally {
            if (!Files.exists(target)) {
                rename(aside, target);
            }
        }
        return reduceToReplaced(aside, earlier);
    }

    /** Leaves only the replaced datasets in the earlier folder, and gives that folder its final name. */
    private FolderChange reduceToReplaced(Path aside, StagedFolder.Earlier earlier) throws IOException {
        FolderComparison comparison =
                new FolderComparison(aside, target, splitFiles, FolderComparison.Unmatched.REMOVED);
        for (Path file : comparison.earlierFiles()) {
            boolean isKept = splitFiles.kindOf(file) == SplitFiles.Kind.OTHER
                    || (earlier == StagedFolder.Earlier.KEEP && comparison.belongsToReplaced(file));
            if (comparison.isUnchanged(file)) {
                // Keep the earlier copy of an unchanged file. That copy is already on the disk, while the new one may
                // not be yet. The file also keeps its date this way.
                rename(file, target.resolve(file.getFileName()));
            } else if (!isKept) {
                Files.delete(file);
            }
        }
        if (FolderComparison.list(aside).isEmpty()) {
            Files.delete(aside);
            return comparison.change(null);
        }
        Path kept = unusedName(target.resolveSibling(folderName));
        rename(aside, kept);
        return comparison.change(kept);
    }

    /** Moves the new datasets into the folder one by one, and leaves all other files there. */
    FolderChange addTo(Temporary datasets, StagedFolder.Earlier earlier) throws IOException {
        for (Path file : FolderComparison.list(datasets.path())) {
            Path place = target.resolve(file.getFileName());
            if (Files.isDirectory(place)) {
                throw Failures.options(place + " is a folder, and the split needs its name for a file. Move it away.");
            }
            splitFiles.checkReplaceable(place);
        }
        Path ready = target.resolve(READY + datasets.token());
        rename(datasets.path(), ready);
        return moveIn(ready, earlier);
    }

    private FolderChange moveIn(Path ready, StagedFolder.Earlier earlier) throws IOException {
        FolderComparison comparison = new FolderComparison(target, ready, splitFiles, FolderComparison.Unmatched.STAYS);
        List<Path> replaced = comparison.earlierFiles().stream()
                .filter(comparison::belongsToReplaced)
                .toList();
        Path kept = earlier == StagedFolder.Earlier.KEEP && !replaced.isEmpty() ? keepCopies(replaced) : null;
        for (Path file : FolderComparison.list(ready)) {
            if (comparison.isUnchanged(file)) {
                Files.delete(file);
            } else {
                rename(file, target.resolve(file.getFileName()));
            }
        }
        Files.delete(ready);
        return comparison.change(kept);
    }

    /**
     * Saves the files that are about to be replaced, and returns the new folder that holds them. That folder is beside
     * the output folder if possible, and otherwise inside it. A folder inside is hidden, so that it is not read when
     * the output folder is later converted.
     */
    private Path keepCopies(List<Path> files) throws IOException {
        Path kept = Files.createDirectory(
                unusedName(canWriteBeside() ? target.resolveSibling(folderName) : target.resolve("." + folderName)));
        for (Path file : files) {
            Path copy = kept.resolve(file.getFileName());
            try {
                Files.createLink(copy, file.toRealPath());
            } catch (IOException | UnsupportedOperationException e) {
                // A hard link needs no disk space, but some file systems do not support hard links.
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return kept;
    }

    private static Path unusedName(Path start) {
        String name = start.getFileName() + ".replaced-"
                + Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replaceAll("[-:]", "");
        Path path = start.resolveSibling(name);
        for (int number = 2; Files.exists(path, LinkOption.NOFOLLOW_LINKS); number++) {
            path = start.resolveSibling(name + "-" + number);
        }
        return path;
    }

    /**
     * Undoes or finishes an update whose process was killed. Every earlier dataset is kept, even if the killed run was
     * told to discard them.
     */
    void finishKilledRuns(Warnings warnings) throws IOException {
        Path parent = target.getParent();
        for (Path aside : parent == null ? List.<Path>of() : abandonedFolders(parent, folderName + REPLACING)) {
            Shutdown.delayDuring(() -> {
                if (Files.exists(target)) {
                    warnings.warn(
                            WarningKind.OUTPUT, recoveryWarning(reduceToReplaced(aside, StagedFolder.Earlier.KEEP)));
                } else {
                    rename(aside, target);
                    warnings.warn(
                            WarningKind.OUTPUT,
                            "An earlier run was killed while it replaced " + target
                                    + ". The folder was first put back as it was before that run.");
                }
            });
        }
        for (Path ready : abandonedFolders(target, READY)) {
            Shutdown.delayDuring(
                    () -> warnings.warn(WarningKind.OUTPUT, recoveryWarning(moveIn(ready, StagedFolder.Earlier.KEEP))));
        }
        // Delete the working folder of a killed run, so that it is not mistaken for one of the user's files.
        Temporary.sweep(target);
    }

    private String recoveryWarning(FolderChange change) {
        return "An earlier run was killed while it put its datasets in " + target + ". Its work was finished first."
                + (change.keptIn() == null ? "" : " The datasets that it replaced are in " + change.keptIn() + ".");
    }

    /**
     * Returns the folders that ended runs have left, and whose names are {@code start} followed by a token. The lock of
     * a run may be in the output folder or beside it, so both places are checked.
     */
    private List<Path> abandonedFolders(Path folder, String start) {
        Path parent = Objects.requireNonNullElse(target.getParent(), target);
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name ->
                        name.startsWith(start) && name.substring(start.length()).matches(TOKEN))
                .filter(name -> WorkLock.sweep(parent, name.substring(start.length()))
                        && (!Files.exists(target) || WorkLock.sweep(target, name.substring(start.length()))))
                .sorted()
                .map(folder::resolve)
                .toList();
    }

    private static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
