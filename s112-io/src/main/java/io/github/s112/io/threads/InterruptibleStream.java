package io.github.s112.io.threads;

import io.github.s112.io.bytes.BlockStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A stream whose reads can be interrupted. The stream of a socket or a pipe ignores interrupts, so a read that would
 * block is done on a second thread.
 *
 * <p>After an interrupt, the second thread lives on until the underlying stream gives bytes or is closed. Those bytes
 * are lost. Closing this stream does not close the underlying stream.
 */
public final class InterruptibleStream extends BlockStream {
    private final InputStream in;
    private final Workers thread = new Workers("s112-read", 1);

    public InterruptibleStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (in instanceof ByteArrayInputStream || hasBytes()) {
            return in.read(into, offset, length);
        }
        return thread.start(() -> in.read(into, offset, length)).await();
    }

    private boolean hasBytes() {
        try {
            return in.available() > 0;
        } catch (IOException e) {
            return false; // Some streams cannot say. If it is broken, reading will show that.
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
