package io.github.s112.io.bytes;

import io.github.s112.model.S112Exception;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A temporary file that has no name once it is open, so that not even a killed process leaves it behind. */
public final class ScratchFile implements Closeable {
    private final FileChannel channel;

    public ScratchFile() throws IOException {
        channel = FileChannel.open(
                Files.createTempFile("s112-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Adds bytes at the end. */
    public void append(ByteBuffer bytes) throws IOException {
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "cannot write a temporary file in " + System.getProperty("java.io.tmpdir") + ": " + e.getMessage()
                            + ". Free some room there, or name another folder with -Djava.io.tmpdir in S112_OPTS.",
                    e);
        }
    }

    public void append(InputStream in) throws IOException {
        byte[] block = new byte[1 << 16];
        for (int count; (count = in.read(block)) >= 0; ) {
            append(ByteBuffer.wrap(block, 0, count));
        }
    }

    /** Fills a buffer from an offset, as far as the file goes. */
    public void read(ByteBuffer into, long offset) throws IOException {
        long at = offset;
        for (int count; into.hasRemaining() && (count = channel.read(into, at)) >= 0; ) {
            at += count;
        }
    }

    public SeekableByteChannel channel() {
        return channel;
    }

    /** Returns a new stream over the whole file. Closing it leaves the file open. */
    public InputStream stream() {
        return new BlockStream() {
            private long offset;

            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int count = channel.read(ByteBuffer.wrap(into, from, length), offset);
                offset += Math.max(0, count);
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
