package io.github.s112.convert.internal.production;

import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a source's file. A logger may write to its file during a run, and the copy makes sure that the checksum and
 * the readings are of the same bytes.
 */
final class Snapshot {
    final Path copy;
    private final byte[] block = new byte[1 << 16];
    private LastLines lines = new LastLines();
    private boolean isCut;

    /** The original cannot be read. Any other failure is one of the archive's disk. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    Snapshot(Path copy) {
        this.copy = copy;
    }

    /**
     * Replaces the copy with one of the given file, and returns its checksum.
     *
     * @param needsWholeLines whether to leave out a last line that has no line end
     */
    FileChecksum take(SourceFile file, boolean needsWholeLines) throws IOException, Unreadable {
        try (InputStream in = open(file);
                FileChannel out = FileChannel.open(copy, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lines = new LastLines();
            for (int count; (count = read(in, file)) >= 0; ) {
                lines.add(block, count);
                for (ByteBuffer bytes = ByteBuffer.wrap(block, 0, count); bytes.hasRemaining(); ) {
                    out.write(bytes);
                }
            }
            isCut = lines.unfinishedBytes() > 0 && (file.isOpenJournal() || (needsWholeLines && lines.isPlainText()));
            out.truncate(out.position() - (isCut ? lines.unfinishedBytes() : 0));
            return new FileChecksum(file.key().name(), out.size(), Sha256.of(copy));
        } catch (IOException e) {
            throw Failures.writing(copy, e);
        }
    }

    /** Returns whether the copy is a text whose last line has its line end. */
    boolean endsWithWholeLine() {
        return lines.isPlainText() && (isCut || lines.unfinishedBytes() == 0);
    }

    /** Returns what the user should know of a last line that may be only half written, or else null. */
    @Nullable
    String doubt() {
        if (isCut) {
            return "its last line has no line end, unlike that of its earlier version. It may be cut short, so it is not read until it has one.";
        }
        return lines.isPlainText() && lines.isLastLineShort()
                ? "its last line has no line end, and is shorter than the line before. It was read, so check that it is not cut short."
                : null;
    }

    private static InputStream open(SourceFile file) throws Unreadable {
        try {
            return file.open();
        } catch (IOException e) {
            throw new Unreadable(Failures.reading(file.key().name(), e));
        }
    }

    private int read(InputStream in, SourceFile file) throws Unreadable {
        try {
            return in.read(block);
        } catch (IOException e) {
            throw new Unreadable(Failures.reading(file.key().name(), e));
        }
    }
}
