package io.github.s112.io.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Waits until changes have reached the disk, so that they outlast a power cut. */
public final class DiskSync {
    private DiskSync() {}

    /** Waits until the content of a file has reached the disk. */
    public static void file(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /**
     * Waits until the file names in a folder have reached the disk. Without this, a file that was created or renamed
     * may be gone after a power cut.
     */
    public static void folder(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network file systems cannot sync a folder. They decide for themselves when to save the
            // names.
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
        }
    }
}
