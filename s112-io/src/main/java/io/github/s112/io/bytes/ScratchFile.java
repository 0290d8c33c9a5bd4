package io.github.s112.io.bytes;

import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Shutdown;
import io.github.s112.io.files.Temporary;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** A temporary file that has no name once it is open, so that not even a killed process leaves it behind. */
public final class ScratchFile implements Closeable {
    private final FileChannel channel;

    public ScratchFile() throws IOException {
        List<FileChannel> opened = new ArrayList<>(1);
        try {
            // The file has a name for a moment, and a signal must not end the process in that moment.
            Shutdown.delayDuring(() -> opened.add(FileChannel.open(
                    Files.createTempFile("s112-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE)));
        } catch (IOException e) {
            throw Failures.temporaryFolder(Temporary.systemFolder(), e);
        }
        channel = opened.get(0);
    }

    /** Adds bytes at the end. */
    public void append(ByteBuffer bytes) throws IOException {
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw Failures.temporaryFolder(Temporary.systemFolder(), e);
        }
    }

    public void append(InputStream in) throws IOException {
        byte[] block = new byte[1 << 16];
        for (int count; (count = in.read(block)) >= 0; ) {
            append(ByteBuffer.wrap(block, 0, count));
        }
    }

    /**
     * Returns a stream that adds bytes at the end. A failure to write names the temporary folder. Closing the stream
     * leaves the file open.
     */
    public OutputStream output() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                append(ByteBuffer.wrap(bytes, from, length));
            }
        };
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
