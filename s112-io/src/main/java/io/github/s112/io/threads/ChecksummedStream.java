package io.github.s112.io.threads;

import io.github.s112.io.bytes.BlockStream;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A stream that works out the checksum of all that is read from it. It does so on a second thread, because SHA-256 can
 * take a third as long as parsing the same bytes.
 */
public final class ChecksummedStream extends BlockStream {
    private static final int BATCH_BYTES = 1 << 17;

    private final InputStream in;
    private final Sha256 sum = new Sha256();
    private final Relay<ByteBuffer> relay = new Relay<>(BATCH_BYTES, sum::add);

    public ChecksummedStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        // The relay would make the reader wait for a block that is much larger than a batch.
        int count = in.read(into, offset, Math.min(length, BATCH_BYTES));
        if (count > 0) {
            relay.add(ByteBuffer.wrap(Arrays.copyOfRange(into, offset, offset + count)), count);
        }
        return count;
    }

    /** Returns the checksum of what has been read. Call it only once, before closing the stream. */
    public FileChecksum finish(String name) throws IOException {
        relay.finish();
        return new FileChecksum(name, sum.size(), sum.finish());
    }

    @Override
    public void close() throws IOException {
        relay.close();
        in.close();
    }
}
