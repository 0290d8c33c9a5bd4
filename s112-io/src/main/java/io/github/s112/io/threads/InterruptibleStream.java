package io.github.s112.io.threads;

import io.github.s112.io.bytes.BlockStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Makes a wait for bytes end with an interrupt, which a socket's or a pipe's own stream ignores. A read that would wait
 * is made on a second thread. After an interrupt that thread stays until the stream gives bytes or is closed, and drops
 * them. Closing this leaves the stream under it open.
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
