package io.github.s112.io.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Waits until changes have reached the disk, so that they outlast a power cut. */
public final class DiskSync {
    private DiskSync() {}

    /** Waits for a file's content. */
    public static void file(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Waits for the names in a folder. Without this, a file that was created or renamed may be gone after a power cut. */
    public static void folder(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network file systems cannot do this for a folder. They keep names by their own rules.
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
        }
    }
}
