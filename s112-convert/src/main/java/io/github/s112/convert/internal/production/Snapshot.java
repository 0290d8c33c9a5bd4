package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.summary.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A copy of a source's file. A logger may write to its file during a run, and the copy makes sure that the checksum and
 * the readings are of the same bytes.
 */
final class Snapshot {
    final Path copy;
    private final byte[] block = new byte[1 << 16];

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

    /** Replaces the copy with one of the given file, and returns its checksum. */
    FileChecksum take(SourceFile file) throws IOException, Unreadable {
        try (InputStream in = open(file);
                FileChannel out = FileChannel.open(copy, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            long wholeLines = 0;
            for (int count; (count = read(in, file)) >= 0; ) {
                int lineEnd = count;
                while (lineEnd > 0 && block[lineEnd - 1] != '\n') {
                    lineEnd--;
                }
                wholeLines = lineEnd > 0 ? out.position() + lineEnd : wholeLines;
                for (ByteBuffer bytes = ByteBuffer.wrap(block, 0, count); bytes.hasRemaining(); ) {
                    out.write(bytes);
                }
            }
            out.truncate(file.isOpenJournal() ? wholeLines : out.position());
            return new FileChecksum(file.key().name(), out.size(), Sha256.of(copy));
        } catch (IOException e) {
            throw Failures.writing(copy, e);
        }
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
