package io.github.s112.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The folder of a split. One that holds nothing but an earlier split is replaced in one step. One that holds anything
 * else is the user's: the new datasets are moved into it when all are whole, and nothing in it is deleted.
 */
final class StagedFolder {
    private final Path name;
    private final Path target;
    private final Path temporary;
    private final boolean shared;
    private final Predicate<String> isOurs;
    private final Consumer<String> warnings;

    StagedFolder(Path name, Predicate<String> isOurs, Consumer<String> warnings, Staging staging) throws IOException {
        this.name = name;
        this.isOurs = isOurs;
        this.warnings = warnings;
        boolean exists = Files.exists(name);
        if (exists && !Files.isDirectory(name)) {
            throw Failures.options(name + " is a file. With --split, -o names a folder.");
        }
        target = exists ? name.toRealPath() : name.toAbsolutePath().normalize();
        List<Path> old = exists ? list(target) : List.of();
        for (Path file : old) {
            if (isOurs(file)) {
                staging.refuseInput(file);
            }
        }
        Path parent = target.getParent();
        // A folder that someone stands in, that is mounted or another's, or that is in a closed folder cannot be
        // swapped.
        shared = exists
                && (parent == null
                        || !old.stream().allMatch(this::isOurs)
                        || Path.of("").toRealPath().equals(target)
                        || !Files.isWritable(parent)
                        || !Files.getOwner(target).getName().endsWith(System.getProperty("user.name"))
                        || !Files.getFileStore(parent).equals(Files.getFileStore(target)));
        temporary = Temporaries.in(shared ? target : Objects.requireNonNull(parent));
    }

    Path temporary() {
        return temporary;
    }

    private boolean isOurs(Path file) {
        return isOurs.test(String.valueOf(file.getFileName())) && Files.isRegularFile(file);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    void commit() throws IOException {
        try {
            if (!Files.exists(target)) {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } else if (shared || !list(target).stream().allMatch(this::isOurs)) {
                merge();
            } else {
                swap();
            }
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    private void merge() throws IOException {
        if (list(target).stream()
                .anyMatch(file -> isOurs(file) && !Files.exists(temporary.resolve(file.getFileName())))) {
            warnings.accept(
                    name
                            + " holds other files, so it was added to and not replaced. Datasets of an earlier split are still in it.");
        }
        for (Path file : list(temporary)) {
            Files.move(file, target.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** The old folder stands aside under a name that no clean-up touches, in case the process dies between the two moves. */
    private void swap() throws IOException {
        Path aside = target.resolveSibling(
                target.getFileName() + ".replaced-" + ProcessHandle.current().pid());
        Staging.copyPermissions(target, temporary);
        Files.move(target, aside, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        Temporaries.discard(Files.move(
                aside, Temporaries.in(Objects.requireNonNull(target.getParent())), StandardCopyOption.ATOMIC_MOVE));
    }
}
