package io.github.s112.io.files;

import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The output folder of a split. The new datasets are written to a temporary folder, and take their place only when all
 * of them are whole.
 *
 * <p>A folder that holds nothing but an earlier split is replaced as a whole. A folder that holds anything else is the
 * user's, so the new datasets are added to it. {@link FolderUpdate} does both.
 */
public final class StagedFolder {
    private final Path name;
    private final Path target;
    private final SplitFiles splitFiles;
    private final Earlier earlier;
    private final Warnings warnings;
    private final FolderUpdate update;
    private final boolean mustStay;
    private final Temporary temporary;
    private long expectedFiles;
    private @Nullable FolderChange change;

    /** What becomes of the earlier datasets that a split changes or removes. */
    public enum Earlier {
        KEEP,
        DISCARD
    }

    StagedFolder(Path name, SplitFiles splitFiles, Earlier earlier, Warnings warnings, Staging staging)
            throws IOException {
        this.name = name;
        this.splitFiles = splitFiles;
        this.earlier = earlier;
        this.warnings = warnings;
        if (Files.exists(name) && !Files.isDirectory(name)) {
            throw Failures.options(
                    Message.of(name + " is a file, and ").then(OptionName.SPLIT).then(" needs a folder."));
        }
        target = realPath(name);
        update = new FolderUpdate(target, splitFiles);
        update.finishKilledRuns(warnings);
        boolean exists = Files.exists(target);
        for (Path other : staging.claimedFiles()) {
            if (exists
                    && Files.isSameFile(target, Objects.requireNonNull(other.getParent()))
                    && splitFiles.kindOfName(String.valueOf(other.getFileName())) != SplitFiles.Kind.OTHER) {
                throw Failures.options(
                        other + " is named like a dataset of this split, and would replace it. Give it another name.");
            }
        }
        for (Path file : exists ? FolderComparison.list(target) : List.<Path>of()) {
            if (isOurs(file)) {
                staging.refuseInput(file);
            }
        }
        mustStay = exists && !(holdsOnlyOurs() && canBeRenamed());
        temporary = Temporary.folderIn(mustStay ? target : Objects.requireNonNull(target.getParent()));
    }

    /** Returns the real path of a folder. A symbolic link is followed even if its target does not exist. */
    private static Path realPath(Path name) throws IOException {
        if (Files.exists(name)) {
            return name.toRealPath();
        }
        Path path = name.toAbsolutePath();
        return (Files.isSymbolicLink(path) ? path.resolveSibling(Files.readSymbolicLink(path)) : path).normalize();
    }

    private boolean isOurs(Path file) {
        return splitFiles.kindOf(file) != SplitFiles.Kind.OTHER;
    }

    private boolean holdsOnlyOurs() throws IOException {
        for (Path file : FolderComparison.list(target)) {
            if (!isOurs(file) || splitFiles.isUsersOwn(file)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether the folder can be renamed. It cannot if it is the current folder, belongs to another user, is a
     * mount point, or is in a folder that we may not write in.
     */
    private boolean canBeRenamed() throws IOException {
        return update.canWriteBeside()
                && !Path.of("").toRealPath().equals(target)
                && isSameUser(Files.getOwner(target).getName(), System.getProperty("user.name"));
    }

    /** Returns whether a file's owner is a user. Windows puts a domain and a backslash before the owner's name. */
    static boolean isSameUser(String owner, String user) {
        return owner.equals(user) || owner.endsWith("\\" + user);
    }

    /** Returns the folder to write the new datasets in. */
    public Path temporary() {
        return temporary.path();
    }

    /** Adds to the count of files that were written. The folder is committed only if it holds exactly that many. */
    public void countWritten(int files) {
        expectedFiles += files;
    }

    /** Returns what the commit did; empty before it. */
    public Optional<FolderChange> change() {
        return Optional.ofNullable(change);
    }

    void commit() throws IOException {
        temporary.checkNotStopped();
        try {
            checkWhole();
            if (!Files.exists(target)) {
                change = update.create(temporary);
            } else if (mustStay || !holdsOnlyOurs()) {
                warnOfDatasetsThatStay();
                change = update.addTo(temporary, earlier);
            } else {
                change = update.replace(temporary, earlier);
            }
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    private void checkWhole() throws IOException {
        int found =
                Files.exists(temporary()) ? FolderComparison.list(temporary()).size() : 0;
        if (found != expectedFiles) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "cannot write " + name + ": " + Counts.count(expectedFiles, "file")
                            + " went into the working folder " + temporary()
                            + ", but it holds " + Counts.number(found) + ". Another program must have changed it. "
                            + "The output was left as it was; run the command again.");
        }
    }

    private void warnOfDatasetsThatStay() throws IOException {
        if (FolderComparison.list(target).stream()
                .anyMatch(file -> splitFiles.kindOf(file) == SplitFiles.Kind.DATASET
                        && !Files.exists(temporary().resolve(file.getFileName())))) {
            warnings.warn(
                    WarningKind.OUTPUT,
                    name + " holds other files or cannot be renamed, so it was added to and not replaced. "
                            + "Datasets of an earlier split are still in it.");
        }
    }

    void close() {
        temporary.close();
    }
}
