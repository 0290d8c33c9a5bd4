package io.github.s112.convert.internal.live;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Connects to a server, and connects again whenever the link drops or falls silent. */
public final class TcpFeed extends Feed {
    private static final int FIRST_WAIT_MILLIS = 250;
    private static final int LONGEST_WAIT_MILLIS = 30_000;
    private static final int CONNECT_MILLIS = 10_000;
    private final String host;
    private final int port;
    private final Duration silence;
    private final Consumer<String> log;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile Socket socket = new Socket();

    public TcpFeed(String host, int port, Duration silence, Consumer<String> log) {
        this.host = host;
        this.port = port;
        this.silence = silence;
        this.log = log;
    }

    @Override
    protected void receive() throws InterruptedException {
        byte[] buffer = new byte[1 << 16];
        for (int wait = FIRST_WAIT_MILLIS; isOpen(); wait = Math.min(2 * wait, LONGEST_WAIT_MILLIS)) {
            String cause = "the server closed the connection";
            try (Socket link = new Socket()) {
                socket = link;
                link.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
                link.setSoTimeout((int) Math.min(Integer.MAX_VALUE, silence.toMillis()));
                log.accept("Connected to " + this + ".");
                for (int count;
                        isOpen() && (count = link.getInputStream().read(buffer)) >= 0;
                        wait = FIRST_WAIT_MILLIS) {
                    deliver(buffer, count, false);
                }
            } catch (IOException e) {
                cause = e instanceof UnknownHostException
                        ? "the host is not known"
                        : e instanceof SocketTimeoutException && socket.isConnected()
                                ? "silent for " + silence.toSeconds() + " s"
                                : String.valueOf(e.getMessage());
            }
            // End the current line, so that half a line is not joined to the first line of the next connection.
            deliver(buffer, 0, true);
            if (isOpen()) {
                log.accept(this + ": " + cause + ". Trying again in " + wait / 1000.0 + " s.");
            }
            if (closed.await(wait, TimeUnit.MILLISECONDS)) {
                return;
            }
        }
    }

    @Override
    protected void disconnect() throws IOException {
        closed.countDown();
        socket.close();
    }

    @Override
    public String toString() {
        return "tcp " + host + ":" + port;
    }
}
