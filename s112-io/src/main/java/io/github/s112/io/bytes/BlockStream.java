package io.github.s112.io.bytes;

import java.io.IOException;
import java.io.InputStream;

/** An input stream whose subclasses need to implement only the method that reads a block of bytes. */
public abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
